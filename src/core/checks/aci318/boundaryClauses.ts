import { rated, type Extras, type Finding } from "../finding";
import type { Cage } from "../hoops";
import type { Term } from "../working";
import { aci, aciWithUnits, type On } from "./source";

// 18.10.6 of ACI 318: special boundary elements.

/** 18.10.6.2(a): the depth of the neutral axis from which an element is needed. */
export const limitingDepth = ({ sheet, code }: On, lw: Term, drift: Term): Term =>
  sheet.derive("clim", "length", aci(code, "18.10.6.2(a)"))`${lw} / (600 * 1.5 * max(${drift}, 0.005))`;

/** 18.10.6.2(b)(ii). */
export const widthForDrift = ({ sheet, code }: On, c: Term, lw: Term): Term =>
  sheet.derive("bmin", "length", aci(code, "18.10.6.2(b)(ii)"))`sqrt(${c} * ${lw} / 40)`;

/** 18.10.6.2(b)(iii). */
export const driftCapacity = (
  { sheet, code }: On,
  { lw, b, c, Ve, fc, Acv }: Record<"lw" | "b" | "c" | "Ve" | "fc" | "Acv", Term>,
): Term =>
  sheet.derive(
    "δc/hwcs",
    "ratio",
    aci(code, "18.10.6.2(b)(iii)", "B"),
  )`max(0.015, (4 - (${lw} / ${b}) * (${c} / ${b}) / 50 - ${Ve} / (${sheet.pick(0.66, 8)} * sqrt(${fc}) * ${Acv})) / 100)`;

/** 18.10.6.4(a), and (d) at a flange of thickness `tf`. */
export function elementLength({ sheet, code }: On, c: Term, lw: Term, tf?: Term): Term {
  const derive = sheet.derive("lbe", "length", aci(code, tf ? "18.10.6.4(a) and (d)" : "18.10.6.4(a)"));
  return tf
    ? derive`max(${c} - 0.1 * ${lw}, ${c} / 2, ${tf} + ${sheet.pick(300, 12)})`
    : derive`max(${c} - 0.1 * ${lw}, ${c} / 2)`;
}

/** 18.10.6.4(b), and (c) where the compression zone `isDeep`. */
export function elementWidth({ sheet, code }: On, hu: Term, isDeep: boolean): Term {
  const derive = sheet.derive("bmin", "length", aci(code, isDeep ? "18.10.6.4(b) and (c)" : "18.10.6.4(b)"));
  return isDeep ? derive`max(${hu} / 16, ${sheet.pick(300, 12)})` : derive`${hu} / 16`;
}

/** 18.10.6.4(e) to (g), with Table 18.10.6.5(b). Ties are taken as evenly spaced. */
export function hoopFindings({ sheet, code }: On, cage: Cage, fc: Term, extras: Extras): Finding[] {
  const { given, derive, pick } = sheet;
  const [l, b] = [
    given("l", cage.length, "length", "length of the zone"),
    given("b", cage.thickness, "length", "its thickness"),
  ];
  const cover = given("cover", cage.cover, "length", "to the hoops");
  const [long, short] = [
    derive("bc1", "length")`${l} - 2 * ${cover}`,
    derive("bc2", "length")`${b} - 2 * ${cover}`,
  ];
  const s = given("s", cage.hoops.spacing, "length", "spacing of the hoops");
  const [dh, db] = [
    given("dh", cage.hoops.diameter, "length", "diameter of the hoops"),
    given("db", cage.barDiameter, "length", "diameter of the vertical bars"),
  ];
  const legs = given("n", cage.legs, "ratio", "legs across the wall");
  const hx = derive(
    "hx",
    "length",
  )`max((${long} - 2 * ${dh} - ${db}) / (${legs} - 1), ${short} - 2 * ${dh} - ${db})`;
  const grade = [sheet.size("stress", 420, 60000), sheet.size("stress", 550, 80000)].filter(
    (fy) => cage.fy > 1.001 * fy,
  ).length;
  const spacing = aciWithUnits(code, sheet, "18.10.6.4(e)");
  const so = derive(
    "so",
    "length",
    spacing,
  )`min(${pick(150, 6)}, max(${pick(100, 4)}, ${pick(100, 4)} + (${pick(350, 14)} - ${hx}) / 3))`;
  const [ties, amount] = [aciWithUnits(code, sheet, "18.10.6.4(f)"), aci(code, "18.10.6.4(g)")];
  const fyt = given(
    "fyt",
    Math.min(cage.fyh, sheet.size("stress", 690, 100000)),
    "stress",
    "yield stress of the hoops",
  );
  const needed = derive(
    "ρs,min",
    "ratio",
    amount,
  )`max(0.3 * (${l} * ${b} / (${long} * ${short}) - 1), 0.09) * ${fc} / ${fyt}`;
  const Ab = given("Ab", cage.hoops.area, "area", "area of one leg");
  return [
    rated(
      "Hoop spacing",
      s,
      derive("smax", "length", spacing)`min(${b} / 3, ${l} / 3, ${6 - grade} * ${db}, ${so})`,
      spacing,
      extras,
    ),
    rated(
      "Tied bars",
      hx,
      derive("hx,max", "length", ties)`min(${pick(350, 14)}, 2 * ${b} / 3)`,
      ties,
      extras,
    ),
    rated(
      "Hoop area",
      needed,
      derive("Ash/(s·bc)", "ratio")`min(${legs} / ${long}, 2 / ${short}) * ${Ab} / ${s}`,
      amount,
      extras,
    ),
  ];
}
