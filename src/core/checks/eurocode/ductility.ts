import { areaOf } from "../../geometry/moments";
import { dot, isParallel, scale } from "../../geometry/point";
import { DesignSection } from "../../strength/designSection";
import { stagesOf } from "../../wall/levels/stages";
import type { Wall } from "../../wall/types";
import { basisAt, bendsAlong, cutsUpTo, storeyHeight, storyAt, type Context } from "../context";
import { lacking, leftOut, noted, rated, type Extras, type Finding } from "../finding";
import { effectiveAlong, flangeAt } from "../flanges";
import { checkCage, type Cage } from "../hoops";
import { highest } from "../loads";
import { byStrength } from "../strengths";
import { endsOf, longWebsOf, plateName, stretchAt, type End } from "../webs";
import { confinedFrom, steelBetween, verticalOf } from "../webSteel";
import { METRIC, type Source, type Term } from "../working";
import * as clause from "./clauses";
import { ec8 } from "./source";

// Ductile walls of class M, by 5.4 of EN 1998-1.

const { given, derive } = METRIC;
const CONFINEMENT = "Confinement";
const NO_STOREYS = "Needs the storey height: add storeys to the wall.";

/** A rule in the storey height. Without one, the wall's whole height is tried in its place. */
function withStoreyHeight(wall: Wall, below: number, check: (hs: Term) => Finding): Finding {
  const known = storeyHeight(wall, below);
  const finding = check(
    given("hs", known ?? wall.height, "length", known ? "storey height" : "height of the wall"),
  );
  if (known || finding.status === "pass") return finding;
  const least = check(given("hs", 0, "length", "not known"));
  return least.status === "FAIL" ? least : lacking(finding.check, finding.source, NO_STOREYS);
}

function checkSections(context: Context): Finding[] {
  const { wall, groups, options } = context;
  const [axial, thickness] = [ec8("5.4.3.4.1(2)", "C"), ec8("5.4.1.2.3", "B")];
  const ofLoads = groups.flatMap(({ cut, loads }) => {
    const load = highest(loads, ({ N, isSeismic }) => (isSeismic ? N : -Infinity));
    if (!load.isSeismic) return [];
    const NEd = given("NEd", load.N, "force", "greatest in a seismic case");
    const ratio = derive(
      "νd",
      "ratio",
      axial,
    )`${NEd} / (${given("Ac", cut.section.area, "area", "gross area")} * ${clause.concreteTerms(cut, options).fcd})`;
    const notes = [
      !options.seismic && "Every case is taken as seismic. To name those that are, give seismic.",
    ];
    return rated("Axial limit", ratio, given("νd,max", 0.4, "ratio", "for class M"), axial, { load, notes });
  });
  const ofCuts = cutsUpTo(wall, wall.height).map(({ cut, elevation }) => {
    const thinnest = highest(longWebsOf(cut), (web) => -web.thickness);
    const bw = given("bwo", thinnest.thickness, "length", `thickness of ${plateName(thinnest.run)}`);
    const upTo = stagesOf(wall).find(({ top }) => elevation < top)?.top ?? wall.height;
    const within = { ...wall, storeys: wall.storeys.filter(({ top }) => top > elevation) };
    return withStoreyHeight(within, upTo, (hs) =>
      rated("Web thickness", derive("bmin", "length", thickness)`max(150, ${hs} / 20)`, bw, thickness, {
        story: storyAt(context, elevation),
      }),
    );
  });
  return [...ofLoads, ...ofCuts];
}

/** μφ for bending toward an end; absent unless the options describe the earthquake. */
function ductilityToward(context: Context, { toward }: End): Term | undefined {
  const { q, T1, TC, steelClass } = context.options;
  if (!q || !T1 || !TC) return undefined;
  const section = new DesignSection(basisAt(context, 0), toward, true);
  const { strength, moment } = byStrength(context.critical, section.surface, toward, (Mn, M) => M / Mn);
  const terms = {
    q0: given("q0", q, "ratio", "basic behaviour factor"),
    MEd: given("MEd", moment, "moment", "at the base"),
    MRd: given("MRd", strength, "moment", "under the same N"),
    T1: given("T1", T1, "ratio", "fundamental period, in s"),
    TC: given("TC", TC, "ratio", "corner period, in s"),
  };
  return clause.curvatureDuctility(terms, steelClass === "B");
}

/** νd and ωv for a free end. The webs that reach the compressed face share N, and the pull of any tension flange. */
function compressionAt(
  context: Context,
  end: End,
  cage: Cage,
  elevation: number,
  terms: Record<"lw" | "bc" | "fcd" | "fyd", Term>,
): Record<"nuD" | "omegaV", Term> {
  const { lw, bc, fcd, fyd } = terms;
  const { cut, thickness, depth } = end.web;
  const webs = longWebsOf(cut).filter(({ run }) => isParallel(run.axis, end.toward));
  const tips = webs
    .flatMap(endsOf)
    .filter(({ toward, setBack }) => dot(toward, end.toward) > 0 && setBack <= end.setBack + thickness);
  const share = thickness / tips.reduce((sum, tip) => sum + tip.web.thickness, 0);
  const { patches, bars } = effectiveAlong(context, end.toward, elevation);
  const total =
    patches.reduce((sum, patch) => sum + patch.steel * areaOf(patch.outline), 0) +
    bars.reduce((sum, bar) => sum + bar.area, 0);
  const inWeb = verticalOf(end.web).ratio * thickness * depth;
  const balanced = 2 * steelBetween(end.web, stretchAt(end, cage.length)).area;
  const Asv = given(
    "Asv",
    Math.max(inWeb, share * total - balanced),
    "area",
    "vertical steel of the web, and of any tension flange beyond what this end balances",
  );
  const NEd = given(
    "NEd",
    share * Math.max(0, highest(context.critical, ({ N }) => N).N),
    "force",
    "this end's share of the greatest N",
  );
  return {
    nuD: derive("νd", "ratio")`${NEd} / (${lw} * ${bc} * ${fcd})`,
    omegaV: derive("ωv", "ratio")`${Asv} * ${fyd} / (${lw} * ${bc} * ${fcd})`,
  };
}

function checkConfined(context: Context, end: End, cage: Cage, elevation: number, extras: Extras): Finding[] {
  const { wall, options } = context;
  const { cut } = end.web;
  const [lc, bc] = [
    given("lc", cage.length, "length", "length of the zone"),
    given("bc", cage.thickness, "length", "its thickness"),
  ];
  const [lw, bw] = [
    given("lw", end.web.depth, "length", "length of the wall"),
    given("bw", end.web.thickness, "length", "thickness of the web"),
  ];
  const [dh, db] = [
    given("dh", cage.hoops.diameter, "length", "diameter of the hoops"),
    given("db", cage.barDiameter, "length", "diameter of the vertical bars"),
  ];
  const [s, n] = [
    given("s", cage.hoops.spacing, "length", "spacing of the hoops"),
    given("n", cage.legs, "ratio", "legs across the wall"),
  ];
  const cover = given("cover", cage.cover, "length", "to the hoops");
  const [b0, h0] = [
    derive("b0", "length")`${bc} - 2 * ${cover} - ${dh}`,
    derive("h0", "length")`${lc} - 2 * ${cover} - ${dh}`,
  ];
  const [along, across] = [
    derive("bi", "length")`(${h0} - ${dh} - ${db}) / (${n} - 1)`,
    derive("bj", "length")`${b0} - ${dh} - ${db}`,
  ];
  const gaps = derive("Σbi²", "area")`2 * (${n} - 1) * ${along} ** 2 + 2 * ${across} ** 2`;
  const { fcd } = clause.concreteTerms(cut, options);
  const [fyd, fywd] = [
    clause.designYield(cage.fy, options),
    { ...clause.designYield(cage.fyh, options), symbol: "fywd" },
  ];
  const omega = derive(
    "ωwd",
    "ratio",
  )`${given("Ah", cage.hoops.area, "area", "area of one leg")} * (2 * ${h0} + ${n} * ${b0}) / (${b0} * ${h0} * ${s}) * ${fywd} / ${fcd}`;
  const confinement = derive("α·ωwd", "ratio")`${clause.confinementFactor({ gaps, b0, h0, s })} * ${omega}`;
  const compression = compressionAt(context, end, cage, elevation, { lw, bc, fcd, fyd });
  const mu = ductilityToward(context, end);
  const strain = derive(
    "εsy,d",
    "ratio",
  )`${fyd} / ${given("Es", cut.steel.Es, "stress", "modulus of the steel")}`;
  const [hoops, formula, size] = [
    ec8("5.4.3.4.2(9)", "B"),
    ec8("5.4.3.4.2(4)", "B"),
    ec8("5.4.3.4.2(10)", "B"),
  ];
  const needed = clause.confinedLength({ ...compression, lw, bc, b0, bw, confinement });
  const steel = derive(
    "ρ",
    "ratio",
  )`${given("As", steelBetween(end.web, stretchAt(end, cage.length)).area, "area", "vertical steel in the zone")} / (${lc} * ${bc})`;
  const isShort = needed.value <= Math.max(2 * cage.thickness, 0.2 * end.web.depth);
  return [
    mu
      ? rated(
          CONFINEMENT,
          clause.confinementNeeded({ ...compression, mu, strain, bc, b0 }),
          confinement,
          formula,
          { ...extras, notes: [...(extras.notes ?? []), `Steel of class ${options.steelClass}.`] },
        )
      : lacking(
          CONFINEMENT,
          formula,
          "Needs the basic behaviour factor and the periods, as in q=3; T1=0.7; TC=0.5.",
        ),
    rated("Boundary length", needed, lc, needed.source as Source, extras),
    withStoreyHeight(wall, elevation + 1, (hs) =>
      rated(
        "Boundary width",
        derive("bmin", "length", size)`max(200, ${hs} / ${isShort ? 15 : 10})`,
        bc,
        size,
        extras,
      ),
    ),
    rated(
      "Boundary steel",
      given("ρmin", 0.005, "ratio", "in a boundary element"),
      steel,
      ec8("5.4.3.4.2(8)", "B"),
      extras,
    ),
    rated("Hoop area", given("ωwd,min", 0.08, "ratio", "for class M"), omega, hoops, extras),
    rated("Hoop spacing", s, derive("smax", "length", hoops)`min(${b0} / 2, 175, 8 * ${db})`, hoops, extras),
    rated(
      "Tied bars",
      derive("bi,max", "length")`max(${along}, ${across})`,
      given("bmax", 200, "length", "for class M"),
      ec8("5.4.3.2.2(11)", "C"),
      extras,
    ),
  ];
}

function checkEnd(context: Context, end: End, elevation: number): Finding[] {
  const { web, toward, setBack } = end;
  const load = highest(context.critical, ({ N }) => N);
  const c =
    new DesignSection(basisAt(context, elevation), toward, true).under(load.N)?.failure.depth ?? web.depth;
  if (setBack > Math.max(c, web.thickness)) return [];
  const flange = flangeAt(context, end, elevation);
  if (flange && flange.overhang > 2 * web.thickness) {
    const [check, advice] = ["Confinement of a flange", "Check it by 5.4.3.4.2(5)."];
    return c - setBack <= flange.flange.thickness
      ? [leftOut(check, `The compression zone stays inside the flange. ${advice}`)]
      : [
          lacking(
            check,
            ec8("5.4.3.4.2(5)", "C"),
            `The compression zone leaves ${plateName(flange.flange)}, which needs a section analysis with confined concrete. ${advice}`,
          ),
        ];
  }
  const extras = { load, story: storyAt(context, elevation), notes: [`At an end of ${plateName(web.run)}.`] };
  const [zone] = confinedFrom(web.cut, end.tip, scale(toward, -1), web.thickness).zones;
  if (zone)
    return checkCage(end, zone, CONFINEMENT, ec8("5.4.3.4.2(4)", "B"), (cage) =>
      checkConfined(context, end, cage, elevation, extras),
    );
  return [
    lacking(
      CONFINEMENT,
      ec8("5.4.3.4.2", "B"),
      `Needs a boundary zone with hoops at each free end of ${plateName(web.run)}: add boundary, ends and hoops.`,
    ),
  ];
}

export function checkDuctility(context: Context): Finding[] {
  const { wall, critical } = context;
  if (critical.length === 0)
    return [
      ...checkSections(context),
      lacking(CONFINEMENT, ec8("5.4.3.4.2", "B"), "Needs seismic forces at the wall's base."),
    ];
  const isBent = ({ run }: End["web"]): boolean => bendsAlong(critical, run.axis);
  const longest = highest(longWebsOf(wall), (web) => (isBent(web) ? web.depth : 0));
  const hs = storeyHeight(wall, 1);
  const height = clause.criticalHeight(
    given("lw", longest.depth, "length", "length of the wall"),
    given("hw", wall.height, "length", "its height"),
    hs === undefined ? undefined : given("hs", hs, "length", "height of the lowest storey"),
    wall.storeys.length,
  );
  return [
    ...checkSections(context),
    noted("Critical height", "The boundary zones are checked over this height.", {
      demand: height,
      source: height.source,
    }),
    ...cutsUpTo(wall, height.value).flatMap(({ cut, elevation }) =>
      longWebsOf(cut)
        .filter(isBent)
        .flatMap(endsOf)
        .flatMap((end) => checkEnd(context, end, elevation)),
    ),
  ];
}
