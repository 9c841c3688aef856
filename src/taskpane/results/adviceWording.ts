import type { AdvisedWidth, NamedWidth } from "../../core/checks/advice";
import type { Condition } from "../../core/checks/condition";
import type { Code } from "../../core/strength/codes";
import { rounded } from "../../core/text/numbers";
import { realWidthOf } from "../../core/wall/strips";
import { withUnit } from "../../core/wall/units";
import { effectiveWidth, type EffectiveWidth } from "../../core/width/effectiveWidth";
import type { Study } from "../../core/width/sweep";
import { lengthIn, placeOf } from "./wording";

/** What the elastic width is a width of. */
export function detailOf(study: Study, { width, flange, limit }: EffectiveWidth): string {
  if (limit === "no flange") return "No plate lies across the load, so this is the web's thickness.";
  const real = realWidthOf(flange);
  const share = `${Math.round((100 * width) / real)}% of “${flange.name}” (${lengthIn(study, real)}${flange.gaps?.length ? " of concrete" : ""})`;
  const reason = /\((.*)\)/.exec(limit)?.[1];
  return `Elastic, ${placeOf(study)}: ${share}${reason ? `; ${reason}` : ""}.`;
}

/** The elastic width here is that under bending alone, and so not the one in the headline. */
const nameOf = ({ name }: NamedWidth): string => (name === "elastic" ? "elastic without N" : name);

function choiceOf(study: Study, chosen: AdvisedWidth, than: string): string {
  const other = chosen.other as NamedWidth;
  const otherWidth = lengthIn(study, other.width);
  if (otherWidth === lengthIn(study, chosen.width))
    return `The same for ${nameOf(chosen)} and ${nameOf(other)}`;
  return `The ${than} of ${nameOf(chosen)} and ${nameOf(other)} (${otherWidth})`;
}

export function strengthReason(study: Study, code: Code, strength: AdvisedWidth): string {
  if (strength.other) return `${choiceOf(study, strength, "narrower")}. The check tries both.`;
  if (strength.name !== code.name) return `The check is set to use only the ${strength.name} width.`;
  const { limit } = effectiveWidth(study.wall, code.method, study.loads, study.flange);
  if (limit === "no flange") return "With no flange, the whole section counts.";
  return `The rule of ${code.method.clause}, governed by ${limit}. The check uses it.`;
}

export function shearReason(study: Study, shear: AdvisedWidth): string {
  const name = shear.name === "elastic" || shear.name === "cracked" ? shear.name : shear.other?.name;
  const step = shear.isChecked ? "" : ` To check with it, set Flange width to “${name}” under Check.`;
  return `${choiceOf(study, shear, "wider")}: a stronger wall attracts more shear.${step}`;
}

/** The states in which the elastic results no longer hold. */
export const WARNINGS: Partial<Record<Condition["state"], { words: string; intent: "warning" | "error" }>> = {
  cracked: { words: "This load cracks the wall", intent: "warning" },
  crushed: { words: "This load crushes the wall", intent: "error" },
  overloaded: { words: "The wall cannot carry this load", intent: "error" },
};

export function conditionText(study: Study, { state, elevation, value, limit = 0 }: Condition): string {
  const place = placeOf({ ...study, loads: { ...study.loads, elevation } });
  const [stress, strength] = [value, limit].map((each) => withUnit(each, study.wall.units.stress, 3));
  const lost = "The elastic width and stiffness no longer hold.";
  return {
    overloaded: `${WARNINGS.overloaded?.words}: ${place} it is ${rounded(Math.ceil(100 * value) / 100)} times the nominal strength. ${lost}`,
    crushed: `${WARNINGS.crushed?.words}: ${stress} ${place}, above fc = ${strength}. ${lost}`,
    cracked: `${WARNINGS.cracked?.words}: ${stress} ${place}, above ft = ${strength}. ${lost}`,
    unknown: `The elastic results hold until the wall cracks. The tension is ${stress} ${place}. Give fc under Section, Materials to compare.`,
    uncracked: `Not cracked ${place}: the tension is ${stress}, below ft = ${strength}.`,
  }[state];
}
