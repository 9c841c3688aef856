import { forNearPairs } from "../../core/geometry/nearPairs";
import { across, along, cross, distance, midpoint, type Point } from "../../core/geometry/point";
import { axisOf, lengthOf } from "../../core/wall/spans";
import {
  bridgesOf,
  closingLinesOf,
  componentsIn,
  GAP,
  linksOf,
  nearestOn,
  networkOf,
  prune,
  WELD,
  type Node,
} from "./network";
import { encloses, meanThickness, pointInside, ringsAlong, sidesOf, signedArea, type Ring } from "./rings";
import type { Segment } from "./shapes";

// Sorts a layer's lines into figures, finds the concrete that each would enclose, and judges whether it is an outline.

/** A closed shape up to this thick is plainly a wall's outline. Beyond it, it may be the centre-line of a shaft. */
const PLAINLY_THIN = 600;
const PLAINLY_WIDE = 1000;

export const READINGS = ["outline", "centre"] as const;
export type Reading = (typeof READINGS)[number];

/** Lines that hang together, with any that they enclose as a hole. */
export interface Figure {
  /** As they were drawn. */
  readonly lines: Segment[];
  /** If they are an outline: each separate piece of concrete, as its outer ring and then its holes. */
  readonly pieces: Ring[][];
  /** Lines that are no side of a closed shape, apart from short overshoots. */
  readonly loose: Segment[];
  /** Absent where the lines could be either. */
  readonly reading?: Reading;
}

interface Component {
  readonly loose: Segment[];
  readonly faces: Face[];
  readonly nodes: Node[];
  /** Clockwise. */
  readonly border: Ring<Node>[];
  /** The face of another component that it lies in. */
  within?: Face;
}

interface Face {
  readonly ring: Ring<Node>;
  readonly area: number;
  readonly islands: Component[];
}

/** Whether two of the lines run side by side, like the faces of a wall. */
export function areDoubled(lines: readonly Segment[], others: readonly Segment[] = []): boolean {
  const own = new Set(lines);
  let found = false;
  forNearPairs([...lines, ...others], PLAINLY_THIN, (a, b) => {
    const axis = axisOf(a);
    if (found || !(own.has(a) || own.has(b)) || Math.abs(cross(axis, axisOf(b))) > 0.05) return;
    const ends = [b.start, b.end].map((end) => along(end, a.start, axis));
    const overlap = Math.min(lengthOf(a), Math.max(...ends)) - Math.max(0, Math.min(...ends));
    const apart = Math.abs(across(midpoint(b.start, b.end), a.start, axis));
    found = apart > GAP && apart <= PLAINLY_THIN && overlap > apart;
  });
  return found;
}

function componentOf(nodes: Node[]): Component {
  const loose = prune(nodes).filter((line) => lengthOf(line) > GAP);
  const rings = ringsAlong(nodes.flatMap((start) => [...start.neighbours].map((end) => ({ start, end }))));
  const faces = rings.map((ring): Face => ({ ring, area: signedArea(ring), islands: [] }));
  const border = faces.filter(({ area }) => area < 0).map(({ ring }) => ring);
  return { nodes, loose, border, faces: faces.filter(({ area }) => area > 0) };
}

function nest(components: readonly Component[]): void {
  const faces = components
    .flatMap((owner) => owner.faces.map((face) => ({ owner, face, ys: face.ring.map(({ y }) => y) })))
    .map(({ ys, ...rest }) => ({ ...rest, low: Math.min(...ys), high: Math.max(...ys) }))
    .sort((a, b) => a.face.area - b.face.area);
  for (const component of components) {
    const [point] = component.nodes;
    component.within = faces.find(
      ({ owner, face, low, high }) =>
        point.y > low && point.y < high && owner !== component && encloses([face.ring], point),
    )?.face;
    component.within?.islands.push(component);
  }
}

const ringsOf = ({ ring, islands }: Face): Ring<Node>[] => [ring, ...islands.flatMap(({ border }) => border)];
const isThin = (face: Face, limit = PLAINLY_THIN): boolean => meanThickness(ringsOf(face)) <= limit + 1;

/** Legs that were drawn one by one may close round a shaft, which is inside none of them. */
function concreteOf({ faces, nodes }: Component, loops: readonly Ring[]): Face[] {
  if (faces.length === 1) return faces;
  const isOwn = (loop: Ring): boolean => nodes.some((node) => distance(node, loop[0]) <= GAP);
  const own = loops.filter(isOwn);
  const isOnLoop = (point: Point): boolean =>
    own.some((loop) => sidesOf(loop).some((side) => distance(nearestOn(side, point), point) <= GAP));
  const areLoops = linksOf(nodes).every(({ start, end }) => isOnLoop(midpoint(start, end)));
  return faces.filter((face) =>
    areLoops ? own.some((loop) => encloses([loop], pointInside(face.ring))) : isThin(face, PLAINLY_WIDE),
  );
}

/** The faces as one, without the lines between them. */
function piecesOf(faces: readonly Face[]): Ring[][] {
  const links = faces.flatMap(ringsOf).flatMap(sidesOf);
  const ends = new Map<Node, Node[]>();
  for (const { start, end } of links) ends.set(start, [...(ends.get(start) ?? []), end]);
  const rings = ringsAlong(links.filter(({ start, end }) => !ends.get(end)?.includes(start)));
  const pieces = rings.filter((ring) => signedArea(ring) > GAP ** 2).map((ring) => [ring]);
  pieces.sort(([a], [b]) => signedArea(a) - signedArea(b));
  for (const hole of rings.filter((ring) => signedArea(ring) < -(GAP ** 2)))
    pieces.find(([outer]) => encloses([outer], pointInside(hole)))?.push(hole);
  return pieces;
}

/** Lines that hang together and lie in no concrete, with the holes in theirs. */
function gather(
  components: readonly Component[],
  loops: readonly Ring[],
): { members: Component[]; concrete: Face[] }[] {
  const roots = components.filter(({ within }) => !within);
  const gathered = [];
  for (const root of roots) {
    const concrete = concreteOf(root, loops);
    // What stands in a wide shape, such as a frame round the drawing, is a figure of its own.
    const holders = concrete.filter((face) => isThin(face, 2 * PLAINLY_WIDE));
    const inner = holders.flatMap(({ islands }) => islands);
    const open = [
      ...root.faces.filter((face) => !holders.includes(face)),
      ...inner.flatMap(({ faces }) => faces),
    ];
    for (const face of open) roots.push(...face.islands.splice(0));
    gathered.push({ members: [root, ...inner], concrete });
  }
  return gathered;
}

/** `closes` adds the lines that an outline lacks, for a user who has said that the lines are outlines. */
export function figuresOf(lines: readonly Segment[], loops: readonly Ring[], closes: boolean): Figure[] {
  const bridged = [...lines, ...bridgesOf(networkOf(lines))];
  const nodes = networkOf(
    closes ? [...bridged, ...closingLinesOf(networkOf(bridged), PLAINLY_WIDE)] : bridged,
  );
  const components = componentsIn(nodes).map(componentOf);
  nest(components);
  const gathered = gather(components, loops).map((each) => ({ ...each, lines: [] as Segment[] }));

  // Each line belongs to the figure that has the node at its start.
  const marks = gathered.flatMap((figure) =>
    figure.members.flatMap((member) =>
      member.nodes.map((node) => ({ start: node as Point, end: node as Point, figure, line: -1 })),
    ),
  );
  const starts = lines.map(({ start }, line) => ({ start, end: start, figure: undefined, line }));
  const owners = new Map<number, (typeof gathered)[number]>();
  forNearPairs<(typeof marks | typeof starts)[number]>([...marks, ...starts], WELD, (a, b) => {
    const figure = a.figure ?? b.figure;
    if (figure && !a.figure !== !b.figure) owners.set(Math.max(a.line, b.line), figure);
  });
  lines.forEach((line, index) => owners.get(index)?.lines.push(line));

  const allLoose = components.flatMap(({ loose }) => loose);
  return gathered.map(({ members, concrete, lines }): Figure => {
    const [loose, faces, pieces] = [
      members.flatMap((member) => member.loose),
      members[0].faces,
      piecesOf(concrete),
    ];
    const figure = { lines, loose, pieces };
    const isOutside = ({ start, end }: Segment): boolean => !encloses(pieces.flat(), midpoint(start, end));
    if (
      pieces.length > 0 &&
      pieces.every((rings) => meanThickness(rings) <= PLAINLY_THIN + 1) &&
      !loose.some(isOutside)
    )
      return { ...figure, loose: [], reading: "outline" };
    const isBranched =
      faces.length === 0 ||
      ((loose.length > 0 || faces.length > 1) && !faces.some((face) => isThin(face, PLAINLY_WIDE)));
    return isBranched && !areDoubled(loose, near(loose, allLoose))
      ? { ...figure, reading: "centre" }
      : figure;
  });
}

/** Those of `all` that may lie beside `lines`. */
function near(lines: readonly Segment[], all: readonly Segment[]): Segment[] {
  const points = lines.flatMap(({ start, end }) => [start, end]);
  const reaches = (["x", "y"] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values) - PLAINLY_THIN, Math.max(...values) + PLAINLY_THIN];
    return ({ start, end }: Segment) =>
      Math.max(start[axis], end[axis]) >= low && Math.min(start[axis], end[axis]) <= high;
  });
  return all.filter((line) => reaches.every((reach) => reach(line)));
}
