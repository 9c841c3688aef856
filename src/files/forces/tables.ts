import { attempt, invalid, ShearLagError } from "../../core/errors";
import { companionColumns, companionsOf, isTableTitle } from "../../core/forces/companions";
import { isHeaderRow, readHeading, startsAsNumber } from "../../core/forces/headings";
import { readCompanion } from "../../core/forces/readCompanions";
import { isBlank } from "../../core/text/cells";
import { fold, listed, show } from "../../core/text/words";
import { UNIT_SYSTEMS } from "../../core/wall/units";
import { parseCsv } from "../csv";
import { decodeText, isWorkbook } from "../decode";
import { sheetsOf, type Row, type Sheet } from "../xlsx/readSheets";

// Finds the tables of a CSV file or a workbook by their titles.

export interface TableOptions {
  /** For a text file that is not Unicode, in place of the code page that would be detected. */
  readonly encoding?: string;
  /** The workbook's sheet that holds the forces. */
  readonly sheet?: string;
  readonly onProgress?: (share: number) => void;
}

export interface FileTables {
  /** The rows of the text, or of the forces' sheet, under their own numbers. Tables of other things are blank. */
  readonly cells: Row[];
  /** The storey and section tables of other sheets, each under a title. */
  readonly companions: Row[];
  /** What a text was split at. */
  readonly separator?: string;
  readonly notes: string[];
  /** A workbook's sheets, and the one that was read. */
  readonly sheets: string[];
  readonly sheet?: string;
  /** Why no sheet was read. */
  readonly doubt?: string;
}

const PIER_FORCES = /^pierforces?$/;
const COMPANION = /^(piersectionprop|store?y(def|data)|towerandbase)/;
/** Columns, beams and spandrels have a P and an M3 too. */
const MAY_BE_OF_WALLS = /^$|(pier|wall|sectioncut).*force|force.*(pier|wall)/;
const MAX_LISTED = 8;

/** The title of the first table in the rows, folded; "" if there is none. */
export const titleOf = (rows: readonly Row[]): string =>
  fold(rows.find(isTableTitle)?.join("") ?? "").replace(/^.*table:|"/g, "");

/** Splits rows at their titles. The first part is what stands above them all. */
export function titledTables(rows: readonly Row[]): Row[][] {
  const tables: Row[][] = [[]];
  for (const row of rows) {
    if (!row.some(startsAsNumber) && isTableTitle(row)) tables.push([]);
    tables[tables.length - 1].push(row);
  }
  return tables;
}

/** Where pier forces stand among other tables of an export, only they and their companions are kept. */
function withoutOthers(rows: Row[]): Row[] {
  const [above, ...tables] = titledTables(rows);
  if (!tables.some((table) => PIER_FORCES.test(titleOf(table)))) return rows;
  const isWanted = (table: Row[]): boolean =>
    [PIER_FORCES, COMPANION, MAY_BE_OF_WALLS].some((title) => title.test(titleOf(table))) &&
    !/sectioncut/.test(titleOf(table));
  return above.concat(...tables.map((table) => (isWanted(table) ? table : table.map(() => []))));
}

export function textTables(bytes: Uint8Array, name: string, encoding?: string): FileTables {
  const { text, note } = decodeText(bytes, name, encoding);
  const isLabel = (cell: string): boolean => readHeading(cell) !== undefined;
  const { cells, separator } = parseCsv(text, name, isLabel);
  while (cells.at(-1)?.every(isBlank)) cells.pop();
  return { cells, companions: [], separator, notes: note ? [note] : [], sheets: [] };
}

const namesOf = (sheets: readonly Sheet[]): string =>
  listed(
    sheets.map(({ name }) => name),
    MAX_LISTED,
  );

/** The sheet of forces, or why there is none. */
function forceSheet(heads: ReadonlyMap<Sheet, Row[]>, wanted?: string): Sheet | string {
  const sheets = [...heads.keys()];
  const where = (test: (head: Row[]) => boolean): Sheet[] =>
    sheets.filter((sheet) => test(heads.get(sheet) as Row[]));
  if (wanted !== undefined) {
    const named =
      sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => fold(name) === fold(wanted));
    return named ?? `sheet is ${show(wanted)}, but the workbook has ${namesOf(sheets)}. Choose one of them.`;
  }
  const filled = where((head) => head.length > 0);
  const candidates = [
    where((head) => titledTables(head).some((table) => PIER_FORCES.test(titleOf(table)))),
    where((head) => MAY_BE_OF_WALLS.test(titleOf(head)) && head.some(isHeaderRow)),
    filled.length === 1
      ? where((head) => head.length > 0 && (!titleOf(head) || COMPANION.test(titleOf(head))))
      : [],
  ].find((list) => list.length > 0);
  if (candidates?.length === 1) return candidates[0];
  return candidates
    ? `forces has forces on the sheets ${namesOf(candidates)}. Choose the sheet (--sheet).`
    : `forces has no table titled "Pier Forces". Its sheets are ${namesOf(sheets)}. Export that table, or choose the sheet (--sheet).`;
}

/** A sheet's storey and section tables, checked here so that a fault names the sheet and its own row. */
async function companionsOn(sheet: Sheet): Promise<Row[]> {
  const rows = await sheet.rows();
  return companionsOf(rows).flatMap((companion) => {
    const fault = attempt(() => readCompanion(rows, companion, UNIT_SYSTEMS.mm));
    if (fault instanceof ShearLagError) throw invalid(`Sheet ${show(sheet.name)}: ${fault.message}`);
    const end = companion.rows.at(-1) ?? companion.header;
    return [[], [`TABLE:  ${sheet.name}`], ...rows.slice(companion.header, end + 1)];
  });
}

/** Without a title, only a table that names the piers or the storeys is taken: a list of names and heights may be anything. */
function holdsCompanion(head: readonly Row[]): boolean {
  if (titleOf(head)) return COMPANION.test(titleOf(head));
  const columns = head.map(companionColumns).find((each) => each !== undefined);
  return !head.some(isHeaderRow) && /^store?y/i.test(columns?.story?.name ?? "");
}

async function workbookTables(bytes: Uint8Array, options: TableOptions): Promise<FileTables> {
  const heads = new Map<Sheet, Row[]>();
  for (const sheet of await sheetsOf(bytes, "forces")) heads.set(sheet, await sheet.head());
  const sheets = [...heads.keys()].map(({ name }) => name);
  const chosen = forceSheet(heads, options.sheet);
  if (typeof chosen === "string") return { cells: [], companions: [], notes: [], sheets, doubt: chosen };
  const others = [...heads].flatMap(([sheet, head]) =>
    sheet !== chosen && holdsCompanion(head) ? [sheet] : [],
  );
  const companions: Row[][] = [];
  for (const sheet of others) companions.push(await companionsOn(sheet));
  const note = `The forces are those of sheet ${show(chosen.name)}${others.length > 0 ? `, with ${namesOf(others)}` : ""}.`;
  const cells = await chosen.rows(options.onProgress);
  return {
    cells,
    companions: companions.flat(),
    notes: sheets.length > 1 ? [note] : [],
    sheets,
    sheet: chosen.name,
  };
}

export const ofPiers = (tables: FileTables): FileTables => ({
  ...tables,
  cells: withoutOthers(tables.cells),
});

/** The tables of a force file, as they stand in it. */
export const readTables = async (bytes: Uint8Array, options: TableOptions = {}): Promise<FileTables> =>
  ofPiers(
    isWorkbook(bytes) ? await workbookTables(bytes, options) : textTables(bytes, "forces", options.encoding),
  );
