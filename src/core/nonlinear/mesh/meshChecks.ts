import { invalid } from "../../errors";
import { cross, dot, subtract, type Point } from "../../geometry/point";
import { wallAt } from "../../wall/levels/cut";
import { stagesOf } from "../../wall/levels/stages";
import { axisOf } from "../../wall/spans";
import type { Section, Wall } from "../../wall/types";
import { withUnit } from "../../wall/units";
import { breaksOf, overhangingMember, planIn } from "./cuts";
import { loadedFloors } from "./floors";
import { levelsOf } from "./levels";
import { MIN_CROSSING_SINE } from "./skeleton";
import { depthAlong, IN_LINE_SINE, planeOf, planOf, pointOn, type Plan } from "./plan";

const MAX_STRIPS = 1200;
const MAX_ELEMENTS = 40_000;
/** The membranes must have this share of the section's bending stiffness; the rest is the plates' own bending. */
const LEAST_STIFFNESS_SHARE = 0.85;

type SecondMoments = Pick<Section, "Ix" | "Iy" | "Ixy">;

function membraneMoments({ centroid }: Section, plan: Plan): SecondMoments {
  const moments = { Ix: 0, Iy: 0, Ixy: 0 };
  for (const strip of plan.strips) {
    const reach = strip.isCore ? [strip.filled[0] - 1, strip.filled[0] + 1] : strip.filled;
    const [a, b] = reach.map((share) => subtract(pointOn(plan, strip, share), centroid));
    const integral = (p: keyof Point, q: keyof Point): number =>
      (strip.area * (2 * a[p] * a[q] + a[p] * b[q] + b[p] * a[q] + 2 * b[p] * b[q])) / 6;
    moments.Ix += integral("y", "y");
    moments.Iy += integral("x", "x");
    moments.Ixy += integral("x", "y");
  }
  return moments;
}

/** The second moment that resists a load along (x, y), for a wall that is held from swaying across it or not. */
function bendingStiffness({ Ix, Iy, Ixy }: SecondMoments, { x, y }: Point, isHeld: boolean): number {
  if (isHeld) return Iy * x * x + Ix * y * y + 2 * Ixy * x * y;
  return (Ix * Iy - Ixy * Ixy) / (Ix * x * x + Iy * y * y - 2 * Ixy * x * y);
}

function checkOpenings({ openings }: Wall, direction: Point): void {
  const inWeb = openings.find((opening) => Math.abs(dot(axisOf(opening), direction)) > MIN_CROSSING_SINE);
  if (!inWeb) return;
  throw invalid(
    `opening ${inWeb.number} is in a web, a plate that carries shear in this direction. The beam over it then couples two piers, ` +
      "and the cracked analysis would need that beam's steel, which a wall cannot give. Push across that plate, or analyse each pier alone.",
  );
}

function checkSteps(wall: Wall): void {
  for (const stage of stagesOf(wall).slice(1)) {
    const member = overhangingMember(wall, stage.wall);
    if (!member) continue;
    throw invalid(
      `plate ${member.plates[0] + 1} above ${withUnit(stage.bottom, wall.units.length)} does not stand on a plate of the base, ` +
        "which the cracked analysis needs. Above a step, plates may be thinner, thicker, shorter or left out.",
    );
  }
}

function checkSize(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw invalid(
    `wall needs ${count} ${what}, and the limit is ${limit}. Analyse a part of it, or use fewer plates or storeys.`,
  );
}

function checkBending({ section, restraint }: Wall, plan: Plan, direction: Point): void {
  const plane = planeOf(plan);
  const isHeld = plane !== undefined || restraint === "floors";
  const share =
    bendingStiffness(membraneMoments(section, plan), direction, isHeld) /
    bendingStiffness(section, direction, isHeld);
  if (share >= LEAST_STIFFNESS_SHARE && !(plane && Math.abs(cross(plane, direction)) > IN_LINE_SINE)) return;
  throw invalid(
    "direction bends the wall across its thickness, which the cracked analysis leaves out. " +
      `Choose a direction along a web${isHeld ? "" : ", or hold the wall with restraint=floors"}.`,
  );
}

/** Refuses a wall that is too large to solve, or that membranes cannot stand for under this load. */
export function checkMesh(wall: Wall, direction: Point): void {
  checkOpenings(wall, direction);
  checkSteps(wall);
  const plan = planOf(wall, direction, 1, breaksOf(wall));
  checkSize(plan.strips.length, MAX_STRIPS, "strips of elements");
  const levels = levelsOf(wall, loadedFloors(wall), depthAlong(wall.section, direction), 1);
  checkSize(plan.strips.length * (levels.length - 1), MAX_ELEMENTS, "elements");
  for (const cut of new Set(levels.slice(1).map((top, row) => wallAt(wall, (levels[row] + top) / 2))))
    checkBending(cut, cut.section === wall.section ? plan : planIn(cut, plan), direction);
}
