import { attempt, invalid, ShearLagError } from "../errors";
import { withoutNoise } from "../text/numbers";
import { show } from "../text/words";
import { givenKeys } from "../wall/description";
import { SHAPE_KEYS } from "../wall/presets";
import { effectiveWidth } from "./effectiveWidth";
import { unitOfParameter, widthWith, type Study, type SweepParameter } from "./sweep";

const MAX_RANGE_POINTS = 101;
const DEFAULT_STEPS = 10;

/** In the wall's units. */
export interface SweepRange {
  readonly parameter: SweepParameter;
  readonly from: number;
  readonly to: number;
  /** Default: a tenth of the range. */
  readonly step?: number;
}

/** A least-squares line through the width against one parameter, in the wall's units. */
export interface Sensitivity {
  readonly parameter: SweepParameter;
  readonly from: number;
  readonly to: number;
  readonly slope: number;
  /** Absent when the width does not change. */
  readonly r2?: number;
  /** |slope| × the range swept: a width. */
  readonly influence: number;
}

function valuesOf({ parameter, from, to, step = (to - from) / DEFAULT_STEPS }: SweepRange): number[] {
  const steps = Math.floor(Math.abs((to - from) / step) + 1e-9);
  if (!(steps >= 1 && steps < MAX_RANGE_POINTS)) {
    const range = `${show(from)} to ${show(to)} in steps of ${show(step)}`;
    throw invalid(
      `ranges has ${parameter} from ${range}. Choose a range and a step that give 2 to ${MAX_RANGE_POINTS} values.`,
    );
  }
  return Array.from({ length: steps + 1 }, (_, i) =>
    withoutNoise(from + i * Math.sign(to - from) * Math.abs(step)),
  );
}

/** Half to one and a half times each dimension, no load to the given N, and half to twice V. */
function defaultRanges({ wall, loads }: Study): SweepRange[] {
  const { description, units } = wall;
  const dimensions = givenKeys(description).filter(
    (key) => key === "height" || key === "spacing" || SHAPE_KEYS.I.includes(key),
  );
  const [N, V] = [loads.N / units.force.size, loads.V / units.force.size];
  const ranges: SweepRange[] = [
    ...dimensions.map((parameter) => {
      const value = description.values[parameter] as number;
      return { parameter, from: value / 2, to: 1.5 * value };
    }),
    { parameter: "nu", from: 0.1, to: 0.2 },
    { parameter: "N", from: 0, to: N || 4 * Math.abs(V) },
    { parameter: "V", from: V / 2, to: 2 * V },
    { parameter: "elevation", from: 0, to: wall.height / units.length.size },
  ];
  return ranges.filter(({ from, to }) => from !== to);
}

function fitLine(parameter: SweepParameter, points: readonly (readonly [number, number])[]): Sensitivity {
  const mean = (term: (x: number, y: number) => number): number =>
    points.reduce((sum, [x, y]) => sum + term(x, y), 0) / points.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  const [varianceX, varianceY] = [mean((x) => (x - meanX) ** 2), mean((_, y) => (y - meanY) ** 2)];
  const [from, to] = [points[0][0], points[points.length - 1][0]];
  if (varianceY < (1e-9 * meanY) ** 2) return { parameter, from, to, slope: 0, influence: 0 };
  const slope = mean((x, y) => (x - meanX) * (y - meanY)) / varianceX;
  const r2 = Math.min(1, (slope ** 2 * varianceX) / varianceY);
  return { parameter, from, to, slope, r2, influence: Math.abs(slope * (to - from)) };
}

/** The parametric study of Khaloo, Abdoos and Tabiee (2021), most influential parameter first. */
export function sensitivity(study: Study, ranges?: readonly SweepRange[]): Sensitivity[] {
  const { wall, method, loads, flange } = study;
  // What is wrong with the case itself must not be taken for the edge of a range.
  effectiveWidth(wall, method, loads, flange);
  return (ranges ?? defaultRanges(study))
    .flatMap((range) => {
      const { parameter } = range;
      const points = valuesOf(range).flatMap((value) => {
        const width = attempt(() => widthWith(study, parameter, value));
        if (!(width instanceof ShearLagError)) return [[value, width / wall.units.length.size] as const];
        // A default range stops where the wall becomes impossible, and its row says how far it went.
        if (!ranges) return [];
        const at = `${show(value)} ${unitOfParameter(wall, parameter).label}`.trimEnd();
        throw new ShearLagError(`ranges takes ${parameter} to ${at}: ${width.message}`, width.code);
      });
      return points.length < 2 ? [] : [fitLine(parameter, points)];
    })
    .sort((a, b) => b.influence - a.influence);
}

export interface DimensionlessCurve {
  readonly axialOverShear: number;
  /** Pairs of height over flange length and effective width over flange length. */
  readonly points: readonly (readonly [number, number])[];
}

/** The paper's summary chart for this section: width/length against H/length, at the base, for several N/V. */
export function dimensionlessCurves(
  study: Study,
  ratios: readonly number[] = [0, 2, 5, 10],
): DimensionlessCurve[] {
  const { wall, method, flange } = study;
  const V = study.loads.V < 0 ? -1e6 : 1e6;
  const base = { N: 0, V, direction: study.loads.direction, elevation: 0 };
  const length = effectiveWidth(wall, method, base, flange).flange.width;
  return ratios.map((axialOverShear) => ({
    axialOverShear,
    points: [0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8].flatMap((slenderness) => {
      const loads = { ...base, N: axialOverShear * Math.abs(V) };
      const height = (slenderness * length) / wall.units.length.size;
      const width = attempt(() => widthWith({ ...study, loads }, "height", height));
      return width instanceof ShearLagError ? [] : [[slenderness, width / length] as const];
    }),
  }));
}
