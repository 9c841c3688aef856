import { PatternLoad, storeyLoader, type LateralLoad, type StoreyForce } from "../elastic/lateralLoad";
import { unitShear } from "../elastic/pattern";
import { justInside } from "../wall/levels/cut";
import { invalid, ShearLagError } from "../errors";
import { add, distance, length, scale, subtract, type Point } from "../geometry/point";
import { cachedBy } from "../memo";
import type { Wall } from "../wall/types";
import type { Station } from "../forces/envelopes";
import { SIDES, type LocatedLoads } from "../forces/locateLoads";
import { rowError, type ForceTable } from "../forces/readForces";
import type { Level } from "../forces/storeys/levels";

interface ShearReading extends Level {
  readonly shear: Point;
}

/** What had to be assumed about the rest of the height. */
export type Assumption = "one level" | "missing storeys";

/** `loadOf` gives the load that the station feels with the shears of one side of their ranges. */
export type LoadVisitor = (
  station: Station,
  loadOf: ((side: number) => LateralLoad) | ShearLagError,
  assumption?: Assumption,
) => void;

const NONE: Point = { x: 0, y: 0 };

const upward = (a: Level, b: Level): number => a.elevation - b.elevation || Number(b.isTop) - Number(a.isTop);

/** Stations at one level, in rising order. */
function byLevel(stations: readonly Station[]): Station[][] {
  const levels: Station[][] = [];
  for (const station of [...stations].sort(upward)) {
    const last = levels.at(-1);
    if (last && upward(last[0], station) === 0) last.push(station);
    else levels.push([station]);
  }
  return levels;
}

/** A storey's shear holds as far as its floors. A change within a storey, or among missing ones, is put halfway. */
function changeBetween(below: Level, above: Level): number {
  if (below.isTop !== above.isTop) return (below.elevation + above.elevation) / 2;
  return below.isTop ? below.elevation : above.elevation;
}

function addForce(forces: StoreyForce[], elevation: number, force: Point): void {
  const last = forces.at(-1);
  if (last?.elevation === elevation) forces[forces.length - 1] = { elevation, force: add(last.force, force) };
  else forces.push({ elevation, force });
}

/** The forces in rising order, with one at each level even if it is 0. The last shear is carried to the top. */
function storeyForces(wall: Wall, levels: readonly ShearReading[]): StoreyForce[] {
  const forces: StoreyForce[] = [];
  levels.forEach((level, i) => {
    const above = levels[i + 1] as ShearReading | undefined;
    const force = above ? subtract(level.shear, above.shear) : level.shear;
    addForce(forces, level.elevation, NONE);
    if (force.x !== 0 || force.y !== 0)
      addForce(forces, above ? changeBetween(level, above) : wall.height, force);
  });
  return forces;
}

function hasGaps({ height }: Wall, levels: readonly Level[]): boolean {
  const [first, last] = [levels[0], levels[levels.length - 1]];
  let tallest = 0;
  for (let i = 1; i < levels.length; i++) {
    const rise = levels[i].elevation - levels[i - 1].elevation;
    if (rise > 0 && levels[i - 1].isTop && !levels[i].isTop) return true;
    tallest = Math.max(tallest, rise);
  }
  // Only the bottom of the last storey, or the top of the first, may be a storey away from the wall's end.
  const reach = (isStoreyAway: boolean): number => (isStoreyAway ? 1.5 * tallest : 0);
  return first.elevation > reach(first.isTop) || height - last.elevation > reach(!last.isTop);
}

function repeatError({ rows }: ForceTable, station: Station, level: readonly Station[]): ShearLagError {
  const [own, other] = [station, level[level[0] === station ? 1 : 0]].map((each) => rows[each.rows[0]]);
  const fault = `its case and elevation repeat in row ${other.line}, and the shears differ.`;
  return rowError(own.line, invalid(`${fault} Tell the rows apart by Case, Step Type or Location.`));
}

/**
 * Gives a function that solves the storey shears of one case as its real loading, and visits each of its stations
 * with the load that the section feels. Going case by case holds only one solution at a time.
 */
export function storeyLoadVisitor(
  wall: Wall,
  table: ForceTable,
  { cases, placement, shearOf }: LocatedLoads,
  visit: LoadVisitor,
): (stations: readonly Station[]) => void {
  const loadsUnder = storeyLoader(wall);
  const mostLevels = cases.reduce(
    (most, each) => (each.length > most ? Math.max(most, byLevel(each).length) : most),
    0,
  );
  const forcesOf = (stations: readonly Station[], side: number): StoreyForce[] =>
    storeyForces(
      wall,
      stations.map((each) => ({ elevation: each.elevation, isTop: each.isTop, shear: shearOf(each, side) })),
    );
  const differ = (a: Point, b: Point): boolean => distance(a, b) > 1e-6 * length(a);
  const disagree = (level: readonly Station[]): boolean =>
    level.length > 1 &&
    [0, SIDES - 1].some((side) => level.some((each) => differ(shearOf(each, side), shearOf(level[0], side))));

  // With one level there are no differences, so the wall's own load pattern is scaled to give the shear there.
  const visitAlone = (station: Station): void => {
    const { elevation } = station;
    const share = unitShear(wall, justInside(wall, elevation, station.isTop ? "below" : "above"));
    const loadOf = (side: number): LateralLoad =>
      share > 1e-3
        ? new PatternLoad(wall, scale(shearOf(station, side), 1 / share), elevation)
        : loadsUnder(forcesOf([station], side))[0];
    const isAssumed = placement.source !== "one storey" && (elevation > 0 || mostLevels > 1);
    visit(station, loadOf, isAssumed ? "one level" : undefined);
  };

  const visitTogether = (levels: readonly Station[][]): void => {
    const firsts = levels.map((level) => level[0]);
    const loadsOn = cachedBy((side: number) => {
      const forces = forcesOf(firsts, side);
      const loads = loadsUnder(forces);
      let at = 0;
      return firsts.map(({ elevation }) => {
        while (forces[at].elevation < elevation) at++;
        return loads[at];
      });
    });
    const assumption = levels.length < mostLevels || hasGaps(wall, firsts) ? "missing storeys" : undefined;
    levels.forEach((level, i) => {
      for (const station of level) visit(station, (side) => loadsOn(side)[i], assumption);
    });
  };

  return (stations) => {
    const levels = byLevel(stations);
    if (levels.length === 1) return levels[0].forEach(visitAlone);
    for (const level of levels.filter(disagree)) {
      for (const station of level) {
        // Only an Elevation column can be wrong in this way. Where the levels were assumed, each row is solved alone.
        if (placement.source === "column") visit(station, repeatError(table, station, level));
        else visitAlone(station);
      }
    }
    const sound = levels.filter((level) => !disagree(level));
    if (sound.length > 0) visitTogether(sound);
  };
}
