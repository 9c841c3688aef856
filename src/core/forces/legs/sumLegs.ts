import { ShearLagError } from "../../errors";
import { distance } from "../../geometry/point";
import { listed, show } from "../../text/words";
import type { Direction } from "../../wall/direction";
import { stagesOf } from "../../wall/levels/stages";
import { LEVEL_TOLERANCE, storeyLabel } from "../../wall/levels/storeys";
import { labelsOf } from "../../wall/piers/stretches";
import { axisOf } from "../../wall/spans";
import type { Wall } from "../../wall/types";
import { MODE_SHAPE, stationsOf, withoutModes, type Station } from "../envelopes";
import type { Gathered } from "../locateLoads";
import { rowError, type ForceRow, type ForceTable } from "../readForces";
import type { Level } from "../storeys/levels";
import { placeRows, type Placement } from "../storeys/placement";
import { pickRows } from "./pickRows";
import { sectionTableOf } from "./sectionTable";
import { summerAt, type LevelSummer, type Place } from "./sumAt";

type Faults = Map<number, ShearLagError>;
/** By case, and then by `levelKey`. */
type Places = Map<string, Map<number, Map<string, Station[]>>>;

const levelKey = ({ elevation, isTop }: Level): number => (isTop ? -1 - elevation : elevation);

/** The fields are listed, since `...station` would take most of the time of a large table. */
const renumber = (
  { elevation, isTop, rows, reading, least, greatest, legs }: Station,
  numbers: ArrayLike<number>,
): Station => ({
  elevation,
  isTop,
  rows: rows.map((index) => numbers[index]),
  reading,
  least,
  greatest,
  legs,
});

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

/** Reads each label's rows by themselves, so that an envelope is known before it is summed. */
function placesOf(
  table: ForceTable,
  placement: Placement,
  labelOf: ReadonlyMap<string, string>,
  faults: Faults,
): Places {
  const levels = withoutModes(table.rows, placement.levels);
  const byLabel = new Map<string | undefined, number[]>();
  const onlyLabel = labelOf.size === 1 ? [...labelOf.values()][0] : undefined;
  table.rows.forEach(({ labels }, index) =>
    entryOf(byLabel, labelOf.get(String(labels.pier)) ?? onlyLabel, () => []).push(index),
  );
  const places: Places = new Map();
  for (const [label = "", indices] of byLabel) {
    const own = stationsOf(
      { ...table, rows: indices.map((index) => table.rows[index]) },
      indices.map((index) => levels[index]),
    );
    own.faults.forEach((fault, at) => faults.set(indices[at], fault));
    own.cases.forEach((stations, key) => {
      const ofCase = entryOf(places, key, () => new Map());
      for (const station of stations) {
        const place = entryOf(ofCase, levelKey(station), () => new Map<string, Station[]>());
        entryOf(place, label, (): Station[] => []).push(renumber(station, indices));
      }
    });
  }
  return places;
}

/** A mode shape is listed once, not once for each leg. */
function dropRepeatedModes(rows: readonly ForceRow[], faults: Faults): void {
  const seen = new Set<string>();
  faults.forEach((fault, index) => {
    if (fault !== MODE_SHAPE) return;
    const key = Object.values({ ...rows[index].labels, pier: "" }).join("\n");
    if (seen.has(key)) faults.delete(index);
    seen.add(key);
  });
}

/** The storeys and labels that no row reaches. */
function gapsOf(wall: Wall, { levels }: Placement, found: readonly string[]): string[] {
  const reached = new Set<number>();
  for (const level of levels)
    if (!(level instanceof ShearLagError))
      reached.add(level.elevation + (level.isTop ? -1 : 1) * LEVEL_TOLERANCE);
  const storeys = wall.storeys.flatMap(({ name, bottom, top }, index) =>
    [...reached].some((level) => bottom < level && level < top) ? [] : (name ?? storeyLabel(index)),
  );
  const labels = labelsOf(wall).filter((label) => !found.includes(label));
  return [
    ...(labels.length > 0 ? [`The table has no rows for ${listed(labels)}.`] : []),
    ...(storeys.length > 0 ? [`The table has no rows for the wall in ${listed(storeys)}.`] : []),
  ];
}

/** Picks the rows of the wall's labels, and sums them about the gross centroid of the section at each level. */
export function sumLegs(wall: Wall, all: ForceTable, axis2?: Direction): Gathered {
  const { rows, labelOf, notes } = pickRows(wall, all);
  const sections = sectionTableOf(wall, all.records, labelOf);
  const picked = { ...all, rows, records: sections.records };
  const placement = placeRows(wall, picked);
  const [reference] = stagesOf(wall).flatMap((stage) => stage.wall.piers);
  const axis = axisOf(reference);
  const faults: Faults = new Map();
  const summers = new Map<number, LevelSummer>();
  const strays = new Set<string>();
  /** The rows that stand for a sum, with what they hold in its place. */
  const summed = new Array<ForceRow | undefined>(rows.length);

  const sumPlace = (place: Place, key: number): Station[] => {
    const summer = entryOf(summers, key, () => {
      const [[first]] = place.values();
      return summerAt(wall, first, rows[first.rows[0]].labels.story, axis, sections);
    });
    const present = summer.legs.filter(({ label }) => place.has(label)).map(({ label }) => label);
    const others =
      present.length === place.size ? [] : [...place.keys()].filter((each) => !present.includes(each));
    for (const label of others) if (!summer.listed.has(label)) strays.add(label);
    const stations = place.get(present[0] ?? others[0]) as readonly Station[];
    const sums = summer.sum(place, rows[stations[0].rows[0]].labels.story);
    const standIn = (index: number, forces = rows[index].forces): void => {
      const { line, labels } = rows[index];
      summed[index] = {
        line,
        labels: summer.legs.length > 1 ? { ...labels, pier: summer.name } : labels,
        forces,
      };
    };
    if (sums instanceof ShearLagError) {
      for (const index of stations.flatMap((station) => station.rows)) {
        faults.set(index, rowError(rows[index].line, sums));
        standIn(index);
      }
      return [];
    }
    for (const { rows: members, least, greatest } of sums)
      members.forEach((index, i) => standIn(index, i === 0 ? greatest : least));
    return sums;
  };
  const cases = [...placesOf(picked, placement, labelOf, faults).values()]
    .map((places) => [...places].flatMap(([key, place]) => sumPlace(place, key)))
    .filter((stations) => stations.length > 0);
  dropRepeatedModes(rows, faults);

  const kept = rows.flatMap((_, index) => (summed[index] || faults.has(index) ? index : []));
  const renumbered = new Int32Array(rows.length);
  kept.forEach((index, at) => (renumbered[index] = at));
  const gaps = gapsOf(wall, placement, [...labelOf.values()]);
  const note = [
    ...gaps,
    labelsOf(wall).length > 1 &&
      `Legs are summed about the wall's centroid, in the local axes of ${show(reference.label)}.`,
    strays.size > 0 && `Rows of ${listed([...strays])} are left out where the wall does not list that pier.`,
    [...summers.values()].some(({ cutsLintel }) => cutsLintel) &&
      "A Top sum lacks the forces in the lintels that it cuts: read a storey's shear from its Bottom row.",
    sections.turned.size > 0 &&
      `Local axis 2 of ${listed([...sections.turned])} is from the section table, which differs from the wall.`,
    axis2 && distance(axis2, axis) > 0.01 && "axis2 is not used: the wall's pier key gives the axes.",
    ...notes,
    placement.note,
  ]
    .filter(Boolean)
    .join(" ");
  return {
    axis,
    gaps,
    table: { ...all, rows: kept.map((index) => summed[index] ?? rows[index]) },
    placement: {
      ...placement,
      levels: kept.map((index) => placement.levels[index]),
      note: note || undefined,
    },
    cases: cases.map((stations) => stations.map((station) => renumber(station, renumbered))),
    faults: new Map([...faults].map(([index, fault]) => [renumbered[index], fault])),
  };
}
