import { invalid, ShearLagError } from "../../errors";
import type { Point } from "../../geometry/point";
import { cachedBy } from "../../memo";
import { listed, show } from "../../text/words";
import type { Wall } from "../../wall/types";
import type { Reading, Station } from "../envelopes";
import type { Forces, Label } from "../readForces";
import type { Level } from "../storeys/levels";
import { legsAt, type CutLegs } from "./cutLegs";
import type { SectionTable } from "./sectionTable";
import { summer, type ForceRange } from "./sumForces";

/** One case at one level: the stations of each label there. A label has several only where its rows repeat. */
export type Place = ReadonlyMap<string, readonly Station[]>;

export interface LevelSummer extends CutLegs {
  /** Such as "P1 + P2". */
  readonly name: string;
  /** The sums, each with the rows of the first leg; or why there are none. */
  sum(place: Place, story: Label): Station[] | ShearLagError;
}

const RANGED = ["N", "V2", "V3", "M2", "M3", "T"] as const;

function hullOf(stations: readonly Station[]): ForceRange {
  if (stations.length === 1) return stations[0];
  const bound = (end: keyof ForceRange, pick: (a: number, b: number) => number): Forces =>
    Object.fromEntries(
      RANGED.map((role) => [role, stations.map((each) => each[end][role] ?? 0).reduce((a, b) => pick(a, b))]),
    );
  return { least: bound("least", Math.min), greatest: bound("greatest", Math.max) };
}

function unlabelledFault({ units }: Wall, { unlabelled: [part] }: CutLegs): ShearLagError | undefined {
  if (!part) return undefined;
  const [from, to] = [part.start, part.end].map(
    ({ x, y }) => `(${[x, y].map((value) => show(Math.round(value) / units.length.size)).join(", ")})`,
  );
  return invalid(
    `the concrete from ${from} to ${to} ${units.length.label} has no pier label, so the sum of the legs is incomplete. Label it in the model and in the wall, or leave it out of the wall.`,
  );
}

/** Gives what is needed to sum the legs at one level, in the axes of `axis2`. */
export function summerAt(
  wall: Wall,
  level: Level,
  storey: Label,
  axis2: Point,
  sections: SectionTable,
): LevelSummer {
  const cut = legsAt(wall, level);
  const legs = cut.legs.map((leg) => sections.withAxis(leg, storey, level));
  const add = summer(legs, cut.centroid, axis2);
  const unlabelled = unlabelledFault(wall, cut);
  const misfit = cachedBy((story: Label) => sections.faultOf(legs, story, level.isTop) ?? "");
  const station = (rows: readonly number[], reading: Reading, own: readonly ForceRange[]): Station => {
    const { least, greatest } = add(own);
    const ofLegs = legs.map((leg, i) => ({ leg, least: own[i].least, greatest: own[i].greatest }));
    return { elevation: level.elevation, isTop: level.isTop, rows, reading, least, greatest, legs: ofLegs };
  };

  function sum(place: Place, story: Label): Station[] | ShearLagError {
    if (unlabelled) return unlabelled;
    const lost = legs.length === 0 ? [...place.keys()][0] : cut.plateless.find((label) => place.has(label));
    if (lost !== undefined)
      return invalid(
        `pier ${show(lost)} has forces here, but the wall has no plate under it. Check the wall's steps.`,
      );
    const missing = legs.filter(({ label }) => !place.has(label)).map(({ label }) => label);
    if (missing.length > 0)
      return invalid(
        `the ${missing.length > 1 ? `legs ${listed(missing)} are` : `leg ${listed(missing)} is`} missing, with no sound row for this case and section, so the sum is incomplete. Export the forces of every leg.`,
      );
    if (misfit(story)) return invalid(misfit(story));
    const own = legs.map(({ label }) => place.get(label) as readonly Station[]);
    const isAlike = own.every(
      (stations) => stations.length === own[0].length && stations[0].reading === own[0][0].reading,
    );
    const half = own.findIndex(([{ reading }]) => reading === "half");
    if (half >= 0 && legs.length > 1)
      return invalid(
        `the leg ${show(legs[half].label)} has only one of its Max and Min rows, so the sum has no bound. Export both.`,
      );
    // Steps that are not numbered come in the same order for every leg.
    if (isAlike)
      return own[0].map(({ rows, reading }, i) =>
        station(
          rows,
          reading,
          own.map((stations) => stations[i]),
        ),
      );
    const reading = own.map(([each]) => each.reading).find((each) => each !== "concurrent") ?? "repeats";
    return [
      station(
        own[0].flatMap(({ rows }) => rows),
        reading,
        own.map(hullOf),
      ),
    ];
  }
  return { ...cut, name: legs.map(({ label }) => label).join(" + "), sum };
}
