import type { Term } from "../working";
import { aci, aciWithUnits, is2025, type On } from "./source";

// The shear clauses of ACI 318. Each takes its inputs as terms, and gives its result with its working.

/** 11.5.4.3 and 18.10.4.1. */
export const concreteCoefficient = ({ sheet, code }: On, slenderness: Term): Term => {
  const [slender, squat] = [sheet.pick(0.17, 2), sheet.pick(0.25, 3)];
  return sheet.derive(
    "αc",
    "ratio",
    aciWithUnits(code, sheet, "11.5.4.3"),
  )`min(${squat}, max(${slender}, ${squat} - ${squat - slender} * (${slenderness} - 1.5) / 0.5))`;
};

/** 11.5.4.4. `Nu` is negative. */
export const coefficientInTension = ({ sheet, code }: On, Nu: Term, Ag: Term): Term =>
  sheet.derive(
    "αc",
    "ratio",
    aciWithUnits(code, sheet, "11.5.4.4"),
  )`max(0, ${sheet.pick(0.17, 2)} * (1 + ${Nu} / (${sheet.pick(3.5, 500)} * ${Ag})))`;

/** √f'c. ACI 318-25 counts f'c only up to 12,000 psi in a wall's shear. */
export const rootOf = ({ sheet, code }: On, fc: Term): Term =>
  is2025(code)
    ? sheet.derive("√f'c", "stress")`sqrt(min(${fc}, ${sheet.pick(82.7, 12000)}))`
    : sheet.derive("√f'c", "stress")`sqrt(${fc})`;

/** 20.2.2.4. */
export const designYield = ({ sheet, code }: On, fy: Term, isSpecial: boolean): Term =>
  sheet.derive(
    `${fy.symbol}′`,
    "stress",
    aci(code, "20.2.2.4"),
  )`min(${fy}, ${isSpecial ? sheet.pick(690, 100000) : sheet.pick(420, 60000)})`;

/** ACI 318-25, 11.5.4.2 and 18.10.4.4. */
export const flangeFactor = ({ sheet, code }: On, bw: Term, bcf: Term, tcf: Term, Acv: Term): Term =>
  sheet.derive(
    "αsh",
    "ratio",
    aci(code, "18.10.4.4"),
  )`min(1.2, max(1, 0.7 * (1 + (${bw} + ${bcf}) * ${tcf} / ${Acv}) ** 2))`;

/** 11.5.4.2 and 18.10.4.4. */
export function shearCap({ sheet, code }: On, root: Term, Acv: Term, alphaSh?: Term): Term {
  const derive = sheet.derive("Vn,max", "force", aciWithUnits(code, sheet, "11.5.4.2 and 18.10.4.4"));
  const factor = sheet.pick(0.66, 8);
  return alphaSh ? derive`${alphaSh} * ${factor} * ${root} * ${Acv}` : derive`${factor} * ${root} * ${Acv}`;
}

/** 11.5.4.3 and 18.10.4.1. */
export const shearStrength = (
  { sheet, code }: On,
  {
    alphaC,
    lambda,
    root,
    rhoT,
    fyt,
    Acv,
    cap,
  }: Record<"alphaC" | "lambda" | "root" | "rhoT" | "fyt" | "Acv" | "cap", Term>,
): Term =>
  sheet.derive(
    "Vn",
    "force",
    aci(code, "11.5.4.3"),
  )`min((${alphaC} * ${lambda} * ${root} + ${rhoT} * ${fyt}) * ${Acv}, ${cap})`;

/** Table 22.9.4.4, as a stress. */
export function frictionCap({ sheet, code }: On, fc: Term, isRoughAndNormal: boolean): Term {
  const derive = sheet.derive("vn,max", "stress", aciWithUnits(code, sheet, "22.9.4.4"));
  return isRoughAndNormal
    ? derive`min(0.2 * ${fc}, ${sheet.pick(3.3, 480)} + 0.08 * ${fc}, ${sheet.pick(11, 1600)})`
    : derive`min(0.2 * ${fc}, ${sheet.pick(5.5, 800)})`;
}

/** 22.9.4.2. `Nu` is positive in compression. */
export const slidingStrength = (
  { sheet, code }: On,
  { mu, Avf, fy, Nu, cap, Ac }: Record<"mu" | "Avf" | "fy" | "Nu" | "cap" | "Ac", Term>,
): Term =>
  sheet.derive(
    "φVn",
    "force",
    aci(code, "22.9.4.2", is2025(code) || Nu.value <= 0 ? "A" : "C"),
  )`0.75 * min(${mu} * max(0, ${Avf} * ${fy} + ${Nu}), ${cap} * ${Ac})`;

/** 22.9 on the vertical plane beside a web, cast in one with its flange. No clause asks for it. */
export const flangeShearStrength = (
  { sheet, code }: On,
  { lambda, rhoT, fy, cap }: Record<"lambda" | "rhoT" | "fy" | "cap", Term>,
): Term =>
  sheet.derive(
    "φvn",
    "stress",
    aci(code, "22.9", "C"),
  )`0.75 * min(1.4 * ${lambda} * ${rhoT} * ${fy}, ${cap})`;

/** 18.10.4.5. */
export const lintelCap = ({ sheet, code }: On, root: Term, h: Term, bw: Term): Term =>
  sheet.derive(
    "φVn,max",
    "force",
    aciWithUnits(code, sheet, "18.10.4.5"),
  )`0.75 * ${sheet.pick(0.83, 10)} * ${root} * ${h} * ${bw}`;

/** 18.10.3.1.2 of ACI 318-19, for hwcs/lw above 1.5. */
export const overstrength2019 = ({ sheet, code }: On, Mpr: Term, Mu: Term): Term =>
  sheet.derive("Ωv", "ratio", aci(code, "18.10.3.1.2", "B"))`max(${Mpr} / ${Mu}, 1.5)`;

/** 18.10.3.1.3 of ACI 318-19, for hwcs/lw of 2 or more. */
export function dynamicFactor2019({ sheet, code }: On, storeys: Term, hwcs: Term): Term {
  const source = aci(code, "18.10.3.1.3", "B");
  const ns = sheet.derive("ns", "ratio", source)`max(${storeys}, ${sheet.pick(0.00028, 0.007)} * ${hwcs})`;
  const derive = sheet.derive("ωv", "ratio", source);
  return ns.value <= 6 ? derive`0.9 + ${ns} / 10` : derive`min(1.3 + ${ns} / 30, 1.8)`;
}

/** 18.10.3.3 of ACI 318-25. */
export const overstrength2025 = ({ sheet, code }: On, slenderness: Term): Term =>
  sheet.derive("Ωv", "ratio", aci(code, "18.10.3.3"))`min(1.5, max(1, 1 + 0.5 * (${slenderness} - 1)))`;

/** The same, for hwcs/lw of 2 or more. The formula takes hn in feet. */
export const dynamicFactor2025 = ({ sheet, code }: On, hn: Term): Term =>
  sheet.derive(
    "ωv",
    "ratio",
    aci(code, "18.10.3.3"),
  )`max(1, 0.8 + 0.09 * (${hn} / ${sheet.pick(304.8, 12)}) ** (1 / 3))`;
