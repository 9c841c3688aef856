import { dot, isParallel } from "../../geometry/point";
import type { Direction } from "../../wall/direction";
import { bendsAlong, type Context, type Subject } from "../context";
import { lacking, leftOut, noted, type Finding } from "../finding";
import { checkFlangeShear } from "../flangeShear";
import { checkLintels } from "../lintels";
import { checkWebs, loadedWebs } from "../shear";
import { longWebsOf } from "../webs";
import { amplifier, type Amplification } from "./amplification";
import { checkBoundaries } from "./boundary";
import * as clause from "./clauses";
import { checkEndSteel, checkLeastSteel } from "./leastSteel";
import { checkShear, checkSliding } from "./shear";
import { aci, concreteStrength } from "./source";

function specialFindings(context: Context, amplify: (axis: Direction) => Amplification): Finding[] {
  const { wall, code, critical, sheet } = context;
  if (critical.length === 0)
    return [
      lacking(
        "Critical section",
        aci(code, "18.10.3"),
        "Needs seismic forces at the wall's base, for the amplified shear and the boundary elements.",
      ),
    ];
  const axes = longWebsOf(wall)
    .map(({ run }) => run.axis)
    .filter(
      (axis, i, all) => all.findIndex((other) => isParallel(other, axis)) === i && bendsAlong(critical, axis),
    );
  return axes.map(amplify).flatMap((amplification) => {
    const { probable, factor } = amplification;
    const Mu = probable && Math.abs(dot(probable.load.moment, amplification.axis));
    return [
      ...(probable && Mu
        ? [
            noted("Probable moment", "Mpr over Mu, in the case and sense that make it greatest.", {
              ratio: probable.Mpr.value / Mu,
              demand: probable.Mpr,
              capacity: sheet.given("Mu", Mu, "moment", "factored moment at the base"),
              load: probable.load,
              source: aci(code, "2.2 (Mpr)"),
            }),
          ]
        : []),
      noted(
        "Shear amplification",
        context.options.seismic
          ? "On the whole shear of the seismic cases."
          : "On the whole shear of every case. To name the seismic ones, give seismic.",
        { ratio: factor.value, demand: factor, source: factor.source },
      ),
      ...checkEndSteel(context, amplification),
      ...checkBoundaries(context, amplification),
    ];
  });
}

/** The checks of ACI 318 that depend on the flange widths, or share their work with those that do. */
export function aciFindings(context: Context): Finding[] {
  const { options, code, sheet } = context;
  const amplify = amplifier(context);
  const amplified = (axis: Direction): Amplification | undefined =>
    options.isDuctile ? amplify(axis) : undefined;
  const webs = loadedWebs(context, ({ run }) => amplified(run.axis)?.factor.value ?? 1);
  return [
    ...checkWebs(webs, (loaded) => [
      ...checkShear(context, loaded, amplified(loaded.web.run.axis)),
      ...checkSliding(context, loaded, amplified(loaded.web.run.axis)),
      ...(longWebsOf(loaded.web.cut).includes(loaded.web) ? checkLeastSteel(context, loaded) : []),
    ]),
    ...checkFlangeShear(context, {
      source: aci(code, "22.9", "C"),
      factorOn: ({ isSeismic }, axis) => (isSeismic && amplified(axis)?.greatest) || 1,
      strengthOf: (cut, steel) =>
        clause.flangeShearStrength(context, {
          lambda: sheet.given("λ", options.lambda, "ratio", "1 for normal-weight concrete"),
          rhoT: sheet.given("ρt", steel.ratio, "ratio", "horizontal steel ratio of the flange"),
          fy: clause.designYield(context, sheet.given("fyt", steel.fy, "stress", "its yield stress"), false),
          cap: clause.frictionCap(context, concreteStrength(sheet, cut), options.lambda === 1),
        }),
    }),
    ...(options.isDuctile ? specialFindings(context, amplify) : []),
  ];
}

/** The rest, which is the same for every width. */
export function aciRemainder(subject: Subject): Finding[] {
  const { code, options, sheet } = subject;
  return [
    ...checkLintels(subject, aci(code, "18.10.4.5"), (cut, h, bw) =>
      clause.lintelCap(subject, clause.rootOf(subject, concreteStrength(sheet, cut)), h, bw),
    ),
    ...(options.isDuctile
      ? [
          leftOut(
            "Ties outside boundary elements",
            "Check 18.10.6.5: ties where the boundary steel is above 2.8/fy (400/fy in psi), and hooks on the horizontal bars.",
          ),
          leftOut(
            "Other special detailing",
            "Check 18.10.6.4(h) to (k), overlapping hoops, wall piers (18.10.8), and c under loads in two directions at once.",
          ),
        ]
      : [
          leftOut(
            "Ties round vertical bars",
            "Check 11.7.4 where the vertical steel is above 1% or works in compression.",
          ),
        ]),
  ];
}
