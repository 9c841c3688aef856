import { readDescription } from "../../core/wall/readDescription";
import { blocksOf, EXAMPLES } from "../../taskpane/sheet/examples";
import { PUBLISHED_LOADS, PUBLISHED_WALL } from "../../taskpane/sheet/examples/publishedWall";
import { widthsOf } from "../../taskpane/sheet/layout/layout";
import { INITIAL_STATE } from "../../taskpane/state/paneState";
import { writeState } from "../../taskpane/state/storedForm";
import type { Snapshot } from "../storage/format";
import { cellDataOf } from "./cellData";
import { SHEET_SIZE } from "./size";

/** The workbook that a new user opens: a sheet for each of the pane's examples, and the first one's wall in the pane. */
export function exampleWorkbook(): Snapshot {
  const sheets = EXAMPLES.map((example, index) => {
    const blocks = blocksOf(example, example.title);
    const columnData = Object.fromEntries([...widthsOf(blocks)].map(([column, w]) => [column, { w }]));
    return {
      id: `example${index}`,
      name: example.title,
      ...SHEET_SIZE,
      columnData,
      cellData: cellDataOf(blocks),
    };
  });
  const pane = writeState({
    ...INITIAL_STATE,
    description: readDescription(PUBLISHED_WALL),
    loads: { ...INITIAL_STATE.loads, ...PUBLISHED_LOADS },
  });
  return {
    id: "shearlag",
    custom: { pane },
    name: "ShearLag",
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  };
}
