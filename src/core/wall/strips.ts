import { advance, scale } from "../geometry/point";
import { clipAll, type Polygon } from "../geometry/polygon";
import { perObject } from "../memo";
import { remainder, type Span } from "./spans";
import type { Flange, Junction } from "./types";

/** Flange that one web has to engage: an overhang, or half the clear span between two webs. */
export interface Strip {
  readonly web: Junction;
  /** The position of the web's face, and the way the strip runs from it. */
  readonly root: number;
  readonly sign: 1 | -1;
  readonly length: number;
  /** The stretches of it that are concrete, by distance from the root. */
  readonly solid: readonly Span[];
  /** The web at the other end of the span; absent for an overhang. */
  readonly neighbour?: Junction;
}

const websOf = perObject((flange: Flange): Junction[] => flange.junctions.filter(({ isWeb }) => isWeb));

export const junctionWidth = ({ from, to }: Junction): number => to - from;

export const stripsOf = perObject((flange: Flange): Strip[] =>
  websOf(flange)
    .flatMap((web, index, webs): Omit<Strip, "solid">[] => {
      const [before, after] = [
        webs[index - 1] as Junction | undefined,
        webs[index + 1] as Junction | undefined,
      ];
      const back = before ? (web.from - before.to) / 2 : web.from;
      const forward = after ? (after.from - web.to) / 2 : flange.width - web.to;
      return [
        { web, root: web.from, sign: -1, length: back, neighbour: before },
        { web, root: web.to, sign: 1, length: forward, neighbour: after },
      ];
    })
    .filter((strip) => strip.length > 1e-3 * flange.thickness)
    .map((strip) => {
      const gaps = (flange.gaps ?? []).map((gap) =>
        gap.map((end) => strip.sign * (end - strip.root)).sort((a, b) => a - b),
      );
      return { ...strip, solid: remainder([0, strip.length], gaps as [number, number][], 1e-6) };
    }),
);

const totalOf = (spans: readonly Span[]): number => spans.reduce((sum, [from, to]) => sum + to - from, 0);

/** A flange's concrete, without its openings. */
export const realWidthOf = ({ width, gaps }: Flange): number => (gaps ? width - totalOf(gaps) : width);

export const solidLengthOf = ({ solid }: Strip): number => totalOf(solid);

/** The concrete of a flange that lies within these reaches of its strips, webs included. */
export const concreteWithin = (flange: Flange, reaches: readonly number[]): number =>
  stripsOf(flange).reduce(
    (width, { solid }, i) =>
      width - totalOf(solid.map(([from, to]) => [Math.max(from, reaches[i]), Math.max(to, reaches[i])])),
    realWidthOf(flange),
  );

/** How far from its root a strip holds `concrete` of its solid length. */
function reachOf({ solid, length }: Strip, concrete: number): number {
  let left = concrete;
  for (const [from, to] of solid) {
    if (left < to - from - 1e-9) return from + left;
    left -= to - from;
  }
  return length;
}

/** Shares a total width among the strips: each gets the same concrete, or all of its own if it has less. Gives their reaches. */
export function shareWidth(flange: Flange, width: number): number[] {
  const lengths = stripsOf(flange).map(solidLengthOf);
  let left = Math.max(0, lengths.reduce((sum, length) => sum + length, 0) - (realWidthOf(flange) - width));
  let cap = 0;
  const ascending = [...lengths].sort((a, b) => a - b);
  for (const [index, length] of ascending.entries()) {
    cap = left / (ascending.length - index);
    if (cap <= length) break;
    left -= length;
  }
  return stripsOf(flange).map((strip) => reachOf(strip, cap));
}

/** The stretches that do not count, in order, given the effective length of each strip. */
function idleStretches(flange: Flange, effectiveLengths: readonly number[]): Span[] {
  const idle: [number, number][] = [];
  stripsOf(flange).forEach(({ root, sign, length }, index) => {
    if (length - effectiveLengths[index] <= 1e-9 * length) return;
    const [near, far] = [root + sign * effectiveLengths[index], root + sign * length];
    const last = idle.at(-1);
    // The two halves of a span meet in its middle.
    if (sign < 0 && last && Math.abs(last[1] - far) < 1e-6) last[1] = near;
    else idle.push([Math.min(near, far), Math.max(near, far)]);
  });
  return idle;
}

/** The stretches that count, given the effective length of each strip. */
function effectiveStretches(flange: Flange, effectiveLengths: readonly number[]): Span[] {
  const edges = [0, ...idleStretches(flange, effectiveLengths).flat(), flange.width];
  return edges.flatMap((edge, i): Span[] =>
    i % 2 === 0 && edges[i + 1] - edge > 1e-6 ? [[edge, edges[i + 1]]] : [],
  );
}

/** The parts of `outlines` that lie in those stretches. */
export function outlinesWithin(
  flange: Flange,
  effectiveLengths: readonly number[],
  outlines = flange.outlines,
): Polygon[] {
  const { origin, axis } = flange;
  return effectiveStretches(flange, effectiveLengths).flatMap(([from, to]) => {
    // A mitred end reaches a little past the flange's width, and is not cut.
    const ends = [
      ...(from > 0 ? [{ origin: advance(origin, axis, from), normal: scale(axis, -1) }] : []),
      ...(to < flange.width ? [{ origin: advance(origin, axis, to), normal: axis }] : []),
    ];
    return outlines.map((outline) => clipAll(outline, ends)).filter((part) => part.length > 0);
  });
}
