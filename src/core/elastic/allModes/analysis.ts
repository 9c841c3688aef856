import { add, cross, dot, leftOf, subtract, type Point } from "../../geometry/point";
import { perObject } from "../../memo";
import type { Direction } from "../../wall/direction";
import type { Restraint, Section, Wall } from "../../wall/types";
import { bendingAt, momentFall, warpingDeflectionAt } from "../heightProfiles";
import type { Analysis, Modes } from "../model";
import { curvatureUnder, planeSections, withBending } from "../planeSections";
import { warpingModesOf, type WarpingModes } from "./warpingModes";

/** Vx, Vy and the torque about the centroid. */
type Forces = readonly [number, number, number];

/** The work of one set of forces on the movement that another causes, times E. */
type Flexibility = (a: Forces, b: Forces) => number;

const TORQUE: Forces = [0, 0, 1];
const inner = (a: readonly number[], b: Forces): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a: Forces, factor: number, b: Forces): Forces => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];
const inPlan = ([x, y]: Forces): Point => ({ x, y });
const modularRatio = (wall: Wall): number => 2 * (1 + wall.concrete.nu);

function flexibilityAt(
  wall: Wall,
  warping: WarpingModes,
  decay: Float64Array,
  elevation: number,
): Flexibility {
  const { section, load, height } = wall;
  const bending = bendingAt(load, height, elevation);
  const shear = modularRatio(wall) * momentFall(load, height, elevation);
  const ofModes = decay.map((lambda) => warpingDeflectionAt(load, height, lambda, elevation));
  return (a, b) =>
    bending * dot(inPlan(a), curvatureUnder(section, inPlan(b))) +
    shear *
      inner(
        warping.rigidFlexibility.map((row) => inner(row, b)),
        a,
      ) +
    warping.drives.reduce((sum, drive, k) => sum + inner(drive, a) * inner(drive, b) * ofModes[k], 0);
}

/** Adds the forces that keep the top from twisting, and with floors from swaying across the load too. */
function restrained(applied: Forces, direction: Direction, restraint: Restraint, atTop: Flexibility): Forces {
  if (restraint === "none") return applied;
  const hold = (forces: Forces, reaction: Forces): Forces =>
    plus(forces, -atTop(reaction, forces) / atTop(reaction, reaction), reaction);
  const untwisted = hold(applied, TORQUE);
  const { x, y } = leftOf(direction);
  return restraint === "twist" ? untwisted : hold(untwisted, hold([x, y, 0], TORQUE));
}

/** The all-mode method on the given discretisation of each section. */
export function allModesOn(warpingOf: (section: Section) => WarpingModes): Analysis {
  const modesOf = perObject((wall: Wall): Modes => {
    const warping = warpingOf(wall.section);
    return {
      decay: Float64Array.of(
        ...warping.eigenvalues.map((value) => Math.sqrt(value / modularRatio(wall))),
        0,
        0,
      ),
      ...withBending(warping, wall.section.centroid),
    };
  });
  const topOf = perObject((wall: Wall) =>
    flexibilityAt(wall, warpingOf(wall.section), modesOf(wall).decay, wall.height),
  );
  return (wall, direction, restraint) => {
    const [warping, modes] = [warpingOf(wall.section), modesOf(wall)];
    const arm = subtract(warping.shearCentre, wall.section.centroid);
    const applied: Forces = [direction.x, direction.y, cross(arm, direction)];
    const forces = restrained(applied, direction, restraint, topOf(wall));
    // Shear strain changes the force that floors need to stop sway. The bending that this adds to beam theory's is
    // carried by two last modes, x and y, which never decay.
    const { gradient } = planeSections(wall, direction, restraint);
    const extra = add(gradient, curvatureUnder(wall.section, inPlan(forces)));
    return {
      modes,
      participation: Float64Array.of(
        ...warping.drives.map((drive) => inner(drive, forces)),
        extra.x,
        extra.y,
      ),
      gradient,
      deflectionAt: (elevation) =>
        (elevation === wall.height ? topOf(wall) : flexibilityAt(wall, warping, modes.decay, elevation))(
          applied,
          forces,
        ),
    };
  };
}

export const standardWarping = perObject((section: Section) => warpingModesOf(section));

/** The vertical displacement is free over the section, while the outline moves rigidly in plan. */
export const allModes = allModesOn(standardWarping);
