import { fold } from "../text/words";
import type { Quantity } from "./units";

/** A number's kind and its plausible range, in mm and MPa. */
export interface Measure {
  readonly quantity: Quantity;
  readonly min: number;
  readonly max: number;
  readonly isWhole?: boolean;
}

export interface NumberKeySpec extends Measure {
  /** The spelled-out label, which reads as the key does. */
  readonly label: string;
  readonly aliases: readonly string[];
}

const measure = (quantity: Quantity, min: number, max: number): Measure => ({ quantity, min, max });
const count = (max: number): Measure => ({ ...measure("ratio", 1, max), isWhole: true });
const key = (kind: Measure, label: string, ...aliases: string[]): NumberKeySpec => ({
  ...kind,
  label,
  aliases,
});

const THICKNESS = measure("length", 10, 5000);
const FLANGE = measure("length", 20, 200_000);
const OVERHANG = measure("length", 10, 100_000);
const YIELD = measure("stress", 150, 2000);
const ULTIMATE = measure("stress", 150, 2500);
const STEEL_RATIO = measure("ratio", 0, 0.1);
// Wide enough for survey coordinates.
const COORDINATE = measure("length", -1e10, 1e10);
export const PLATE_LENGTH = measure("length", 10, 200_000);

export const NUMBER_KEYS = {
  height: key(measure("length", 100, 1_000_000), "Height", "wall height", "total height"),
  depth: key(measure("length", 100, 200_000), "Depth", "overall depth", "section depth"),
  tw: key(THICKNESS, "Web thickness"),
  bf: key(FLANGE, "Flange width", "top flange width", "flange length"),
  overhang: key(OVERHANG, "Overhang", "flange overhang"),
  tf: key(THICKNESS, "Flange thickness", "top flange thickness"),
  left: key(OVERHANG, "Left overhang", "top left overhang"),
  bf2: key(FLANGE, "Bottom flange width"),
  tf2: key(THICKNESS, "Bottom flange thickness"),
  left2: key(OVERHANG, "Bottom left overhang"),
  spacing: key(measure("length", 50, 1_000_000), "Web spacing", "clear spacing", "clear web spacing"),
  fc: key(
    measure("stress", 5, 200),
    "Concrete strength",
    "compressive strength",
    "concrete compressive strength",
  ),
  ft: key(measure("stress", 0.1, 20), "Tensile strength", "concrete tensile strength"),
  Ec: key(
    measure("stress", 5000, 90_000),
    "Concrete modulus",
    "elastic modulus",
    "Young's modulus",
    "modulus of elasticity",
  ),
  nu: key(measure("ratio", 0, 0.49), "Poisson's ratio", "Poisson ratio", "Poisson", "ν"),
  fy: key(YIELD, "Yield stress", "yield strength", "steel yield stress", "steel yield strength"),
  fu: key(ULTIMATE, "Ultimate stress", "ultimate strength"),
  Es: key(measure("stress", 100_000, 300_000), "Steel modulus"),
  esh: key(measure("ratio", 0.0005, 0.06), "Hardening strain", "εsh"),
  esu: key(measure("ratio", 0.01, 0.4), "Ultimate strain", "εsu"),
  fyh: key(YIELD, "Horizontal yield stress", "hoop yield stress"),
  rhov: key(STEEL_RATIO, "Vertical steel ratio", "vertical reinforcement ratio", "ρv"),
  rhoh: key(STEEL_RATIO, "Horizontal steel ratio", "horizontal reinforcement ratio", "ρh"),
  boundary: key(measure("length", 20, 20_000), "Boundary length", "boundary zone length"),
  rhob: key(measure("ratio", 0, 0.15), "Boundary steel ratio", "ρb"),
  rhos: key(STEEL_RATIO, "Hoop ratio", "boundary hoop ratio", "ρs"),
  layers: key(count(6), "Layers", "bar layers", "curtains"),
  cover: key(measure("length", 5, 150), "Cover", "clear cover", "concrete cover"),
} as const;

export type NumberKey = keyof typeof NUMBER_KEYS;
export const NUMBER_KEY_NAMES = Object.keys(NUMBER_KEYS) as NumberKey[];

export const SHAPES = ["rect", "T", "L", "I", "C", "Z", "U", "box"] as const;
export type Shape = (typeof SHAPES)[number];
export const LOAD_PATTERNS = ["tip", "uniform", "triangular"] as const;
export type LoadPattern = (typeof LOAD_PATTERNS)[number];
export const RESTRAINTS = ["floors", "twist", "none"] as const;
export type Restraint = (typeof RESTRAINTS)[number];

/** Bars as a drawing gives them, each with the ratio that it stands in for. */
export const NOTATION_KEYS = {
  vertical: { label: "Vertical bars", ratio: "rhov" },
  horizontal: { label: "Horizontal bars", ratio: "rhoh" },
  ends: { label: "End bars", ratio: "rhob" },
  hoops: { label: "Hoops", ratio: "rhos" },
} as const;

export type NotationKey = keyof typeof NOTATION_KEYS;
export const NOTATION_KEY_NAMES = Object.keys(NOTATION_KEYS) as NotationKey[];

export interface ListKeySpec {
  /** Where a description holds the list. */
  readonly property: string;
  /** The numbers of one entry, in order. */
  readonly fields: Readonly<Record<string, Measure>>;
  readonly required: number;
  /** What an optional number is when only a later one is given. */
  readonly defaults?: Readonly<Record<string, number>>;
  /** The text that may follow the numbers. Bar notation stands in for the last required number. */
  readonly texts?: readonly ("name" | "ends" | "hoops")[];
  readonly form: string;
  /** The most entries that a wall may have. */
  readonly limit: number;
}

export const fewestNumbers = ({ required, texts }: ListKeySpec): number =>
  texts?.includes("hoops") ? required - 1 : required;

const ENDS = { x1: COORDINATE, y1: COORDINATE, x2: COORDINATE, y2: COORDINATE };
export const MAX_STOREYS = 200;
export const MAX_STEPS = MAX_STOREYS;
export const STEP_ELEVATION = measure("length", 100, 1_000_000);

/** The lists that belong to a section, and that `above` may replace. */
export const LIST_KEYS = {
  plate: {
    property: "plates",
    fields: { ...ENDS, t: THICKNESS },
    required: 5,
    texts: ["name"],
    form: "x1 y1 x2 y2 t [name]",
    limit: 100,
  },
  bar: {
    property: "bars",
    fields: { x: COORDINATE, y: COORDINATE, area: measure("area", 1, 100_000), fy: YIELD, fu: ULTIMATE },
    required: 3,
    form: "x y area [fy [fu]]",
    limit: 2000,
  },
  confined: {
    property: "confined",
    fields: { ...ENDS, ratio: STEEL_RATIO, spacing: measure("length", 10, 1000) },
    required: 5,
    texts: ["ends", "hoops"],
    form: "x1 y1 x2 y2 ratio [spacing]",
    limit: 400,
  },
  pier: {
    property: "piers",
    fields: ENDS,
    required: 4,
    texts: ["name"],
    form: "x1 y1 x2 y2 label",
    limit: 400,
  },
} as const satisfies Record<string, ListKeySpec>;

const WHOLE_WALL_LISTS = {
  storey: {
    property: "storeys",
    fields: { height: measure("length", 200, 100_000) },
    required: 1,
    texts: ["name"],
    form: "height [name]",
    limit: MAX_STOREYS,
  },
  opening: {
    property: "openings",
    fields: {
      ...ENDS,
      height: measure("length", 10, 1_000_000),
      sill: measure("length", 0, 1_000_000),
      first: count(MAX_STOREYS),
      last: count(MAX_STOREYS),
    },
    required: 5,
    defaults: { sill: 0, first: 1 },
    form: "x1 y1 x2 y2 height [sill [first [last]]]",
    limit: 4000,
  },
} as const satisfies Record<string, ListKeySpec>;

/** Every key that is repeated to make a list, whether of a section or of the whole wall. */
export type AnyListKey = keyof typeof LIST_KEYS | keyof typeof WHOLE_WALL_LISTS;

/** Reading, checking, converting, writing and storing all follow this table. */
export const LISTS: Readonly<Record<AnyListKey, ListKeySpec>> = { ...LIST_KEYS, ...WHOLE_WALL_LISTS };
export const LIST_NAMES = Object.keys(LISTS) as AnyListKey[];

export type WordKey = "units" | "shape" | "load" | "restraint";
export type Key = NumberKey | NotationKey | AnyListKey | WordKey | "storeys" | "above";

const OTHER_LABELS: Readonly<Record<Exclude<Key, NumberKey | NotationKey>, readonly string[]>> = {
  units: ["unit", "unit system"],
  shape: ["section shape"],
  load: ["load pattern", "loading"],
  restraint: ["restraints"],
  plate: [],
  bar: [],
  confined: ["confined zone"],
  pier: [],
  storeys: ["stories", "storey heights", "story heights"],
  storey: ["story"],
  opening: [],
  above: [],
};

/** Every label, with the key that it stands for. */
export const LABELS: ReadonlyMap<string, Key> = new Map(
  [
    ...NUMBER_KEY_NAMES.map(
      (name) => [name, [NUMBER_KEYS[name].label, ...NUMBER_KEYS[name].aliases]] as const,
    ),
    ...NOTATION_KEY_NAMES.map((name) => [name, [NOTATION_KEYS[name].label]] as const),
    ...Object.entries(OTHER_LABELS),
  ].flatMap(([name, labels]) => [name, ...labels].map((label) => [label, name as Key] as const)),
);

const spelling = (label: string): string => fold(label).replace(/['’′]/g, "");
const KEYS_BY_SPELLING = new Map([...LABELS].map(([label, name]) => [spelling(label), name]));

/** The key that a label stands for. Repeated entries may be numbered, as in "Plate 2". */
export function keyOf(label: string): Key | undefined {
  const typed = spelling(label);
  return (
    KEYS_BY_SPELLING.get(typed) ??
    (/^(plate|bar|confined|opening|pier)\d+$/.exec(typed)?.[1] as Key | undefined)
  );
}

export const isNumberKey = (name: string): name is NumberKey => Object.hasOwn(NUMBER_KEYS, name);
export const isNotationKey = (name: string): name is NotationKey => Object.hasOwn(NOTATION_KEYS, name);
export const isListKey = (name: string): name is AnyListKey => Object.hasOwn(LISTS, name);

/** Whether `above` may give the key another value. The rest hold for the whole wall, wherever they are written. */
export const mayStep = (name: string): boolean =>
  (isNumberKey(name) && name !== "height") || isNotationKey(name) || Object.hasOwn(LIST_KEYS, name);
