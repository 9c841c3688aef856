import { toAsciiDigits } from "../text/numbers";
import type { Cells } from "./blocks";

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What some cells show. "both" is a table that contradicts itself. */
export type Evidence = DecimalMark | "both" | undefined;

/** "91,774" and "2.400": either mark may be the decimal one, or may group thousands. */
export const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Nearly every number of a large export, which needs no cleaning. */
export const PLAIN = /^-?\d+([.,]\d+)?$/;

/** A cell's number without what may surround it: an apostrophe, an accountant's brackets, a unit. */
export function splitNumber(text: string): { digits: string; unit: string } {
  if (PLAIN.test(text)) return { digits: text, unit: "" };
  const bare = toAsciiDigits(text)
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, "-$1$2")
    .replace(/^([+-])\s+/, "$1");
  const [, digits, unit] = /^(.*\d[.,]?)\s*([a-z]\D*)$/i.exec(bare) ?? [bare, bare, ""];
  return { digits, unit };
}

function markShownBy(cell: unknown): DecimalMark | undefined {
  if (typeof cell !== "string" || cell.length > 64 || AMBIGUOUS.test(cell) || !/[.,\u066b]/.test(cell))
    return undefined;
  const { digits } = splitNumber(cell);
  if (AMBIGUOUS.test(digits)) return undefined;
  if (/^[+-]?([\d,\s'’]*\.\d+(e[+-]?\d+)?|\d{1,3}(,\d{3}){2,})$/i.test(digits)) return "point";
  if (/^[+-]?([\d.\s'’]*,\d+(e[+-]?\d+)?|\d{1,3}(\.\d{3}){2,})$/i.test(digits)) return "comma";
  return undefined;
}

const combined = (a: Evidence, b: Evidence): Evidence => (a && b && a !== b ? "both" : (a ?? b));

/** The decimal mark of each column, as its own cells show it, or failing that the other columns. */
export function markFinder(
  cells: Cells,
  rows: readonly number[],
  numberColumns: readonly number[],
): (column: number) => Evidence {
  const own = new Map<number, Evidence>();
  const ownMark = (column: number): Evidence => {
    if (!own.has(column))
      own.set(
        column,
        rows.reduce<Evidence>((mark, row) => combined(mark, markShownBy(cells[row][column])), undefined),
      );
    return own.get(column);
  };
  return (column) =>
    ownMark(column) ??
    numberColumns.reduce<Evidence>((mark, index) => combined(mark, ownMark(index)), undefined);
}

/** An ambiguous number, once its decimal mark is known. */
export const withMark = (digits: string, mark: DecimalMark): number =>
  Number(mark === "point" ? digits.replace(",", "") : digits.replace(".", "").replace(",", "."));
