import { conditionOf, type Condition } from "../../core/checks/condition";
import { parseCode, type CodeName } from "../../core/strength/codes";
import { FULL } from "../../core/width/methods";
import { effectiveLengths, type EffectiveWidth } from "../../core/width/effectiveWidth";
import type { Study } from "../../core/width/sweep";
import { standardWarping } from "../../core/elastic/allModes/analysis";
import { attempt, ShearLagError } from "../../core/errors";
import type { Polygon } from "../../core/geometry/polygon";
import { perObject } from "../../core/memo";
import { outlinesWithin } from "../../core/wall/strips";
import type { Section } from "../../core/wall/types";
import { outcomeOf } from "./answers";

// What the drawing shows of a study, in N and mm.

export const widthOf = (study: Study): EffectiveWidth | ShearLagError => outcomeOf(study, "width");

/** Whether the load cracks the wall, or worse. With no code, the strength is that with whole flanges. */
export function conditionUnder(study: Study, code?: CodeName): Condition | undefined {
  const elastic = outcomeOf(study, "condition");
  if (elastic instanceof ShearLagError) return undefined;
  return conditionOf(study, elastic, code ? parseCode(code).method : FULL);
}

/** The solver refuses a section that is too intricate, which can still be drawn and put to the codes. */
export const isSolvable = perObject(
  (section: Section): boolean => !(attempt(() => standardWarping(section)) instanceof ShearLagError),
);

/** The concrete that an effective width takes in. A wall with no flange has none to mark. */
export function effectiveConcrete(result: EffectiveWidth): Polygon[] {
  return result.limit === "no flange" ? [] : outlinesWithin(result.flange, effectiveLengths(result));
}
