import type { Context, Subject } from "../context";
import { lacking, leftOut, rated, type Finding } from "../finding";
import { checkFlangeShear } from "../flangeShear";
import { checkLintels } from "../lintels";
import { checkWebs, loadedWebs, SHEAR, type LoadedWeb } from "../shear";
import { checkSpacing, placeOf, steelRatio } from "../spacing";
import { longWebsOf, plateName, websOf } from "../webs";
import { horizontalOf, NO_HORIZONTAL, steelBetween, verticalOf } from "../webSteel";
import { METRIC } from "../working";
import * as clause from "./clauses";
import { checkDuctility } from "./ductility";
import { ec2, ec8 } from "./source";

const { given, derive } = METRIC;

/** 5.4.2.4(7) of EN 1998-1. */
const MAGNIFIER = 1.5;

const steepest = given("cot θ", 1, "ratio", "the steepest strut");

function checkShear({ options }: Context, { web, front: [{ load, analysed, shear }] }: LoadedWeb): Finding {
  const source = ec2("6.2.3", "A");
  const steel = horizontalOf(web);
  const bw = given("bw", web.thickness, "length", `thickness of ${plateName(web.run)}`);
  const z = derive(
    "z",
    "length",
    ec2("6.2.3(1)", "C"),
  )`0.8 * ${given("lw", web.length, "length", "its length")}`;
  const terms = {
    ...clause.concreteTerms(web.cut, options),
    bw,
    z,
    rho: given("ρh", steel?.ratio ?? 0, "ratio", "horizontal steel ratio"),
    fyd: clause.designYield(steel?.fy ?? 0, options),
  };
  const cot = steel ? clause.strutAngle(terms) : steepest;
  const strut = clause.strutResistance({ ...terms, cot });
  const capacity = steel
    ? derive("VRd", "force")`min(${clause.steelResistance({ ...terms, cot })}, ${strut})`
    : strut;
  const V = given(
    shear > analysed ? "V′Ed" : "VEd",
    analysed,
    "force",
    "this web's share of the design shear",
  );
  const demand = shear > analysed ? derive("VEd", "force", ec8("5.4.2.4(7)", "B"))`${MAGNIFIER} * ${V}` : V;
  const notes = [
    websOf(web.cut).length > 1 ? `In ${plateName(web.run)}.` : "In the wall's plane.",
    shear > analysed && `Magnified by ${MAGNIFIER}.`,
    "The concrete's own share, VRd,c, is not counted.",
  ];
  const finding = rated(SHEAR, demand, capacity, source, { load, notes });
  return steel || finding.status === "FAIL" ? finding : lacking(SHEAR, source, NO_HORIZONTAL);
}

/** 9.6.2 and 9.6.3. */
function checkLeastSteel(context: Context, loaded: LoadedWeb): Finding[] {
  const { web } = loaded;
  const [ofVertical, ofHorizontal] = [ec2("9.6.2", "C"), ec2("9.6.3", "C")];
  const [vertical, horizontal] = [verticalOf(web), horizontalOf(web)];
  const rhoV = steelRatio(context, "vertical", vertical);
  const t = given("t", web.thickness, "length", "thickness");
  const area = web.length * web.run.thickness;
  const total = derive(
    "ρ",
    "ratio",
  )`${given("As", steelBetween(web).area, "area", "all vertical steel in the web")} / ${given("Ac", area, "area", "its area")}`;
  return [
    rated(
      "Least vertical steel",
      given("ρmin", 0.002, "ratio", "recommended"),
      rhoV,
      ofVertical,
      placeOf(loaded),
    ),
    rated(
      "Greatest vertical steel",
      total,
      given("ρmax", 0.04, "ratio", "recommended, outside laps"),
      ofVertical,
      placeOf(loaded),
    ),
    horizontal
      ? rated(
          "Least horizontal steel",
          derive("ρmin", "ratio", ofHorizontal)`max(0.25 * ${rhoV}, 0.001)`,
          steelRatio(context, "horizontal", horizontal),
          ofHorizontal,
          placeOf(loaded),
        )
      : lacking("Least horizontal steel", ofHorizontal, NO_HORIZONTAL),
    checkSpacing(
      context,
      loaded,
      "vertical",
      vertical,
      derive("smax", "length", ofVertical)`min(3 * ${t}, 400)`,
    ),
    checkSpacing(context, loaded, "horizontal", horizontal, {
      ...given("smax", 400, "length", "recommended"),
      source: ofHorizontal,
    }),
  ];
}

/** The checks of the Eurocodes that depend on the flange widths, or share their work with those that do. */
export function eurocodeFindings(context: Context): Finding[] {
  const { options } = context;
  const factor = options.isDuctile ? MAGNIFIER : 1;
  return [
    ...checkWebs(
      loadedWebs(context, () => factor),
      (loaded) => [
        checkShear(context, loaded),
        ...(longWebsOf(loaded.web.cut).includes(loaded.web) ? checkLeastSteel(context, loaded) : []),
      ],
    ),
    ...checkFlangeShear(context, {
      source: ec2("6.2.4", "B"),
      factorOn: ({ isSeismic }) => (isSeismic ? factor : 1),
      strengthOf: (cut, steel) =>
        clause.flangeResistance({
          ...clause.concreteTerms(cut, options),
          rho: given("ρh", steel.ratio, "ratio", "horizontal steel ratio of the flange"),
          fyd: clause.designYield(steel.fy, options),
        }),
    }),
    ...(options.isDuctile ? checkDuctility(context) : []),
  ];
}

/** The rest, which is the same for every width. */
export const eurocodeRemainder = (subject: Subject): Finding[] => [
  ...checkLintels(subject, ec2("6.2.3", "A"), (cut, h, bw) =>
    clause.strutResistance({
      ...clause.concreteTerms(cut, subject.options),
      bw,
      z: derive("z", "length", ec2("6.2.3(1)", "C"))`0.8 * ${h}`,
      cot: steepest,
    }),
  ),
  leftOut("Sliding", "Check the joints by 6.2.5 of EN 1992-1-1."),
  leftOut(
    "Tension shift",
    subject.options.isDuctile
      ? "The table's moments are used as they are. Enter the envelopes of 5.4.2.4(5), and of 5.4.2.4(8) in a dual system, as rows."
      : "The table's moments are used as they are. Allow for 6.2.3(7) where bars stop.",
  ),
];
