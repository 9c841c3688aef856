import type { FUniver } from "@univerjs/core/facade";
import { invalid } from "../core/errors";
import { type Area, areaAt, endColumn, endRow, parseReference } from "../taskpane/sheet/area";
import { checkStateSize } from "../taskpane/sheet/limits";
import type { Selection, SheetPort, TakenName } from "../taskpane/sheet/port";
import { addPicture, figuresFrom } from "./sheet/pictures";
import { areaOf, rangeOf, read, sheetNamed, usedArea, type Workbook } from "./sheet/ranges";
import { SHEET_SIZE } from "./sheet/size";
import { copyAsValues, write } from "./sheet/writing";

const CALCULATION_WAIT_MS = 5000;

function selection(workbook: Workbook): Selection {
  const sheet = workbook.getActiveSheet();
  const area = areaOf(sheet, (workbook.getActiveRange() ?? sheet.getRange(0, 0)).getRange());
  const region = areaOf(sheet, rangeOf(workbook, areaAt(area)).getDataRegion().getRange());
  return { area, region, used: usedArea(workbook, sheet) };
}

/** Univer also refuses a name that a sheet has. */
function takenNames(workbook: Workbook): TakenName[] {
  return [
    ...workbook.getDefinedNames().map((each) =>
      each.isWorkbookScope()
        ? { name: each.getName(), area: parseReference(each.getFormulaOrRefString()) }
        : {
            name: each.getName(),
            scope: workbook.getSheetBySheetId(each.getLocalSheetId()!)?.getSheetName(),
          },
    ),
    ...workbook.getSheets().map((sheet) => ({ name: sheet.getSheetName() })),
  ];
}

function isProtected(workbook: Workbook, area: Area): boolean {
  const permission = sheetNamed(workbook, area.sheet).getWorksheetPermission();
  for (let row = area.row; row < endRow(area); row++) {
    for (let column = area.column; column < endColumn(area); column++) {
      if (!permission.canEditCell(row, column)) return true;
    }
  }
  return !workbook.getWorkbookPermission().canEdit();
}

/** The sheet in the browser workbook, which has no charts. */
export function createUniverSheet(univerAPI: FUniver): SheetPort {
  const workbook = univerAPI.getActiveWorkbook()!;
  /** As in Excel, nothing is done while a cell is being edited. */
  const whenIdle =
    <Args extends unknown[], Result>(operation: (...args: Args) => Result | Promise<Result>) =>
    async (...args: Args): Promise<Result> => {
      if (workbook.isCellEditing())
        throw invalid("A cell is being edited. Press Enter or Esc there, then try again.");
      return operation(...args);
    };

  return {
    keepsBlanks: true,
    // The whole page follows the browser.
    theme: () => undefined,
    loadState() {
      const state: unknown = workbook.getCustomMetadata()?.pane;
      return typeof state === "string" ? state : undefined;
    },
    async saveState(pane) {
      checkStateSize(pane);
      workbook.setCustomMetadata({ ...workbook.getCustomMetadata(), pane });
    },

    selection: whenIdle(() => selection(workbook)),
    sheetNames: whenIdle(() => workbook.getSheets().map((sheet) => sheet.getSheetName())),
    takenNames: whenIdle(() => takenNames(workbook)),
    read: whenIdle((area) => read(workbook, area)),
    barrierAt: whenIdle((area) => (isProtected(workbook, area) ? "protected" : undefined)),
    figuresFrom: whenIdle((at) => figuresFrom(workbook, at)),
    isCalculating: () =>
      univerAPI
        .getFormula()
        .onCalculationResultApplied(CALCULATION_WAIT_MS)
        .then(
          () => false,
          () => true,
        ),

    addSheet: whenIdle((name) => void workbook.create(name, SHEET_SIZE.rowCount, SHEET_SIZE.columnCount)),
    deleteSheet: whenIdle((name) => void workbook.deleteSheet(sheetNamed(workbook, name))),
    insertRows: whenIdle(
      ({ sheet, row, rows }) => void sheetNamed(workbook, sheet).insertRowsAfter(row - 1, rows),
    ),
    write: whenIdle((layout) => write(workbook, layout)),
    copyAsValues: whenIdle((used, name) => copyAsValues(workbook, used, name)),
    addPicture: whenIdle((picture, at, drop) => addPicture(workbook, picture, at, drop)),
  };
}
