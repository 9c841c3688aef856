import { checkWall } from "../checks/checkWall";
import { attempt, invalid, notAvailable, ShearLagError } from "../errors";
import type { Cells } from "../forces/blocks";
import { matchLabels, spelling } from "../forces/legs/pickRows";
import { piersOf } from "../forces/piers";
import { readForces, type ForceTable, type Label } from "../forces/readForces";
import { cachedBy } from "../memo";
import { listed, show } from "../text/words";
import type { Description } from "../wall/description";
import { readDescription } from "../wall/readDescription";
import type { Wall } from "../wall/types";
import { UNIT_SYSTEMS, type UnitSystem } from "../wall/units";
import { readWall } from "../wall/wall";
import { withKeys } from "../wall/withKeys";
import { describeAsText } from "../wall/writeDescription";
import { checkPier, type Checked } from "./checkPier";
import type { BuildingOptions } from "./options";
import type { Scheduled } from "./schedule";
import { storeysWith, straysOf, type Stray } from "./strays";

export interface WallResult {
  readonly name: Label;
  /** Or why the wall could not be checked. */
  readonly outcome: Checked | ShearLagError;
  /** About the wall itself, and the rows that it took. */
  readonly notes: readonly string[];
}

export interface Building {
  /** With a lone description named, or repeated for each pier. */
  readonly schedule: readonly Scheduled[];
  /** Each checks one wall. A result holds all of its loads, so keep only what is needed of it. */
  readonly walls: readonly (() => WallResult)[];
  readonly strays: readonly Stray[];
}

/** The wall with the keys that it lacks, from each of `texts` in turn. A fault becomes its reason. */
export function completed(entry: Scheduled, ...texts: readonly string[]): Scheduled {
  if (entry.wall === undefined || texts.every((text) => text.trim() === "")) return entry;
  const wall = attempt(() => describeAsText(texts.reduce(withKeys, readDescription(entry.wall))));
  return wall instanceof ShearLagError
    ? { ...entry, wall: undefined, reason: wall.message }
    : { ...entry, wall };
}

/** Reads the forces once for each system of units, which decides only what a table with no units means. */
export const forcesByUnits = (cells: Cells): ((units: UnitSystem) => ForceTable) =>
  cachedBy((units: UnitSystem) => readForces(cells, units));

interface Entry {
  readonly name: Label;
  readonly wall?: string;
  readonly reason?: string;
  readonly notes: readonly string[];
  readonly description?: Description;
  /** Those of its `pier` key. */
  readonly labels: readonly string[];
  /** The names that it answers to in the Pier column. */
  readonly claims: readonly string[];
}

/** Only the keys are read here. Building a wall is slower, and is left to its check. */
function entryOf({ name, wall, reason, notes = [], labels: known }: Scheduled): Entry & { isLone: boolean } {
  const read = wall === undefined ? undefined : attempt(() => readDescription(wall));
  const description = read instanceof ShearLagError ? undefined : read;
  const stages = description ? [description, ...(description.above ?? [])] : [];
  const labels = [...new Set(stages.flatMap(({ piers = [] }) => piers.map((pier) => pier.name)))];
  const own = String(name ?? "");
  const isUnlabelled = description !== undefined && labels.length === 0 && known?.length === 0;
  return {
    name: name ?? (labels.join("+") || "Wall"),
    wall: isUnlabelled ? undefined : wall,
    reason: isUnlabelled
      ? "It has no pier label, so no forces are reported for it. Label its panels in the model, and export both files again."
      : reason,
    notes,
    description,
    labels,
    claims:
      labels.length > 0 ? labels : description && !isUnlabelled ? [own] : (known ?? [own, ...own.split("+")]),
    isLone: name === undefined && labels.length === 0,
  };
}

/** A solver that breaks down on one wall must not cost the results of the others. */
function contained<Value>(compute: () => Value): Value | ShearLagError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ShearLagError) return error;
    return notAvailable(`The calculation broke down: ${String(error)}. Please report this wall.`);
  }
}

/** Gives each wall its rows: those of its `pier` key, or else those of the pier that has its name. */
export function buildingOf(
  schedule: readonly Scheduled[],
  forcesIn: (units: UnitSystem) => ForceTable,
  options: BuildingOptions,
): Building {
  const given = schedule.map(entryOf);
  const all = forcesIn(UNIT_SYSTEMS[given[0].description?.units ?? "mm"]);
  const piers = piersOf(all);
  const entries = given.flatMap((entry): Entry[] =>
    entry.isLone && piers.length > 0
      ? piers.map((name) => ({
          ...entry,
          name,
          claims: [name],
          notes: piers.length > 1 ? ["The one description serves every pier."] : [],
        }))
      : [entry],
  );
  // A near spelling must not take the pier that another wall names exactly.
  const exact = new Set(entries.flatMap(({ claims }) => claims));
  const found = entries.map(({ claims }) => {
    const matched = attempt(() => matchLabels(claims, piers));
    return matched instanceof ShearLagError ? [] : [...matched].filter(([pier]) => pier !== "");
  });
  const owners = new Map<string, Entry[]>();
  const takers = new Map<string, (string[] | undefined)[]>();
  entries.forEach((entry, i) => {
    for (const [pier, label] of found[i]) {
      owners.set(pier, [...(owners.get(pier) ?? []), entry]);
      takers.set(pier, [...(takers.get(pier) ?? []), storeysWith(label, entry.description)]);
    }
  });

  function check(
    wall: Wall,
    { name, labels }: Entry,
    own: readonly [pier: string, label: string][],
  ): Checked {
    if (piers.length === 0 && entries.length > 1)
      throw invalid(
        "forces names no piers, so its rows cannot be shared among the walls. Give it a Pier column.",
      );
    const [pier, label] = own.find(([pier, label]) => pier !== label && exact.has(pier)) ?? [];
    if (pier !== undefined)
      throw invalid(
        `forces has no pier ${show(label)}, and ${show(pier)} is another wall's. Correct the label.`,
      );
    const table = forcesIn(wall.units);
    if (labels.length > 0) {
      if (own.length === 0 && piers.length > 0)
        throw invalid(
          `forces has no rows for ${listed(labels)}. Export the forces of every pier, or correct the labels.`,
        );
      const made = checkWall(wall, table, options.code, options.check);
      return { verdict: made.verdict, check: made, notes: [] };
    }
    if (own.length > 0 || piers.length === 0) return checkPier(wall, table, own[0]?.[0], options);
    const isUnsure = piers.some((each) => spelling(each) === spelling(String(name)));
    throw invalid(
      `forces has ${isUnsure ? "several piers like" : "no pier named"} ${show(name)}: it has ${listed(piers)}. Name the wall as its pier, or add the pier key to it.`,
    );
  }

  const walls = entries.map((entry, i) => (): WallResult => {
    const { name, wall, reason = "It has no description." } = entry;
    const outcome =
      wall === undefined ? invalid(reason) : contained(() => check(readWall(wall), entry, found[i]));
    // One label may name walls in different storeys, each with its own key.
    const others =
      entry.labels.length > 0
        ? []
        : found[i].flatMap(([pier]) => owners.get(pier) ?? []).filter((other) => other !== entry);
    const shared =
      others.length > 0 ? [`Its rows also serve ${listed(others.map((other) => String(other.name)))}.`] : [];
    return { name, outcome, notes: [...shared, ...entry.notes] };
  });
  const named =
    schedule[0].name === undefined ? entries.map(({ name }) => ({ ...schedule[0], name })) : schedule;
  return { schedule: named, walls, strays: straysOf(all, takers) };
}
