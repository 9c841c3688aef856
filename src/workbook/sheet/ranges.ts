import { CellValueType, type IRange } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/core/facade";
import { invalid } from "../../core/errors";
import { type Area, areaAt, enclosing, overlap } from "../../taskpane/sheet/area";
import type { CellValue } from "../../taskpane/sheet/port";

export type Workbook = NonNullable<ReturnType<FUniver["getActiveWorkbook"]>>;
export type Worksheet = ReturnType<Workbook["getActiveSheet"]>;
type Range = ReturnType<Worksheet["getDataRange"]>;

export function sheetNamed(workbook: Workbook, name: string): Worksheet {
  const sheet = workbook.getSheetByName(name);
  if (!sheet) throw invalid(`The sheet ${name} has been renamed or deleted meanwhile. Try again.`);
  return sheet;
}

export function rangeOf(workbook: Workbook, { sheet, row, column, rows, columns }: Area): Range {
  return sheetNamed(workbook, sheet).getRange(row, column, rows, columns);
}

export function areaOf(sheet: Worksheet, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  const at = { sheet: sheet.getSheetName(), row: startRow, column: startColumn };
  return areaAt(at, endRow - startRow + 1, endColumn - startColumn + 1);
}

/** The part of an area that the sheet has cells for. A sheet here is smaller than Excel's, and grows on demand. */
function existingPart(workbook: Workbook, area: Area): Area | undefined {
  const sheet = sheetNamed(workbook, area.sheet);
  return overlap(area, areaAt({ ...area, row: 0, column: 0 }, sheet.getMaxRows(), sheet.getMaxColumns()));
}

/** Univer's own data range counts formats, and leaves out spills. */
export function usedArea(workbook: Workbook, sheet: Worksheet): Area | undefined {
  const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaRange();
  const areas = Object.values(spills[workbook.getId()]?.[sheet.getSheetId()] ?? {})
    .flatMap((row) => Object.values<IRange>(row))
    .map((range) => areaOf(sheet, range));
  const name = sheet.getSheetName();
  const matrix = sheet.getSheet().getCellMatrix();
  matrix.forValue((row, column, cell) => {
    if (cell && (cell.v != null || cell.f || cell.si || cell.p))
      areas.push(areaAt({ sheet: name, row, column }));
  });
  return areas.length > 0 ? enclosing(areas) : undefined;
}

export function read(workbook: Workbook, area: Area): CellValue[][] {
  const part = existingPart(workbook, area);
  const range = part && rangeOf(workbook, part);
  const [values, cells] = [range?.getValues() ?? [], range?.getCellDataGrid() ?? []];
  return Array.from({ length: area.rows }, (_, i) =>
    Array.from({ length: area.columns }, (_, j): CellValue => {
      const [value, cell] = [values[i]?.[j] ?? null, cells[i]?.[j]];
      if (value === null) return cell?.f || cell?.si ? "#GETTING_DATA" : cell?.p ? "" : null;
      return cell?.t === CellValueType.BOOLEAN ? Boolean(value) : value;
    }),
  );
}
