import { invalid } from "../errors";
import { errorCodeOf, isBlank } from "../text/cells";
import { toAsciiDigits } from "../text/numbers";
import { fold, nearWord, show, tidy } from "../text/words";
import { keyOf, LABELS, type Key } from "./keys";
import { parseUnit, type Unit } from "./units";

/** One key of a description, with the cells or the text that follow it, not yet read. */
export interface Statement {
  readonly key: Key;
  /** A unit in the label, as in "Height (m)". */
  readonly unit?: Unit;
  readonly cells: readonly unknown[];
}

export const MAX_BLOCK_CELLS = 50_000;
const MAX_TEXT_LENGTH = 200_000;

/** Some hosts pass a blank cell as 0. */
export const mayBeBlank = (cell: unknown): boolean => cell === 0 || isBlank(cell);

/** A label may be followed by its key or a unit: "Web thickness tw", "Height (m)". */
function readLabel(text: string): Pick<Statement, "key" | "unit"> | undefined {
  if (text.length > 80) return undefined;
  const label = tidy(text).replace(/\s*[:=]$/, "");
  const key = keyOf(label);
  if (key) return { key };
  const [, name, aside] =
    /^(.+?)\s*[([,]\s*([^()[\]]+?)\s*[)\]]?$/.exec(label) ?? /^(.+)\s+(\S+)$/.exec(label) ?? [];
  const named = name === undefined ? undefined : readLabel(name);
  if (!named) return undefined;
  if (keyOf(aside) === named.key) return named;
  const unit = parseUnit(aside);
  return unit && { key: named.key, unit };
}

const STARTS_WITH_NUMBER = /^[-+]?[.,]?\d/;
const isBars = (value: string): boolean => /^\S{0,3}\s*\d[\d.,]*\s*\S{1,3}\s*\d/.test(value);
const isNumber = (value: string): boolean => STARTS_WITH_NUMBER.test(value);
/** A small whole number, as in "Storey: 3 wall" or "Storeys: 12", counts storeys and is no height. */
const isHeights = (value: string): boolean =>
  /^(\d{3}|\d+[.,]\d|\d+\s*([*x×@]\s*\d|(c?m|ft|in)\b)|\d+\s+\d)/.test(value);

const isStretch = (value: string): boolean => value.split(/\s+/).filter(isNumber).length >= 4;

/** These keys are also words that head a block. Such a line is a title, unless a value of the key's kind follows. */
const TITLE_WORDS: Partial<Record<Key, (value: string) => boolean>> = {
  storeys: isHeights,
  storey: isHeights,
  opening: isStretch,
  pier: isStretch,
  above: (value) => isNumber(value) && !/^\d+(st|nd|rd|th)/.test(value),
  vertical: isBars,
  horizontal: isBars,
  ends: isBars,
  hoops: isBars,
  layers: isNumber,
  cover: isNumber,
};

const beginsStatement = (key: Key | undefined, value: string): boolean =>
  key !== undefined && (TITLE_WORDS[key]?.(toAsciiDigits(value.slice(0, 200))) ?? true);

function unknownLabel(label: string): Error {
  const near = nearWord(label, [...LABELS.keys()]);
  const advice = near
    ? `Did you mean "${LABELS.get(near)}"?`
    : "Use a key of the wall description, or remove it.";
  return invalid(`wall has an unknown label ${show(tidy(label))}. ${advice}`);
}

function statementsOfText(text: string): Statement[] {
  if (text.length > MAX_TEXT_LENGTH) {
    throw invalid(`wall has ${text.length} characters; the limit is ${MAX_TEXT_LENGTH}.`);
  }
  const items = text.split(/[;\u061b\r\n]/).filter((item) => !isBlank(item));
  return items.flatMap((item, index) => {
    const split = item.includes("=") ? item.indexOf("=") : item.indexOf(":");
    if (split < 0) {
      const [word, ...rest] = tidy(item).split(/\s/);
      const isTitle = index === 0 && items.length > 1 && !beginsStatement(keyOf(word), rest.join(" "));
      if (isTitle) return [];
      throw invalid(
        `wall has ${show(tidy(item))} with no "=". Write key=value pairs, as in "shape=T; height=15000".`,
      );
    }
    const label = readLabel(item.slice(0, split));
    if (!label) throw unknownLabel(item.slice(0, split));
    const value = tidy(item.slice(split + 1));
    if (index === 0 && label.key === "pier" && item[split] === ":" && !isStretch(toAsciiDigits(value)))
      return [];
    if (value === "") throw invalid(`${label.key} has no value after "=". Give one, or remove the key.`);
    return [{ ...label, cells: [value] }];
  });
}

function statementsOfRow(row: readonly unknown[], index: number, isFirst: boolean): Statement[] {
  const errorCode = row.map(errorCodeOf).find((code) => code !== undefined);
  if (errorCode) throw invalid(`wall has the error ${errorCode} in row ${index + 1}. Fix that cell.`);
  const start = row.findIndex((cell) => !mayBeBlank(cell));
  if (start < 0) return [];
  const [first, ...cells] = row.slice(start);
  if (typeof first !== "string") {
    throw invalid(
      `wall has ${show(first)} with no label in row ${index + 1}. Select the labels and the values.`,
    );
  }
  const label = readLabel(first);
  if (label && !TITLE_WORDS[label.key]) return [{ ...label, cells }];
  if (cells.every(mayBeBlank)) {
    // Passing over it would put the keys after it at the base.
    if (label?.key === "above" && !isFirst)
      throw invalid(`above has no value in row ${index + 1}. Give an elevation.`);
    const [head, ...rest] = first.split(/[=:]/);
    const beginsWithKey = beginsStatement(readLabel(head)?.key, rest.join(" "));
    const mayBeTitle = isFirst && row.length > 1;
    return beginsWithKey || (first.includes("=") && !mayBeTitle) ? statementsOfText(first) : [];
  }
  const heading = label ? /^(values?|x1?|height)$/ : /^(values?|x1?)$/;
  const isHeader = cells.some((cell) => typeof cell === "string" && heading.test(fold(cell)));
  const isWords = cells.every((cell) => typeof cell === "string" || mayBeBlank(cell));
  if (isHeader && isWords && !(label && beginsStatement(label.key, String(cells[0])))) return [];
  if (label) return [{ ...label, cells }];
  throw unknownLabel(first);
}

/** Splits one text or a block of cells into statements, passing over titles and empty rows. */
export function statementsOf(input: unknown): Statement[] {
  const rows: unknown[][] = Array.isArray(input)
    ? input.map((row: unknown) => (Array.isArray(row) ? row : [row]))
    : [[input]];
  const size = rows.reduce((sum, row) => sum + row.length, 0);
  if (size > MAX_BLOCK_CELLS) {
    throw invalid(`wall has ${size} cells; the limit is ${MAX_BLOCK_CELLS}. Select only the description.`);
  }
  const filled = rows.flat().filter((cell) => !mayBeBlank(cell));
  if (filled.length === 0) {
    throw invalid(
      'wall is blank. Give a block of labels and values, or a text such as "shape=T; height=15000; …".',
    );
  }
  if (filled.length === 1 && typeof filled[0] === "string" && !errorCodeOf(filled[0])) {
    return statementsOfText(filled[0]);
  }
  const firstRow = rows.findIndex((row) => !row.every(mayBeBlank));
  return rows.flatMap((row, index) => statementsOfRow(row, index, index === firstRow));
}
