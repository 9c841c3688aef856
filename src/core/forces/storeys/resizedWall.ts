import { attempt, ShearLagError } from "../../errors";
import { across, advance, isParallel, midpoint } from "../../geometry/point";
import { show } from "../../text/words";
import { directionAt, type Direction } from "../../wall/direction";
import { LISTS } from "../../wall/keys";
import { isPrism, withStep } from "../../wall/levels/stages";
import type { Wall } from "../../wall/types";
import { withUnit } from "../../wall/units";
import { buildWall } from "../../wall/wall";
import { tableOfPier } from "../piers";
import type { ForceTable, Label } from "../readForces";
import { storeyKey } from "./order";
import { listedSpans, recordsOfPier } from "./spans";
import { steppedKeys, straightStoreys, type StraightStorey } from "./straightPier";

const MAX_LISTED = 4;
const notes = new WeakMap<Wall, string>();

/** What the user must know about a wall that `resizedWall` made. */
export const resizingNote = (wall: Wall): string | undefined => notes.get(wall);

/** One plate, with nothing that is tied to a place in it. */
export const isPlainRectangle = (wall: Wall): boolean =>
  isPrism(wall) &&
  wall.section.members.length === 1 &&
  [wall.description.bars, wall.description.confined, wall.piers].every((list) => list.length === 0);

const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) <= 0.01;
const isAlike = (a: StraightStorey, b: StraightStorey): boolean =>
  isNear(a.width, b.width) && isNear(a.thickness, b.thickness);

/** A flange that joins the pier in some storey turns its axis, or moves its centroid out of the wall's plane. */
function isInOnePlane(storeys: readonly StraightStorey[]): boolean {
  const [{ record: base, thickness: least }] = storeys;
  const { x: baseX = 0, y: baseY = 0, angle: baseAngle = 0 } = base;
  return storeys.every(
    ({ record: { x = 0, y = 0, angle = 0 }, thickness }) =>
      Math.abs(angle - baseAngle) < 1 &&
      Math.abs(across({ x, y }, { x: baseX, y: baseY }, directionAt(baseAngle))) <=
        Math.abs(thickness - least) / 2 + 5,
  );
}

function stepped(wall: Wall, storeys: readonly StraightStorey[]): Wall {
  const [{ start, end, axis }] = wall.section.members;
  const { size } = wall.units.length;
  const name = wall.plates[0].name;
  const keys = steppedKeys(storeys, size, ({ width, thickness }) => {
    const [a, b] = [-width / 2, width / 2].map((half) => advance(midpoint(start, end), axis, half));
    return {
      plates: [{ x1: a.x / size, y1: a.y / size, x2: b.x / size, y2: b.y / size, t: thickness / size, name }],
    };
  });
  // The table may list only the lower storeys of the wall.
  const rest = wall.height - storeys.reduce((sum, { height }) => sum + height, 0);
  const higher = rest >= LISTS.storey.fields.height.min ? [{ height: rest / size }] : [];
  const base = withStep(wall.description, { values: {}, plates: keys.plates });
  const values = Object.fromEntries(Object.entries(base.values).filter(([key]) => key !== "height"));
  return buildWall({ ...base, ...keys, values, storeys: [...keys.storeys, ...higher] });
}

/**
 * The wall to rate. Where a section table shows that a straight pier changes size, a plain rectangle with spread steel
 * gives only its materials, and each storey has the table's size. Any other wall is given back as it is.
 */
export function resizedWall(
  wall: Wall,
  all: ForceTable,
  { pier, axis2 }: { pier?: Label; axis2?: Direction },
): Wall {
  const hasEndSteel =
    wall.description.values.boundary !== undefined || wall.description.notation?.ends !== undefined;
  if (all.records.length === 0 || all.layout.byRole.elevation || !isPlainRectangle(wall) || hasEndSteel)
    return wall;
  const [{ axis, thickness }] = wall.section.members;
  if (axis2 && !isParallel(axis, axis2)) return wall;
  const table = tableOfPier(all, pier);
  const spans = listedSpans(table)?.spans;
  const records = recordsOfPier(table).map((record) => ({
    ...spans?.get(storeyKey(record.story)),
    ...record,
  }));
  const storeys = attempt(() => straightStoreys(records));
  if (storeys instanceof ShearLagError || storeys.every((storey) => isAlike(storey, storeys[0]))) return wall;
  if (!storeys.some((storey) => isNear(storey.thickness, thickness)) || !isInOnePlane(storeys)) return wall;
  const resized = attempt(() => stepped(wall, storeys));
  if (resized instanceof ShearLagError) return wall;
  const sizes = storeys
    .filter((storey, i) => i === 0 || !isAlike(storey, storeys[i - 1]))
    .map(
      ({ record, width, thickness }) =>
        `${[width, thickness].map((side) => withUnit(side, wall.units.length, 4)).join(" by ")} from ${show(record.story)}`,
    );
  const listed = sizes.slice(0, MAX_LISTED).join(", ") + (sizes.length > MAX_LISTED ? ", and more" : "");
  notes.set(
    resized,
    `The pier changes size, so each storey has the section table's size and levels, with the wall's materials: ${listed}.`,
  );
  return resized;
}
