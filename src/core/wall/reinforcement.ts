import { invalid } from "../errors";
import { areaProperties } from "../geometry/moments";
import { across, along, distance, isParallel, subtract, unit, type Point } from "../geometry/point";
import { extent, slice, type Polygon } from "../geometry/polygon";
import { perObject } from "../memo";
import { toleranceOf } from "./section";
import type { Bar, ConfinedZone, Member, Piece, Wall } from "./types";

/** Concrete with vertical steel spread evenly through it. */
export interface SteelPatch {
  readonly outline: Polygon;
  readonly ratio: number;
  /** The direction of the member that it lies in. */
  readonly axis: Point;
  readonly piece: Piece;
}

function liesOn(zone: ConfinedZone, member: Member): boolean {
  return (
    isParallel(unit(subtract(zone.end, zone.start)), member.axis) &&
    Math.abs(across(zone.start, member.start, member.axis)) <= member.thickness
  );
}

function patchesOf(wall: Wall, piece: Piece): SteelPatch[] {
  const { members } = wall.section;
  const zones = wall.confined.filter(
    (zone) => zone.verticalRatio !== undefined && piece.members.some((index) => liesOn(zone, members[index])),
  );
  const spans = zones.map(({ start, end, verticalRatio }) => ({
    start,
    axis: unit(subtract(end, start)),
    length: distance(start, end),
    verticalRatio,
  }));
  const parts = spans.reduce<Polygon[]>(
    (cut, { start, axis, length }) =>
      cut.flatMap((part) => slice(part, start, axis, [0, length], toleranceOf(members))),
    [piece.outline],
  );
  return parts.map((outline) => {
    const { centroid } = areaProperties([outline]);
    const span = spans.find(
      ({ start, axis, length }) => Math.abs(along(centroid, start, axis) - length / 2) <= length / 2,
    );
    return { outline, ratio: span?.verticalRatio ?? wall.rhov, axis: members[piece.members[0]].axis, piece };
  });
}

/** The whole section, cut wherever the ratio of spread steel changes. */
export const concretePatches = perObject((wall: Wall): SteelPatch[] =>
  wall.section.pieces.flatMap((piece) => patchesOf(wall, piece)),
);

/** The steel of `rhov` and `rhob`. The bars come on top of it. */
export const steelPatches = (wall: Wall): SteelPatch[] =>
  concretePatches(wall).filter((patch) => patch.ratio > 0);

/** Spread steel as points, at most `spacing` apart. */
export const lumpsOf = (patches: readonly SteelPatch[], spacing: number): Bar[] =>
  patches.flatMap(({ outline, ratio, axis }) => {
    const [from, to] = extent(outline, outline[0], axis);
    const count = Math.ceil((to - from) / spacing - 1e-6);
    const stations = Array.from({ length: count - 1 }, (_, i) => from + ((to - from) * (i + 1)) / count);
    return slice(outline, outline[0], axis, stations).map((part) => {
      const { area, centroid } = areaProperties([part]);
      return { ...centroid, area: area * ratio };
    });
  });

/** All vertical steel as points: the bars, and the spread steel in lumps. */
export const verticalSteel = (wall: Wall, spacing = 50): Bar[] => [
  ...wall.bars,
  ...lumpsOf(steelPatches(wall), spacing),
];

export function steelArea(wall: Wall): number {
  const spread = steelPatches(wall).map(({ outline, ratio }) => areaProperties([outline]).area * ratio);
  return [...spread, ...wall.bars.map((bar) => bar.area)].reduce((sum, area) => sum + area, 0);
}

/** The area-weighted modulus of concrete and vertical steel (Khaloo, Abdoos and Tabiee 2021). */
export function equivalentModulus(wall: Wall): number {
  const { Ec } = wall.concrete;
  if (Ec === undefined)
    throw invalid("wall has neither Ec nor fc, and this result needs a modulus. Add one of them.");
  const share = steelArea(wall) / wall.section.area;
  return share * wall.steel.Es + (1 - share) * Ec;
}
