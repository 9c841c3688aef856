import type { Label } from "../forces/readForces";
import { dot, length, scale, type Point } from "../geometry/point";
import { cachedBy, perObject } from "../memo";
import { blendToward } from "../strength/blend";
import type { Code } from "../strength/codes";
import type { Basis } from "../strength/designSection";
import type { StripLengths } from "../strength/widthsAtStrength";
import { directionAt, type Direction } from "../wall/direction";
import { changesOf, wallAt } from "../wall/levels/cut";
import type { Wall } from "../wall/types";
import { highest, type SectionLoad } from "./loads";
import type { CheckOptions } from "./options";
import type { Sheet } from "./working";

/** What is being checked, whatever the widths. */
export interface Subject {
  readonly wall: Wall;
  readonly code: Code;
  readonly options: CheckOptions;
  readonly sheet: Sheet;
  readonly loads: readonly SectionLoad[];
  /** The seismic loads at the base, which is taken as the critical section. */
  readonly critical: readonly SectionLoad[];
  /** Whether floors hold the neutral axis square to a plain table's moment. */
  readonly isHeld: boolean;
}

/** One choice of width for the flanges. */
export interface Widths {
  readonly name: string;
  readonly lengthsOf: StripLengths;
  /** How the shear between web and flange is found; empty where another choice covers it. */
  readonly flows: readonly ("plane" | "field")[];
}

/** Loads that act on the same effective section. */
export interface Group {
  readonly cut: Wall;
  /** Of one of them. */
  readonly elevation: number;
  readonly loads: SectionLoad[];
}

export interface Context extends Subject {
  readonly widths: Widths;
  /** From the base up. */
  readonly groups: readonly Group[];
}

export const basisAt = ({ wall, code, widths }: Context, elevation: number): Basis => ({
  wall,
  code,
  lengthsOf: widths.lengthsOf,
  elevation,
});

/**
 * A direction that no usual plate is square to. Bending along it, one way and then the other, involves every effective
 * section of a level. Two levels that give the same sections for it can therefore share a group.
 */
const ASKEW = directionAt(37.3);

export function contextOf(subject: Subject, widths: Widths): Context {
  const { wall, loads } = subject;
  const ids = new Map<object, number>();
  const idOf = (item: object): number => ids.get(item) ?? ids.set(item, ids.size).size - 1;
  const byKey = new Map<string, Group>();
  const groupAt = cachedBy((elevation: number): Group => {
    const cut = wallAt(wall, elevation);
    const blends = [ASKEW, scale(ASKEW, -1)].flatMap((toward) =>
      blendToward(wall, widths.lengthsOf, toward, elevation),
    );
    const key = [cut, ...blends.map(({ section }) => section)].map(idOf).join();
    if (!byKey.has(key)) byKey.set(key, { cut, elevation, loads: [] });
    return byKey.get(key) as Group;
  });
  for (const load of loads) groupAt(load.elevation).loads.push(load);
  return { ...subject, widths, groups: [...byKey.values()].sort((a, b) => a.elevation - b.elevation) };
}

/** A moment below this share of the greatest is noise, and does not make its direction one to design for. */
const LEAST_BENDING = 0.02;

/** Whether any of these loads bends the wall along `axis`. With no moment at all, every direction counts. */
export function bendsAlong(loads: readonly SectionLoad[], axis: Direction): boolean {
  const greatest = (size: (moment: Point) => number): number =>
    size(highest(loads, ({ moment }) => size(moment)).moment);
  return (
    loads.length > 0 && greatest((moment) => Math.abs(dot(moment, axis))) >= LEAST_BENDING * greatest(length)
  );
}

/** Each different section from the base up to `height`, with the elevation where it first occurs. */
export function cutsUpTo(wall: Wall, height: number): { cut: Wall; elevation: number }[] {
  return changesOf(wall)
    .filter((elevation) => elevation < Math.min(height, wall.height))
    .map((elevation) => ({ cut: wallAt(wall, elevation), elevation }))
    .filter(({ cut }, i, all) => all.findIndex((other) => other.cut === cut) === i);
}

const tableStoreys = perObject(
  (loads: readonly SectionLoad[]) =>
    new Map(loads.map(({ elevation, row }) => [elevation, row.labels.story])),
);

/** The storey at an elevation, as the table names it, or else by the wall's name or number for it. */
export function storyAt({ wall: { storeys }, loads }: Subject, elevation: number): Label {
  const index = storeys.findIndex(({ top }) => elevation < top);
  const { bottom, top, name } = storeys[index] ?? { bottom: elevation, top: elevation + 1 };
  const [, inTable] =
    [...tableStoreys(loads)].find(([level, story]) => story !== "" && bottom <= level && level < top) ?? [];
  return inTable ?? name ?? (index < 0 ? "" : index + 1);
}

/** The tallest storey that begins below `height`; absent for a wall with none. */
export function storeyHeight({ storeys }: Wall, height = Infinity): number | undefined {
  const heights = storeys.filter(({ bottom }) => bottom < height).map(({ bottom, top }) => top - bottom);
  return heights.length > 0 ? Math.max(...heights) : undefined;
}
