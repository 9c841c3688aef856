import { groupBy } from "../core/geometry/groups";
import { cachedBy } from "../core/memo";
import type { Load } from "../core/strength/surface";

// The ratio of every load on one section. A ratio is in proportion to its load, so among many loads it is interpolated
// between the rays of a lattice. A load goes on to a finer lattice, and in the end is solved, while it is too near 1 to
// tell on which side it lies, or while the middles of its cell show that the interpolation is poor.

const LATTICES = [
  { steps: 3, doubt: 0.15 },
  { steps: 8, doubt: 0.04 },
  { steps: 20, doubt: 0.015 },
  { steps: 60, doubt: 0.005 },
  { steps: 180, doubt: 0.002 },
];
const TOLERANCE = 0.03;
/** Fewer loads than this, on a section or in a cell, are quicker to solve. */
const FEWEST = { onSection: 100, inCell: 6 };
// prettier-ignore
const MIDDLES = [[0, 1], [1, 0], [1, 1], [1, 2], [2, 1]];
const QUADRANT = Math.PI / 2;

export function ratiosOf(loads: readonly Load[], rate: (load: Load) => number): number[] {
  if (loads.length < FEWEST.onSection) return loads.map((load) => rate(load));
  // Scaled by their own extents, the loads spread over the whole lattice.
  const most = (measure: (load: Load) => number): number =>
    loads.reduce((far, load) => Math.max(far, measure(load)), 1e-9);
  const [pushed, pulled] = [most(({ N }) => N), most(({ N }) => -N)];
  const [alongX, alongY] = [
    most(({ moment }) => Math.abs(moment.x)),
    most(({ moment }) => Math.abs(moment.y)),
  ];
  // In quadrants: the rise from pure tension, and the turn of the moment from +x.
  const places = loads.map(({ N, moment }) => {
    const [n, x, y] = [N / (N > 0 ? pushed : pulled), moment.x / alongX, moment.y / alongY];
    return {
      size: Math.hypot(n, x, y),
      rise: Math.min(2 - 1e-12, Math.atan2(Math.hypot(x, y), -n) / QUADRANT),
      turn: (Math.atan2(y, x) / QUADRANT + 4) % 4,
    };
  });
  const rateRay = (rise: number, turn: number): number => {
    // Pure N gets a trace of moment, so that it has the same effective section as the rays beside it.
    const [n, bending] = [-Math.cos(rise * QUADRANT), Math.max(1e-9, Math.sin(rise * QUADRANT))];
    const [x, y] = [Math.cos(turn * QUADRANT), Math.sin(turn * QUADRANT)];
    return rate({
      N: n * (n > 0 ? pushed : pulled),
      moment: { x: bending * x * alongX, y: bending * y * alongY },
    });
  };

  const ratios = loads.map(() => NaN);
  let left = loads.map((_, i) => i);
  for (const { steps, doubt } of LATTICES) {
    // Nodes lie at every half step, so a cell has one in its middle and one on each side.
    const around = 8 * steps + 1;
    const atNode = cachedBy((node: number) =>
      rateRay(Math.floor(node / around) / (2 * steps), (node % around) / (2 * steps)),
    );
    const between = (node: number, span: number, up: number, round: number): number => {
      const inRow = (first: number): number => (1 - round) * atNode(first) + round * atNode(first + span);
      return (1 - up) * inRow(node) + up * inRow(node + span * around);
    };
    const nodeOf = (i: number, span: number): number =>
      span *
      (Math.floor((places[i].rise * 2 * steps) / span) * around +
        Math.floor((places[i].turn * 2 * steps) / span));
    left = [...groupBy(left, (i) => nodeOf(i, 2))].flatMap(([cell, members]) => {
      if (members.length < FEWEST.inCell) return [];
      const error = Math.max(
        ...MIDDLES.map(([up, round]) =>
          Math.abs(between(cell, 2, up / 2, round / 2) / atNode(cell + up * around + round) - 1),
        ),
      );
      if (!(error < TOLERANCE)) return members;
      return members.filter((i) => {
        const { size, rise, turn } = places[i];
        const ratio = size * between(nodeOf(i, 1), 1, (rise * 2 * steps) % 1, (turn * 2 * steps) % 1);
        if (Math.abs(ratio - 1) <= doubt + 2 * error) return true;
        ratios[i] = ratio;
        return false;
      });
    });
  }
  return ratios.map((ratio, i) => (Number.isNaN(ratio) ? rate(loads[i]) : ratio));
}
