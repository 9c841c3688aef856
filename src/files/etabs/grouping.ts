import { componentsOf, groupBy } from "../../core/geometry/groups";
import { piecesOf, supportsOf, totalLength } from "./contacts";
import type { ModelStorey, Stack, Strip } from "./types";

/** Strips of one storey that belong together. */
type Section = readonly Strip[];

/**
 * A section wider than this in plan, in mm, is too wide to stay plane. In a lower building the limit is its height, but
 * not less than `WIDEST_IF_LOW`.
 */
const WIDEST = 40_000;
const WIDEST_IF_LOW = 15_000;
/** A section wider than this that carries several walls is a podium. */
const WIDEST_PODIUM = 12_000;
/** The sections above and below a floor are one wall if they share this much of the length of each; or half, where it forks. */
const LEAST_CARRIED = 0.2;

const ownersOf = <Item, Group extends readonly Item[]>(groups: readonly Group[]): Map<Item, Group> =>
  new Map(groups.flatMap((group) => group.map((item) => [item, group] as const)));

/** Legs that `joins` accepts as touching. The strips of one label stay together, since their forces cannot be parted. */
function bodiesOf(legs: Section, joins: (a: Strip, b: Strip) => boolean = () => true): Section[] {
  const byLabel = groupBy(legs, ({ label }) => label);
  return componentsOf(legs, (strip) => [
    ...strip.neighbours.filter((other) => joins(strip, other)),
    ...(strip.label === undefined ? [] : (byLabel.get(strip.label) ?? [])),
  ]);
}

/** Each label, and each straight run of unlabelled panels. */
export const unitsOf = (legs: Section): Section[] =>
  bodiesOf(legs, (a, b) => a.label === undefined && b.label === undefined && a.line === b.line);

const legsOf = (strips: Section): Strip[] => strips.filter(({ isLintel }) => !isLintel);
const lintelsOf = (strips: Section): Strip[][] => piecesOf(strips.filter(({ isLintel }) => isLintel));

interface Bearing {
  readonly upper: Section;
  readonly lower: Section;
  readonly length: number;
}

/** Which sections stand on which, the longest bearing first. */
function bearingsOf(uppers: readonly Section[], lowers: readonly Section[]): Bearing[] {
  const owners = ownersOf<Strip, Section>(lowers);
  return uppers
    .flatMap((upper) => {
      const contacts = legsOf(upper).flatMap(({ under, bands }) =>
        under.filter(([below]) => below.bands.some(({ top }) => top === bands[0].bottom)),
      );
      return [...groupBy(contacts, ([below]) => owners.get(below))].flatMap(([lower, shared]) =>
        lower ? { upper, lower, length: shared.reduce((sum, [, length]) => sum + length, 0) } : [],
      );
    })
    .sort((a, b) => b.length - a.length);
}

/** Chains the sections of each storey into walls. */
export function stacksOf(floors: readonly (readonly Section[])[]): Section[][] {
  const stacks = new Map<Section, Section[]>();
  floors.forEach((sections, storey) => {
    const bearings = bearingsOf(sections, floors[storey - 1] ?? []);
    const [onLower, underUpper] = [
      groupBy(bearings, ({ lower }) => lower),
      groupBy(bearings, ({ upper }) => upper),
    ];
    for (const section of sections) {
      const [main, ...others] = underUpper.get(section) ?? [];
      const carried = (main && onLower.get(main.lower)) ?? [];
      const share = others.length > 0 || carried.length > 1 ? 0.5 : LEAST_CARRIED;
      const carriesOn =
        main &&
        carried[0] === main &&
        [section, main.lower].every((each) => main.length >= share * totalLength(legsOf(each)));
      const stack = (carriesOn && stacks.get(main.lower)) || [];
      stack.push(section);
      stacks.set(section, stack);
    }
  });
  return [...new Set(stacks.values())];
}

/** Joins the bodies that lintels couple in at least half of the storeys which they share. */
function coupled(floors: readonly Section[], bodies: readonly Section[][]): Section[][] {
  const stacks = stacksOf(bodies);
  const stackOf = new Map(stacks.flatMap((stack) => stack.flat().map((strip) => [strip, stack] as const)));
  const links = new Map(stacks.map((stack) => [stack, new Map<Section[], Set<number>>()]));
  floors.forEach((strips, storey) => {
    for (const lintel of lintelsOf(strips)) {
      const ends = new Set(supportsOf(lintel).flatMap((leg) => [stackOf.get(leg) ?? []]));
      for (const a of ends)
        for (const b of ends) links.get(a)?.set(b, (links.get(a)?.get(b) ?? new Set<number>()).add(storey));
    }
  });
  const baseOf = (stack: Stack): number => stack[0][0].storey;
  const shared = (a: Stack, b: Stack): number =>
    Math.min(baseOf(a) + a.length, baseOf(b) + b.length) - Math.max(baseOf(a), baseOf(b));
  return bodies.map((sections, storey) =>
    componentsOf(sections, ([first]) => {
      const own = stackOf.get(first) ?? [];
      return [...(links.get(own) ?? [])]
        .filter(([other, storeys]) => 2 * storeys.size >= shared(own, other))
        .map(([other]) => other[storey - baseOf(other)]);
    }).map((parts) => parts.flat()),
  );
}

function widthOf(section: Section): number {
  const range = (axis: "x" | "y"): number => {
    const values = section.flatMap(({ start, end }) => [start[axis], end[axis]]);
    return Math.max(...values) - Math.min(...values);
  };
  return Math.hypot(range("x"), range("y"));
}

/** Splits a section that is many walls fused into one. Its legs stay together only where they are under one wall. */
function unfused(section: Section, above: readonly Section[], widest: number): Section[] {
  const isFused = (part: Section): boolean => {
    if (widthOf(part) <= WIDEST_PODIUM || unitsOf(part).length < 3) return false;
    const bearings = bearingsOf(above, [part]);
    return widthOf(part) > widest || (bearings.length > 1 && 2 * bearings[0].length < totalLength(part));
  };
  if (!isFused(section)) return [section];
  const parts = bodiesOf(section).flatMap((body) => (isFused(body) ? unitsOf(body) : [body]));
  const carried = new Map(
    bearingsOf(above, parts)
      .filter(({ lower, length }) => 2 * length > totalLength(lower))
      .map(({ upper, lower }) => [lower, upper]),
  );
  return [...groupBy(parts, (part) => carried.get(part) ?? part).values()].flatMap((group) => {
    const pieceOf = ownersOf<Strip, Section>(piecesOf(withLintels(group.flat())));
    const meet = (a: Section, b: Section): boolean =>
      a.some((p) => b.some((q) => pieceOf.get(p) === pieceOf.get(q)));
    return componentsOf(group, (part) => group.filter((other) => meet(part, other))).map((each) =>
      each.flat(),
    );
  });
}

/** The legs with the lintels that span between them. With `onlyToJoin`, just those between separate pieces. */
export function withLintels(legs: Section, onlyToJoin = false): Strip[] {
  const pieceOf = ownersOf<Strip, Section>(piecesOf(legs));
  const reached = new Set(legs.flatMap(({ neighbours }) => neighbours.filter(({ isLintel }) => isLintel)));
  for (const strip of reached) for (const next of strip.neighbours) if (next.isLintel) reached.add(next);
  const spanning = lintelsOf([...reached]).filter((lintel) => {
    const supports = supportsOf(lintel).filter((leg) => pieceOf.has(leg));
    return supports.some((a) =>
      supports.some((b) =>
        onlyToJoin ? pieceOf.get(a) !== pieceOf.get(b) : a !== b && !a.neighbours.includes(b),
      ),
    );
  });
  // A branch that leads on to another wall, or to nothing, is no part of this one.
  const kept = new Set(spanning.flat());
  const isLoose = (strip: Strip): boolean =>
    strip.neighbours.filter((next) => kept.has(next) || pieceOf.has(next)).length < 2;
  for (let loose = [...kept].filter(isLoose); loose.length > 0; loose = [...kept].filter(isLoose))
    loose.forEach((strip) => kept.delete(strip));
  return [...legs, ...kept];
}

/** The walls that touching legs make. */
export function groupsOf(floors: readonly Section[], storeys: readonly ModelStorey[]): Stack[] {
  const sections = coupled(
    floors,
    floors.map((strips) => bodiesOf(legsOf(strips))),
  );
  const height = storeys[storeys.length - 1].top - storeys[0].bottom;
  const widest = Math.min(WIDEST, Math.max(WIDEST_IF_LOW, height));
  for (let storey = sections.length - 1; storey >= 0; storey--)
    sections[storey] = sections[storey].flatMap((section) =>
      unfused(section, sections[storey + 1] ?? [], widest),
    );
  return stacksOf(sections).map((stack) => stack.map((legs) => withLintels(legs)));
}

/** The given legs as one wall, or as several where they skip a storey or move in plan. */
export function runsOf(legs: readonly Strip[]): Strip[][][] {
  const runs: Strip[][][] = [];
  for (const [, section] of [...groupBy(legs, ({ storey }) => storey)].sort(([a], [b]) => a - b)) {
    const below = new Set(runs.at(-1)?.at(-1));
    if (section.some(({ under }) => under.some(([strip]) => below.has(strip))))
      runs[runs.length - 1].push(section);
    else runs.push([section]);
  }
  return runs;
}
