import { isParallel } from "../../geometry/point";
import { uncut } from "../../wall/levels/cut";
import { cutsUpTo, storyAt, type Context } from "../context";
import { lacking, rated, type Finding } from "../finding";
import { worstInShear, type LoadedWeb } from "../shear";
import { checkSpacing, placeOf, steelRatio, type Way } from "../spacing";
import { endsOf, longWebsOf, plateName, stretchAt } from "../webs";
import { horizontalOf, NO_HORIZONTAL, steelBetween, verticalOf, type Spread } from "../webSteel";
import type { Term } from "../working";
import type { Amplification } from "./amplification";
import { coefficientUnder, webTerms } from "./shear";
import { aci, aciWithUnits, concreteStrength } from "./source";

const LEAST = 0.0025;

/** Table 11.6.1. Bars of unknown size take the higher ratio. */
function underLowShear(
  { sheet, code }: Context,
  way: Way,
  { diameter = Infinity }: Spread,
  fy: number,
): Term {
  const isSmall = diameter <= 16.01 && fy >= 0.999 * sheet.size("stress", 420, 60000);
  const ratio = way === "vertical" ? (isSmall ? 0.0012 : 0.0015) : isSmall ? 0.002 : LEAST;
  return {
    ...sheet.given("ρmin", ratio, "ratio", "for a low shear, by the size and grade of the bars"),
    source: aci(code, "11.6.1"),
  };
}

/** 11.6, 11.7 and 18.10.2: the least spread steel, its spacing and its layers. */
export function checkLeastSteel(context: Context, loaded: LoadedWeb): Finding[] {
  const { sheet, code, options } = context;
  const { given, derive, pick } = sheet;
  const { web, front } = loaded;
  const { bw, lw, Acv, root, lambda, slenderness } = webTerms(context, web);
  const [vertical, horizontal] = [verticalOf(web), horizontalOf(web)];
  const unit = derive("λ√f'c·Acv", "force")`${lambda} * ${root} * ${Acv}`.value;
  const Vu = front[0].shear;
  /** The shear over φ that the concrete leaves, at its greatest. */
  const beyond = (share: number): number =>
    Math.max(
      ...worstInShear(loaded).map(
        ({ load, shear }) =>
          shear / 0.75 - share * coefficientUnder(context, web, load.N, slenderness).value * unit,
      ),
    );
  const isLow = beyond(0.5) <= 0;
  const source = aci(code, options.isDuctile ? "18.10.2.1" : isLow ? "11.6.1" : "11.6.2");
  const standard = given(
    "ρmin",
    LEAST,
    "ratio",
    options.isDuctile ? "for a special wall" : "for a shear above half of the concrete's strength",
  );

  function leastVertical(): Term {
    if (!options.isDuctile && isLow)
      return underLowShear(context, "vertical", vertical, steelBetween(web).fy);
    if (!horizontal) return standard;
    const rhoT = steelRatio(context, "horizontal", horizontal);
    if (options.isDuctile)
      return slenderness.value > 2
        ? standard
        : derive("ρmin", "ratio", aci(code, "18.10.4.3"))`max(${LEAST}, ${rhoT})`;
    const fyt = Math.min(horizontal.fy, sheet.size("stress", 420, 60000));
    const needed = given(
      "ρt,req",
      Math.max(0, beyond(1)) / (fyt * Acv.value),
      "ratio",
      "horizontal ratio that the shear needs",
    );
    return derive(
      "ρmin",
      "ratio",
      source,
    )`max(${LEAST}, min(${LEAST} + 0.5 * (2.5 - ${slenderness}) * (${rhoT} - ${LEAST}), ${needed}))`;
  }
  const mayBeLess = options.isDuctile ? Vu <= pick(0.083, 1) * unit && isLow : isLow;
  const spacing = (parts: number): Term => {
    const limit = derive(
      "smax",
      "length",
      aciWithUnits(code, sheet, options.isDuctile ? "18.10.2.1" : "11.7"),
    );
    return beyond(1) > 0
      ? limit`min(3 * ${bw}, ${pick(450, 18)}, ${lw} / ${parts})`
      : limit`min(3 * ${bw}, ${pick(450, 18)})`;
  };
  const needsTwo =
    web.thickness > sheet.size("length", 250, 10) * (1 + 1e-9) ||
    (options.isDuctile && (Vu > pick(0.17, 2) * unit || slenderness.value >= 2));
  const hasOne = [vertical, horizontal].some((spread) => spread?.layers === 1);
  return [
    rated(
      "Least vertical steel",
      leastVertical(),
      steelRatio(context, "vertical", vertical),
      source,
      placeOf(loaded),
    ),
    horizontal
      ? rated(
          "Least horizontal steel",
          mayBeLess ? underLowShear(context, "horizontal", horizontal, horizontal.fy) : standard,
          steelRatio(context, "horizontal", horizontal),
          source,
          placeOf(loaded),
        )
      : lacking("Least horizontal steel", source, NO_HORIZONTAL),
    checkSpacing(context, loaded, "vertical", vertical, spacing(3)),
    checkSpacing(context, loaded, "horizontal", horizontal, spacing(5)),
    ...(needsTwo && hasOne
      ? [
          rated(
            "Layers of bars",
            given("nmin", 2, "ratio", "layers needed"),
            given("n", 1, "ratio", "layers given"),
            aci(code, options.isDuctile ? "18.10.2.2" : "11.7.2.3"),
            placeOf(loaded, "Use a layer on each face."),
          ),
        ]
      : []),
  ];
}

/** 18.10.2.4: the steel within 0.15 of each leg's length from its ends, near the base of a slender special wall. */
export function checkEndSteel(context: Context, { axis, slenderness, shearSpan }: Amplification): Finding[] {
  const { wall, sheet, code } = context;
  const { given, derive } = sheet;
  if (slenderness.value < 2) return [];
  const source = aciWithUnits(code, sheet, "18.10.2.4");
  return cutsUpTo(wall, Math.max(wall.height / slenderness.value, shearSpan / 3)).flatMap(
    ({ cut, elevation }) =>
      longWebsOf(uncut(cut))
        .filter(({ run }) => isParallel(run.axis, axis))
        .flatMap(endsOf)
        .map((end) => {
          const { length, thickness, run } = end.web;
          const steel = steelBetween(end.web, stretchAt(end, 0.15 * length));
          const least = derive(
            "ρmin",
            "ratio",
            source,
          )`${sheet.pick(0.5, 6)} * sqrt(${concreteStrength(sheet, cut)}) / ${given("fy", steel.fy, "stress", "yield stress")}`;
          const As = given("As", steel.area, "area", `vertical steel near an end of ${plateName(run)}`);
          const ratio = derive(
            "ρ",
            "ratio",
          )`${As} / (0.15 * ${given("lw", length, "length", "length of that leg")} * ${given("bw", thickness, "length", "its thickness")})`;
          return rated("End steel", least, ratio, source, {
            story: storyAt(context, elevation),
            notes: [`At an end of ${plateName(run)}.`],
          });
        }),
  );
}
