import { groupBy } from "../geometry/groups";
import { isParallel, type Point } from "../geometry/point";
import { rounded } from "../text/numbers";
import type { Context, Group } from "./context";
import { noted, worstOfEach, type Finding } from "./finding";
import type { SectionLoad } from "./loads";
import { shearIn } from "./shares";
import { websOf, type Web } from "./webs";

export const SHEAR = "Shear";

/** A load, with the design shear that it puts in one web. */
export interface WebShear {
  readonly load: SectionLoad;
  /** Before and after any factor for seismic design. */
  readonly analysed: number;
  readonly shear: number;
}

/** One web in one group of loads. */
export interface LoadedWeb {
  readonly web: Web;
  readonly group: Group;
  /**
   * The loads that can govern, by falling shear: each has less compression than all of its kind before it. Seismic loads
   * are one kind and the rest another, since their φ may differ.
   */
  readonly front: readonly WebShear[];
}

function frontOf(web: Web, loads: readonly SectionLoad[], factor: number): WebShear[] {
  const shearOf = shearIn(web);
  const front: WebShear[] = [];
  for (const load of loads) {
    const analysed = shearOf(load);
    const shear = load.isSeismic ? factor * analysed : analysed;
    let [at, end] = [0, front.length];
    while (at < end) {
      const middle = (at + end) >> 1;
      if (front[middle].shear >= shear) at = middle + 1;
      else end = middle;
    }
    if (at > 0 && front[at - 1].load.N <= load.N) continue;
    while (end < front.length && front[end].load.N >= load.N) end++;
    front.splice(at, end - at, { load, analysed, shear });
  }
  return front;
}

/** Every web under each group's loads. `factorFor` gives the factor on its seismic shear. */
export const loadedWebs = ({ groups }: Context, factorFor: (web: Web) => number): LoadedWeb[] =>
  groups.flatMap((group) =>
    websOf(group.cut).map((web) => {
      const kinds = [...groupBy(group.loads, ({ isSeismic }) => isSeismic).values()];
      const front = kinds.flatMap((loads) => frontOf(web, loads, factorFor(web)));
      return { web, group, front: front.sort((a, b) => b.shear - a.shear) };
    }),
  );

/** Compression adds nothing to a web's strength in shear, so only each kind's greatest and those with net tension count. */
export const worstInShear = ({ front }: LoadedWeb): WebShear[] =>
  front.filter(
    ({ load }, i) => load.N < 0 || front.findIndex((each) => each.load.isSeismic === load.isSeismic) === i,
  );

function directionName({ x, y }: Point): string {
  const degrees = Math.round(((Math.atan2(y, x) * 180) / Math.PI + 360) % 180) % 180;
  return { 0: "x", 90: "y" }[degrees] ?? `${rounded(degrees)}°`;
}

const MAX_DIRECTIONS = 4;

/** The check of every web, and for a wall with webs in several directions the worst of each. */
export function checkWebs(webs: readonly LoadedWeb[], check: (web: LoadedWeb) => Finding[]): Finding[] {
  const ways: { axis: Point; findings: Finding[] }[] = [];
  for (const loaded of webs) {
    const { axis } = loaded.web.run;
    const way =
      ways.find((each) => isParallel(each.axis, axis)) ?? ways[ways.push({ axis, findings: [] }) - 1];
    way.findings = worstOfEach([...way.findings, ...check(loaded)]);
  }
  const summaries = ways.flatMap(({ axis, findings }) =>
    findings
      .filter(({ check, ratio }) => check === SHEAR && ratio)
      .map((finding) => noted(`Shear along ${directionName(axis)}`, finding.notes[0], finding)),
  );
  const isListed = summaries.length > 1 && summaries.length <= MAX_DIRECTIONS;
  return [...ways.flatMap(({ findings }) => findings), ...(isListed ? summaries : [])];
}
