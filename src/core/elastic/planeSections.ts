import { areaProperties, type AreaProperties } from "../geometry/moments";
import { dot, scale, type Point } from "../geometry/point";
import type { Direction } from "../wall/direction";
import { bendingAt } from "./heightProfiles";
import type { Analysis, Modes } from "./model";

const NONE = new Float64Array(0);
export const NO_MODES: Modes = { decay: NONE, at: () => NONE, meanOver: () => NONE };

/** The moment, as a vector in the sense of the shear that causes it, for a unit of curvature times E. */
export const momentFor = ({ Ix, Iy, Ixy }: AreaProperties, curvature: Point): Point => ({
  x: Iy * curvature.x + Ixy * curvature.y,
  y: Ixy * curvature.x + Ix * curvature.y,
});

/** The curvature times E under a moment: unsymmetric bending. */
export function curvatureUnder({ Ix, Iy, Ixy }: AreaProperties, moment: Point): Point {
  const determinant = Ix * Iy - Ixy * Ixy;
  return {
    x: (Ix * moment.x - Ixy * moment.y) / determinant,
    y: (Iy * moment.y - Ixy * moment.x) / determinant,
  };
}

/** The second moment about the centroidal axis across `direction`. */
export const inertiaAlong = (section: AreaProperties, direction: Direction): number =>
  dot(direction, momentFor(section, direction));

/** Beam theory: no warping and no shear strain. */
export const planeSections: Analysis = ({ section, load, height }, direction, restraint) => {
  const curvature =
    restraint === "floors"
      ? scale(direction, 1 / inertiaAlong(section, direction))
      : curvatureUnder(section, direction);
  return {
    modes: NO_MODES,
    participation: NONE,
    gradient: scale(curvature, -1),
    deflectionAt: (elevation) => dot(curvature, direction) * bendingAt(load, height, elevation),
  };
};

/** The shapes with two more after them, x and y from the centroid, which carry plane bending. */
export function withBending(shapes: Omit<Modes, "decay">, centroid: Point): Omit<Modes, "decay"> {
  const joined = (values: Float64Array, { x, y }: Point): Float64Array =>
    Float64Array.of(...values, x - centroid.x, y - centroid.y);
  return {
    at: (point) => joined(shapes.at(point), point),
    meanOver: (outlines) => joined(shapes.meanOver(outlines), areaProperties(outlines).centroid),
  };
}
