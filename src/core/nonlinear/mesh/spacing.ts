/** The clear stretch of an arm that is to be divided into strips, between two positions along it. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly thickness: number;
  /** The end that is the free tip of a flange which bending strains evenly. Stresses change slowly there. */
  readonly quietEnd?: "from" | "to";
}

const STRIPS_PER_DEPTH = 12;
const LEAST_FOR_SHEAR_LAG = 4;
/** With one quiet end, this share of the strips leaves those at the junction as narrow. */
const QUIET_SHARE = 2 / 3;

const roundUp = (count: number): number => Math.ceil(count - 1e-6);

/** Where an edge lies for an even `share` of the length. Edges crowd toward the ends, where stresses change fastest. */
function graded(share: number, quietEnd: Stretch["quietEnd"]): number {
  if (quietEnd === "to") return 0.3 * share + 0.7 * share ** 2;
  if (quietEnd === "from") return 1 - graded(1 - share, "to");
  return 0.5 * share + 0.25 * (1 - Math.cos(Math.PI * share));
}

/** The edges of the strips, with one at each break that is not next to another. `depth` is the section's, along the load. */
export function edgesOf(
  stretch: Stretch,
  breaks: readonly number[],
  depth: number,
  refinement: number,
): number[] {
  const { from, to, thickness } = stretch;
  const fixed = [from];
  for (const position of [...breaks].sort((a, b) => a - b)) {
    if (position > fixed[fixed.length - 1] + thickness / 4 && position < to - thickness / 4)
      fixed.push(position);
  }
  const quietEnd = fixed.length === 1 ? stretch.quietEnd : undefined;
  const count = Math.max(
    1,
    Math.min(LEAST_FOR_SHEAR_LAG, roundUp((to - from) / thickness)),
    roundUp(STRIPS_PER_DEPTH * (quietEnd ? QUIET_SHARE : 1) * Math.min(1, (to - from) / depth)),
  );
  const inner = fixed.flatMap((start, k) => {
    const part = (fixed[k + 1] ?? to) - start;
    const length = refinement * roundUp((count * part) / (to - from));
    return Array.from({ length }, (_, edge) => start + graded(edge / length, quietEnd) * part);
  });
  return [...inner, to];
}
