import { areaAt, type Position, shift } from "../area";
import type { Block, Style } from "./layout";

// A fill always comes with its text colour, so that it reads in a dark theme too.
export const TITLE: Style = { bold: true, size: 12, colour: "#0F548C" };
export const NOTE: Style = { colour: "#616161" };
export const HEADER: Style = { bold: true, fill: "#DCE9F7", colour: "#242424" };
export const UNITS: Style = { fill: "#DCE9F7", colour: "#424242" };
export const INPUT: Style = { fill: "#FFF2C2", colour: "#242424" };
export const TONES = {
  good: { fill: "#E7F5E7", colour: "#0B5A0B" },
  bad: { fill: "#FFC7CE", colour: "#9C0006" },
  open: { fill: "#FFE9A8", colour: "#6B4700" },
};
export const RIGHT: Style = { align: "right" };
export const INDENTED: Style = { align: "indented" };

/** Formatted as text, or Excel would take a typed -y for a formula. */
export const KEYWORD: Style = { ...INPUT, ...RIGHT, format: "@" };

/** About four digits in any unit, since the wall's units may change after the table is made. */
export const LENGTH: Style = { ...RIGHT, format: "[<20]0.000;[<1000]0.0;0" };
export const RATIO: Style = { ...RIGHT, format: "0.00" };
export const DEMAND_RATIO: Style = { ...RIGHT, format: "0.000" };
export const AMOUNT: Style = { ...RIGHT, format: "0.0" };

/** Marks the cell where a table's last row of headings meets its last column of names. */
export const frozenAt = (corner: Position): Block => ({ area: areaAt(corner), isFrozen: true });

export interface Column {
  readonly width: number;
  readonly style?: Style;
}

/** The formats of a table: a header row, a row of units if it has one, and `rows` more. */
export function tableFormats(
  at: Position,
  columns: readonly Column[],
  rows: number,
  hasUnits = false,
): Block[] {
  const heads = hasUnits ? [HEADER, UNITS] : [HEADER];
  return columns.flatMap(({ width, style }, i) => [
    ...heads.map((head, row) => ({
      area: areaAt(shift(at, row, i)),
      style: { ...head, align: style?.align },
    })),
    { area: areaAt(shift(at, heads.length, i), rows), style, width },
  ]);
}
