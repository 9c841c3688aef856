import {
  type IWorkbookData,
  LifecycleStages,
  LocaleType,
  LogLevel,
  mergeLocales,
  Univer,
} from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import formatsText from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { CalculationMode, IDescriptionService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import drawingText from "@univerjs/preset-sheets-drawing/locales/en-US";
import { hostedFunctions } from "../functions/hosts/catalogue";
import { BackgroundCalls } from "./formulas/backgroundCalls";
import { showErrorMessages } from "./formulas/errorMessages";
import { executorFor, fullName, helpFor } from "./formulas/functions";
import { followBackgroundCalls } from "./formulas/recalculation";
import { SHEET_SIZE } from "./sheet/size";

/** Shows a workbook in Univer, with the WALL functions. Settles once it has been drawn. */
export async function openSpreadsheet(
  container: HTMLElement,
  workbook: Partial<IWorkbookData>,
): Promise<FUniver> {
  const background = new BackgroundCalls();
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreText, drawingText, formatsText) },
    logLevel: LogLevel.WARN,
  });
  const core = UniverSheetsCorePreset({
    container,
    ribbonType: "simple",
    formula: {
      function: hostedFunctions.map((hosted) => [executorFor(hosted, background), fullName(hosted)]),
      // Stored results may come from another version of the functions.
      initialFormulaComputing: CalculationMode.FORCED,
    },
  });
  const presets = [core, UniverSheetsDrawingPreset(), UniverSheetsConditionalFormattingPreset()];
  for (const plugin of presets.flatMap(({ plugins }) => plugins)) {
    const [type, options] = Array.isArray(plugin) ? plugin : [plugin];
    univer.registerPlugin(type, options);
  }

  const univerAPI = FUniver.newAPI(univer);
  const drawn = new Promise<void>((resolve) =>
    univerAPI.addEvent(
      univerAPI.Event.LifeCycleChanged,
      ({ stage }) => stage === LifecycleStages.Rendered && resolve(),
    ),
  );
  univerAPI.createWorkbook(workbook);
  // Univer's own new sheet has 20 columns, fewer than a design table may spill into.
  univerAPI.addEvent(univerAPI.Event.SheetCreated, ({ worksheet }) => {
    if (worksheet.getMaxColumns() < SHEET_SIZE.columnCount) worksheet.setColumnCount(SHEET_SIZE.columnCount);
  });
  followBackgroundCalls(univerAPI, background);
  await drawn;
  const injector = univer.__getInjector();
  injector.get(IDescriptionService).registerDescriptions(hostedFunctions.map(helpFor));
  showErrorMessages(univerAPI, injector);
  return univerAPI;
}
