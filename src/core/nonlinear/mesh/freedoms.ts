import { advance, cross, dot, leftOf, scale, subtract, type Point } from "../../geometry/point";
import { IN_LINE_SINE, type Plan, type PlanStrip } from "./plan";

/** A displacement as a sum of freedoms, each with its factor. */
export type Terms = readonly (readonly [freedom: number, factor: number])[];

/** How the floors, which are rigid in plan, may move. The top also stays plane. */
export interface FloorMotion {
  /** The level of each floor, from the lowest to the top. */
  readonly levels: readonly number[];
  /** A floor's freedoms are the movements of this point. */
  readonly centre: Point;
  readonly direction: Point;
  /** The directions in which the top may slope. */
  readonly slopes: readonly Point[];
  readonly sways: boolean;
  readonly twists: boolean;
  /** Rotations are stored times this length, so that every freedom is a displacement. */
  readonly lever: number;
}

/** Each node comes after the branches beyond it, and the largest branch first, which keeps most neighbours adjacent. */
function nodesAlongPlan(neighbours: ReadonlyMap<number, readonly number[]>): number[] {
  const seen = new Set<number>();
  const branchFrom = (node: number): number[] => {
    if (seen.has(node)) return [];
    seen.add(node);
    const branches = (neighbours.get(node) ?? []).map(branchFrom).sort((a, b) => b.length - a.length);
    return [...branches.flat(), node];
  };
  const freeEnds = [...neighbours.keys()].filter((node) => neighbours.get(node)?.length === 1);
  return [...freeEnds, ...neighbours.keys()].flatMap(branchFrom);
}

/**
 * A node moves vertically and along its strip, or both ways in plan at a fold; at a floor it moves with the floor.
 * Numbered by `nodes`, the stiffness has a band as wide as one vertical line of nodes, however large the plan.
 * Numbered by `levels`, the band is as wide as one level, however tall the wall.
 */
export class Freedoms {
  readonly count: number;
  /** The top's vertical displacement, which its slopes follow. */
  readonly axial: number;
  /** For each node, the directions in which it moves in plan, and its first freedom at each level. */
  private readonly nodes = new Map<number, { axes: Point[]; firsts: number[] }>();
  /** The first freedom of the floor at a level: its push, then its sway and its twist where it has them. */
  private readonly floors = new Map<number, number>();
  private readonly top: number;

  constructor(
    private readonly plan: Plan,
    private readonly levels: readonly number[],
    private readonly motion: FloorMotion,
    order: "nodes" | "levels",
  ) {
    const neighbours = new Map<number, number[]>();
    for (const node of new Set(plan.strips.flatMap((strip) => strip.nodes))) {
      const strips = plan.strips.filter((strip) => strip.nodes.includes(node));
      const { axis } = strips[0];
      const isFold = strips.some((other) => Math.abs(cross(axis, other.axis)) > IN_LINE_SINE);
      this.nodes.set(node, { axes: isFold ? [axis, leftOf(axis)] : [axis], firsts: [] });
      neighbours.set(
        node,
        strips.map(({ nodes }) => nodes[0] + nodes[1] - node),
      );
    }
    this.top = levels.length - 1;
    const layouts = nodesAlongPlan(neighbours).flatMap((node) => this.nodes.get(node) ?? []);
    const inner = [...levels.keys()].slice(1, -1);
    const floors = new Set(motion.levels);
    let count = 0;
    const numberNode = ({ axes, firsts }: (typeof layouts)[number], level: number): void => {
      firsts[level] = count;
      count += floors.has(level) ? 1 : 1 + axes.length;
    };
    const numberFloor = (level: number): void => {
      if (!floors.has(level)) return;
      this.floors.set(level, count);
      count += 1 + Number(motion.sways) + Number(motion.twists);
    };
    if (order === "nodes") layouts.forEach((layout) => inner.forEach((level) => numberNode(layout, level)));
    for (const level of inner) {
      if (order === "levels") layouts.forEach((layout) => numberNode(layout, level));
      numberFloor(level);
    }
    numberFloor(this.top);
    this.axial = count;
    this.count = count + 1 + motion.slopes.length;
  }

  /** The freedom by which the floor at a level moves along the load. */
  pushAt(level: number): number {
    return this.floors.get(level) as number;
  }

  /** How far the top has moved in plan. */
  swayOfTop(displacements: Float64Array): Point {
    const { direction, sways } = this.motion;
    const push = this.pushAt(this.top);
    return advance(
      scale(direction, displacements[push]),
      leftOf(direction),
      sways ? displacements[push + 1] : 0,
    );
  }

  /** For floors that can twist. */
  twistAt(level: number): number {
    return this.pushAt(level) + 1 + Number(this.motion.sways);
  }

  /** The vertical displacement of a node at a level. */
  verticalAt(displacements: Float64Array, node: number, level: number): number {
    let sum = 0;
    for (const [freedom, factor] of this.vertical(node, level)) sum += factor * displacements[freedom];
    return sum;
  }

  /** The work of one factorisation, roughly: the sum of the squares of the band's widths at the nodes. */
  get work(): number {
    let work = 0;
    for (const strip of this.plan.strips) {
      const [a, b] = strip.nodes.map((node) => this.nodes.get(node)?.firsts ?? []);
      for (let level = 2; level < this.top; level++) {
        const width = Math.max(a[level], b[level]) - Math.min(a[level - 1], b[level - 1]);
        // A long row among short ones costs only its length times theirs.
        work += width * Math.min(width, 2 * Math.max(this.top, a[level] - a[level - 1]));
      }
    }
    return work;
  }

  /** For each side of a strip, at a row's bottom and then its top: the four vertical movements, then the four along it. */
  cornersOf({ nodes, axis }: PlanStrip, row: number): Terms[] {
    const [a, b] = nodes;
    return [
      this.vertical(a, row),
      this.vertical(a, row + 1),
      this.vertical(b, row),
      this.vertical(b, row + 1),
      this.horizontal(a, row, axis),
      this.horizontal(a, row + 1, axis),
      this.horizontal(b, row, axis),
      this.horizontal(b, row + 1, axis),
    ].map((terms) => terms.filter((term) => Math.abs(term[1]) > 1e-9));
  }

  vertical(node: number, level: number): Terms {
    const layout = this.nodes.get(node);
    if (level === 0 || !layout) return [];
    if (level < this.top) return [[layout.firsts[level], 1]];
    const { centre, lever, slopes } = this.motion;
    const arm = scale(subtract(this.plan.nodes[node], centre), 1 / lever);
    return [[this.axial, 1], ...slopes.map((slope, k) => [this.axial + 1 + k, dot(arm, slope)] as const)];
  }

  private horizontal(node: number, level: number, axis: Point): Terms {
    const layout = this.nodes.get(node);
    if (level === 0 || !layout) return [];
    const floor = this.floors.get(level);
    if (floor === undefined)
      return layout.axes.map((each, k) => [layout.firsts[level] + 1 + k, dot(each, axis)]);
    const { direction, centre, lever, sways, twists } = this.motion;
    const factors = [
      dot(direction, axis),
      ...(sways ? [dot(leftOf(direction), axis)] : []),
      ...(twists ? [cross(subtract(this.plan.nodes[node], centre), axis) / lever] : []),
    ];
    return factors.map((factor, k) => [floor + k, factor]);
  }
}
