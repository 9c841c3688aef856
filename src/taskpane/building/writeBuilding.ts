import { scheduleRows, type Scheduled } from "../../core/building/schedule";
import { BUILDING_HEADER } from "../../core/tables/building";
import type { JobOptions } from "../../functions/jobs/job";
import { withNewSheet } from "../sheet/actions/place";
import { a1, areaAt, bands, reference, shift, type Area, type Position } from "../sheet/area";
import { forceTable } from "../sheet/layout/designTable";
import { call, orBlank } from "../sheet/layout/formulas";
import { cell, cells, type Block } from "../sheet/layout/layout";
import {
  frozenAt,
  DEMAND_RATIO,
  INDENTED,
  INPUT,
  tableFormats,
  TITLE,
  TONES,
  type Column,
} from "../sheet/layout/styles";
import { settingsRow } from "../sheet/layout/loads";
import { freeSheetName } from "../sheet/names";
import type { CellValue, SheetPort } from "../sheet/port";

/** The most cells of forces that are copied into a workbook. */
export const MAX_FORCE_CELLS = 1_000_000;
/** Few enough to write without a pause that shows. */
const BAND_CELLS = 10_000;

export interface BuildingCells {
  readonly schedule: readonly Scheduled[];
  readonly cells: readonly (readonly CellValue[])[];
  readonly code: string;
  readonly options: string;
}

const WIDTHS: Readonly<Record<string, number>> = { Name: 150, Check: 190, Case: 140, Width: 200, Notes: 600 };
const columnOf = (title: string): Column => ({
  width: WIDTHS[title] ?? 95,
  style: title === "Ratio" ? DEMAND_RATIO : title === "Name" ? undefined : INDENTED,
});

function summaryBlocks(
  at: Position,
  { schedule, code, options }: BuildingCells,
  walls: Area,
  forces: string,
): Block[] {
  const settings = settingsRow(shift(at, 1), [
    ["Code", code],
    ["Options", [options, "order=worst"].filter(Boolean).join("; ")],
  ]);
  const top = shift(at, 3);
  const verdicts = areaAt(shift(top, 1, BUILDING_HEADER.indexOf("Verdict")), schedule.length);
  const tones = { FAIL: TONES.bad, incomplete: TONES.open, pass: TONES.good };
  return [
    cell(at, "Building table", TITLE),
    ...settings.blocks,
    frozenAt(top),
    ...tableFormats(top, BUILDING_HEADER.map(columnOf), schedule.length),
    ...Object.entries(tones).map(([verdict, tone]) => ({
      area: verdicts,
      mark: { when: `=$${a1(shift(verdicts, 0))}="${verdict}"`, ...tone },
    })),
    cell(top, call("BUILDING", reference(walls), forces, ...settings.args)),
  ];
}

const nextFrame = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function writeForces(
  sheet: SheetPort,
  area: Area,
  rows: BuildingCells["cells"],
  { signal, onProgress }: JobOptions,
): Promise<void> {
  for (const band of bands(area, BAND_CELLS).reverse()) {
    signal?.throwIfAborted();
    onProgress?.(1 - (band.row + band.rows) / area.rows);
    const part = rows.slice(band.row, band.row + band.rows);
    await sheet.write({ blocks: band.row === 0 ? forceTable(band, part) : [cells(band, part)] });
    await nextFrame();
  }
}

/** Adds a sheet each for the forces, the schedule and the live summary. If it fails or is cancelled, none stays. */
export async function writeBuilding(
  sheet: SheetPort,
  building: BuildingCells,
  work: JobOptions,
): Promise<string[]> {
  const taken = await sheet.sheetNames();
  const names = ["Forces", "Walls", "Building"].map((name) => freeSheetName(name, "", taken));
  const rows = scheduleRows(building.schedule);
  await withNewSheet(sheet, names[0], async (forcesAt) => {
    const forces = areaAt(forcesAt, building.cells.length, building.cells[0].length);
    await writeForces(sheet, forces, building.cells, work);
    await withNewSheet(sheet, names[1], async (wallsAt) => {
      const walls = cells(wallsAt, rows);
      const columns = [150, 700, 200, 400].map((width, i) => ({ width, style: i === 1 ? INPUT : undefined }));
      await sheet.write({
        blocks: [...tableFormats(wallsAt, columns, rows.length - 1), walls, frozenAt(wallsAt)],
        isOnNewSheet: true,
      });
      work.signal?.throwIfAborted();
      await withNewSheet(sheet, names[2], (at) =>
        sheet.write({
          blocks: summaryBlocks(
            at,
            building,
            walls.area,
            sheet.keepsBlanks ? reference(forces) : orBlank(reference(forces)),
          ),
          isOnNewSheet: true,
        }),
      );
    });
  });
  return names;
}
