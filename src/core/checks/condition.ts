import { momentOf, stressField } from "../elastic/stressField";
import { attempt, ShearLagError } from "../errors";
import { bendingOf, hasCapacity, strengthUnder } from "../strength/capacity";
import { greatestStress, tensileStrength } from "../tables/cracking";
import { uncut, wallAt } from "../wall/levels/cut";
import { stagesOf } from "../wall/levels/stages";
import { ELASTIC, type Method } from "../width/methods";
import type { Study } from "../width/sweep";

// Whether a load has cracked, crushed or overloaded the wall, so that the elastic results no longer hold.

/** From the worst. "unknown" is a wall with no concrete strength to compare its stress with. */
const STATES = ["overloaded", "crushed", "cracked", "unknown", "uncracked"] as const;

export interface Condition {
  readonly state: (typeof STATES)[number];
  readonly elevation: number;
  /** The elastic compression of a crushed wall, the load over the strength of an overloaded one, or else the elastic tension. */
  readonly value: number;
  /** The concrete's strength that a stress was compared with. */
  readonly limit?: number;
}

/** The sections that may be the worst loaded: the one on show, the base, and the foot of each step. */
const levelsOf = ({ wall, loads }: Study): number[] => [
  ...new Set([loads.elevation, ...stagesOf(wall).map(({ bottom }) => bottom)]),
];

const worstOf = (conditions: readonly Condition[]): Condition =>
  [...conditions].sort((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state) || b.value - a.value)[0];

/** What the elastic stresses say of the concrete. */
export const elasticCondition = (study: Study): Condition =>
  worstOf(
    levelsOf(study).map((elevation): Condition => {
      const field = stressField(ELASTIC.analysis, study.wall, { ...study.loads, elevation });
      const [tension, compression] = [Math.max(0, greatestStress(field)), greatestStress(field, -1)];
      const [{ fc }, ft] = [field.cut.concrete, tensileStrength(field.cut)];
      if (fc !== undefined && compression > fc)
        return { state: "crushed", elevation, value: compression, limit: fc };
      const state = ft !== undefined && tension > ft ? "cracked" : fc === undefined ? "unknown" : "uncracked";
      return { state, elevation, value: tension, limit: ft };
    }),
  );

/** `elastic`, unless the load is beyond the nominal strength by the width of `method`. */
export function conditionOf(study: Study, elastic: Condition, method: Method): Condition {
  const { wall } = study;
  const failures = levelsOf(study).flatMap((elevation): Condition[] => {
    if (!hasCapacity(uncut(wallAt(wall, elevation)))) return [];
    const loads = { ...study.loads, elevation };
    const strength = attempt(() =>
      strengthUnder(wall, method, loads.N, Math.abs(momentOf(wall, loads)), bendingOf(wall, loads)),
    );
    const value = strength instanceof ShearLagError ? 0 : (strength.demand ?? 0);
    return value > 1 ? [{ state: "overloaded", elevation, value }] : [];
  });
  return worstOf([elastic, ...failures]);
}
