import { checkWall, type Verdict, type WallCheck } from "../checks/checkWall";
import { highest } from "../checks/loads";
import { tableOfPier } from "../forces/piers";
import type { ForceTable } from "../forces/readForces";
import { axisFromTable } from "../forces/storeys/pierSizes";
import { resizedWall } from "../forces/storeys/resizedWall";
import { distance, isParallel, midpoint, scale } from "../geometry/point";
import { rounded } from "../text/numbers";
import { listOf } from "../text/words";
import { DIRECTIONS, type Direction } from "../wall/direction";
import { stagesOf } from "../wall/levels/stages";
import type { Wall } from "../wall/types";
import type { BuildingOptions } from "./options";

export interface Checked {
  /** It differs from the check's own where that turns on an unknown axis. */
  readonly verdict: Verdict;
  readonly check: WallCheck;
  readonly notes: readonly string[];
}

/** One straight leg that is the same from either end. */
function isSymmetric(wall: Wall): boolean {
  const stages = stagesOf(wall).map((stage) => stage.wall);
  return (
    wall.openings.length === 0 &&
    stages.every(
      ({ section: { members }, description: { bars, confined } }) =>
        members.length === 1 &&
        bars.length + confined.length === 0 &&
        distance(midpoint(members[0].start, members[0].end), wall.section.centroid) < 1,
    )
  );
}

/** An analysis program lays a pier's axis 2 along one of its legs, either way. */
function possibleAxes(wall: Wall): Direction[] {
  const axes = stagesOf(wall).flatMap((stage) => stage.wall.section.members.map(({ axis }) => axis));
  const lines = axes.filter((axis, i) => axes.findIndex((other) => isParallel(axis, other)) === i);
  return lines.length === 1 && isSymmetric(wall) ? lines : lines.flatMap((axis) => [axis, scale(axis, -1)]);
}

const nameOf = (axis: Direction): string =>
  Object.entries(DIRECTIONS).find(([, each]) => distance(each, axis) < 1e-3)?.[0] ??
  `${rounded((Math.atan2(axis.y, axis.x) * 180) / Math.PI, 3)}°`;

const ratioOf = ({ governing }: WallCheck): number => governing?.ratio ?? 0;

/** Checks a wall with no `pier` key under the rows of one pier, or under all rows if the table names none. */
export function checkPier(
  given: Wall,
  all: ForceTable,
  pier: string | undefined,
  options: BuildingOptions,
): Checked {
  const table = tableOfPier(all, pier);
  const wall = resizedWall(given, table, { axis2: options.axis2 });
  const checkWith = (axis2?: Direction): WallCheck =>
    checkWall(wall, table, options.code, options.check, { axis2 });
  const isKnown = !table.layout.hasLocalAxes || options.axis2 || axisFromTable(wall, table);
  const axes = isKnown ? [options.axis2] : possibleAxes(wall);
  const checks = axes.map(checkWith);
  const resized = wall === given ? [] : ["Each storey has its size from the section table."];
  const [first] = checks;
  if (checks.length === 1) return { verdict: first.verdict, check: first, notes: resized };

  const check = highest(
    checks,
    (each) => ratioOf(each) + (each.verdict === "pass" ? 0 : 1e4) + (each.verdict === "FAIL" ? 1e4 : 0),
  );
  const ratios = checks.map((each, i) => `${rounded(ratioOf(each), 3)} for ${nameOf(axes[i] as Direction)}`);
  const note = `Local axis 2 is not given, so the worst is shown: the ratio is ${listOf(ratios, "and")}. Add the pier key to the wall, or axis2 to the options.`;
  const verdict = checks.every((each) => each.verdict === first.verdict) ? first.verdict : "incomplete";
  return { verdict, check, notes: [...resized, ...(check.governing ? [note] : [])] };
}
