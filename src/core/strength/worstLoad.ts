import { cachedBy } from "../memo";
import type { Rating } from "./designSection";
import type { Load } from "./surface";

// Finds the worst of many loads on one section without solving each. The unreduced surface is convex, so a load's ratio
// to it is at most the interpolation between the rays of a lattice around that load. Loads whose bound is below the worst
// ratio so far are dropped, the lattice is refined around the rest, and the last few are solved exactly.

/**
 * The lattice's steps to a quadrant, and a margin for what convexity does not cover: the effective section turns with
 * the moment, and φ may dip between rays. The coarsest lattices say too little of φ, and take its least value.
 */
const LATTICES = [
  { steps: 1, margin: 1.25, isCoarse: true },
  { steps: 3, margin: 1.1, isCoarse: true },
  { steps: 8, margin: 1.04, isCoarse: false },
  { steps: 32, margin: 1.008, isCoarse: false },
  { steps: 128, margin: 1.001, isCoarse: false },
];
/** A lattice is used only if its cells hold this many loads each, since a ray costs as much as a load. */
const LOADS_PER_CELL = 3;
/** So many of the highest bounds are solved after each lattice, to raise the worst ratio early. */
const SOLVED_EARLY = 3;

export interface Worst<Item> {
  readonly load: Item;
  readonly rating: Rating;
}

/** Each load as a size, a height from −1 (tension) to 1, and a turn from 0 to 4 round the diamond of the moments. */
function placed(loads: readonly Load[]): Record<"sizes" | "heights" | "turns", Float64Array> & {
  rayAt(height: number, turn: number): Load;
} {
  let [pushed, pulled, mostX, mostY] = [1e-9, 1e-9, 1e-9, 1e-9];
  for (const { N, moment } of loads) {
    pushed = Math.max(pushed, N);
    pulled = Math.max(pulled, -N);
    mostX = Math.max(mostX, Math.abs(moment.x));
    mostY = Math.max(mostY, Math.abs(moment.y));
  }
  const [sizes, heights, turns] = [0, 1, 2].map(() => new Float64Array(loads.length));
  loads.forEach(({ N, moment }, i) => {
    const n = N / (N > 0 ? pushed : pulled);
    const x = moment.x / mostX;
    const y = moment.y / mostY;
    const bending = Math.abs(x) + Math.abs(y);
    sizes[i] = Math.abs(n) + bending;
    heights[i] = n / (sizes[i] || 1);
    turns[i] = bending === 0 ? 1 : y >= 0 ? 1 - x / bending : 3 + x / bending;
  });
  const rayAt = (height: number, turn: number): Load => {
    const x = Math.abs(turn - 2) - 1;
    // Pure N gets a trace of moment, so that it has the same effective section as the rays beside it.
    const bending = Math.max(1e-9, 1 - Math.abs(height));
    const y = Math.sign(2 - turn) * (1 - Math.abs(x));
    return {
      N: height * (height > 0 ? pushed : pulled),
      moment: { x: bending * x * mostX, y: bending * y * mostY },
    };
  };
  return { sizes, heights, turns, rayAt };
}

/** The load with the highest ratio, if that is above `floor`. `leastPhi` is the least that `rate` can give. */
export function worstLoad<Item extends Load>(
  loads: readonly Item[],
  rate: (load: Load) => Rating,
  leastPhi: number,
  floor: number,
): Worst<Item> | undefined {
  let worst: Worst<Item> | undefined;
  let highest = floor;
  const bounds = new Float64Array(loads.length).fill(Infinity);
  const solve = (i: number): void => {
    if (bounds[i] <= highest) return;
    const rating = rate(loads[i]);
    bounds[i] = -Infinity;
    if (rating.ratio > highest) [worst, highest] = [{ load: loads[i], rating }, rating.ratio];
  };
  const { sizes, heights, turns, rayAt } = placed(loads);
  let left = loads.map((_, i) => i);

  for (const { steps, margin, isCoarse } of LATTICES) {
    const around = 4 * steps + 1;
    const rowOf = (i: number): number => Math.min(2 * steps - 1, Math.floor((heights[i] + 1) * steps));
    const cellOf = (i: number): number =>
      rowOf(i) * around + Math.min(around - 2, Math.floor(turns[i] * steps));
    if (new Set(left.map(cellOf)).size * LOADS_PER_CELL >= left.length) break;
    const ratingAt = cachedBy((node: number) =>
      rate(rayAt(Math.floor(node / around) / steps - 1, (node % around) / steps)),
    );
    for (const i of left) {
      const cell = cellOf(i);
      const up = (heights[i] + 1) * steps - rowOf(i);
      const round = turns[i] * steps - (cell % around);
      let [onSurface, onCap, phi] = [0, 0, isCoarse ? leastPhi : 1];
      for (let corner = 0; corner < 4; corner++) {
        const weight = (corner & 1 ? round : 1 - round) * (corner & 2 ? up : 1 - up);
        if (weight === 0) continue;
        const rating = ratingAt(cell + (corner & 1) + (corner & 2 ? around : 0));
        onSurface += weight * rating.onSurface;
        onCap += weight * rating.onCap;
        phi = Math.min(phi, rating.phi);
      }
      bounds[i] = margin * sizes[i] * Math.max(onSurface / phi, onCap);
    }
    for (let count = 0; count < SOLVED_EARLY; count++)
      solve(left.reduce((a, b) => (bounds[b] > bounds[a] ? b : a)));
    left = left.filter((i) => bounds[i] > highest);
  }
  left.sort((a, b) => bounds[b] - bounds[a] || a - b).forEach(solve);
  return worst;
}
