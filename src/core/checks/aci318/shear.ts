import { dot } from "../../geometry/point";
import { perObject } from "../../memo";
import { rounded } from "../../text/numbers";
import type { Context } from "../context";
import { lacking, rated, type Finding } from "../finding";
import { flangeAt } from "../flanges";
import { highest, type SectionLoad } from "../loads";
import { SHEAR, worstInShear, type LoadedWeb, type WebShear } from "../shear";
import { endsOf, plateName, websOf, type Web } from "../webs";
import { horizontalOf, NO_HORIZONTAL, steelBetween } from "../webSteel";
import type { Term } from "../working";
import { isByDisplacement, type Amplification } from "./amplification";
import * as clause from "./clauses";
import { aci, concreteStrength, is2025 } from "./source";

/** What the shear clauses take from a web. */
export function webTerms(
  context: Context,
  web: Web,
): Record<"bw" | "lw" | "Acv" | "fc" | "root" | "lambda" | "slenderness", Term> {
  const { given, derive } = context.sheet;
  const bw = given("bw", web.thickness, "length", `thickness of ${plateName(web.run)}`);
  const lw = given("lw", web.length, "length", "its length");
  const fc = concreteStrength(context.sheet, web.cut);
  const hw = given("hw", context.wall.height, "length", "height of the wall");
  return {
    bw,
    lw,
    fc,
    Acv: derive("Acv", "area")`${bw} * ${lw}`,
    root: clause.rootOf(context, fc),
    lambda: given("λ", context.options.lambda, "ratio", "1 for normal-weight concrete"),
    slenderness: derive("hw/lw", "ratio")`${hw} / ${lw}`,
  };
}

export function coefficientUnder(context: Context, web: Web, N: number, slenderness: Term): Term {
  const { given } = context.sheet;
  if (N >= 0) return clause.concreteCoefficient(context, slenderness);
  return clause.coefficientInTension(
    context,
    given("Nu", N, "force", "net tension"),
    given("Ag", web.cut.section.area, "area", "gross area"),
  );
}

function designShear({ sheet }: Context, { load, analysed }: WebShear, amplification?: Amplification): Term {
  const Vu = sheet.given("Vu", analysed, "force", "this web's share of the factored shear");
  return amplification && load.isSeismic ? sheet.derive("Ve", "force")`${amplification.factor} * ${Vu}` : Vu;
}

/** 21.2.4.1 and its exemptions. */
function phiFor(
  context: Context,
  { load, analysed }: WebShear,
  Vn: number,
  amplification?: Amplification,
): [number, string?] {
  if (!amplification || !load.isSeismic) return [0.75];
  const { code, options } = context;
  const { overstrength, nominalOverDemand } = amplification;
  if (is2025(code) && overstrength.value >= 1.5) return [0.75];
  if (!is2025(code) && isByDisplacement(context, amplification))
    return options.shearPhi === "code"
      ? [0.75, "φ = 0.75, by 18.10.4.6."]
      : [0.6, "φ = 0.60, as in ACI's handbook. 18.10.4.6 allows 0.75: for that, give shear_phi=code."];
  return Vn < nominalOverDemand * analysed
    ? [0.6, "φ = 0.60, since Vn is less than the shear at Mn."]
    : [0.75];
}

const weightNote = ({ options }: Context): string =>
  options.lambda === 1 ? "Normal-weight concrete." : `λ = ${options.lambda}.`;

export function checkShear(context: Context, loaded: LoadedWeb, amplification?: Amplification): Finding[] {
  const { web, group } = loaded;
  const { code, sheet } = context;
  const { given, derive } = sheet;
  const source = aci(code, amplification ? "18.10.4" : "11.5.4");
  const { bw, Acv, root, lambda, slenderness } = webTerms(context, web);
  const steel = horizontalOf(web);
  const rhoT = given("ρt", steel?.ratio ?? 0, "ratio", "horizontal steel ratio");
  const fyt = clause.designYield(
    context,
    given("fyt", steel?.fy ?? 0, "stress", "its yield stress"),
    amplification !== undefined,
  );
  // The flange at either end may be the compressed one unless every load bends the web the same way.
  const compressed = endsOf(web).filter(
    ({ toward }) =>
      !is2025(code) || amplification || group.loads.some(({ moment }) => dot(moment, toward) >= 0),
  );
  const flanges = is2025(code)
    ? compressed.map((end) => flangeAt(context, end, group.elevation))
    : [undefined];
  const weakest = highest(flanges, (each) =>
    each ? -(web.thickness + each.overhang) * each.flange.thickness : 0,
  );
  const alphaSh =
    weakest &&
    clause.flangeFactor(
      context,
      bw,
      given("bcf", weakest.overhang, "length", "effective overhang of the compression flange"),
      given("tcf", weakest.flange.thickness, "length", "its thickness"),
      Acv,
    );
  const cap = clause.shearCap(context, root, Acv, alphaSh);

  return worstInShear(loaded).map((each) => {
    const { load } = each;
    const alphaC = coefficientUnder(context, web, load.N, slenderness);
    const Vn = steel ? clause.shearStrength(context, { alphaC, lambda, root, rhoT, fyt, Acv, cap }) : cap;
    const [phi, reason] = phiFor(context, each, Vn.value, amplification);
    const notes = [
      websOf(web.cut).length > 1 ? `In ${plateName(web.run)}.` : "In the wall's plane.",
      amplification && load.isSeismic && `Amplified by ${rounded(amplification.factor.value, 3)}.`,
      Vn.value >= cap.value && "The cap on the web's stress governs: thicken it.",
      reason,
      weightNote(context),
    ];
    const capacity = derive("φVn", "force")`${given("φ", phi, "ratio", "21.2.1 and 21.2.4.1")} * ${Vn}`;
    const finding = rated(SHEAR, designShear(context, each, amplification), capacity, source, {
      load,
      notes,
    });
    if (finding.status === "FAIL") return finding;
    if (!steel) return lacking(SHEAR, source, NO_HORIZONTAL);
    return unlessStoreysDecide(finding, amplification);
  });
}

/** A pass is withheld where the wall's unknown number of storeys could turn it into a failure. */
function unlessStoreysDecide(finding: Finding, amplification?: Amplification): Finding {
  const growth =
    amplification && finding.load?.isSeismic ? amplification.greatest / amplification.factor.value : 1;
  if (finding.status !== "pass" || (finding.ratio ?? 0) * growth <= 1) return finding;
  return {
    ...finding,
    ...lacking(
      finding.check,
      finding.source,
      "Needs the wall's storeys, which decide ωv: add storeys to the wall.",
    ),
  };
}

/** The least N at each elevation. */
const permanentOf = perObject((loads: readonly SectionLoad[]) => {
  const least = new Map<number, number>();
  for (const { elevation, N } of loads) least.set(elevation, Math.min(N, least.get(elevation) ?? N));
  return least;
});

const FRICTION = { smooth: 0.6, rough: 1, monolithic: 1.4 };
const JOINTS = {
  smooth: "Joints are taken as not roughened; if they are, give joints=rough.",
  rough: "Joints are roughened to 6 mm.",
  monolithic: "The wall is cast with no joints.",
};

/** Shear friction on a horizontal joint. Each web has its own steel, and its share of N by area. */
export function checkSliding(
  context: Context,
  { web, front }: LoadedWeb,
  amplification?: Amplification,
): Finding[] {
  const { code, options, sheet, loads } = context;
  const { given } = sheet;
  const { fc, Acv } = webTerms(context, web);
  const steel = steelBetween(web);
  const isSmooth = options.joints === "smooth";
  const mu = given(
    "μ",
    FRICTION[options.joints] * (isSmooth && is2025(code) ? 1 : options.lambda),
    "ratio",
    "Table 22.9.4.2",
  );
  const Avf = given("Avf", steel.area, "area", "vertical steel in this web");
  const fy = clause.designYield(context, given("fy", steel.fy, "stress", "its yield stress"), false);
  const cap = clause.frictionCap(context, fc, !isSmooth && options.lambda === 1);
  const share = Acv.value / web.cut.section.area;
  const permanent = permanentOf(loads);
  return front.map((each) => {
    const { load } = each;
    const N = is2025(code) ? load.N : Math.min(load.N, Math.max(0, permanent.get(load.elevation) as number));
    const Nu = given(
      "Nu",
      N * Math.min(1, share),
      "force",
      is2025(code)
        ? "this web's share of N"
        : "this web's share of the least N at this section, taken as permanent",
    );
    const capacity = clause.slidingStrength(context, { mu, Avf, fy, Nu, cap, Ac: Acv });
    const notes = [
      websOf(web.cut).length > 1 && `In ${plateName(web.run)}.`,
      JOINTS[options.joints],
      amplification && isSmooth && "18.10.10 asks for that in a special wall.",
    ];
    return unlessStoreysDecide(
      rated("Sliding", designShear(context, each, amplification), capacity, aci(code, "22.9"), {
        load,
        notes,
      }),
      amplification,
    );
  });
}
