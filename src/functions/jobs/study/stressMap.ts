import { levelAt } from "../../../core/elastic/storeys/cuts";
import { displacementsUnder } from "../../../core/elastic/storeys/influence";
import { modelOf } from "../../../core/elastic/storeys/model";
import { regionAt } from "../../../core/elastic/storeys/readings";
import { idOf, VERTICAL } from "../../../core/elastic/storeys/storey";
import { stressAt, stressField } from "../../../core/elastic/stressField";
import { advance, type Point } from "../../../core/geometry/point";
import { cachedBy, perObject } from "../../../core/memo";
import { isPrism } from "../../../core/wall/levels/stages";
import { axisOf, lengthOf, type Segment } from "../../../core/wall/spans";
import type { Wall } from "../../../core/wall/types";
import { ELASTIC } from "../../../core/width/methods";
import type { Study } from "../../../core/width/sweep";
import { panelsOf, patchesOf, type Patch } from "../../../drawing/unfolding";

/** The vertical stress on a patch's centre-line, tension positive: a row of evenly spaced values at each level. */
export interface PatchStresses {
  readonly levels: readonly number[];
  readonly rows: readonly Float32Array[];
}

/** Across the whole unfolded wall. */
const COLUMNS = 120;
const PRISM_ROWS = 30;

type Sampler = (patch: Patch, points: readonly Point[]) => PatchStresses;

/** `intervals + 1` points from one end of a line to the other. */
export const pointsOn = (line: Segment, intervals: number): Point[] =>
  Array.from({ length: intervals + 1 }, (_, i) =>
    advance(line.start, axisOf(line), (lengthOf(line) * i) / intervals),
  );

function prismSampler({ wall, loads }: Study): Sampler {
  // Closer together near the base, where the stress changes fastest.
  const levels = Array.from({ length: PRISM_ROWS + 1 }, (_, i) => wall.height * (i / PRISM_ROWS) ** 1.5);
  const fields = levels.map((elevation) => stressField(ELASTIC.analysis, wall, { ...loads, elevation }));
  return (_, points) => ({
    levels,
    rows: fields.map((field) => Float32Array.from(points, (point) => stressAt(wall, field, point).stress)),
  });
}

/** E times the strain in the middle of each layer. `stressAt` is a little more exact, but a thousand times slower. */
function storeySampler({ wall, loads }: Study): Sampler {
  const fieldAt = cachedBy((elevation: number) =>
    stressField(ELASTIC.analysis, wall, { ...loads, elevation }),
  );
  // N is placed over each cut's own centroid, so each kind of cut has loads of its own.
  const solutions = new Map<Wall, ReturnType<typeof displacementsUnder>>();
  const solutionAt = (elevation: number): ReturnType<typeof displacementsUnder> => {
    const { cut, amplitudes, axialAmplitudes } = fieldAt(elevation);
    const solution =
      solutions.get(cut) ??
      displacementsUnder(
        modelOf(wall),
        amplitudes.slice(0, -2).map((load, i) => load + (axialAmplitudes?.[i] ?? 0)),
      );
    solutions.set(cut, solution);
    return solution;
  };
  return ({ bottom, top }, points) => {
    const level = levelAt(wall, (bottom + top) / 2, "above");
    const { placed, storey } = level;
    const displacements = solutionAt((bottom + top) / 2)(placed);
    const places = points.map((point) => regionAt(level, point)[0]);
    const middleOf = (layer: typeof level.layer): number => placed.bottom + (layer.bottom + layer.top) / 2;
    const inside = storey.layers.filter((layer) => middleOf(layer) > bottom && middleOf(layer) < top);
    const layers = inside.length > 0 ? inside : [level.layer];
    const rows = layers.map((layer) =>
      Float32Array.from(places, ({ cell, samples: [{ values }] }) => {
        const lift = (at: number, shape: number): number => displacements[idOf(storey, at, shape, VERTICAL)];
        const stretch = cell.shapes.reduce(
          (sum, shape, i) => sum + values[i] * (lift(layer.level + 2, shape) - lift(layer.level, shape)),
          0,
        );
        return (storey.E * stretch) / (layer.top - layer.bottom);
      }),
    );
    return { levels: layers.map(middleOf), rows };
  };
}

/** The stresses of each of `patchesOf`, for a picture. */
export function stressMap(study: Study): PatchStresses[] {
  const { wall } = study;
  const spacing = panelsOf(wall).reduce((sum, { width }) => sum + width, 0) / COLUMNS;
  const pointsOf = perObject((line: Segment) =>
    pointsOn(line, Math.max(2, Math.ceil(lengthOf(line) / spacing))),
  );
  const sample = (isPrism(wall) ? prismSampler : storeySampler)(study);
  return patchesOf(wall).map((patch) => sample(patch, pointsOf(patch.line)));
}
