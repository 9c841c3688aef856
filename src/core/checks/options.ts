import { invalid } from "../errors";
import { RECOMMENDED_FACTORS, type Code } from "../strength/codes";
import type { PartialFactors } from "../strength/materials";
import { errorCodeOf } from "../text/cells";
import { parseNumber } from "../text/numbers";
import { fold, listOf, readKeyword, show, suggestion, tidy } from "../text/words";
import { DIRECTIONS, parseDirection, type Direction } from "../wall/direction";
import { mayBeBlank } from "../wall/statements";
import { parseMethod, type Method } from "../width/methods";

/** What a check needs to know beyond the wall and its forces. docs/reference/checks.md describes each key. */
export interface CheckOptions extends PartialFactors {
  /** A special wall of ACI 318, or ductility class M of EN 1998-1. */
  readonly isDuctile: boolean;
  readonly drift?: number;
  /** Absent for the code's own rule. */
  readonly width?: { readonly method: Method | "cracked"; readonly isAlone: boolean };
  /** Along which a plain table's V and M act. */
  readonly direction: Direction;
  /** Parts of the names of the seismic cases; absent, every case is one. */
  readonly seismic?: readonly string[];
  readonly joints: "smooth" | "rough" | "monolithic";
  readonly lambda: number;
  readonly overstrength?: number;
  readonly boundary: "displacement" | "stress";
  readonly shearPhi: "handbook" | "code";
  readonly neutralAxis: "design" | "nominal";
  readonly q?: number;
  readonly T1?: number;
  readonly TC?: number;
  readonly steelClass: "B" | "C";
}

type Reader = (value: unknown, key: string) => Partial<CheckOptions>;

const MAX_CELLS = 1000;

const number =
  (field: keyof CheckOptions, least: number, most: number): Reader =>
  (value, key) => {
    const read = typeof value === "string" ? parseNumber(value, key) : value;
    if (typeof read === "number" && read >= least && read <= most) return { [field]: read };
    throw invalid(`${key} is ${show(value)}. Give a number from ${least} to ${most}.`);
  };

const keyword =
  (field: keyof CheckOptions, ...words: string[]): Reader =>
  (value, key) => ({ [field]: readKeyword(key, value, words) });

function readWidth(value: unknown, key: string): Partial<CheckOptions> {
  const name = String(value).replace(/\s+only$/i, "");
  if (fold(name) === "code") return { width: undefined };
  const method = fold(name) === "cracked" ? "cracked" : parseMethod(name, key);
  return { width: { method, isAlone: name !== String(value) } };
}

const SHARED: Readonly<Record<string, Reader>> = {
  drift: number("drift", 0.0001, 0.1),
  width: readWidth,
  direction: (value, key) => ({ direction: parseDirection(value, key) }),
  seismic: (value) => ({ seismic: String(value).split(",").map(tidy).filter(Boolean) }),
};

const ACI: Readonly<Record<string, Reader>> = {
  system: (value, key) => ({ isDuctile: readKeyword(key, value, ["ordinary", "special"]) === "special" }),
  joints: keyword("joints", "smooth", "rough", "monolithic"),
  lambda: number("lambda", 0.75, 1),
  overstrength: number("overstrength", 1, 3),
  boundary: keyword("boundary", "displacement", "stress"),
  shear_phi: keyword("shearPhi", "handbook", "code"),
  neutral_axis: keyword("neutralAxis", "design", "nominal"),
};

const EC2: Readonly<Record<string, Reader>> = {
  system: (value, key) => {
    if (fold(String(value)) === "ordinary") return {};
    throw invalid(
      `${key} is ${show(value)}, but EC2 has only ordinary walls. Use the code "EC8" for a ductile wall.`,
    );
  },
  gamma_c: number("gammaC", 1, 2),
  gamma_s: number("gammaS", 1, 1.5),
  alpha_cc: number("alphaCc", 0.8, 1),
};

const EC8: Readonly<Record<string, Reader>> = {
  ...EC2,
  system: (value, key) => ({
    isDuctile: ["DCM", "special"].includes(readKeyword(key, value, ["DCM", "special", "DCL", "ordinary"])),
  }),
  q: number("q", 1, 6),
  T1: number("T1", 0.01, 20),
  TC: number("TC", 0.05, 3),
  steel_class: keyword("steelClass", "B", "C"),
};

/** Text holds "key=value; …", and a block a label and its value in each row. */
function entriesIn(rows: readonly (readonly unknown[])[]): [key: string, value: unknown][] {
  if (rows.length * rows[0].length > MAX_CELLS)
    throw invalid(`options has more than ${MAX_CELLS} cells. Select only the labels and their values.`);
  return rows.flatMap((row, index): [string, unknown][] => {
    const errorCode = row.map(errorCodeOf).find(Boolean);
    if (errorCode) throw invalid(`options has the error ${errorCode} in row ${index + 1}. Fix that cell.`);
    const [first, value, extra] = row.filter((cell) => !mayBeBlank(cell));
    if (first === undefined) return [];
    if (extra !== undefined)
      throw invalid(
        `options has a third cell, ${show(extra)}, in row ${index + 1}. Give one label and one value in each row.`,
      );
    if (value !== undefined) return [[String(first).replace(/[:=]\s*$/, ""), value]];
    return String(first)
      .split(/[;\n]/)
      .filter((item) => tidy(item) !== "")
      .map((item) => {
        const [, key, text] = /^([^=:]*)[=:](.*\S.*)$/s.exec(item) ?? [];
        if (key !== undefined) return [key, tidy(text)];
        throw invalid(
          `options has ${show(tidy(item))} with no value. Write key=value, as in "system=special; drift=0.011".`,
        );
      });
  });
}

export function readOptions(code: Code, input: readonly (readonly unknown[])[] | string = ""): CheckOptions {
  const readers = Object.entries({ ...SHARED, ...(code.name === "EC8" ? EC8 : code.factors ? EC2 : ACI) });
  const keys = readers.map(([key]) => key);
  const options: CheckOptions = {
    ...RECOMMENDED_FACTORS,
    isDuctile: code.name === "EC8",
    direction: DIRECTIONS.y,
    joints: "smooth",
    lambda: 1,
    boundary: "displacement",
    shearPhi: "handbook",
    neutralAxis: "design",
    steelClass: "B",
  };
  const spelling = (text: string): string =>
    fold(text).replace("γ", "gamma").replace("α", "alpha").replace("λ", "lambda");
  const given = new Set<string>();
  for (const [typed, value] of entriesIn(typeof input === "string" ? [[input]] : input)) {
    const [key, read] = readers.find(([each]) => fold(each) === spelling(typed)) ?? [];
    if (!key || !read)
      throw invalid(
        `options has ${show(tidy(typed))}, which ${code.name} does not take.${suggestion(typed, keys)} Use ${listOf(keys)}.`,
      );
    if (given.has(key)) throw invalid(`options gives ${key} twice. Keep one.`);
    given.add(key);
    Object.assign(options, read(typeof value === "string" ? tidy(value) : value, key));
  }
  if (options.width?.method === "cracked" && options.drift === undefined)
    throw invalid("width is cracked, which needs the design drift. Add it, as in drift=0.011.");
  return options;
}
