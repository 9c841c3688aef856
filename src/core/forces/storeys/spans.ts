import { invalid } from "../../errors";
import { fold, show } from "../../text/words";
import type { StoreyRecord } from "../readCompanions";
import type { ForceTable } from "../readForces";
import { byNumber, checkAgainstAxial, storeyKey, storeysOf } from "./order";

/** The two ends of a storey, in mm. */
export interface Span {
  readonly name: string;
  readonly bottom: number;
  readonly top: number;
}

/** By `storeyKey`. */
export type Spans = ReadonlyMap<string, Span>;

/** Levels that are closer than this, in mm, differ only by rounding. */
export const SAME_LEVEL = 20;

/** The section table's rows for the pier that the forces are of. */
export function recordsOfPier({ records, rows }: ForceTable): StoreyRecord[] {
  const sections = records.filter(({ height, elevation }) => height === undefined && elevation === undefined);
  const pier = rows.find(({ labels }) => labels.pier !== "")?.labels.pier;
  if (pier === undefined) {
    if (new Set(sections.map((record) => record.pier)).size <= 1) return sections;
    throw invalid(
      "forces has a section table of several piers, but its forces name none. Add a Pier column.",
    );
  }
  const exact = sections.filter((record) => record.pier === String(pier));
  return exact.length > 0
    ? exact
    : sections.filter((record) => ["", fold(String(pier))].includes(fold(record.pier)));
}

function collect(spans: readonly (readonly [StoreyRecord, bottom: number, top: number])[]): Spans {
  const byKey = new Map<string, Span>();
  for (const [{ story, line, isUnitAssumed }, bottom, top] of spans) {
    const fault = (text: string): Error => invalid(`forces gives ${show(story)} in row ${line} ${text}`);
    if (top <= bottom) throw fault("a top that is not above its bottom. Check its height and levels.");
    if (isUnitAssumed && (top - bottom < 100 || top - bottom > 100_000))
      throw fault(
        `no unit, and a height of ${show(top - bottom)} mm. Put the unit in the header, as in "Height (m)".`,
      );
    const twin = byKey.get(storeyKey(story));
    if (twin && Math.abs(twin.bottom - bottom) + Math.abs(twin.top - top) > SAME_LEVEL)
      throw fault("a second time, at another level. List each storey once.");
    byKey.set(storeyKey(story), { name: story, bottom, top });
  }
  return byKey;
}

/** A storey is named for the level at its top. */
function fromElevations(records: readonly StoreyRecord[]): Spans {
  const upward = [...records].sort((a, b) => (a.elevation as number) - (b.elevation as number));
  let below: number | undefined;
  return collect(
    upward.flatMap((record) => {
      const [top, floor] = [record.elevation as number, below];
      if (top === floor) return [];
      below = top;
      if (record.height && floor !== undefined && top - record.height < floor - SAME_LEVEL)
        throw invalid(
          `forces gives ${show(record.story)} in row ${record.line} a Height that reaches into the storey below. Give the Elevation of each storey's top.`,
        );
      if (record.height) return [[record, top - record.height, top] as const];
      if (floor !== undefined) return [[record, floor, top] as const];
      const isBase = record.height === 0 || top <= 0 || fold(record.story) === "base";
      return isBase ? [] : [[record, 0, top] as const];
    }),
  );
}

/** The list runs from the top down, unless a base of no height or the storeys' numbers show otherwise. */
function fromHeights(records: readonly StoreyRecord[], table: ForceTable): Spans {
  const listed = records
    .filter(({ height }) => height !== 0)
    .map((record) => ({ record, key: storeyKey(record.story), name: record.story }));
  const hasBase = [records[0], records[records.length - 1]].map(({ height }) => height === 0);
  const numbered = byNumber(listed) as typeof listed | undefined;
  const isTopFirst = !hasBase[0] || hasBase[1];
  const asListed = isTopFirst ? [...listed].reverse() : listed;
  const upward = hasBase.includes(true) ? asListed : (numbered ?? asListed);
  if (!hasBase.includes(true)) checkAgainstAxial(upward, table.rows, "the storey table");
  let level = 0;
  return collect(upward.map(({ record }) => [record, level, (level += record.height as number)]));
}

function fromStoreyTable(table: ForceTable): Spans {
  const records = table.records.filter(({ height, elevation }) => (height ?? elevation) !== undefined);
  if (records.length === 0) return new Map();
  if (new Set(records.flatMap(({ tower }) => tower || [])).size > 1)
    throw invalid("forces has a storey table of several towers. Keep only the wall's own tower.");
  const levelled = records.filter(({ elevation }) => elevation !== undefined);
  const stacked = records.filter(({ height }) => height !== undefined);
  return levelled.length >= stacked.length ? fromElevations(levelled) : fromHeights(stacked, table);
}

/** The storeys as a table that came with the forces gives them, if one does. A pier's own ends come first. */
export function listedSpans(table: ForceTable): { spans: Spans; source: string } | undefined {
  if (table.records.length === 0) return undefined;
  const storeys = storeysOf(table.rows);
  const covered = (spans: Spans): number => storeys.filter(({ key }) => spans.has(key)).length;
  const ofPier = collect(
    recordsOfPier(table).flatMap((record) =>
      record.bottom === undefined || record.top === undefined
        ? []
        : [[record, record.bottom, record.top] as const],
    ),
  );
  const ofBuilding = covered(ofPier) < storeys.length ? fromStoreyTable(table) : ofPier;
  if (covered(ofBuilding) > covered(ofPier)) return { spans: ofBuilding, source: "storey table" };
  return covered(ofPier) > 0 ? { spans: ofPier, source: "section table" } : undefined;
}
