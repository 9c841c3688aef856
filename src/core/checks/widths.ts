import { attempt, ShearLagError } from "../errors";
import { leftOf, length, scale } from "../geometry/point";
import { cachedBy } from "../memo";
import { analyseWall, widthAtDrift } from "../nonlinear";
import { bySide, widthsAtStrength, type StripLengths } from "../strength/widthsAtStrength";
import { rounded } from "../text/numbers";
import { listOf } from "../text/words";
import type { Direction } from "../wall/direction";
import { wallAt } from "../wall/levels/cut";
import { concreteWithin, realWidthOf, shareWidth, stripsOf } from "../wall/strips";
import type { Wall } from "../wall/types";
import { withUnit } from "../wall/units";
import { ELASTIC } from "../width/methods";
import { bendsAlong, type Subject, type Widths } from "./context";
import { noted, type Finding } from "./finding";
import { flangesOf } from "./flanges";
import { highest } from "./loads";
import { extentOf } from "./webs";

/** Whether a wall that is pushed along `toward` yields at this elevation: within its own depth of the base. */
export function isInHinge(wall: Wall, toward: Direction, elevation: number): boolean {
  const [back, front] = extentOf(wall, toward);
  return elevation < front - back;
}

/** The width at the design drift within the wall's own depth of the base, where it yields, and the elastic width above. */
function crackedLengths(
  { wall, options, critical }: Subject,
  elastic: StripLengths,
  faults: Set<string>,
): StripLengths {
  const drift = options.drift as number;
  const axialLoad = critical.reduce((sum, { N }) => sum + N / critical.length, 0);
  const pushed = cachedBy((way: string) => {
    const [x, y] = way.split(" ").map(Number);
    return attempt(() => analyseWall(wall, { axialLoad, direction: { x, y }, drifts: [drift] }));
  });
  if (critical.length === 0) faults.add("The table has no seismic forces at the base.");
  return (_, flange, toward, elevation) => {
    const index = wall.section.flanges.findIndex(({ members }) => members === flange.members);
    if (
      index < 0 ||
      !isInHinge(wall, toward, elevation) ||
      stripsOf(flange).length === 0 ||
      !bendsAlong(critical, toward)
    )
      return elastic(wall, flange, toward, elevation);
    const history = pushed(`${toward.x} ${toward.y}`);
    const width =
      history instanceof ShearLagError ? history : attempt(() => widthAtDrift(wall, history, drift, index));
    if (!(width instanceof ShearLagError)) return shareWidth(flange, width);
    faults.add(width.message);
    return elastic(wall, flange, toward, elevation);
  };
}

/**
 * The widths to check with. No one width is safe for every check, so the width that the options name is tried beside the
 * code's, and then on the tension and the compression flanges in turn. `faults` gathers why a cracked width was not found.
 */
export function widthChoices(subject: Subject, faults: Set<string>): Widths[] {
  const { code, options, loads } = subject;
  const own: Widths = { name: code.method.name, lengthsOf: widthsAtStrength(code.method), flows: ["plane"] };
  if (!options.width || options.width.method === code.method) return [own];
  const { method, isAlone } = options.width;
  const { lever } = highest(loads, ({ moment }) => length(moment)).lateral;
  const ours: Widths =
    method === "cracked"
      ? {
          name: method,
          lengthsOf: crackedLengths(subject, widthsAtStrength(ELASTIC, lever), faults),
          flows: ["plane", "field"],
        }
      : {
          name: method.name,
          lengthsOf: widthsAtStrength(method, lever),
          flows: [method === ELASTIC ? "field" : "plane"],
        };
  if (isAlone) return [ours];
  const mixed = (pushed: Widths, pulled: Widths): Widths => ({
    name: `${pulled.name} in tension, ${pushed.name} in compression`,
    lengthsOf: bySide(pushed.lengthsOf, pulled.lengthsOf),
    flows: [],
  });
  return [own, ours, mixed(own, ours), mixed(ours, own)];
}

const MAX_LISTED = 4;

/** The width of each flange at the base. */
export function widthFinding({ wall }: Subject, choices: readonly Widths[]): Finding[] {
  const flanges = flangesOf(wallAt(wall, 0));
  const shown = (width: number): string => withUnit(width, wall.units.length, 4);
  const lines = flanges.slice(0, MAX_LISTED).map((flange) => {
    const widths = choices.slice(0, 2).map(({ name, lengthsOf }) => {
      const both = [1, -1].map((sense) =>
        shown(concreteWithin(flange, lengthsOf(wall, flange, scale(leftOf(flange.axis), sense), 0))),
      );
      return `${listOf([...new Set(both)])} by ${name}`;
    });
    return `${flange.name}: ${listOf(widths, "and")}, of ${shown(realWidthOf(flange))}.`;
  });
  const more =
    flanges.length > MAX_LISTED ? ` ${flanges.length - MAX_LISTED} more flanges are not listed.` : "";
  return lines.length > 0 ? [noted("Flange width", `At the base. ${lines.join(" ")}${more}`)] : [];
}

/** What the choice of width changes. `results` has the worst findings for each of `choices`. */
export function widthEffects(
  choices: readonly Widths[],
  results: readonly (readonly Finding[])[],
): Finding[] {
  if (choices.length === 1) return [];
  const checks = new Set(
    results
      .flat()
      .filter(({ ratio }) => ratio !== undefined)
      .map(({ check }) => check),
  );
  return [...checks].flatMap((check) => {
    const ratios = results.map((findings) => findings.find((each) => each.check === check)?.ratio);
    const shown = ratios.map((ratio) => (ratio === undefined ? "does not apply" : rounded(ratio, 3)));
    const listed = choices.flatMap(({ name }, i) =>
      i < 2 || (ratios[i] !== undefined && !shown.slice(0, 2).includes(shown[i]))
        ? `${shown[i]} by ${name}`
        : [],
    );
    return listed.length === 2 && shown[0] === shown[1]
      ? []
      : noted(`Width effect: ${check}`, `The ratio is ${listed.join("; ")}.`);
  });
}
