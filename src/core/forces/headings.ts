import { fold, tidy } from "../text/words";
import { parseUnit, type Quantity } from "../wall/units";

export type LabelRole = "story" | "pier" | "case" | "caseType" | "step" | "stepNumber" | "location";

/** What each column of numbers measures. */
export const QUANTITIES = {
  elevation: "length",
  N: "force",
  V: "force",
  M: "moment",
  V2: "force",
  V3: "force",
  M2: "moment",
  M3: "moment",
  T: "moment",
} as const satisfies Record<string, Quantity>;
export type NumberRole = keyof typeof QUANTITIES;
export type Role = LabelRole | NumberRole;

export const isNumberRole = (role: Role): role is NumberRole => role in QUANTITIES;

/** Where two columns claim one role, the earlier name wins. */
const NAMES: Readonly<Record<Role, readonly string[]>> = {
  story: ["Story", "Storey", "Story Name", "Level", "Floor"],
  pier: ["Pier", "Pier Name", "Pier Label", "Pier ID", "Section Cut"],
  case: [
    ...["Output Case", "Load Case/Combo", "Case/Combo", "Load Case", "Case", "Case Name"],
    ...["Load Combination", "Load Combo", "Combination", "Combo", "LC", "Load", "Name"],
  ],
  caseType: ["Case Type", "Load Case Type", "Output Case Type"],
  step: ["Step Type", "Step"],
  stepNumber: ["Step Number", "Step Num"],
  location: ["Location", "Loc"],
  elevation: ["Elevation", "Elev"],
  N: ["N", "P", "Pu", "Nu", "NEd", "Axial", "Axial Force", "Axial Load"],
  V: ["V", "Vu", "VEd", "Shear", "Shear Force", "Base Shear"],
  M: ["M", "Mu", "MEd", "Moment", "Bending Moment", "Base Moment"],
  V2: ["V2"],
  V3: ["V3"],
  M2: ["M2"],
  M3: ["M3"],
  T: ["T", "Torque", "Torsion"],
};

export interface Heading {
  readonly role: Role;
  /** The name as `NAMES` spells it, and its place there. */
  readonly name: string;
  readonly rank: number;
  /** What follows the name: a unit, a sign convention, or both. */
  readonly asides: readonly string[];
}

const BY_NAME = new Map(
  (Object.keys(NAMES) as Role[]).flatMap((role) =>
    NAMES[role].map((name, rank) => [fold(name), { role, name, rank }] as const),
  ),
);

const MAX_HEADING_LENGTH = 80;

export type Positive = "compression" | "tension";

/** Reads "compression +", "positive in tension", "compression negative" and the like. */
export function parsePositive(text: string): Positive | undefined {
  const [, before, side, after] =
    /^(\+|\+ve|positive|negative)?(?:in|for|is|=)?(compression|tension)(?:is|=)?(\+|\+ve|positive|negative)?$/.exec(
      fold(text),
    ) ?? [];
  if (!before === !after) return undefined;
  return (side === "compression") === ((before ?? after) !== "negative") ? "compression" : "tension";
}

/** The parts of "(kN, compression +)" or "in kN". */
export const asidesOf = (text: string): string[] =>
  text
    .split(/[()[\]{},;]/)
    .map((part) => tidy(part).replace(/^in\s+(?=\S)/i, ""))
    .filter((part) => part !== "");

/** The role that a header cell names, as in "V2", "M (kN·m)" or "N_kN". */
export function readHeading(cell: unknown): Heading | undefined {
  if (typeof cell !== "string" || cell.length > MAX_HEADING_LENGTH) return undefined;
  const text = tidy(cell.normalize("NFKC")).replace(/\s*[:*.]$/, "");
  const whole = BY_NAME.get(fold(text));
  if (whole) return { ...whole, asides: [] };
  for (const { 0: mark, index } of text.matchAll(/[\s_/,([{]/g)) {
    const named = BY_NAME.get(fold(text.slice(0, index)));
    if (!named) continue;
    const asides = asidesOf(text.slice(index + 1));
    // "M (kNN)" is M with a misspelt unit, but "M ratio" is some other column.
    if ("([{".includes(mark) || asides.every((aside) => parseUnit(aside) ?? parsePositive(aside)))
      return { ...named, asides };
  }
  return undefined;
}

export const startsAsNumber = (cell: unknown): boolean =>
  typeof cell === "number" ? cell !== 0 : typeof cell === "string" && /^[-+( ]*\d/.test(cell);

/** Whether a row names at least two forces. */
export function isHeaderRow(row: readonly unknown[]): boolean {
  const roles = row.map((cell) => readHeading(cell)?.role);
  return new Set(roles.filter((role) => role && role !== "elevation" && isNumberRole(role))).size >= 2;
}
