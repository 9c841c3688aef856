import { dot, type Point } from "../../geometry/point";
import { perObject } from "../../memo";
import type { Direction } from "../../wall/direction";
import { changesOf, uncut, wallAt, type Side } from "../../wall/levels/cut";
import { checkPrism } from "../../wall/levels/stages";
import type { Wall } from "../../wall/types";
import { allModes } from "../allModes/analysis";
import type { Analysis, Modes, Stresses } from "../model";
import { unitMoment } from "../pattern";
import { NO_MODES, planeSections, withBending } from "../planeSections";
import { cutAt, unitDeflection, type Cut } from "./cuts";
import { floorMomentAt, sectionLoads, type Loads } from "./loads";
import { moduliOf } from "./meshes";

/** The forces on one section of a wall with storeys, openings or steps. */
export interface CutForces {
  readonly elevation: number;
  readonly side?: Side;
  readonly N: number;
  /** Of the plane-section stress. */
  readonly gradient: Point;
  /** The forces at the floors are these times `scale`. Only the elastic method asks, since they may need a solution. */
  loads(): Loads;
  readonly scale: number;
  /** What the floor forces leave of the section's moment. */
  couple(ofFloors: Point): Point;
}

const NONE: Point = { x: 0, y: 0 };

/** The solver's stresses are whole, so two last modes, x and y, take away the part that plane sections give. */
const lagModes = perObject((solved: Cut) =>
  perObject(({ section }: Wall): Modes => ({
    decay: solved.decay,
    ...withBending(solved, section.centroid),
  })),
);

function isElastic(analysis: Analysis, wall: Wall): boolean {
  if (analysis !== allModes && analysis !== planeSections) checkPrism(wall, "the closed form");
  return analysis === allModes;
}

/** The stresses on one section, beyond those of plane sections. */
export function cutStresses(analysis: Analysis, wall: Wall, forces: CutForces): Stresses {
  const { elevation, side = "above", N, gradient } = forces;
  if (!isElastic(analysis, wall)) return { gradient, modes: NO_MODES, amplitudes: NO_MODES.decay };
  const loads = forces.loads();
  const top = loads.length - 3;
  const amplitudes = new Float64Array(top + 5);
  for (let i = 0; i < top; i++) amplitudes[i] = forces.scale * loads[i];
  const couple = forces.couple(floorMomentAt(wall, amplitudes, elevation));
  amplitudes.set([couple.x, couple.y, -gradient.x, -gradient.y], top + 1);
  return {
    gradient,
    modes: lagModes(cutAt(wall, elevation, side))(wallAt(wall, elevation, side)),
    amplitudes,
    axialAmplitudes: N === 0 ? undefined : sectionLoads(wall, elevation, side, N, NONE),
  };
}

/** Beam theory on each section in turn, with the pieces beside an opening bending as one. */
function beamDeflection(wall: Wall, direction: Direction, elevation: number): number {
  const modulusOf = moduliOf(wall);
  return changesOf(wall).reduce((sum, from, i, levels) => {
    const to = Math.min(elevation, levels[i + 1] ?? from);
    if (to <= from) return sum;
    const cut = wallAt(wall, (from + to) / 2);
    const curvature = -dot(planeSections(cut, direction, wall.restraint).gradient, direction);
    const at = (level: number): number => unitMoment(wall, level) * (elevation - level);
    const simpson = ((to - from) * (at(from) + 4 * at((from + to) / 2) + at(to))) / 6;
    return sum + (curvature * simpson) / modulusOf(uncut(cut));
  }, 0);
}

/** The deflection along the load for each N of base shear. A wall with no modulus is given one of 1. */
export const cutDeflection = (
  analysis: Analysis,
  wall: Wall,
  direction: Direction,
  elevation: number,
): number => (isElastic(analysis, wall) ? unitDeflection : beamDeflection)(wall, direction, elevation);
