import { standardWarping } from "../../elastic/allModes/analysis";
import { cross, leftOf, subtract, type Point } from "../../geometry/point";
import { cachedBy } from "../../memo";
import { wallAt } from "../../wall/levels/cut";
import type { Wall } from "../../wall/types";
import { concreteLaw } from "../materials/concreteLaw";
import { concreteGrade, horizontalGrade, slipLength } from "../materials/grades";
import { Store } from "../materials/store";
import { Corners } from "./corners";
import { breaksOf, planIn } from "./cuts";
import { actionsAt, loadedFloors, type Floor } from "./floors";
import { Freedoms, type FloorMotion } from "./freedoms";
import { levelAt, levelsOf } from "./levels";
import { Panel, PANEL_SIZE, type PanelMaterials } from "./panel";
import { depthAlong, middleOf, planeOf, planOf, type Plan } from "./plan";
import { CompressionSoftening, type PanelPlace } from "./softening";
import { reinforcedStrips, type Strip } from "./strips";

export interface Row {
  readonly bottom: number;
  readonly top: number;
  /** The section and the materials at this height. */
  readonly cut: Wall;
  /** By the index of their strips in the plan. An opening or a step leaves gaps. */
  readonly panels: readonly (Panel | undefined)[];
}

/** The plates' own resistance to twist, between a floor and the one below it or the base. */
export interface TwistSpring {
  readonly upper: number;
  readonly lower?: number;
  readonly stiffness: number;
}

/** A wall as membranes, with the state of their materials. */
export interface Model {
  readonly wall: Wall;
  readonly direction: Point;
  readonly plan: Plan;
  /** Elevations from the base to the top. */
  readonly levels: readonly number[];
  readonly floors: readonly Floor[];
  /** The section's size along the load. */
  readonly depth: number;
  readonly freedoms: Freedoms;
  readonly corners: Corners;
  readonly rows: readonly Row[];
  /** Those of all the rows. */
  readonly panels: readonly Panel[];
  readonly softening: CompressionSoftening;
  readonly springs: readonly TwistSpring[];
  /** The force on each freedom for a unit of base shear, and for a unit of axial compression. */
  readonly lateralLoads: Float64Array;
  readonly axialLoads: Float64Array;
}

/** The footing holds the concrete in for one thickness of height, which makes it this much stronger. Fitted. */
const FOOTING_GAIN = 1.3;
const CRACKED_TORSION_SHARE = 0.2;

export const panelsOf = ({ panels }: Row): Panel[] => panels.filter((panel) => panel !== undefined);

function floorMotion(wall: Wall, plan: Plan, direction: Point, lever: number, levels: number[]): FloorMotion {
  const plane = planeOf(plan);
  const twists = !plane && wall.restraint === "none";
  return {
    levels,
    centre: twists ? standardWarping(wall.section).shearCentre : wall.section.centroid,
    direction,
    slopes: plane ? [plane] : [direction, leftOf(direction)],
    sways: !plane && wall.restraint !== "floors",
    twists,
    lever,
  };
}

/** The plates' own GJ, which membranes lack. Without it nothing would stop a free L or T from twisting. */
function crackedTorsion(row: Row): number {
  const { Ec, nu } = concreteGrade(row.cut);
  const J = panelsOf(row).reduce((sum, { strip }) => sum + (strip.area * strip.thickness ** 2) / 3, 0);
  return (CRACKED_TORSION_SHARE * Ec * J) / (2 * (1 + nu));
}

function materialsOf(cut: Wall, strip: Strip, bottom: number, top: number): PanelMaterials {
  const [concrete, horizontal] = [concreteGrade(cut), horizontalGrade(cut)];
  const restrainedShare = Math.min(1, Math.max(0, (strip.thickness - bottom) / (top - bottom)));
  const law = concreteLaw(concrete, {
    size: top - bottom,
    hoopStress: strip.hoopRatio * horizontal.fy,
    hoopStrain: strip.hoopStrain,
    footingGain: 1 + (FOOTING_GAIN - 1) * restrainedShare,
    horizontalTie: strip.horizontalRatio * horizontal.fy,
    verticalTie: strip.steel.reduce((sum, { area, grade }) => sum + area * grade.fy, 0) / strip.area,
  });
  return {
    law,
    horizontal,
    slipLengths: strip.steel.map(({ grade, diameter }) =>
      bottom === 0 ? slipLength(grade.fy, diameter, concrete.fc) : 0,
    ),
  };
}

function rowsOf(
  wall: Wall,
  plan: Plan,
  levels: readonly number[],
  freedoms: Freedoms,
  corners: Corners,
): Row[] {
  const stripsOf = cachedBy((cut: Wall) =>
    reinforcedStrips(cut, cut.section === wall.section ? plan : planIn(cut, plan)),
  );
  const store = new Store(PANEL_SIZE * plan.strips.length * (levels.length - 1));
  return levels.slice(1).map((top, row) => {
    const bottom = levels[row];
    const cut = wallAt(wall, (bottom + top) / 2);
    const panels: (Panel | undefined)[] = plan.strips.map(() => undefined);
    for (const strip of stripsOf(cut)) {
      const materials = materialsOf(cut, strip, bottom, top);
      panels[strip.index] = new Panel(
        strip,
        top - bottom,
        materials,
        freedoms.cornersOf(strip, row),
        corners,
        store,
      );
    }
    return { bottom, top, cut, panels };
  });
}

/** Each floor is pushed through the shear centre of the plates below it, and its weight is spread evenly over them. */
function loadsOn(
  floors: readonly Floor[],
  rows: readonly Row[],
  freedoms: Freedoms,
  { levels, centre, direction, twists, lever }: FloorMotion,
): Pick<Model, "lateralLoads" | "axialLoads" | "springs"> {
  const [lateralLoads, axialLoads] = [new Float64Array(freedoms.count), new Float64Array(freedoms.count)];
  const springs: TwistSpring[] = [];
  floors.forEach(({ elevation, shear, weight }, k) => {
    const [level, below] = [levels[k], rows[levels[k] - 1]];
    lateralLoads[freedoms.pushAt(level)] = shear;
    for (const { strip } of panelsOf(below)) {
      const middle = (strip.filled[0] + strip.filled[1]) / 2;
      strip.nodes.forEach((node, side) => {
        const share = (weight * (side ? middle : 1 - middle) * strip.area) / below.cut.section.area;
        for (const [freedom, factor] of freedoms.vertical(node, level)) axialLoads[freedom] -= share * factor;
      });
    }
    if (!twists) return;
    const { shearCentre } = standardWarping((below.cut.cutFrom?.stage ?? below.cut).section);
    const upper = freedoms.twistAt(level);
    lateralLoads[upper] = (shear * cross(subtract(shearCentre, centre), direction)) / lever;
    const stiffness = crackedTorsion(below) / (elevation - (floors[k - 1]?.elevation ?? 0)) / lever ** 2;
    springs.push({ upper, lower: springs.at(-1)?.upper, stiffness });
  });
  return { lateralLoads, axialLoads, springs };
}

export function buildModel(wall: Wall, direction: Point, refinement: number): Model {
  const plan = planOf(wall, direction, refinement, breaksOf(wall));
  const depth = depthAlong(wall.section, direction);
  const floors = loadedFloors(wall);
  const levels = levelsOf(wall, floors, depth, refinement);
  const floorLevels = floors.map(({ elevation }) => levelAt(levels, elevation));
  const motion = floorMotion(wall, plan, direction, depth, floorLevels);
  const freedoms = (["nodes", "levels"] as const)
    .map((order) => new Freedoms(plan, levels, motion, order))
    .reduce((a, b) => (b.work < a.work ? b : a));
  const corners = new Corners(freedoms.count);
  const rows = rowsOf(wall, plan, levels, freedoms, corners);
  const places = rows.flatMap((row) =>
    panelsOf(row).map((panel): PanelPlace => ({
      panel,
      point: middleOf(plan, panel.strip),
      elevation: (row.bottom + row.top) / 2,
    })),
  );
  const softening = new CompressionSoftening(places, actionsAt(floors, 0).moment / depth);
  const panels = places.map(({ panel }) => panel);
  const loads = loadsOn(floors, rows, freedoms, motion);
  return {
    wall,
    direction,
    plan,
    levels,
    floors,
    depth,
    freedoms,
    corners,
    rows,
    panels,
    softening,
    ...loads,
  };
}
