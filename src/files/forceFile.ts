import { attempt, invalid, ShearLagError } from "../core/errors";
import { blocksOf } from "../core/forces/blocks";
import { numberIndicesOf } from "../core/forces/columns";
import { companionColumns, lengthColumnsOf } from "../core/forces/companions";
import type { DecimalMark } from "../core/forces/decimalMark";
import { isHeaderRow } from "../core/forces/headings";
import { isBlank } from "../core/text/cells";
import { show } from "../core/text/words";
import { adviceOn, headOf, readAssignment, type Assignment } from "./forces/assignment";
import { convertNumbers } from "./forces/numbers";
import { reassign, reversed, type Reassigned } from "./forces/reassign";
import { ofPiers, readTables, textTables, type FileTables, type TableOptions } from "./forces/tables";
import type { Row } from "./xlsx/readSheets";

export interface ForceFileOptions extends TableOptions {
  /** For a file whose numbers do not show their decimal mark. */
  readonly decimal?: DecimalMark;
  /** For another program's table: its columns and their signs, as in "N=-Axial, V2=Shear-z, M3=Moment-y". */
  readonly columns?: string | Assignment;
}

export interface ForceFile {
  /** A full rectangle. The forces are numbers wherever they can be read, and the rest is text. */
  readonly cells: Row[];
  /** What was chosen or had to be guessed. */
  readonly notes: string[];
}

/** A line with more cells than its header has slipped sideways. As one text it is kept, and refused when read. */
function joinOverlongLines(cells: Row[], separator: string): void {
  let width = Infinity;
  cells.forEach((row, index) => {
    // A storey or section table has a width of its own.
    if (companionColumns(row)) width = Infinity;
    else if (row.length <= (width < Infinity ? width : 1)) return;
    else if (isHeaderRow(row)) width = row.length;
    else if (!row.slice(width).every(isBlank)) cells[index] = [row.join(separator)];
  });
}

function underKnownHeadings({ cells, separator }: FileTables, columns?: string | Assignment): Reassigned {
  if (columns === undefined) {
    const copy = [...cells];
    if (separator) joinOverlongLines(copy, separator);
    return { cells: copy, reversed: [], notes: [] };
  }
  const head = headOf(cells);
  if (!head) throw invalid("forces has no row of headings above its numbers. Add one.");
  return reassign(cells, head, typeof columns === "string" ? readAssignment(columns, head) : columns);
}

/** Cells for `DESIGN_TABLE`: the forces, and under them any storey or section table. `tables` is not changed. */
export function forcesIn(tables: FileTables, { decimal, columns }: ForceFileOptions = {}): ForceFile {
  if (tables.doubt) throw invalid(tables.doubt);
  const forces = underKnownHeadings(tables, columns);
  const rows = forces.cells.concat(tables.companions);
  const found = attempt(() => blocksOf(rows));
  if (found instanceof ShearLagError) {
    const head = columns === undefined && /column|header row/.test(found.message) && headOf(tables.cells);
    const message = head ? adviceOn(head, found.message) : found.message;
    throw invalid(tables.sheet ? `Sheet ${show(tables.sheet)}: ${message}` : message);
  }
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const cells = rows.map((row) => row.concat(Array<string>(width - row.length).fill("")));
  const guesses = [
    ...found.blocks.map(({ rows, layout }) => ({ rows, columns: numberIndicesOf(layout) })),
    ...found.companions.map((companion) => ({ rows: companion.rows, columns: lengthColumnsOf(companion) })),
  ].flatMap((table) => convertNumbers(cells, table, tables.separator ?? "", decimal));
  for (const row of found.blocks.flatMap((block) => block.rows))
    for (const column of forces.reversed) cells[row][column] = reversed(cells[row][column]);
  return { cells, notes: [...guesses, ...tables.notes, ...forces.notes] };
}

/** Reads a CSV of forces, in any common encoding and with any common separator. */
export const readForceFile = (bytes: Uint8Array, options: ForceFileOptions = {}): ForceFile =>
  forcesIn(ofPiers(textTables(bytes, "forces", options.encoding)), options);

/** Reads a CSV, .xlsx or .xlsm file of forces into cells for `DESIGN_TABLE`. */
export const openForceFile = async (bytes: Uint8Array, options: ForceFileOptions = {}): Promise<ForceFile> =>
  forcesIn(await readTables(bytes, options), options);
