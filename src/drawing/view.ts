import { add, advance, distance, leftOf, subtract, unit, type Point } from "../core/geometry/point";
import type { Plate } from "../core/wall/types";
import type { UnitSystem } from "../core/wall/units";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What part of the plan is on show: its middle in mm, and pixels to the mm. */
export interface Camera {
  readonly centre: Point;
  readonly scale: number;
}

export type View = Size & Camera;

export interface Bounds {
  readonly min: Point;
  readonly max: Point;
}

const SCALE_LIMITS = { min: 1e-9, max: 10 };
/** A blank sheet has the origin near its lower left corner. */
const BLANK_SHEET: Bounds = { min: { x: 0, y: 0 }, max: { x: 4000, y: 3000 } };
const LEAST_GRID_PIXELS = 7;

export const toScreen = ({ centre, scale, width, height }: View, { x, y }: Point): Point => ({
  x: width / 2 + (x - centre.x) * scale,
  y: height / 2 - (y - centre.y) * scale,
});

export const toPlan = ({ centre, scale, width, height }: View, { x, y }: Point): Point => ({
  x: centre.x + (x - width / 2) / scale,
  y: centre.y - (y - height / 2) / scale,
});

/** A direction in plan as one on the screen, where y runs down. */
export const flipped = ({ x, y }: Point): Point => ({ x, y: -y });

export function boundsOf(points: readonly Point[]): Bounds {
  // A floor plan may have more points than a call can take arguments.
  const bound = (pick: (a: number, b: number) => number, start: number): Point =>
    points.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }), { x: start, y: start });
  return { min: bound(Math.min, Infinity), max: bound(Math.max, -Infinity) };
}

/** A plate by itself, with square ends. */
export function rectangleOf({ start, end, thickness }: Plate): Point[] {
  const side = distance(start, end) > 0 ? leftOf(unit(subtract(end, start))) : { x: 0, y: 1 };
  const half = thickness / 2;
  return [
    advance(start, side, -half),
    advance(end, side, -half),
    advance(end, side, half),
    advance(start, side, half),
  ];
}

const withinLimits = (scale: number): number => Math.min(SCALE_LIMITS.max, Math.max(SCALE_LIMITS.min, scale));

/** The camera that shows all the plates and `others`, with `margin` pixels around them. */
export function fitted(
  plates: readonly Plate[],
  { width, height }: Size,
  margin: number,
  others: readonly Point[] = [],
): Camera {
  const { min, max } =
    plates.length > 0 ? boundsOf([...plates.flatMap(rectangleOf), ...others]) : BLANK_SHEET;
  const scale = Math.min((width - 2 * margin) / (max.x - min.x), (height - 2 * margin) / (max.y - min.y));
  return { centre: { x: (min.x + max.x) / 2, y: (min.y + max.y) / 2 }, scale: withinLimits(scale) };
}

export const zoomed = ({ centre, scale }: Camera, factor: number): Camera => ({
  centre,
  scale: withinLimits(scale * factor),
});

/** The camera moved just far enough to keep `point` a little inside the picture. */
export function following(view: View, point: Point, margin = 16): Camera {
  const beyond = (offset: number, pixels: number): number =>
    Math.sign(offset) * Math.max(0, Math.abs(offset) - (pixels / 2 - margin) / view.scale);
  const { x, y } = subtract(point, view.centre);
  return {
    centre: add(view.centre, { x: beyond(x, view.width), y: beyond(y, view.height) }),
    scale: view.scale,
  };
}

/** The finest round step, in mm, whose lines can be told apart. In inches, the steps divide a foot. */
export function gridStep({ scale }: Camera, { name, length }: UnitSystem): number {
  const least = LEAST_GRID_PIXELS / scale / length.size;
  const feet =
    name === "in" && least > 1 ? [2, 3, 6, 12, 24, 60, 120].find((step) => step >= least) : undefined;
  const power = 10 ** Math.floor(Math.log10(least));
  const decimal = [1, 2.5, 5, 10].map((step) => step * power).find((step) => step >= least) ?? 10 * power;
  return (feet ?? decimal) * length.size;
}
