import { curvatureUnder, inertiaAlong } from "../../elastic/planeSections";
import { advance, dot, isParallel, leftOf, scale, subtract } from "../../geometry/point";
import { DesignSection } from "../../strength/designSection";
import type { Direction } from "../../wall/direction";
import type { Wall } from "../../wall/types";
import { withUnit } from "../../wall/units";
import { basisAt, cutsUpTo, storeyHeight, storyAt, type Context } from "../context";
import { lacking, noted, rated, type Extras, type Finding } from "../finding";
import { areaNear, elasticAlong, flangeAt, type EndFlange } from "../flanges";
import { checkCage } from "../hoops";
import { highest, type SectionLoad } from "../loads";
import { shearIn } from "../shares";
import { endsOf, longWebsOf, plateName, type End } from "../webs";
import { confinedFrom } from "../webSteel";
import type { Source, Term } from "../working";
import { senseToward } from "../reversal";
import { isByDisplacement, type Amplification } from "./amplification";
import * as clause from "./boundaryClauses";
import { aci, concreteStrength } from "./source";

const NEED = "Boundary element needed";

/** The ends that bending along `toward` compresses, the outermost first. */
const endsToward = (cut: Wall, toward: Direction): End[] =>
  longWebsOf(cut)
    .filter(({ run }) => isParallel(run.axis, toward))
    .flatMap(endsOf)
    .filter((end) => dot(end.toward, toward) > 0)
    .sort((a, b) => a.setBack - b.setBack);

/** The greatest depth of the neutral axis at Mn, which comes with the greatest N. */
function neutralAxis(
  context: Context,
  toward: Direction,
  loads: readonly SectionLoad[],
): { c: Term; load: SectionLoad } {
  const load = highest(loads, ({ N }) => N);
  const section = new DesignSection(basisAt(context, load.elevation), toward, true);
  const isDesign = context.options.neutralAxis === "design" && load.N > 0;
  const points = isDesign ? section.underDesignLoad(load.N) : [section.under(load.N)];
  const depths = points.flatMap((point) => point?.failure.depth ?? []);
  const whole = section.surface.depthsAlong(toward).concrete;
  const c = depths.length === 0 ? (load.N > 0 ? whole : 0) : Math.min(whole, Math.max(...depths));
  return {
    load,
    c: context.sheet.given("c", c, "length", `depth of the neutral axis at ${isDesign ? "φPn" : "Pn"} = Pu`),
  };
}

/** 18.10.6.4(d): hoops over the whole effective flange. */
function checkFlange(
  context: Context,
  end: End,
  { flange, overhangs }: EndFlange,
  extras: Extras,
): Finding[] {
  const { given } = context.sheet;
  return overhangs.map(({ strip, length }) => {
    const root = advance(flange.origin, flange.axis, strip.root);
    const confined = confinedFrom(end.web.cut, root, scale(flange.axis, strip.sign), flange.thickness).length;
    const [needed, provided] = [
      given("bo", length, "length", `effective overhang of ${plateName(flange)}`),
      given("lh", confined, "length", "length of it that has hoops"),
    ];
    return rated("Boundary flange", needed, provided, aci(context.code, "18.10.6.4(d)"), extras);
  });
}

/** The length, width and hoops of the element at one end. With a drift, its drift capacity too. */
function checkElement(
  context: Context,
  end: End,
  elevation: number,
  c: Term,
  load: SectionLoad,
  amplification: Amplification,
  drift?: Term,
): Finding[] {
  const { wall, sheet, code } = context;
  const { given, derive } = sheet;
  const { web, setBack } = end;
  const lw = given("lw", web.depth, "length", "length of the whole wall in this direction");
  if (clause.elementLength(context, c, lw).value <= setBack) return [];
  const flange = flangeAt(context, end, elevation);
  const full = clause.elementLength(
    context,
    c,
    lw,
    flange && given("tf", flange.flange.thickness, "length", "thickness of the flange"),
  );
  const needed =
    setBack < 1 && full.value <= web.length
      ? full
      : derive(
          "lbe′",
          "length",
        )`min(${full} - ${given("e", setBack, "length", "from the compressed face to this end")}, ${given("l", web.length, "length", "length of this web")})`;
  const extras = {
    load,
    story: storyAt(context, elevation),
    notes: [`At the ${flange ? "flanged" : "free"} end of ${plateName(web.run)}.`],
  };
  const confined = confinedFrom(
    web.cut,
    end.tip,
    scale(end.toward, -1),
    Math.max(web.thickness, flange?.flange.thickness ?? 0),
  );
  const depth = Math.min(web.length, Math.max(1, c.value - setBack));
  const compressed =
    areaNear(end, depth) + (flange ? flange.overhang * Math.min(depth, flange.flange.thickness) : 0);
  const b = given("b", compressed / depth, "length", "mean width of the compression zone");
  const fc = concreteStrength(sheet, web.cut);

  function checkWidth(): Finding {
    const hu = storeyHeight(wall, elevation + 1e-2 + (drift ? web.depth : 0));
    const isDeep = amplification.slenderness.value >= 2 && c.value >= (3 / 8) * web.depth;
    const across = flange
      ? b
      : given("b", areaNear(end, needed.value) / needed.value, "length", "width of the element");
    const widthFor = (height: number): Finding => {
      const least = clause.elementWidth(
        context,
        given("hu", height, "length", hu ? "storey height" : "height of the wall"),
        isDeep,
      );
      return rated("Boundary width", least, across, least.source as Source, extras);
    };
    const finding = widthFor(hu ?? wall.height);
    if (hu || finding.status === "pass") return finding;
    return widthFor(0).status === "FAIL"
      ? widthFor(0)
      : lacking(finding.check, finding.source, "Needs the unsupported height: add storeys to the wall.");
  }

  function checkDrift(demand: Term): Finding {
    const Vu = shearIn(web)(highest(context.critical, shearIn(web)));
    const Ve = derive(
      "Ve",
      "force",
    )`${amplification.factor} * ${given("Vu", Vu, "force", "greatest factored shear in this web")}`;
    const capacity = clause.driftCapacity(context, {
      lw,
      b,
      c,
      Ve,
      fc,
      Acv: given("Acv", web.length * web.thickness, "area", "area of the web"),
    });
    const byDrift = rated(
      "Drift capacity",
      derive("1.5δu/hwcs", "ratio")`1.5 * ${demand}`,
      capacity,
      aci(code, "18.10.6.2(b)(iii)", "B"),
      extras,
    );
    const byWidth = rated(
      "Drift capacity",
      clause.widthForDrift(context, c, lw),
      b,
      aci(code, "18.10.6.2(b)(ii)"),
      extras,
    );
    return byDrift.status === "FAIL" && byWidth.status === "pass" ? byWidth : byDrift;
  }

  return [
    rated(
      "Boundary length",
      needed,
      given("lh", confined.length, "length", "length from this end that has hoops"),
      full.source as Source,
      confined.length > 0
        ? extras
        : { ...extras, notes: [...extras.notes, "It has no hoops: add boundary and hoops."] },
    ),
    ...(flange ? checkFlange(context, end, flange, extras) : []),
    checkWidth(),
    ...(drift && elevation === 0 ? [checkDrift(drift)] : []),
    ...confined.zones.flatMap((zone) =>
      checkCage(end, zone, "Hoop area", aci(code, "18.10.6.4"), (cage) =>
        clause.hoopFindings(context, cage, fc, extras),
      ),
    ),
  ];
}

const needOf = (demand: Term, capacity: Term, source: Source, load: SectionLoad, note: string): Finding =>
  noted(NEED, note, rated(NEED, demand, capacity, source, { load }));

/** 18.10.6.2. */
function byDisplacement(
  context: Context,
  toward: Direction,
  amplification: Amplification,
  value: number,
): Finding[] {
  const { wall, sheet, code, critical, options } = context;
  const { c, load } = neutralAxis(context, toward, critical);
  const drift = sheet.given("δu/hwcs", value, "ratio", "design drift");
  const lw = wall.height / amplification.slenderness.value;
  const limit = clause.limitingDepth(
    context,
    sheet.given("lw", lw, "length", "length of the whole wall in this direction"),
    drift,
  );
  const height = Math.min(wall.height, Math.max(lw, amplification.shearSpan / 4));
  const isNeeded = c.value >= limit.value;
  const reading =
    options.neutralAxis === "design"
      ? " c is at φPn = Pu, the safer reading; for Pn = Pu give neutral_axis=nominal."
      : "";
  const answer = isNeeded ? `Yes, over the lowest ${withUnit(height, wall.units.length, 4)}.` : "No.";
  const elements = (isNeeded ? cutsUpTo(wall, height) : []).flatMap(({ cut, elevation }) =>
    endsToward(cut, toward).flatMap((end) =>
      checkElement(context, end, elevation, c, load, amplification, drift),
    ),
  );
  return [needOf(c, limit, aci(code, "18.10.6.2(a)"), load, answer + reading), ...elements];
}

/** Gives the elastic compressive stress at an end, with each component of the moment on its own effective section. */
function stressAt(
  context: Context,
  { tip, toward, web }: End,
  elevation: number,
  sense: number,
): (load: SectionLoad) => number {
  const [main, side] = [toward, leftOf(toward)].map((axis) => {
    const section = elasticAlong(context, axis, elevation);
    const slope = context.isHeld
      ? scale(axis, 1 / inertiaAlong(section, axis))
      : curvatureUnder(section, axis);
    return { section, perMoment: dot(slope, subtract(tip, section.centroid)) };
  });
  const perForce =
    1 / main.section.area +
    main.perMoment * dot(subtract(web.cut.section.centroid, main.section.centroid), toward);
  const perMoment = advance(scale(toward, main.perMoment), leftOf(toward), side.perMoment);
  return ({ N, moment }) => perForce * N + sense * dot(perMoment, moment);
}

/** 18.10.6.3. An element that has begun goes on up while the stress is above 0.15 f'c. */
function byStress(context: Context, toward: Direction, amplification: Amplification): Finding[] {
  const { sheet, code } = context;
  const source = aci(code, "18.10.6.3");
  const { sense } = senseToward(context, toward);
  let hasBegun = false;
  return context.groups.flatMap(({ cut, elevation, loads: all }) => {
    const loads = all.filter(({ isSeismic }) => isSeismic);
    const ends = endsToward(cut, toward);
    if (loads.length === 0 || ends.length === 0) return [];
    const stresses = ends.map((end) => stressAt(context, end, elevation, sense));
    const stressOf = (load: SectionLoad): number =>
      stresses.reduce((most, at) => Math.max(most, at(load)), -Infinity);
    const worst = highest(loads, stressOf);
    const stress = sheet.given(
      "σ",
      stressOf(worst),
      "stress",
      "greatest compression on the uncracked effective section",
    );
    const limit = sheet.derive(
      "σlim",
      "stress",
      source,
    )`${hasBegun ? 0.15 : 0.2} * ${concreteStrength(sheet, cut)}`;
    hasBegun = stress.value > limit.value;
    const need = needOf(
      stress,
      limit,
      source,
      worst,
      hasBegun ? "Yes, by the stress." : "No, by the stress.",
    );
    if (!hasBegun) return [need];
    const { c, load } = neutralAxis(context, toward, loads);
    return [need, ...ends.flatMap((end) => checkElement(context, end, elevation, c, load, amplification))];
  });
}

/** The boundary elements for one direction, in both senses. */
export function checkBoundaries(context: Context, amplification: Amplification): Finding[] {
  const { options, code } = context;
  const senses = [amplification.axis, scale(amplification.axis, -1)];
  if (!isByDisplacement(context, amplification))
    return senses.flatMap((toward) => byStress(context, toward, amplification));
  const { drift } = options;
  if (drift !== undefined)
    return senses.flatMap((toward) => byDisplacement(context, toward, amplification, drift));
  return [
    lacking(
      NEED,
      aci(code, "18.10.6.2"),
      "Needs the design drift δu/hw, as in drift=0.011; or boundary=stress, for 18.10.6.3.",
    ),
  ];
}
