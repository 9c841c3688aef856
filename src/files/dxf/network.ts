import { componentsOf } from "../../core/geometry/groups";
import { forNearPairs } from "../../core/geometry/nearPairs";
import { advance, along, cross, distance, dot, subtract, type Point } from "../../core/geometry/point";
import { axisOf, lengthOf } from "../../core/wall/spans";
import type { Segment } from "./shapes";

// Joins a drawing's lines where they meet, cross or nearly meet. Lengths are in mm.

/** Points this close are one point. */
export const WELD = 2;
/** A line that stops this far short of another, or runs this far past it, was meant to meet it. */
export const GAP = 30;

export interface Node extends Point {
  readonly neighbours: Set<Node>;
}

export function nearestOn(segment: Segment, point: Point): Point {
  const axis = axisOf(segment);
  return advance(
    segment.start,
    axis,
    Math.min(Math.max(along(point, segment.start, axis), 0), lengthOf(segment)),
  );
}

function crossingOf(a: Segment, b: Segment): Point | undefined {
  const [u, v, between] = [subtract(a.end, a.start), subtract(b.end, b.start), subtract(b.start, a.start)];
  const [onA, onB] = [cross(between, v) / cross(u, v), cross(between, u) / cross(u, v)];
  return onA > 0 && onA < 1 && onB > 0 && onB < 1 ? advance(a.start, u, onA) : undefined;
}

/** The lines as nodes and links, with no link repeated and none crossing another. */
export function networkOf(segments: readonly Segment[]): Node[] {
  const cells = new Map<string, Node[]>();
  const nodeAt = ({ x, y }: Point): Node => {
    const [column, row] = [Math.floor(x / WELD), Math.floor(y / WELD)];
    const around = [-1, 0, 1].flatMap((i) =>
      [-1, 0, 1].flatMap((j) => cells.get(`${column + i} ${row + j}`) ?? []),
    );
    const known = around.find((node) => distance(node, { x, y }) <= WELD);
    if (known) return known;
    const node = { x, y, neighbours: new Set<Node>() };
    cells.set(`${column} ${row}`, [...(cells.get(`${column} ${row}`) ?? []), node]);
    return node;
  };
  const lines = segments
    .map(({ start, end }) => ({ start: nodeAt(start), end: nodeAt(end), stops: [] as Node[] }))
    .filter(({ start, end }) => start !== end);
  forNearPairs(lines, WELD, (a, b) => {
    const touches = [
      [a, b],
      [b, a],
    ].flatMap(([line, other]) => {
      const ends = [other.start, other.end].filter((end) => distance(nearestOn(line, end), end) <= WELD);
      line.stops.push(...ends);
      return ends;
    });
    const crossing = touches.length === 0 && crossingOf(a, b);
    if (crossing) for (const { stops } of [a, b]) stops.push(nodeAt(crossing));
  });
  for (const line of lines) {
    const axis = axisOf(line);
    const stops = [...new Set([line.start, line.end, ...line.stops])].sort((a, b) => along(a, b, axis));
    stops.slice(1).forEach((stop, i) => {
      stop.neighbours.add(stops[i]);
      stops[i].neighbours.add(stop);
    });
  }
  return [...cells.values()].flat().filter(({ neighbours }) => neighbours.size > 0);
}

export const linksOf = (nodes: readonly Node[]): { start: Node; end: Node }[] =>
  nodes.flatMap((start) =>
    [...start.neighbours]
      .filter((end) => (end.x - start.x || end.y - start.y) > 0)
      .map((end) => ({ start, end })),
  );

/** The sets of nodes that hang together. */
export const componentsIn = (nodes: readonly Node[]): Node[][] =>
  componentsOf(nodes, ({ neighbours }) => neighbours);

const isFree = (node: Node): boolean => node.neighbours.size === 1;
const tailOf = (node: Node): Segment => ({ start: [...node.neighbours][0], end: node });

/** Short lines that close the gaps at free ends. */
export function bridgesOf(nodes: readonly Node[]): Segment[] {
  const links = linksOf(nodes);
  const best = new Map<Node, { point: Point; link: (typeof links)[number] }>();
  forNearPairs(links, GAP, (a, b) => {
    for (const [own, link] of [
      [a, b],
      [b, a],
    ])
      for (const end of [own.start, own.end]) {
        if (
          !isFree(end) ||
          lengthOf(own) <= GAP ||
          [link.start, link.end].some((node) => end.neighbours.has(node))
        )
          continue;
        const point = nearestOn(link, end);
        if (distance(point, end) < (best.has(end) ? distance(best.get(end)!.point, end) : GAP))
          best.set(end, { point, link });
      }
  });
  const closed = new Set<Node>();
  return [...best]
    .sort(([a, toA], [b, toB]) => distance(a, toA.point) - distance(b, toB.point))
    .flatMap(([end, { point, link }]) => {
      if (closed.has(end)) return [];
      for (const node of [link.start, link.end]) if (distance(node, point) <= GAP) closed.add(node);
      return [{ start: end, end: point }];
    });
}

/** The lines that an outline lacks: across the open end of a leg, and the last side of an open polyline. */
export function closingLinesOf(nodes: readonly Node[], thickest: number): Segment[] {
  const open = new Set(nodes.filter((node) => isFree(node) && lengthOf(tailOf(node)) > GAP));
  const caps: { start: Node; end: Node }[] = [];
  forNearPairs(
    [...open].map((node) => ({ start: node, end: node })),
    thickest,
    ({ start }, { end }) => {
      const [a, b, width] = [tailOf(start), tailOf(end), distance(start, end)];
      const isSquare = dot(axisOf(a), axisOf(b)) > 0.999 && Math.abs(along(end, start, axisOf(a))) <= GAP;
      if (isSquare && width <= Math.min(thickest, Math.max(lengthOf(a), lengthOf(b))))
        caps.push({ start, end });
    },
  );
  const lines = caps
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .filter(({ start, end }) => open.has(start) && open.has(end) && open.delete(start) && open.delete(end));
  for (const component of componentsIn(nodes)) {
    const [start, end] = component.filter(isFree);
    if (component.every(({ neighbours }) => neighbours.size <= 2) && open.has(start) && open.has(end))
      lines.push({ start, end });
  }
  return lines;
}

/** Takes away every line that leads to a free end, and gives those lines. */
export function prune(nodes: readonly Node[]): Segment[] {
  const pruned: Segment[] = [];
  const ends = nodes.filter(isFree);
  for (const end of ends) {
    if (!isFree(end)) continue;
    const [next] = end.neighbours;
    pruned.push({ start: next, end });
    end.neighbours.clear();
    next.neighbours.delete(end);
    ends.push(next);
  }
  return pruned;
}
