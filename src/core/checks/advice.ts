import { dot, leftOf, scale } from "../geometry/point";
import { bendingOf } from "../strength/capacity";
import { widthsAtStrength } from "../strength/widthsAtStrength";
import { flangeReadingsOf, type CarriedFlange } from "../wall/carriedFlanges";
import type { Direction } from "../wall/direction";
import { wallAt } from "../wall/levels/cut";
import { concreteWithin, stripsOf } from "../wall/strips";
import { selectedFlange } from "../width/effectiveWidth";
import type { Method } from "../width/methods";
import type { Study } from "../width/sweep";
import type { CheckOptions } from "./options";
import { isInHinge } from "./widths";

// Which width to use for what, for one flange under one load case. In N and mm.

/** The study's flange as the checks carry it, and the way square to it that the load bends the wall. */
function bentFlange({ wall, loads, flange: choice }: Study): { flange: CarriedFlange; toward: Direction } {
  const { flange } = flangeReadingsOf(wallAt(wall, loads.elevation))(
    selectedFlange(wall, loads, choice).flange,
  )[0];
  const normal = leftOf(flange.axis);
  return { flange, toward: scale(normal, dot(normal, bendingOf(wall, loads).toward) < 0 ? -1 : 1) };
}

/** The width that a strength is found with. Unlike the width under a load, it does not depend on N. */
export function widthAtStrength(study: Study, method: Method): number {
  const { wall, loads } = study;
  const selected = selectedFlange(wall, loads, study.flange);
  if (selected.isWebOnly) return selected.flange.thickness;
  const { flange, toward } = bentFlange(study);
  return concreteWithin(flange, widthsAtStrength(method)(wall, flange, toward, loads.elevation));
}

/** The push that gives the flange's cracked width, and its index. Absent where the checks take the elastic width instead. */
export function crackingPush(study: Study): { toward: Direction; index: number } | undefined {
  const { wall, loads } = study;
  if (selectedFlange(wall, loads, study.flange).isWebOnly) return undefined;
  const { flange, toward } = bentFlange(study);
  const index = wall.section.flanges.findIndex(({ members }) => members === flange.members);
  const applies = index >= 0 && stripsOf(flange).length > 0 && isInHinge(wall, toward, loads.elevation);
  return applies ? { toward, index } : undefined;
}

export interface NamedWidth {
  /** A method's name, or "cracked". */
  readonly name: string;
  readonly width: number;
}

export interface AdvisedWidth extends NamedWidth {
  /** The width that it was preferred to, if there is one. */
  readonly other?: NamedWidth;
  /** False where the checks, with these options, never try this width. */
  readonly isChecked: boolean;
}

/**
 * The widths for strength and for capacity-design shear. `analysed` is the width that `option` names, or the elastic one
 * at strength if it names none. Where the checks try both, the narrower gives the less strength, and the wider the more shear.
 */
export function designWidths(
  byCode: NamedWidth,
  analysed: NamedWidth,
  option: CheckOptions["width"],
): { strength: AdvisedWidth; shear: AdvisedWidth } {
  const tried = !option ? [byCode] : option.isAlone ? [analysed] : [byCode, analysed];
  const advised = (among: readonly NamedWidth[], sign: 1 | -1): AdvisedWidth => {
    // On a tie, one that is checked wins.
    const score = (each: NamedWidth): number => sign * each.width + (tried.includes(each) ? 1e-6 : 0);
    const [best, other] = [...among].sort((a, b) => score(b) - score(a));
    return { ...best, other, isChecked: tried.includes(best) };
  };
  return { strength: advised(tried, -1), shear: advised([byCode, analysed], 1) };
}
