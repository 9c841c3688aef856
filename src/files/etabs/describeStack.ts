import { invalid } from "../../core/errors";
import { listOf, show } from "../../core/text/words";
import type { Description, OpeningEntry, PierEntry, StepEntry } from "../../core/wall/description";
import { LISTS } from "../../core/wall/keys";
import { crossingAt, cutPlates } from "../../core/wall/levels/cut";
import { lengthOf } from "../../core/wall/spans";
import type { Wall } from "../../core/wall/types";
import { readWall } from "../../core/wall/wall";
import { describeAsText } from "../../core/wall/writeDescription";
import { keysOf, riseOver, type StoreyKeys } from "./storeyKeys";
import { tenths, TOLERANCE, type ModelStorey, type Stack, type Strip } from "./types";

/** Stands in where a storey has no label, since a list of piers would otherwise carry on from below. */
const NO_LABEL = "(no label)";

export interface Described {
  readonly wall: string;
  readonly notes: readonly string[];
  readonly unsummed: readonly string[];
}

const areEqual = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** "in L1, L3 to L7 and Roof" */
export function inStoreys(indices: Iterable<number>, storeys: readonly ModelStorey[]): string {
  const runs: number[][] = [];
  for (const index of [...new Set(indices)].sort((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === index - 1) runs[runs.length - 1][1] = index;
    else runs.push([index, index]);
  }
  return `in ${listOf(
    runs.map((run) => [...new Set(run)].map((index) => storeys[index].name).join(" to ")),
    "and",
  )}`;
}

/** Each opening once, with the storeys that it repeats in. One that reaches an end of the concrete reaches the floor. */
function openingsOf(keys: readonly StoreyKeys[], spans: readonly ModelStorey[]): OpeningEntry[] {
  const entries: (OpeningEntry & { last: number })[] = [];
  const latest = new Map<string, number>();
  keys.forEach(({ openings, bottom, top }, index) => {
    for (const { sill = 0, height, ...ends } of openings) {
      const from = sill === 0 ? spans[index].bottom : bottom + sill;
      const to = bottom + sill + height >= top - 0.05 ? spans[index].top : bottom + sill + height;
      const opening = { ...ends, height: tenths(to - from), sill: tenths(from - spans[index].bottom) };
      const same = entries[latest.get(JSON.stringify(opening)) ?? -1];
      if (same?.last === index) same.last++;
      else
        latest.set(
          JSON.stringify(opening),
          entries.push({ ...opening, first: index + 1, last: index + 1 }) - 1,
        );
    }
  });
  return entries;
}

function descriptionOf(
  keys: readonly StoreyKeys[],
  spans: readonly ModelStorey[],
  labelsIn: readonly ReadonlySet<string>[],
): Description {
  const hasStrength = keys.every(({ fc }) => fc !== undefined);
  let piers: readonly PierEntry[] = [];
  const [base, ...steps] = keys.map(({ plates, fc, piers: own }, index): StepEntry => {
    const [below, piersBelow] = [keys[index - 1] as StoreyKeys | undefined, piers];
    if (own.length > 0) piers = own;
    else if (piers.some(({ name }) => labelsIn[index].has(name))) {
      const { x1, y1, x2, y2 } = plates[0];
      piers = [{ x1, y1, x2, y2, name: NO_LABEL }];
    }
    return {
      elevation: tenths(spans[index].bottom - spans[0].bottom),
      values: hasStrength && fc !== below?.fc ? { fc } : {},
      ...(!areEqual(plates, below?.plates) && { plates }),
      ...(!areEqual(piers, piersBelow) && { piers }),
    };
  });
  return {
    units: "mm",
    values: base.values,
    plates: keys[0].plates,
    piers: base.piers,
    bars: [],
    confined: [],
    storeys: spans.map(({ name, bottom, top }) => ({ name, height: tenths(top - bottom) })),
    openings: openingsOf(keys, spans),
    above: steps.filter(({ values, plates, piers: listed }) => values.fc ?? plates ?? listed),
  };
}

/** Where panels nearly coincide, an opening in one would cut the other too. */
function checkAreas(wall: Wall, stack: Stack, keys: readonly StoreyKeys[]): void {
  const areaOf = (parts: readonly Pick<Strip, "start" | "end" | "thickness">[]): number =>
    parts.reduce((sum, part) => sum + lengthOf(part) * part.thickness, 0);
  wall.storeys.forEach(({ name, bottom }, index) => {
    const { stage, openings } = crossingAt(wall, bottom, "above");
    const standing = stack[index].filter(({ bands }) => bands[0].bottom <= keys[index].bottom + TOLERANCE);
    if (Math.abs(areaOf(cutPlates(stage.wall, openings)) / areaOf(standing) - 1) > 0.01)
      throw invalid(
        `Panels overlap in ${show(name)} without sharing a centre-line. Line them up in the model.`,
      );
  });
}

/**
 * The description of one wall, which `readWall` has accepted. Throws the reason if there is none.
 * `labels` holds those that the whole model has in each storey.
 */
export function describeStack(
  stack: Stack,
  storeys: readonly ModelStorey[],
  labels: readonly ReadonlySet<string>[],
): Described {
  const fault = stack.flat().flatMap(({ bands }) => bands.flatMap(({ fill }) => fill.fault ?? []))[0];
  if (fault) throw invalid(fault);
  const first = stack[0][0].storey;
  const keys: StoreyKeys[] = [];
  stack.forEach((strips, index) => {
    const rise = index > 0 ? riseOver(stack[index - 1], strips) : undefined;
    const below = keys[index - 1];
    keys.push(
      rise === undefined ? keysOf(strips) : { ...below, bottom: below.bottom + rise, top: below.top + rise },
    );
  });
  const lowest = LISTS.storey.fields.height.min;
  // The wall's own two ends need not be at floors.
  const spans = keys.map((own, index): ModelStorey => {
    const { name, bottom, top } = storeys[first + index];
    const from = index === 0 ? Math.max(bottom, Math.min(own.bottom, top - lowest)) : bottom;
    return {
      name,
      bottom: from,
      top: index === keys.length - 1 ? Math.min(top, Math.max(own.top, from + lowest)) : top,
    };
  });
  const wall = describeAsText(descriptionOf(keys, spans, labels.slice(first)));
  checkAreas(readWall(wall), stack, keys);

  const places = new Map<string, number[]>();
  keys.forEach(({ notes, bottom, top }, index) => {
    const isShort = bottom > spans[index].bottom || top < spans[index].top;
    for (const note of [
      ...notes,
      ...(isShort ? ["The panels stop short of a floor, and are extended to it"] : []),
    ])
      places.set(note, [...(places.get(note) ?? []), first + index]);
  });
  const rise = tenths(spans[0].bottom - storeys[0].bottom);
  return {
    wall,
    unsummed: [...new Set(keys.flatMap(({ unsummed }) => unsummed))],
    notes: [
      ...(rise > 0
        ? [`It starts in ${spans[0].name}, ${rise} mm above the model's base. Its elevations are from there.`]
        : []),
      ...[...places].map(([note, indices]) => `${note} (${inStoreys(indices, storeys)}).`),
    ],
  };
}
