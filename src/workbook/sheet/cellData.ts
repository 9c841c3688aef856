import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
} from "@univerjs/core";
import { type Block, type Entry, isFormula, type Style } from "../../taskpane/sheet/layout/layout";

export type CellData = Record<number, Record<number, ICellData>>;

export function contentOf(entry: Entry): ICellData {
  if (entry === null || entry === "") return {};
  if (isFormula(entry)) return { f: entry.formula };
  if (typeof entry === "number") return { v: entry, t: CellValueType.NUMBER };
  if (typeof entry === "boolean") return { v: Number(entry), t: CellValueType.BOOLEAN };
  // Forced text is what an apostrophe gives: it stays text even when the cell is edited.
  const looksLikeMore = /^[=+\-'.\d]|^(true|false)$/i.test(entry);
  return { v: entry, t: looksLikeMore ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

function styleOf({ bold, size, colour, fill, align, format }: Style): IStyleData {
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(size && { fs: size }),
    ...(colour && { cl: { rgb: colour } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align === "right" && { ht: HorizontalAlign.RIGHT }),
    ...(align === "indented" && { ht: HorizontalAlign.LEFT, pd: { l: 12 } }),
    ...(format && { n: { pattern: format } }),
  };
}

/** A layout's blocks as Univer's cells, by row and column. */
export function cellDataOf(blocks: readonly Block[]): CellData {
  const data: CellData = {};
  for (const { area, entries, style } of blocks) {
    if (!entries && !style) continue;
    const added = style && styleOf(style);
    for (let i = 0; i < area.rows; i++) {
      const row = (data[area.row + i] ??= {});
      for (let j = 0; j < area.columns; j++) {
        const cell = (row[area.column + j] ??= {});
        if (entries) Object.assign(cell, contentOf(entries[i][j]));
        if (added) cell.s = { ...(cell.s as IStyleData), ...added };
      }
    }
  }
  return data;
}
