import { patternOf, slotOf, SparseCholesky } from "../../algebra/sparse";
import { advance, distance, type Point } from "../../geometry/point";
import { contains, type Polygon } from "../../geometry/polygon";
import { perObject } from "../../memo";
import { lineSlopes, lineValues } from "../allModes/elements";
import type { Cell, Sample } from "./cell";
import { rowsOf, stiffness, VERTICAL, visitUnknowns, type Layer, type Storey } from "./storey";

/** A result that is linear in a storey's unknowns. It adds the share of each to `shares`. */
export type Reading = (shares: Float64Array) => void;

/** Samples whose weights say how much each counts. */
export type Region = readonly { readonly cell: Cell; readonly samples: readonly Sample[] }[];

/** A level within a layer; `rise` runs from 0 at its bottom to 1 at its top. */
export interface Level {
  readonly storey: Storey;
  readonly layer: Layer;
  readonly rise: number;
}

export const regionIn = ({ storey, layer }: Level, outlines: readonly Polygon[]): Region =>
  layer.cells.map((cell) => ({
    cell,
    samples: outlines.flatMap((outline) => cell.samplesIn(outline, storey.plan.tolerance)),
  }));

/** A point on the line between two cells reads the same in both. One just off the mesh is read in the nearest cell. */
export function regionAt({ storey, layer: { cells } }: Level, point: Point): Region {
  const holding = (slack: number): Cell | undefined =>
    cells.find(({ outline }) => contains(outline, point, slack));
  const miss = (cell: Cell): number => distance(cell.sampleAt(point), point);
  const cell =
    holding(storey.plan.tolerance / 1000) ??
    cells.reduce((best, each) => (miss(each) < miss(best) ? each : best));
  return [{ cell, samples: [cell.sampleAt(point)] }];
}

export const areaIn = (region: Region): number =>
  region.reduce((total, { samples }) => samples.reduce((sum, { weight }) => sum + weight, total), 0);

/** The integral over a region of one displacement, or of its slope along `axis`, with a factor for each level. */
function integral(
  { storey, layer }: Level,
  region: Region,
  direction: number,
  factors: readonly number[],
  axis?: Point,
): Reading {
  return (shares) => {
    for (const { cell, samples } of region) {
      if (samples.length === 0) continue;
      cell.shapes.forEach((shape, i) => {
        const inPlan = samples.reduce(
          (sum, { weight, values, slopes }) =>
            sum + weight * (axis ? axis.x * slopes[0][i] + axis.y * slopes[1][i] : values[i]),
          0,
        );
        factors.forEach((factor, k) =>
          visitUnknowns(storey, layer.level + k, shape, direction, (id, share) => {
            shares[id] += share * factor * inPlan;
          }),
        );
      });
    }
  };
}

export const sumOf =
  (readings: readonly Reading[]): Reading =>
  (shares) =>
    readings.forEach((reading) => reading(shares));

const times = (factors: readonly number[], scale: number): number[] =>
  factors.map((factor) => factor * scale);

function alongAxis(level: Level, region: Region, axis: Point, factors: number[], slope?: Point): Reading {
  return sumOf([axis.x, axis.y].map((part, i) => integral(level, region, i, times(factors, part), slope)));
}

/** Turns the forces on a layer's shape functions into the stress that gives them. */
const stressSolver = perObject((cells: readonly Cell[]) => {
  const size = 1 + Math.max(...cells.flatMap((cell) => cell.shapes));
  const pattern = patternOf(size, [
    ...cells.map((cell) => cell.shapes),
    ...Array.from({ length: size }, (_, i) => [i]),
  ]);
  const values = new Float64Array(pattern.column.length);
  for (const { shapes, integrals } of cells)
    shapes.forEach((a, i) =>
      shapes.forEach(
        (b, j) => b <= a && (values[slotOf(pattern, a, b)] += integrals[8][i * shapes.length + j]),
      ),
    );
  for (let shape = 0; shape < size; shape++) values[slotOf(pattern, shape, shape)] ||= 1;
  const solver = new SparseCholesky(pattern);
  solver.factorise(values);
  return { size, solver };
});

/**
 * The mean vertical stress over a region. At a layer's top and bottom it comes from the forces between the layers,
 * which balance the load exactly and are far more accurate than the strain. Between them it is the parabola that has
 * the layer's mean strain.
 */
export function verticalStress(level: Level, region: Region): Reading {
  const { storey, layer, rise } = level;
  const area = areaIn(region);
  const mean = (6 * rise * (1 - rise) * storey.E) / (layer.top - layer.bottom) / area;
  return (shares) => {
    integral(level, region, VERTICAL, [-mean, 0, mean])(shares);
    const { size, solver } = stressSolver(layer.cells);
    const weights = new Float64Array(size);
    for (const { cell, samples } of region)
      for (const { weight, values } of samples)
        cell.shapes.forEach((shape, i) => (weights[shape] += (weight * values[i]) / area));
    const influence = solver.solve(weights);
    const ends = [(rise - 1) * (1 - 3 * rise), 0, rise * (3 * rise - 2)];
    for (const cell of layer.cells) {
      const rows = rowsOf(storey, layer, cell);
      for (const force of rows) {
        if (force.direction !== VERTICAL || ends[force.level] === 0) continue;
        const factor = ends[force.level] * influence[cell.shapes[force.place]];
        for (const row of rows)
          shares[row.id] += factor * row.share * stiffness(storey, layer, cell, force, row);
      }
    }
  };
}

/** The integral over a region of the shear stress along `axis`, times `scale`. */
export function shearForce(level: Level, region: Region, axis: Point, scale = 1): Reading {
  const { storey, layer, rise } = level;
  // Only the part of the strain that is linear in height is in equilibrium.
  const linear = [2 / 3 - rise, 2 / 3, rise - 1 / 3];
  return sumOf([
    integral(level, region, VERTICAL, times(linear, scale * storey.G), axis),
    alongAxis(level, region, axis, times(lineSlopes(rise), (scale * storey.G) / (layer.top - layer.bottom))),
  ]);
}

/** The integral over a region of the horizontal stress along `axis`, times `scale`. */
export const horizontalForce = (level: Level, region: Region, axis: Point, scale: number): Reading =>
  alongAxis(level, region, axis, times(lineValues(level.rise), scale * level.storey.E), axis);

/** The mean movement of the cut along `axis`, carried to `point`, if given, by the twist of the floors. */
export function sway(level: Level, axis: Point, point?: Point): Reading {
  const { storey, layer, rise } = level;
  const region = layer.cells.map((cell) => ({ cell, samples: cell.samples }));
  const area = areaIn(region);
  return (shares) => {
    alongAxis(level, region, axis, times(lineValues(rise), 1 / area))(shares);
    if (!point) return;
    const arm = layer.cells.reduce((sum, cell) => advance(sum, cell.centre, -cell.area / area), point);
    const share =
      (layer.bottom + rise * (layer.top - layer.bottom)) / storey.layers[storey.layers.length - 1].top;
    const moved = arm.x * axis.y - arm.y * axis.x;
    shares[2] += (1 - share) * moved;
    shares[5] += share * moved;
  };
}
