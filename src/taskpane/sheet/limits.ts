import { invalid } from "../../core/errors";
import { type Area, cellCount, label } from "./area";

/** Excel on the web fails to save settings from about 1 MB. */
const MAX_STATE_BYTES = 500_000;

/** The most cells that one action reads or writes. */
export const MAX_CELLS = 300_000;

const grouped = (count: number): string => count.toLocaleString("en-US");

export function checkStateSize(text: string): void {
  // Excel stores a setting as JSON, whose escapes count too.
  const bytes = new TextEncoder().encode(JSON.stringify(text)).length;
  if (bytes <= MAX_STATE_BYTES) return;
  throw invalid(
    `The sketch takes ${grouped(bytes)} bytes, and at most ${grouped(MAX_STATE_BYTES)} are saved with a workbook. Insert the wall into cells to keep it.`,
  );
}

export function checkCellCount(area: Area, remedy: string, limit = MAX_CELLS): void {
  if (cellCount(area) <= limit) return;
  throw invalid(
    `${label(area)} has ${grouped(cellCount(area))} cells; the limit is ${grouped(limit)}. ${remedy}`,
  );
}
