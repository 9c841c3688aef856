import type { ICellData, IStyleData, IWorksheetData } from "@univerjs/core";
import type { Cell, CellStyle, Color, Sheet } from "hucre";
import { invalid } from "../../core/errors";
import { unlessDamaged, worksheetsIn } from "../../files/xlsx/readSheets";
import { SHEET_SIZE } from "../sheet/size";
import { writeWorkbook } from "../storage/format";
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT, toUniverStyle } from "./styles";

/** About half a million cells, which is as much as a browser will keep. */
const MAX_SHEETS_BYTES = 25_000_000;
/** The values of Univer's `CellValueType`. */
const TYPES = { text: 1, number: 2, truth: 3, forcedText: 4 };
const UNIX_EPOCH = 25_569;
const DAY_MS = 86_400_000;
/** A link to another file, a table's column, or a spill as A1#. */
const NOT_CALCULATED = /\[|ANCHORARRAY/;

export interface OpenedWorkbook {
  /** As the browser stores it. */
  readonly text: string;
  /** How many formulas had to become their values. */
  readonly frozen: number;
}

function contentOf(value: Cell["value"] | undefined): ICellData {
  if (value === null || value === undefined || value === "") return {};
  if (value instanceof Date) return { v: UNIX_EPOCH + value.getTime() / DAY_MS, t: TYPES.number };
  if (typeof value !== "string")
    return { v: Number(value), t: typeof value === "number" ? TYPES.number : TYPES.truth };
  return { v: value, t: /^[=+\-'.\d]|^(true|false)$/i.test(value) ? TYPES.forcedText : TYPES.text };
}

/** Excel stores its newer functions with prefixes, and an add-in's under their ids, which have no underscores. */
function formulaOf(stored: string, functions: readonly string[]): string {
  const named = (all: string, id: string): string =>
    functions.find((name) => name.replaceAll("_", "").endsWith(`.${id.toUpperCase()}`)) ?? all;
  const parts = stored
    .split('"')
    .map((part, i) =>
      i % 2 ? part : part.replace(/_xl(fn|ws|pm)\./g, "").replace(/_xldudf_WALL_([a-z\d]+)/gi, named),
    );
  return `=${parts.join('"')}`;
}

const isCalculated = (formula: string): boolean => !NOT_CALCULATED.test(formula.replace(/"[^"]*"/g, ""));

interface Reader {
  readonly functions: readonly string[];
  styleOf(style: CellStyle): string;
  placeOf(reference: string): { row: number; col: number };
  onFrozen(): void;
}

function cellsOf(
  { rows, cells = new Map<string, Cell>() }: Sheet,
  reader: Reader,
): IWorksheetData["cellData"] {
  const data: Record<number, Record<number, ICellData>> = {};
  const at = (row: number, column: number): ICellData => ((data[row] ??= {})[column] ??= {});
  rows.forEach((values, row) =>
    values.forEach((value, column) => value !== null && Object.assign(at(row, column), contentOf(value))),
  );
  const shared = new Set<number | undefined>();
  for (const [key, { style, formula, formulaType, formulaSharedIndex, formulaRef }] of cells) {
    const [row, column] = key.split(",").map(Number);
    if (style) at(row, column).s = reader.styleOf(style);
    if (formula === undefined) continue;
    if (formula ? !isCalculated(formula) : !shared.has(formulaSharedIndex)) {
      reader.onFrozen();
      continue;
    }
    if (formula) at(row, column).f = formulaOf(formula, reader.functions);
    if (formulaType === "shared") {
      shared.add(formulaSharedIndex);
      at(row, column).si = `shared${formulaSharedIndex}`;
    }
    // An array's stored results would stand in the way of its spill.
    const last =
      formulaType === "array" && formulaRef
        ? reader.placeOf(formulaRef.replace(/.*:/, ""))
        : { row: -1, col: -1 };
    for (let i = row; i <= Math.min(last.row, rows.length); i++)
      for (const [j, cell] of Object.entries(data[i] ?? {}))
        if (+j >= column && +j <= last.col) Object.assign(cell, { v: undefined, t: undefined });
  }
  return data;
}

function sheetOf(sheet: Sheet, id: string, reader: Reader): Partial<IWorksheetData> {
  const {
    name,
    rows,
    columns = [],
    rowDefs = [],
    merges = [],
    freezePane: { rows: ySplit = 0, columns: xSplit = 0 } = {},
  } = sheet;
  const columnCount = Math.max(SHEET_SIZE.columnCount, (rows[0]?.length ?? 0) + 10);
  return {
    id,
    name,
    rowCount: Math.max(SHEET_SIZE.rowCount, rows.length + 100),
    columnCount,
    hidden: sheet.hidden || sheet.veryHidden ? 1 : 0,
    cellData: cellsOf(sheet, reader),
    columnData: Object.fromEntries(
      columns
        .slice(0, columnCount)
        .map((column, i) => [
          i,
          { w: column?.width && Math.round(column.width * PIXELS_PER_CHARACTER), hd: column?.hidden ? 1 : 0 },
        ]),
    ),
    rowData: Object.fromEntries(
      [...rowDefs].map(([row, { height, hidden }]) => [
        row,
        { h: height && Math.round(height * PIXELS_PER_POINT), hd: hidden ? 1 : 0 },
      ]),
    ),
    mergeData: merges.map(({ startRow, endRow, startCol, endCol }) => ({
      startRow,
      endRow,
      startColumn: startCol,
      endColumn: endCol,
    })),
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
  };
}

/** An .xlsx file's values, formulas, names and formats as a workbook. `functions` are the full names of the add-in's. */
export async function fromXlsx(bytes: Uint8Array, functions: readonly string[]): Promise<OpenedWorkbook> {
  const { readXlsx, parseCellRef, resolveThemeColor } = await import("hucre/xlsx");
  const {
    sheets,
    namedRanges = [],
    themeColors = [],
  } = await unlessDamaged("It", () => {
    const size = worksheetsIn(bytes, "It").reduce((sum, { part }) => sum + part.size, 0);
    if (size > MAX_SHEETS_BYTES)
      throw invalid(
        `Its sheets unpack to ${Math.ceil(size / 1e6)} MB, and the limit is ${MAX_SHEETS_BYTES / 1e6} MB. To read its forces, open it in the pane, under Loads, Force table.`,
      );
    return readXlsx(bytes, { readStyles: true });
  });
  if (sheets.length === 0) throw invalid("It has no worksheet.");
  // A cell counts the theme's first four colours in another order than the theme lists them.
  const rgbOf = ({ rgb, theme, tint }: Color = {}): string | undefined => {
    const themed =
      theme !== undefined && themeColors.length > theme
        ? resolveThemeColor(themeColors, theme < 4 ? theme ^ 1 : theme, tint)
        : undefined;
    return (rgb ?? themed) && `#${(rgb ?? themed)?.slice(-6)}`;
  };
  const [ids, styles] = [new Map<string, string>(), {} as Record<string, IStyleData>];
  let frozen = 0;
  const reader: Reader = {
    functions,
    placeOf: parseCellRef,
    onFrozen: () => frozen++,
    styleOf(style) {
      const key = JSON.stringify(style);
      if (!ids.has(key)) {
        styles[`s${ids.size}`] = toUniverStyle(style, rgbOf);
        ids.set(key, `s${ids.size}`);
      }
      return ids.get(key) as string;
    },
  };
  const sheetOrder = sheets.map((_, index) => `sheet${index}`);
  const names = namedRanges
    .filter(({ name }) => !name.startsWith("_xl"))
    .map(({ name, range, scope }, i) => {
      const localSheetId =
        sheetOrder[sheets.findIndex((sheet) => sheet.name === scope)] ?? "AllDefaultWorkbook";
      return [`name${i}`, { id: `name${i}`, name, formulaOrRefString: range, localSheetId }];
    });
  const text = writeWorkbook({
    id: "shearlag",
    name: "ShearLag",
    sheetOrder,
    sheets: Object.fromEntries(
      sheets.map((sheet, i) => [sheetOrder[i], sheetOf(sheet, sheetOrder[i], reader)]),
    ),
    styles,
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(names)) }],
  });
  return { text, frozen };
}
