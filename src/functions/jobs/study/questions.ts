import { widthAtStrength } from "../../../core/checks/advice";
import { elasticCondition } from "../../../core/checks/condition";
import { junctionStress } from "../../../core/elastic/flangeStress";
import { stiffnessRatio } from "../../../core/elastic/sectionProperties";
import { lintelsOf, patternLoads } from "../../../core/elastic/storeys";
import { stressAt, stressField } from "../../../core/elastic/stressField";
import { attempt, ShearLagError } from "../../../core/errors";
import type { Point } from "../../../core/geometry/point";
import { wallAt } from "../../../core/wall/levels/cut";
import { isPrism } from "../../../core/wall/levels/stages";
import type { Member, Wall } from "../../../core/wall/types";
import { compareMethods } from "../../../core/width/compare";
import { effectiveWidth, stressesInFlange } from "../../../core/width/effectiveWidth";
import { ELASTIC, METHODS, type Method } from "../../../core/width/methods";
import { sensitivity } from "../../../core/width/sensitivity";
import type { Study } from "../../../core/width/sweep";
import { pointsOn, stressMap } from "./stressMap";
import { bandsOf, centreLineOf } from "../../../drawing/unfolding";

const HEIGHT_INTERVALS = 60;

export interface StressSample {
  readonly point: Point;
  /** Tension positive: with shear lag, and by plane sections. */
  readonly stress: number;
  readonly plane: number;
}

/** The section that a study reads, with its openings cut out. */
export const cutOf = ({ wall, loads }: Study): Wall => wallAt(wall, loads.elevation);

/** The elastic stress along a member's centre-line, from face to face. */
export function stressesAlong({ wall, loads }: Study, member: Member, intervals: number): StressSample[] {
  const field = stressField(ELASTIC.analysis, wall, loads);
  const line = centreLineOf(member);
  return line ? pointsOn(line, intervals).map((point) => ({ point, ...stressAt(wall, field, point) })) : [];
}

/** Where a curve up the height is read. The width jumps at floors, sills and heads, so both sides are read there. */
function stationsOf(wall: Wall): { elevation: number; side?: "below" }[] {
  // Closer together near the base, where the width changes fastest.
  if (isPrism(wall))
    return Array.from({ length: HEIGHT_INTERVALS + 1 }, (_, i) => ({
      elevation: wall.height * (i / HEIGHT_INTERVALS) ** 1.5,
    }));
  return bandsOf(wall).flatMap(({ bottom, top }) => {
    const count = Math.ceil((HEIGHT_INTERVALS * (top - bottom)) / wall.height);
    const lower = Array.from({ length: count }, (_, i) => ({
      elevation: bottom + ((top - bottom) * i) / count,
    }));
    return [...lower, { elevation: top, side: "below" as const }];
  });
}

/** One method's width up the height, absent where it has none. */
export const widthsUp = (
  { wall, loads, flange }: Study,
  method: Method,
): { elevation: number; width?: number }[] =>
  stationsOf(wall).map((station) => {
    const result = attempt(() => effectiveWidth(wall, method, { ...loads, ...station }, flange));
    return {
      elevation: station.elevation,
      width: result instanceof ShearLagError ? undefined : result.width,
    };
  });

/** All that the pane asks of a study and that needs the wall solved. Each answer is plain data, in N and mm. */
export const QUESTIONS = {
  width: ({ wall, loads, flange }: Study) => effectiveWidth(wall, ELASTIC, loads, flange),
  /** Along each member of the cut, more coarsely the more members there are. */
  stresses(study: Study) {
    const { members } = cutOf(study).section;
    const intervals = members.length > 12 ? 12 : isPrism(study.wall) ? 40 : 24;
    return members.map((member) => stressesAlong(study, member, intervals));
  },
  junction({ wall, loads, flange }: Study) {
    const inFlange = stressesInFlange(wall, ELASTIC, loads, flange);
    return { stress: inFlange.junction && junctionStress(inFlange) };
  },
  condition: elasticCondition,
  stiffness: ({ wall, loads }: Study) => stiffnessRatio(wall, loads.direction),
  widthAtStrength: (study: Study) => widthAtStrength(study, ELASTIC),
  /** In the order of `METHODS`. */
  comparison: ({ wall, loads, flange }: Study) =>
    compareMethods(wall, loads, flange).map(({ method, ...row }) => ({
      ...row,
      method: METHODS.indexOf(method),
    })),
  heights: (study: Study) => widthsUp(study, ELASTIC),
  influence: (study: Study) => sensitivity(study),
  lintels({ wall, loads: { V, direction } }: Study) {
    const loads = patternLoads(wall, direction).map((load) => V * load);
    return lintelsOf(wall).map(({ opening, forcesUnder }) => ({ opening, ...forcesUnder(loads) }));
  },
  stressMap,
};

export type Question = keyof typeof QUESTIONS;
export type Answer<Name extends Question> = ReturnType<(typeof QUESTIONS)[Name]>;
