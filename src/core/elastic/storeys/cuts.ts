import { dotProduct } from "../../algebra/vectors";
import type { Polygon } from "../../geometry/polygon";
import { cachedBy, perObject, recent } from "../../memo";
import type { Direction } from "../../wall/direction";
import type { Side } from "../../wall/levels/cut";
import { bodyOf } from "../../wall/levels/stages";
import type { Restraint, Wall } from "../../wall/types";
import { floorShearCentre } from "./shearCentre";
import type { Modes } from "../model";
import { influenceOf } from "./influence";
import { patternLoads } from "./loads";
import { modelOf, type PlacedStorey } from "./model";
import {
  areaIn,
  regionAt,
  regionIn,
  shearForce,
  sway,
  verticalStress,
  type Level,
  type Reading,
} from "./readings";

/** Reads one horizontal cut. Each list has the whole result of each unit load, so a load case is its dot product with `Loads`. */
export interface Cut extends Modes {
  /** The horizontal shear force along `axis` in some of the cut's concrete. */
  shearIn(outlines: readonly Polygon[], axis: Direction): Float64Array;
}

const MAX_ELEVATIONS_KEPT = 512;

export function levelAt(wall: Wall, elevation: number, side: Side): Level & { placed: PlacedStorey } {
  // A floor reached by adding up storey heights may miss in the last digit.
  const inside = elevation + (side === "above" ? 1e-9 : -1e-9) * wall.height;
  const { storeys } = modelOf(wall);
  const placed = storeys.find(({ top }) => inside < top) ?? storeys[storeys.length - 1];
  const { layers } = placed.mesh;
  const layer = layers.find(({ top }) => inside - placed.bottom < top) ?? layers[layers.length - 1];
  const rise = (elevation - placed.bottom - layer.bottom) / (layer.top - layer.bottom);
  return { placed, storey: placed.mesh, layer, rise: Math.min(Math.max(rise, 0), 1) };
}

function influenceAt(
  wall: Wall,
  elevation: number,
  side: Side,
  what: unknown[],
  readingAt: (level: ReturnType<typeof levelAt>) => Reading,
): Float64Array {
  const level = levelAt(wall, elevation, side);
  const key = JSON.stringify([level.layer.level, level.rise.toFixed(10), what]);
  return influenceOf(modelOf(wall), [{ placed: level.placed, key, reading: () => readingAt(level) }]);
}

const newCut = (wall: Wall, elevation: number, side: Side): Cut => ({
  decay: new Float64Array(0),
  at: (point) =>
    influenceAt(wall, elevation, side, ["point", point], (level) =>
      verticalStress(level, regionAt(level, point)),
    ),
  meanOver: (outlines) =>
    influenceAt(wall, elevation, side, ["mean", outlines], (level) => {
      const region = regionIn(level, outlines);
      // A block too thin to have been meshed has the value at its corner.
      return verticalStress(level, areaIn(region) > 0 ? region : regionAt(level, outlines[0][0]));
    }),
  shearIn: (outlines, axis) =>
    influenceAt(wall, elevation, side, ["shear", outlines, axis], (level) =>
      shearForce(level, regionIn(level, outlines), axis),
    ),
});

const cutsOf = perObject((wall: Wall) =>
  cachedBy((side: Side) =>
    cachedBy((elevation: number) => newCut(wall, elevation, side), MAX_ELEVATIONS_KEPT),
  ),
);

/** The vertical stress, tension positive, over the section of `wallAt`. Each reading takes about a millisecond, so keep it. */
export const cutAt = (wall: Wall, elevation: number, side: Side): Cut =>
  cutsOf(bodyOf(wall))(side)(elevation);

const deflections = recent(16, (wall: Wall, x: number, y: number, restraint: Restraint) => {
  const loads = patternLoads(wall, { x, y }, restraint);
  return cachedBy((elevation: number) => {
    const influence = influenceAt(wall, elevation, "below", ["sway", x, y, restraint], (level) =>
      sway(level, { x, y }, restraint === "none" ? floorShearCentre(level.placed.stage.section) : undefined),
    );
    return dotProduct(influence, loads);
  }, MAX_ELEVATIONS_KEPT);
});

/** The deflection of the shear centre along the load, in mm, for each N of base shear. A wall with no modulus is given one of 1. */
export const unitDeflection = (
  wall: Wall,
  direction: Direction,
  elevation: number,
  restraint = wall.restraint,
): number => deflections(wall, direction.x, direction.y, restraint)(elevation);
