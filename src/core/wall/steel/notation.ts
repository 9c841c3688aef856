import { invalid } from "../../errors";
import { toAsciiDigits, withoutNoise } from "../../text/numbers";
import { listOf, show } from "../../text/words";
import type { NotationKey } from "../keys";
import type { BarSize, Hoops, SpacedBars, ZoneBars } from "../types";
import { parseUnit } from "../units";

const INCH = 25.4;

/** ASTM A615: the nominal diameter (in) and area (in²) of each bar number. */
const ASTM_BARS: Readonly<Record<string, readonly [number, number]>> = {
  3: [0.375, 0.11],
  4: [0.5, 0.2],
  5: [0.625, 0.31],
  6: [0.75, 0.44],
  7: [0.875, 0.6],
  8: [1, 0.79],
  9: [1.128, 1],
  10: [1.27, 1.27],
  11: [1.41, 1.56],
  14: [1.693, 2.25],
  18: [2.257, 4],
};

const DIAMETERS = { min: 3, max: 60 };
/** The least is above any usual spacing in cm or inches, so that neither can pass for mm. */
const SPACINGS = { min: 40, max: 1000 };
const MAX_ZONE_BARS = 200;

const NUMBER = String.raw`\d{1,4}(?:\.\d{1,6})?`;
const MARK = "#|HA|HD|DB|[THYNRDBØΦϕ⌀∅]";
const SIZE = String.raw`\s*(${NUMBER})(?:\s*mm)?`;
const SPACED = new RegExp(
  String.raw`^(${MARK})?${SIZE}\s*(?:[@/-]|at)\s*(${NUMBER})\s*(mm|cm|in|")?(?:\s*(?:c/c|crs|o\.?c\.?))?` +
    String.raw`(?:[\s,]*(e\.?f\.?|each face)|[\s,]+(\d{1,2})\s*legs)?$`,
  "i",
);
const COUNTED = new RegExp(String.raw`^(\d{1,4})\s*(?:[x×-]\s*)?(${MARK}|[x×])${SIZE}$`, "i");

const EXAMPLES: Readonly<Record<NotationKey, string>> = {
  vertical: "a diameter and a spacing, as in 16@200, T16-200 or #5@12",
  horizontal: "a diameter and a spacing, as in 12@200, T12-200 or #4@12",
  ends: "a number of bars and their size, as in 8T25, 8Ø25 or 12 #8",
  hoops: "a diameter and a spacing, as in 10@100, #4@4 or 10@100 4 legs",
};

const normalised = (typed: unknown): string =>
  typeof typed === "string" && typed.length <= 80 ? toAsciiDigits(typed).replace(/(\d),(\d)/g, "$1.$2") : "";

const isNotation = (key: NotationKey, typed: unknown): boolean =>
  (key === "ends" ? COUNTED : SPACED).test(normalised(typed));

type Refuse = (advice: string) => never;

const refuser =
  (argument: string, typed: unknown): Refuse =>
  (advice) => {
    throw invalid(`${argument} is ${show(typed)}. ${advice}.`);
  };

function sizeOf(mark: string | undefined, size: number, refuse: Refuse): BarSize {
  if (mark === "#") {
    const numbers = Object.keys(ASTM_BARS).map((number) => `#${number}`);
    const [diameter, area] = ASTM_BARS[size] ?? refuse(`Use ${listOf(numbers)}, or a diameter in mm`);
    return { diameter: withoutNoise(diameter * INCH), area: withoutNoise(area * INCH ** 2) };
  }
  if (size < DIAMETERS.min || size > DIAMETERS.max)
    refuse(`A diameter is in mm whatever the units, from ${DIAMETERS.min} to ${DIAMETERS.max}`);
  return { diameter: size, area: (Math.PI * size ** 2) / 4 };
}

/** Bars at a spacing, in mm. `text` is the same notation in its plainest form. */
export function parseSpaced(
  key: Exclude<NotationKey, "ends">,
  typed: unknown,
  argument: string = key,
): SpacedBars & Pick<Hoops, "legs" | "hasLegs"> & { isEachFace: boolean; text: string } {
  const refuse = refuser(argument, typed);
  const [, mark, size, step, unitText, eachFace, legs] = SPACED.exec(normalised(typed)) ?? [];
  if (size === undefined || (key === "hoops" ? eachFace : legs)) refuse(`Give ${EXAMPLES[key]}`);
  const bar = sizeOf(mark, Number(size), refuse);
  const isAstm = mark === "#";
  const unit = unitText === '"' ? INCH : (parseUnit(unitText ?? "")?.size ?? (isAstm ? INCH : 1));
  const spacing = withoutNoise(Number(step) * unit);
  const least = Math.max(SPACINGS.min, 2 * bar.diameter);
  if (spacing < least || spacing > SPACINGS.max) {
    refuse(
      `Its spacing of ${show(spacing)} mm is outside ${show(least)} to ${SPACINGS.max} mm. A spacing is in mm, or in inches after a # bar, unless you add its unit`,
    );
  }
  if (Number(legs) < 2) refuse("A hoop has 2 legs or more");
  const pitch = isAstm && unit === INCH ? Number(step) : `${spacing}${isAstm ? "mm" : ""}`;
  const text = `${isAstm ? "#" : ""}${Number(size)}@${pitch}${eachFace ? " EF" : ""}${legs ? ` ${legs} legs` : ""}`;
  return {
    ...bar,
    spacing,
    legs: Number(legs ?? 2),
    hasLegs: legs !== undefined,
    isEachFace: eachFace !== undefined,
    text,
  };
}

/** A number of bars, in mm. */
export function parseCounted(typed: unknown, argument = "ends"): ZoneBars & { text: string } {
  const refuse = refuser(argument, typed);
  const [, number, mark, size] = COUNTED.exec(normalised(typed)) ?? refuse(`Give ${EXAMPLES.ends}`);
  const count = Number(number);
  if (count < 1 || count > MAX_ZONE_BARS) refuse(`A zone has from 1 to ${MAX_ZONE_BARS} bars`);
  return {
    ...sizeOf(mark, Number(size), refuse),
    count,
    text: `${count}${mark === "#" ? "#" : "T"}${Number(size)}`,
  };
}

/** Checks notation and gives its plainest form, which no spreadsheet takes for a date. */
export const plainNotation = (key: NotationKey, typed: unknown, argument: string = key): string =>
  (key === "ends" ? parseCounted(typed, argument) : parseSpaced(key, typed, argument)).text;

/** The `ends` and `hoops` that follow a zone's numbers, in either order. */
export function zoneNotation(text: string, argument: string): { ends?: string; hoops?: string } | undefined {
  const words = text.split(/\s+/);
  for (let split = 0; split < Math.min(words.length, 10); split++) {
    const halves = [words.slice(0, split), words.slice(split)].map((half) =>
      half.join(" ").replace(/,$/, ""),
    );
    for (const [ends, hoops] of [halves, [...halves].reverse()]) {
      if ((ends && !isNotation("ends", ends)) || (hoops && !isNotation("hoops", hoops))) continue;
      return {
        ...(ends && { ends: plainNotation("ends", ends, `${argument} ends`) }),
        ...(hoops && { hoops: plainNotation("hoops", hoops, `${argument} hoops`) }),
      };
    }
  }
  return undefined;
}
