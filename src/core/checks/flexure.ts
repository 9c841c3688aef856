import { dot, leftOf, length } from "../geometry/point";
import { AXIAL_CAP, PHI, sectionUnder, type DesignSection, type Rating } from "../strength/designSection";
import type { Load } from "../strength/surface";
import { worstLoad } from "../strength/worstLoad";
import { rounded } from "../text/numbers";
import { withUnit } from "../wall/units";
import { aci } from "./aci318/source";
import { basisAt, type Context } from "./context";
import { ec2 } from "./eurocode/source";
import { rated, type Finding } from "./finding";
import type { SectionLoad } from "./loads";
import type { Term } from "./working";

export const FLEXURE = "Flexure and axial";

function phiOf({ sheet, code }: Context, section: DesignSection, { failure }: Rating): Term {
  const { given, derive } = sheet;
  const range = PHI.tension - PHI.compression;
  const strain = given(
    "εt",
    Math.min(1, failure.steelStrain),
    "ratio",
    "strain in the farthest steel at failure",
  );
  const yielding = given("εty", section.yieldStrain, "ratio", "fy / Es");
  const phi = derive(
    "φ",
    "ratio",
    aci(code, "21.2.2"),
  )`min(${PHI.tension}, max(${PHI.compression}, ${PHI.compression} + ${range} * (${strain} - ${yielding}) / ${PHI.transition}))`;
  const from = section.phiLimitFrom(failure);
  if (from === undefined || phi.value === PHI.compression) return phi;
  const Pn = given("Pn", failure.N, "force", "nominal axial strength on the load's ray");
  const balanced = given("Pn,bal", section.balancedLoad(failure), "force", "at the balance point");
  const start = given("P1", from, "force", "0.1 f'c Ag");
  return derive(
    "φ′",
    "ratio",
    aci(code, "21.2.2.3"),
  )`min(${phi}, ${PHI.tension} - ${range} * (${Pn} - ${start}) / (${balanced} - ${start}))`;
}

function findingFor(context: Context, section: DesignSection, load: SectionLoad, rating: Rating): Finding {
  const { sheet, code, wall } = context;
  const { given, derive } = sheet;
  const { failure, onSurface, phi } = rating;
  const source = code.factors ? ec2("6.1", "B") : aci(code, "22.2 and 22.4");
  const [M, Mn] = [load, failure].map(({ moment }) =>
    section.isHeld ? Math.abs(dot(moment, section.toward)) : length(moment),
  );
  const { force, moment, length: size } = wall.units;
  const [along, across] = [context.options.direction, leftOf(context.options.direction)].map((axis) =>
    dot(load.moment, axis),
  );
  const notes = [
    `N = ${withUnit(load.N, force, 4)}, M = ${withUnit(along, moment, 4)}${across === 0 ? "" : `, M across = ${withUnit(across, moment, 4)}`}.`,
    failure.depth < 1e9 &&
      `The neutral axis is ${withUnit(failure.depth, size, 4)} deep, and ${section.isHeld ? "held square by the floors" : "free to turn"}.`,
    code.factors
      ? `γc = ${code.factors.gammaC}, γs = ${code.factors.gammaS}, αcc = ${code.factors.alphaCc}.`
      : `φ = ${rounded(phi, 3)}, and the nominal ratio is ${rounded(onSurface, 3)}.`,
  ];
  if (rating.onCap > onSurface / phi) {
    const Po = given(
      "Po",
      section.squashLoad,
      "force",
      "0.85 f'c (Ag − Ast) + fy Ast, on the effective section",
    );
    const cap = derive(
      "φPn,max",
      "force",
      aci(code, "22.4.2", "B"),
    )`${PHI.compression} * ${AXIAL_CAP.share} * ${Po}`;
    return rated(FLEXURE, given("Pu", load.N, "force", "factored axial force"), cap, source, {
      load,
      notes: [notes[0], "The cap on the axial force governs."],
    });
  }
  // Demand over capacity is the same for M as for N, since both lie on one ray. Show M, unless its lever is under 10 mm.
  const byMoment = M > 10 * Math.abs(load.N) || load.N === 0;
  const [quantity, demand, strength] = byMoment
    ? (["moment", M, Mn] as const)
    : (["force", Math.abs(load.N), Math.abs(failure.N)] as const);
  const [acting, resisting] = code.factors
    ? byMoment
      ? ["MEd", "MRd"]
      : ["NEd", "NRd"]
    : byMoment
      ? ["Mu", "Mn"]
      : ["Pu", "Pn"];
  const onRay = `by strain compatibility on the effective section, where the load's ray meets the surface at N = ${withUnit(failure.N, force, 4)}`;
  const nominal = given(resisting, onSurface > 0 ? demand / onSurface : strength, quantity, onRay);
  const capacity = code.factors
    ? nominal
    : derive(`φ${resisting}`, quantity)`${phiOf(context, section, rating)} * ${nominal}`;
  return rated(FLEXURE, given(acting, demand, quantity, "factored, from the force table"), capacity, source, {
    load,
    notes,
  });
}

/** Axial force and bending together, on the ray from the origin through each load. */
export function checkFlexure(context: Context): Finding[] {
  const { code, options, isHeld } = context;
  let [floor, findings] = [-1, [] as Finding[]];
  for (const { elevation, loads } of context.groups) {
    const basis = basisAt(context, elevation);
    const sectionOf = (load: Load): DesignSection => sectionUnder(basis, load, options.direction, isHeld);
    const worst = worstLoad(
      loads,
      (load) => sectionOf(load).rate(load),
      code.factors ? 1 : PHI.compression,
      floor,
    );
    if (!worst) continue;
    floor = worst.rating.ratio;
    findings = [findingFor(context, sectionOf(worst.load), worst.load, worst.rating)];
  }
  return findings;
}
