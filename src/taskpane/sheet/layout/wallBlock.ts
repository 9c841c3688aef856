import type { Description } from "../../../core/wall/description";
import { LISTS } from "../../../core/wall/keys";
import { describeAsBlock } from "../../../core/wall/writeDescription";
import { areaAt, type Position, shift } from "../area";
import { type Block, boundsOf, cell, cells, type Entry, type Layout } from "./layout";
import { HEADER, INDENTED, INPUT, NOTE, RIGHT, TITLE } from "./styles";

const LABEL_WIDTH = 165;
const VALUE_WIDTH = 90;

const capitalised = (word: string): string => word.replace(/^./, (letter) => letter.toUpperCase());

/** The heading row over each list, by the label of its rows. A wall's reader skips a row of words that has x, x1 or height among them. */
const LIST_HEADINGS: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  Object.entries(LISTS).map(([key, { property, fields, texts }]) => [
    capitalised(key),
    [
      key === "confined" ? "Confined zones" : capitalised(property),
      ...Object.keys(fields),
      ...(texts && !texts.includes("hoops") ? [key === "pier" ? "label" : "name"] : []),
    ],
  ]),
);

/** Rows of label, value, and unit or note. */
export function labelledValues(at: Position, rows: readonly (readonly Entry[])[]): Block[] {
  return [
    cells(at, rows),
    { area: areaAt(at, rows.length), width: LABEL_WIDTH },
    { area: areaAt(shift(at, 0, 1), rows.length), style: { ...INPUT, ...RIGHT }, width: VALUE_WIDTH },
    { area: areaAt(shift(at, 0, 2), rows.length), style: { ...NOTE, ...INDENTED } },
  ];
}

/** The rows of one list, under a heading that names each number. */
function list(at: Position, heading: readonly string[], rows: readonly (readonly Entry[])[]): Block[] {
  const fields = heading.length - 1;
  return [
    cells(at, [heading], HEADER),
    cells(
      shift(at, 1),
      rows.map((row) => row.slice(0, heading.length)),
    ),
    { area: areaAt(shift(at, 0, 1), rows.length + 1, fields), style: RIGHT },
    { area: areaAt(shift(at, 1, 1), rows.length, fields), style: INPUT },
  ];
}

/** A zone's own bars and hoops may run past the columns of its numbers. */
function widened(heading: readonly string[], rows: readonly (readonly Entry[])[]): string[] {
  const isUsed = (column: number): boolean => rows.some((row) => row[column] !== null);
  return rows[0].flatMap((_, column) => heading[column] ?? (isUsed(column) ? "bars" : []));
}

/** The description alone, with the name that stands for it. */
export function namedWall(at: Position, name: string, description: Description): Layout {
  const rows = describeAsBlock(description).map((row) => row.map((entry) => (entry === "" ? null : entry)));
  // The order matters, since a key belongs to the `above` before it.
  const runs: { heading?: readonly string[]; rows: Entry[][] }[] = [];
  for (const row of rows) {
    const [heading, last] = [LIST_HEADINGS[String(row[0])], runs.at(-1)];
    if (last && last.heading === heading) last.rows.push(row);
    else runs.push({ heading, rows: [row] });
  }
  const blocks: Block[] = [];
  let next = at;
  for (const { heading, rows: run } of runs) {
    if (heading) blocks.push(...list(next, widened(heading, run), run));
    else
      blocks.push(
        ...labelledValues(
          next,
          run.map((row) => row.slice(0, 3)),
        ),
      );
    next = shift(next, run.length + (heading ? 1 : 0));
  }
  return { blocks, name: { name, area: boundsOf(blocks) } };
}

/** The named description under a title. */
export function wallBlock(at: Position, name: string, description: Description): Layout {
  const wall = namedWall(shift(at, 1), name, description);
  return { ...wall, blocks: [cell(at, name, TITLE), ...wall.blocks] };
}
