import { dotProduct } from "../algebra/vectors";
import { invalid } from "../errors";
import type { Dataset } from "./types";
import { constantColumn, largestMagnitude, standardise } from "./vectors";

export const EPR_LIMITS = { rows: 100_000, columns: 12, terms: 12, exponents: 25, exponent: 20 } as const;

/** Squares of larger or smaller targets leave floating point. */
const TARGET_RANGE = [1e-100, 1e100];
const SAME_LINE = 1 - 1e-12;

/** Two rows for each coefficient leave something to judge a fit by, even with a fold left out. */
const rowsNeeded = (terms: number): number => Math.max(5, 2 * terms);

export function checkData({ names, columns, target }: Dataset, terms: number): void {
  const rows = target.length;
  if (columns.length === 0 || columns.length > EPR_LIMITS.columns) {
    throw invalid(`inputs has ${columns.length} columns. Give 1 to ${EPR_LIMITS.columns}.`);
  }
  if (names.length !== columns.length || columns.some((column) => column.length !== rows)) {
    throw invalid(`Each column of inputs needs a name, and a value for each of the target's ${rows} rows.`);
  }
  if (rows > EPR_LIMITS.rows) throw invalid(`inputs has ${rows} rows. The limit is ${EPR_LIMITS.rows}.`);
  if (rows < rowsNeeded(terms)) {
    const fewer = rows >= rowsNeeded(2) ? `, or set terms to ${Math.floor(rows / 2)}` : "";
    throw invalid(
      `${terms} terms need at least ${rowsNeeded(terms)} complete rows, and there are ${rows}. Add rows${fewer}.`,
    );
  }
  [...columns, target].forEach((column, i) => {
    if (!Number.isFinite(largestMagnitude(column))) {
      throw invalid(`${names[i] ?? "target"} holds a value that is not a finite number.`);
    }
  });
  if (isConstant(target)) throw invalid(`target is ${target[0]} in every row, so there is nothing to fit.`);
  const size = largestMagnitude(target);
  if (size < TARGET_RANGE[0] || size > TARGET_RANGE[1]) {
    throw invalid(`target reaches ${size}. Rescale it to between ${TARGET_RANGE[0]} and ${TARGET_RANGE[1]}.`);
  }
}

export function checkTerms(terms: number): void {
  if (!Number.isInteger(terms) || terms < 2 || terms > EPR_LIMITS.terms) {
    throw invalid(
      `terms is ${terms}. Give a whole number from 2 to ${EPR_LIMITS.terms}; the constant counts as one.`,
    );
  }
}

/** The distinct exponents in order, with 0 among them so that a term can leave a column out. */
export function exponentSet(exponents: readonly number[]): number[] {
  const set = [...new Set([0, ...exponents])].sort((a, b) => a - b);
  const wild = set.find((exponent) => !(Math.abs(exponent) <= EPR_LIMITS.exponent));
  if (wild !== undefined) {
    throw invalid(
      `exponents holds ${wild}. Keep each between -${EPR_LIMITS.exponent} and ${EPR_LIMITS.exponent}.`,
    );
  }
  if (set.length < 2)
    throw invalid("exponents holds only 0. List those a column may take, such as {-1,0,1,2}.");
  if (set.length > EPR_LIMITS.exponents) {
    throw invalid(`exponents holds ${set.length} values, counting 0. The limit is ${EPR_LIMITS.exponents}.`);
  }
  return set;
}

/** The exponents that each column can take, and a note on each restriction. */
export function screenColumns(
  data: Dataset,
  set: readonly number[],
): { exponents: number[][]; notes: string[] } {
  const notes: string[] = [];
  const shapes = data.columns.map(shapeOf);
  const exponents = data.columns.map((column, i) => {
    const name = data.names[i];
    if (isConstant(column)) {
      notes.push(`${name} is constant and is left out.`);
      return [0];
    }
    const twin = shapes.slice(0, i).findIndex((other) => isParallel(other.centred, shapes[i].centred));
    if (twin >= 0 && isParallel(shapes[twin].direction, shapes[i].direction)) {
      notes.push(`${name} is proportional to ${data.names[twin]} and is left out.`);
      return [0];
    }
    if (twin >= 0)
      notes.push(`${name} is collinear with ${data.names[twin]}: their effects cannot be told apart.`);
    return definedExponents(name, Array.from(column), set, notes);
  });
  if (exponents.every((allowed) => allowed.length === 1)) {
    throw invalid(`No column of inputs can enter the fit. ${notes.join(" ")}`);
  }
  return { exponents, notes };
}

function definedExponents(name: string, values: number[], set: readonly number[], notes: string[]): number[] {
  let allowed = [...set];
  if (allowed[0] < 0 && values.includes(0)) {
    notes.push(`${name} holds a zero, so it takes no negative exponent.`);
    allowed = allowed.filter((exponent) => exponent >= 0);
  }
  if (!allowed.every(Number.isInteger) && values.some((value) => value < 0)) {
    notes.push(`${name} holds a negative value, so it takes no fractional exponent.`);
    allowed = allowed.filter(Number.isInteger);
  }
  return allowed;
}

function shapeOf(column: ArrayLike<number>): { direction: Float64Array; centred: Float64Array } {
  const constant = constantColumn({ target: column });
  const scale = largestMagnitude(column) || 1;
  const centred = Float64Array.from(column).map((value) => value / scale);
  const length = Math.sqrt(dotProduct(centred, centred)) || 1;
  const direction = centred.map((value) => value / length);
  standardise(centred, constant);
  return { direction, centred };
}

const isParallel = (a: Float64Array, b: Float64Array): boolean => Math.abs(dotProduct(a, b)) > SAME_LINE;

const isConstant = (column: ArrayLike<number>): boolean =>
  shapeOf(column).centred.every((value) => value === 0);
