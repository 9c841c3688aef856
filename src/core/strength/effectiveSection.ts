import { ramp } from "../algebra/ramp";
import { areaOf } from "../geometry/moments";
import { advance, along, leftOf, scale, type Point } from "../geometry/point";
import { clip, extent, opposite, type HalfPlane, type Polygon } from "../geometry/polygon";
import { perObject } from "../memo";
import type { CarriedFlange } from "../wall/carriedFlanges";
import { concretePatches, steelArea } from "../wall/reinforcement";
import { pieceAt } from "../wall/section";
import { stripsOf, type Strip } from "../wall/strips";
import type { Bar, Piece, Wall } from "../wall/types";

/** Part of a section, with the shares of its area that count as concrete and as spread steel. */
export interface Patch {
  readonly outline: Polygon;
  readonly concrete: number;
  readonly steel: number;
  readonly piece: Piece;
}

/** The concrete and steel that count toward strength. */
export interface EffectiveSection {
  /** The gross section's: moments are taken about its centroid, and strains are limited at its corners. */
  readonly centroid: Point;
  readonly corners: readonly Point[];
  readonly patches: readonly Patch[];
  /** Each with the area that counts. */
  readonly bars: readonly (Bar & { readonly piece: Piece })[];
}

/** A flange with the effective length of each of its strips. */
export interface FlangeCut {
  readonly flange: CarriedFlange;
  readonly lengths: readonly number[];
}

const SLACK = 1e-6;

/**
 * A bar just past the effective width counts in part, or one more millimetre of width would add a whole bar. It fades
 * out over a share of the effective overhang: `perShare` times the bar's share of all the steel, and at most `longest`.
 */
const FADE = { perShare: 2, longest: 0.25 };

/**
 * A strip's extent along the load, in thicknesses. Up to the first it is flat, and is thinned. From the second it is so
 * kinked that thinning would move its lever arm, and it is cut short instead. In between, the two are mixed.
 */
const STRAY = [1.25, 3] as const;

const wholeSection = perObject((wall: Wall): EffectiveSection => ({
  centroid: wall.section.centroid,
  corners: wall.section.members.flatMap(({ outline }) => outline),
  patches: concretePatches(wall).map(({ outline, ratio, piece }) => ({
    outline,
    concrete: 1 - ratio,
    steel: ratio,
    piece,
  })),
  bars: wall.bars.map((bar) => ({ ...bar, piece: pieceAt(wall.section, bar) as Piece })),
}));

/** Something in a strip, and how much of it lies within the effective width, from 0 to 1. */
interface Counted<Item> {
  readonly item: Item;
  readonly inside: number;
}

const sumOf = <Item>(items: readonly Item[], term: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + term(item), 0);

/** The side of a line across the flange on which the strip's web lies. */
const within = ({ origin, axis }: CarriedFlange, { root, sign }: Strip, distance: number): HalfPlane => ({
  origin: advance(origin, axis, root + sign * distance),
  normal: scale(axis, sign),
});

/**
 * One strip keeps the concrete and steel that its effective length holds, spread over its whole length as a thinner
 * plate. Bent square to the flange, that is the same as cutting it short. Bent any other way, the flange still works in
 * its own plane, where it has no shear lag.
 */
function withStripThinned(
  section: EffectiveSection,
  { flange, strip, length }: { flange: CarriedFlange; strip: Strip; length: number },
  { fy = 0, fadePerArea }: { fy?: number; fadePerArea: number },
): EffectiveSection {
  const holds = ({ outline }: Piece): boolean => flange.concrete.includes(outline);
  const isLip = ({ outline }: Piece): boolean => !flange.outlines.includes(outline);
  const end = strip.neighbour ? strip.length : 2 * flange.width;
  const [root, edge, far] = [0, length, end].map((distance) => within(flange, strip, distance));

  const kept: Patch[] = [];
  const patches: Counted<Patch>[] = [];
  for (const patch of section.patches) {
    const inStrip = holds(patch.piece) ? clip(clip(patch.outline, opposite(root), SLACK), far, SLACK) : [];
    const partsOf = (outline: Polygon, half: HalfPlane): Patch[] =>
      [clip(outline, half, SLACK)]
        .filter((part) => part.length > 0)
        .map((part) => ({ ...patch, outline: part }));
    if (inStrip.length === 0) kept.push(patch);
    else kept.push(...partsOf(patch.outline, root), ...partsOf(patch.outline, opposite(far)));
    patches.push(
      ...partsOf(inStrip, edge).map((item) => ({ item, inside: 1 })),
      ...partsOf(inStrip, opposite(edge)).map((item) => ({ item, inside: 0 })),
    );
  }
  const distanceOf = (bar: Bar): number => along(bar, root.origin, root.normal);
  const isInStrip = (bar: EffectiveSection["bars"][number]): boolean =>
    distanceOf(bar) > SLACK && distanceOf(bar) <= end + strip.sign * SLACK && holds(bar.piece);
  const bars = section.bars.filter(isInStrip).map((item) => {
    const fade = length * Math.min(FADE.longest, fadePerArea * item.area);
    return { item, inside: ramp(distanceOf(item) - length, 2 * SLACK + fade, SLACK) };
  });

  const [plate, plateBars] = [
    patches.filter(({ item }) => !isLip(item.piece)),
    bars.filter(({ item }) => !isLip(item.piece)),
  ];
  const meanInside = (amounts: readonly Counted<number>[]): number =>
    sumOf(amounts, ({ item, inside }) => item * inside) / (sumOf(amounts, ({ item }) => item) || 1);
  const concrete = meanInside(
    plate.map(({ item, inside }) => ({ item: areaOf(item.outline) * item.concrete, inside })),
  );
  const steel = meanInside([
    ...plate.map(({ item, inside }) => ({ item: areaOf(item.outline) * item.steel * fy, inside })),
    ...plateBars.map(({ item, inside }) => ({ item: item.area * (item.fy ?? fy), inside })),
  ]);
  const [back, front] = extent(
    plate.flatMap(({ item }) => item.outline),
    flange.origin,
    leftOf(flange.axis),
  );
  const thickness = Math.max(...flange.parts.map((part) => part.thickness));
  const cutShare = ramp((front - back) / thickness, ...STRAY);
  const weight = (piece: Piece, inside: number, mean: number): number =>
    isLip(piece) ? inside : mean + cutShare * (inside - mean);
  return {
    ...section,
    patches: kept.concat(
      patches.map(({ item, inside }) => ({
        ...item,
        concrete: item.concrete * weight(item.piece, inside, concrete),
        steel: item.steel * weight(item.piece, inside, steel),
      })),
    ),
    bars: section.bars
      .filter((bar) => !isInStrip(bar))
      .concat(
        bars.map(({ item, inside }) => ({ ...item, area: item.area * weight(item.piece, inside, steel) })),
      )
      .filter(({ area }) => area > 0),
  };
}

/** The section with only the effective width of each flange counting, steel and all. */
export function effectiveSection(wall: Wall, cuts: readonly FlangeCut[]): EffectiveSection {
  const strips = cuts
    .flatMap(({ flange, lengths }) =>
      stripsOf(flange).map((strip, i) => ({ flange, strip, length: lengths[i] })),
    )
    .filter(({ strip, length }) => length < strip.length * (1 - 1e-9));
  if (strips.length === 0) return wholeSection(wall);
  const idleArea = sumOf(strips, ({ flange, strip, length }) => flange.thickness * (strip.length - length));
  const keptSteel = steelArea(wall) * Math.max(0.05, 1 - idleArea / wall.section.area);
  const steel = { fy: wall.steel.fy, fadePerArea: FADE.perShare / keptSteel };
  return strips.reduce((section, strip) => withStripThinned(section, strip, steel), wholeSection(wall));
}
