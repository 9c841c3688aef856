import { invalid, notAvailable, ShearLagError } from "../errors";
import { groupBy } from "../geometry/groups";
import { cachedBy } from "../memo";
import { isModeShape, readCaseType } from "./caseTypes";
import type { Layout } from "./columns";
import type { LegForces } from "./legs/sumForces";
import { rowError, type ForceRow, type Forces, type ForceTable, type Label } from "./readForces";
import type { Level } from "./storeys/levels";
import { storeyKey } from "./storeys/order";

/**
 * How a station's rows were read. "repeats" is an envelope that only its repeated rows show, "half" a Max or Min
 * row that lacks the other, and "namesake" a row of a plain table whose name is used again.
 */
export type Reading = "concurrent" | "namesake" | "envelope" | "repeats" | "half" | "spectrum";

/** One case at one section: a row, or the rows of an envelope. */
export interface Station extends Level {
  /** Indices into the table's rows. */
  readonly rows: readonly number[];
  readonly reading: Reading;
  /** The range of each force. They are one object where the forces are concurrent. */
  readonly least: Forces;
  readonly greatest: Forces;
  /** On a wall with `pier`: the labels that were summed, each with its own forces. */
  readonly legs?: readonly LegForces[];
}

type Levels = readonly (Level | ShearLagError)[];
type Bound = "max" | "min";
const RANGED = ["N", "V", "M", "V2", "V3", "M2", "M3", "T"] as const;

/** The fault of a row that is no load, and so need not be checked. */
export const MODE_SHAPE = notAvailable("A mode shape has no size, so its forces are not a load.");

export const withoutModes = (rows: readonly ForceRow[], levels: Levels): Levels =>
  levels.map((level, index) => (isModeShape(rows[index]) ? MODE_SHAPE : level));

const BOUND_AT_END = /(^|[^a-z])[([]?(max|min)(imum)?[)\].]*$/i;
const JOINED_BOUND = /()(M(?:ax|AX|in|IN))$/;

/** "ENV Max" is the upper bound of "ENV". */
export function splitBound(label: Label): { name: string; bound?: Bound } {
  const text = String(label);
  const match = BOUND_AT_END.exec(text) ?? JOINED_BOUND.exec(text);
  if (!match) return { name: text };
  return { name: text.slice(0, match.index) + match[1].trim(), bound: match[2].toLowerCase() as Bound };
}

/** The rows of one case and step. */
interface Case {
  readonly key: string;
  readonly rows: number[];
  readonly bounds: Set<Bound>;
  readonly isSpectrum: boolean;
  /** Whether a repeated row may be the other half of an envelope. A step such as "Time" says that it is not. */
  readonly mayRepeat: boolean;
}

function casesOf(rows: readonly ForceRow[], boundOf: (Bound | undefined)[]): Case[] {
  const split = cachedBy(splitBound, 4096);
  const cases = new Map<string, Case>();
  rows.forEach(({ labels }, index) => {
    const [step, named] = [split(labels.step), split(labels.case)];
    const isStepped = labels.step !== "" && !(step.bound && /^(env(elope)?|abs)?\W*$/i.test(step.name));
    const bound = (boundOf[index] = isStepped ? undefined : (step.bound ?? named.bound));
    const isSpectrum = readCaseType(labels.caseType) === "spectrum" || (!!bound && /^abs/i.test(step.name));
    const name = bound ? named.name : labels.case;
    const key = `${name}\n${isStepped ? labels.step : !bound}\n${labels.stepNumber || ""}\n${isSpectrum}`;
    let found = cases.get(key);
    if (!found) {
      const mayRepeat = name !== "" && !isStepped && !labels.stepNumber;
      cases.set(key, (found = { key, rows: [], bounds: new Set(), isSpectrum, mayRepeat }));
    }
    found.rows.push(index);
    if (bound) found.bounds.add(bound);
  });
  return [...cases.values()];
}

const splitBy = (indices: readonly number[], keyOf: (index: number) => unknown): number[][] =>
  indices.length === 1 ? [[indices[0]]] : [...groupBy(indices, keyOf).values()];

/** The rows of one case at one section. */
interface Place {
  readonly members: readonly number[];
  readonly forces: readonly Forces[];
  /** A row with an error that has the same labels, and so may belong here. */
  readonly spoilt?: ForceRow;
}

function placesOf({ rows }: ForceTable, indices: readonly number[], levels: Levels): Place[] {
  const labelsOf = (index: number): string =>
    `${storeyKey(rows[index].labels.story)}\n${storeyKey(rows[index].labels.location)}`;
  const isBad = (index: number): boolean => levels[index] instanceof ShearLagError;
  return splitBy(indices, labelsOf).flatMap((alike) => {
    const bad = alike.find(isBad);
    const sound = bad === undefined ? alike : alike.filter((index) => !isBad(index));
    return splitBy(sound, (index) => (levels[index] as Level).elevation).map((members) => ({
      members,
      forces: members.map((index) => rows[index].forces as Forces),
      spoilt: bad === undefined ? undefined : rows[bad],
    }));
  });
}

const isTyped = ({ hasLocalAxes, byRole }: Layout): boolean =>
  !hasLocalAxes && !byRole.story && !byRole.location && !byRole.elevation;

/** Whether the rows of one section show that their case is an envelope. */
function showsEnvelope(place: readonly Forces[], layout: Layout): boolean {
  const [a, b] = place;
  if (!isTyped(layout))
    return place.some(
      (each) => each.N !== a.N || (each.M ?? each.V) !== (a.M ?? a.V) || each.M2 !== a.M2 || each.M3 !== a.M3,
    );
  // In a table typed by hand, a repeated name may be a slip. Two rows are an envelope only if they could be a Max and
  // a Min, and if mixing their N and M gives loads that neither row has.
  if (place.length !== 2 || a.N === b.N) return false;
  const shear = (a.V ?? 0) - (b.V ?? 0);
  const moment = a.M === undefined || b.M === undefined ? shear : a.M - b.M;
  return moment !== 0 && moment * shear >= 0;
}

/** Older exports have no Case Type, and give a spectrum as Max rows alone, with nothing negative. */
const looksUnsigned = (forces: Forces): boolean =>
  RANGED.every((role) => role === "T" || (role === "N" ? -1 : 1) * (forces[role] ?? 0) >= 0);

function readingOf(
  { bounds, isSpectrum, mayRepeat }: Case,
  places: readonly Place[],
  layout: Layout,
): Reading {
  if (isSpectrum) return "spectrum";
  if (bounds.size > 0)
    return layout.hasLocalAxes &&
      !bounds.has("min") &&
      places.every(({ forces }) => forces.every(looksUnsigned))
      ? "spectrum"
      : "envelope";
  if (!mayRepeat) return "concurrent";
  if (places.every(({ members }) => members.length < 2)) {
    // A repeat with an error counts only if Story and Location show that it is at the same section.
    const isRepeatSpoilt =
      places.length === 1 && layout.byRole.story && layout.byRole.location && places[0].spoilt;
    return isRepeatSpoilt ? "repeats" : "concurrent";
  }
  if (places.some(({ forces }) => showsEnvelope(forces, layout))) return "repeats";
  return isTyped(layout) ? "namesake" : "concurrent";
}

function rangeOf(place: readonly Forces[], isUnsigned: boolean): Pick<Station, "least" | "greatest"> {
  if (place.length === 1 && !isUnsigned) return { least: place[0], greatest: place[0] };
  const [least, greatest]: Partial<Record<(typeof RANGED)[number], number>>[] = [{}, {}];
  for (const forces of place) {
    for (const role of RANGED) {
      const value = forces[role];
      if (value === undefined) continue;
      least[role] = Math.min(least[role] ?? Infinity, isUnsigned ? 0 - Math.abs(value) : value);
      greatest[role] = Math.max(greatest[role] ?? -Infinity, isUnsigned ? Math.abs(value) : value);
    }
  }
  return { least, greatest };
}

/** Why the range of an envelope's rows is not known, if it is not. */
function faultIn(
  { rows }: ForceTable,
  { members, forces, spoilt }: Place,
  isHalf: boolean,
): ShearLagError | undefined {
  if (isHalf && spoilt)
    return invalid(`it forms an envelope with row ${spoilt.line}, which has an error. Fix that row.`);
  const blank = forces.findIndex(({ M }) => M === undefined);
  if (blank < 0 || forces.every(({ M }) => M === undefined)) return undefined;
  return invalid(
    `M is blank in row ${rows[members[blank]].line} of its envelope. Give M in all of its rows, or in none.`,
  );
}

export interface Stations {
  /** By a key that is the same for that case and step in any pier. */
  readonly cases: ReadonlyMap<string, readonly Station[]>;
  /** By its index, why a row is in no station. */
  readonly faults: ReadonlyMap<number, ShearLagError>;
}

/** Gathers one pier's rows into the stations of each case. A row that joins none has its reason in `faults`. */
export function stationsOf(table: ForceTable, levels: Levels): Stations {
  const faults = new Map<number, ShearLagError>();
  levels.forEach((level, index) => level instanceof ShearLagError && faults.set(index, level));
  const station = (rows: readonly number[], forces: readonly Forces[], reading: Reading): Station => {
    const { elevation, isTop } = levels[rows[0]] as Level;
    const { least, greatest } = rangeOf(forces, reading === "spectrum");
    return { elevation, isTop, rows, reading, least, greatest };
  };
  const boundOf = new Array<Bound | undefined>(levels.length);

  const cases = new Map<string, Station[]>();
  for (const each of casesOf(table.rows, boundOf)) {
    const places = placesOf(table, each.rows, levels);
    const reading = readingOf(each, places, table.layout);
    const stations = places.flatMap((place) => {
      const { members, forces } = place;
      if (reading === "concurrent" || reading === "namesake")
        return members.map((index, i) => station([index], [forces[i]], reading));
      const isHalf =
        reading === "envelope"
          ? members.every((index) => boundOf[index] === boundOf[members[0]])
          : reading === "repeats" && members.length === 1;
      const fault = faultIn(table, place, isHalf);
      if (!fault) return station(members, forces, isHalf ? "half" : reading);
      for (const index of members) faults.set(index, rowError(table.rows[index].line, fault));
      return [];
    });
    if (stations.length > 0) cases.set(each.key, stations);
  }
  return { cases, faults };
}
