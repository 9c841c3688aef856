import { distance } from "fastest-levenshtein";
import { invalid } from "../errors";

const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060-\u2069\u061c\ufeff]/g;

/** Drops the direction marks and zero-width characters that come with pasted text, and trims. */
export const tidy = (text: string): string => text.replace(INVISIBLE, "").trim();

/** The form in which keywords are compared: letter case, spaces and hyphens do not matter. */
export const fold = (text: string): string =>
  tidy(text)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-\u2010-\u2015\u2212]/g, "");

/** A value as a message shows it: text in quotes, and never long enough to crowd out the fix. */
export function show(value: unknown): string {
  if (typeof value === "number") return String(Number(value.toPrecision(6)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "string") return "a value that is neither a number nor text";
  return `"${value.length > 40 ? `${value.slice(0, 39)}…` : value}"`;
}

/** "1 row", "1,200 rows" */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** "a, b or c" */
export function listOf(items: readonly string[], last = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** The first few names in quotes, as in `"a", "b" and 3 more`. */
export function listed(names: readonly string[], most = 6): string {
  const more = names.length > most ? [`${names.length - most} more`] : [];
  return listOf([...names.slice(0, most).map(show), ...more], "and");
}

export function nearest(text: string, candidates: readonly string[]): { word: string; edits: number } {
  const typed = fold(text.slice(0, 80));
  const scored = candidates.map((word) => ({ word, edits: distance(typed, fold(word)) }));
  return scored.reduce((best, next) => (next.edits < best.edits ? next : best));
}

/** The candidate that `text` could be a slip for, if any. */
export function nearWord(text: string, candidates: readonly string[]): string | undefined {
  const { word, edits } = nearest(text, candidates);
  return edits <= Math.min(3, fold(text).length / 2) ? word : undefined;
}

/** ` Did you mean "x"?` when one candidate is close, otherwise nothing. */
export function suggestion(text: string, candidates: readonly string[]): string {
  const word = nearWord(text, candidates);
  return word === undefined ? "" : ` Did you mean "${word}"?`;
}

export function readKeyword<Keyword extends string>(
  argument: string,
  value: unknown,
  keywords: readonly Keyword[],
): Keyword {
  const typed = typeof value === "string" ? value : "";
  const match = keywords.find((keyword) => fold(keyword) === fold(typed));
  if (match !== undefined) return match;
  throw invalid(`${argument} is ${show(value)}.${suggestion(typed, keywords)} Use ${listOf(keywords)}.`);
}
