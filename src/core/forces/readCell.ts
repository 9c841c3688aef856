import { invalid } from "../errors";
import { errorCodeOf, isBlank } from "../text/cells";
import { parseNumber } from "../text/numbers";
import { show } from "../text/words";
import { convert, parseUnit } from "../wall/units";
import type { NumberColumn } from "./columnUnits";
import { AMBIGUOUS, PLAIN, splitNumber, withMark, type Evidence } from "./decimalMark";

const MAX_MAGNITUDE = 1e15;

/** The digits of a number. `markOf` is asked only when they can be read two ways. */
export function parseDigits(digits: string, name: string, markOf: () => Evidence): number | undefined {
  if (!AMBIGUOUS.test(digits)) {
    if (PLAIN.test(digits)) return Number(digits.replace(",", "."));
    return digits.includes("%") ? undefined : parseNumber(digits, name);
  }
  const mark = markOf() ?? (digits.includes(".") ? "point" : "both");
  if (mark !== "both") return withMark(digits, mark);
  const [whole, decimal] = [digits.replace(/[.,]/, ""), `${digits}0`];
  throw invalid(`${name} is ${show(digits)}, which is ambiguous. Write ${whole} or ${decimal}.`);
}

function parseText(text: string, column: NumberColumn, markOf: () => Evidence): number | undefined {
  if (PLAIN.test(text)) return parseDigits(text, column.name, markOf);
  if (text.length > 80) return undefined;
  const { digits, unit: word } = splitNumber(text);
  const value = parseDigits(digits, column.name, markOf);
  if (value === undefined || word === "") return value;
  const unit = parseUnit(word);
  return unit?.quantity === column.unit.quantity ? convert(value, unit, column.unit) : undefined;
}

/** A cell's value in its column's unit; `undefined` for a blank. */
export function readCell(cell: unknown, column: NumberColumn, markOf: () => Evidence): number | undefined {
  const value = typeof cell === "string" ? parseText(cell, column, markOf) : cell;
  if (typeof value === "number" && Math.abs(value) <= MAX_MAGNITUDE) return value;
  if (isBlank(cell)) return undefined;
  const errorCode = errorCodeOf(cell);
  if (errorCode) throw invalid(`${column.name} is the error ${errorCode}. Fix that cell.`);
  if (Number.isFinite(value))
    throw invalid(`${column.name} is ${show(cell)}, beyond the limit of ±1e15. Check its units.`);
  throw invalid(`${column.name} is ${show(cell)}, which is not a number. Type a number alone.`);
}
