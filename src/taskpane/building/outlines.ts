import type { Scheduled } from "../../core/building/schedule";
import { attempt, ShearLagError } from "../../core/errors";
import { subtract } from "../../core/geometry/point";
import type { Polygon } from "../../core/geometry/polygon";
import { convertDescription, type PlateEntry } from "../../core/wall/description";
import { membersOf } from "../../core/wall/members";
import { platesOf } from "../../core/wall/presets";
import { readDescription } from "../../core/wall/readDescription";
import { boundsOf, type Bounds } from "../../drawing/view";
import { segmentOf } from "../sketch/placement";

/** Between walls that are set out in rows, in mm. */
const GAP = 1500;

/** The concrete of each plate, with its corners joined. */
export const concreteOf = (plates: readonly PlateEntry[]): Polygon[] =>
  membersOf(plates.map((plate) => ({ ...segmentOf(plate), thickness: plate.t }))).map(
    ({ outline }) => outline,
  );

/** The concrete at a wall's base, in mm. A wall that still lacks a height has one too. */
function outlineOf(wall: string): { polygons: Polygon[]; isPreset: boolean } {
  const description = convertDescription(readDescription(wall), "mm");
  return { polygons: concreteOf(platesOf(description)), isPreset: description.shape !== undefined };
}

/** Each wall's outlines in plan. Walls that were described one by one have no place, and are set out in rows. */
export function outlinesOf(
  walls: readonly Scheduled[],
  isFromPlan: boolean,
): { outlines: Polygon[][]; isPlaced: boolean } {
  const found = walls.map(({ wall }) => {
    const outline = wall === undefined ? undefined : attempt(() => outlineOf(wall));
    return outline instanceof ShearLagError ? undefined : outline;
  });
  const outlines = found.map((each) => each?.polygons ?? []);
  const boxes = outlines.map((polygons) => boundsOf(polygons.flat()));
  const drawn = boxes.filter((_, i) => outlines[i].length > 0);
  const isAtOrigin = ({ min, max }: Bounds): boolean => min.x <= 0 && min.y <= 0 && max.x >= 0 && max.y >= 0;
  const isPiled = found.some((each) => each?.isPreset) || 2 * drawn.filter(isAtOrigin).length > drawn.length;
  if (isFromPlan || drawn.length < 2 || !isPiled) return { outlines, isPlaced: true };
  const [width, height] = (["x", "y"] as const).map(
    (axis) => Math.max(...drawn.map(({ min, max }) => max[axis] - min[axis])) + GAP,
  );
  const perRow = Math.ceil(Math.sqrt((1.5 * walls.length * height) / width));
  const moved = outlines.map((polygons, i) => {
    const from = subtract(boxes[i].min, { x: (i % perRow) * width, y: -Math.floor(i / perRow) * height });
    return polygons.map((polygon) => polygon.map((point) => subtract(point, from)));
  });
  return { outlines: moved, isPlaced: false };
}
