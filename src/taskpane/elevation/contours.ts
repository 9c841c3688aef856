import type { Unit } from "../../core/wall/units";
import type { PatchStresses } from "../../functions/jobs/study/stressMap";
import type { Patch } from "../../drawing/unfolding";
import type { Frame } from "../../drawing/frame";

/** The most shades for each sign. */
const MAX_SHADES = 10;
/** Peaks at corners depend on the mesh, so this share of the samples may lie beyond the scale. */
const PEAKS = 0.005;

/** A round step of stress, in MPa, and how many of them each sign reaches. Absent where there is no stress. */
export function scaleOf(
  map: readonly PatchStresses[],
  { size }: Unit,
): { step: number; compression: number; tension: number } | undefined {
  const sorted = Float32Array.from(map.flatMap(({ rows }) => rows.flatMap((row) => [...row]))).sort();
  const skipped = Math.floor(PEAKS * sorted.length);
  const [compression, tension] = [-sorted[skipped], sorted[sorted.length - 1 - skipped]];
  const least = Math.max(compression, tension) / MAX_SHADES / size;
  if (!(least > 1e-12)) return undefined;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = ([1, 2, 2.5, 5].find((each) => each * power >= least) ?? 10) * power * size;
  const shades = (most: number): number => Math.max(0, Math.ceil(most / step - 1e-3));
  return { step, compression: shades(compression), tension: shades(tension) };
}

/** Between the rows, and a little beyond the outer ones, the stress is taken as linear. */
function rowAt({ levels, rows }: PatchStresses, elevation: number): Float32Array {
  if (rows.length === 1) return rows[0];
  const upper = Math.max(1, Math.min(levels.length - 1, levels.filter((level) => level < elevation).length));
  const share = (elevation - levels[upper - 1]) / (levels[upper] - levels[upper - 1]);
  return rows[upper - 1].map((value, i) => value + share * (rows[upper][i] - value));
}

/** For each of `bounds`, a path over all the concrete whose stress is beyond it, as one strip for each row of pixels. */
export function contoursOf(
  patches: readonly Patch[],
  map: readonly PatchStresses[],
  frame: Frame,
  bounds: readonly { readonly sign: number; readonly stress: number }[],
): string[] {
  const paths = bounds.map((): string[] => []);
  patches.forEach(({ panel, from, to, bottom, top }, index) => {
    const [left, right] = [from, to].map((position) => frame.xOf(panel, position));
    for (let y = Math.round(frame.yOf(top)); y < Math.round(frame.yOf(bottom)); y++) {
      const row = rowAt(map[index], (frame.yOf(0) - y - 0.5) / frame.up);
      const pitch = (right - left) / (row.length - 1);
      bounds.forEach(({ sign, stress }, k) => {
        const excess = (i: number): number => sign * row[i] - stress;
        let start = left;
        const end = (x: number): unknown =>
          paths[k].push(`M${start.toFixed(1)} ${y}H${x.toFixed(1)}v1H${start.toFixed(1)}z`);
        for (let i = 1; i < row.length; i++) {
          const [a, b] = [excess(i - 1), excess(i)];
          if (a > 0 === b > 0) continue;
          const x = left + pitch * (i - 1 + a / (a - b));
          if (b > 0) start = x;
          else end(x);
        }
        if (excess(row.length - 1) > 0) end(right);
      });
    }
  });
  return paths.map((strips) => strips.join(""));
}
