import { ramp } from "../../algebra/ramp";
import { invalid } from "../../errors";
import { areaOf, areaProperties } from "../../geometry/moments";
import { across, advance, along, cross, distance, dot, type Point } from "../../geometry/point";
import { extent } from "../../geometry/polygon";
import type { Member, Section, Wall } from "../../wall/types";
import { MIN_CROSSING_SINE, skeletonOf, type Arm, type Joint } from "./skeleton";
import { edgesOf, type Stretch } from "./spacing";

/** A stretch of centre-line between two nodes of the plan, in the sense of its member's axis. */
export interface PlanStrip {
  /** Its place among the strips of the base, which every row shares. */
  readonly index: number;
  readonly member: number;
  readonly axis: Point;
  readonly thickness: number;
  readonly nodes: readonly [number, number];
  readonly span: number;
  readonly area: number;
  /** Where its concrete starts and stops, as shares of the span. Both are at the junction in a core. */
  readonly filled: readonly [number, number];
  /** The length over which it shears and stretches. */
  readonly flexibleLength: number;
  /**
   * A core is a junction block with the flange beside it. It is strained vertically as the junction is, and shears
   * in the plane of the web: membranes alone would leave the web's struts nothing to land on in a compressed flange.
   */
  readonly isCore: boolean;
}

export interface Plan {
  /** The joints come first. */
  readonly nodes: readonly Joint[];
  readonly strips: readonly PlanStrip[];
}

interface ArmEnd {
  readonly joint: number;
  /** From the joint to the face of the member that crosses there. */
  cover: number;
  /** From the joint to where the arm's own concrete starts. */
  inset: number;
  holdsCore: boolean;
}

interface SizedArm {
  readonly member: number;
  readonly length: number;
  readonly ends: readonly [ArmEnd, ArmEnd];
}

/** Strips within 3° of each other are in line. */
export const IN_LINE_SINE = 0.052;
export const MOST_CORRECTION = 0.06;
/** A core takes this many thicknesses of each overhang: a spread of 45° to the flange's centre-line. */
const CORE_SPREAD = 0.5;
/** The share of a junction block's half-width that still deforms in shear. */
const BLOCK_FLEXIBILITY = 0.3;
/**
 * The strips within this many thicknesses of a core deform in shear for the stretch that the core has taken from them.
 * If the nearest strip did it all, it would be the weaker the finer the mesh.
 */
const SHARING_REACH = 1.5;

/** The overall size of the section along the load. */
export function depthAlong(section: Section, direction: Point): number {
  const corners = section.pieces.flatMap((piece) => piece.outline);
  const [least, greatest] = extent(corners, section.centroid, direction);
  return greatest - least;
}

function sized({ members }: Section, joints: readonly Joint[], arm: Arm): SizedArm {
  const { axis, thickness } = members[arm.member];
  const endAt = (joint: number): ArmEnd => {
    const covers = joints[joint].members.map((other) => {
      const sine = Math.abs(cross(axis, members[other].axis));
      return sine > 2 * MIN_CROSSING_SINE ? members[other].thickness / 2 / sine : 0;
    });
    const cover = Math.max(...covers);
    return { joint, cover, inset: cover > 0 ? cover + CORE_SPREAD * thickness : 0, holdsCore: false };
  };
  const length = along(joints[arm.joints[1]], joints[arm.joints[0]], axis);
  return { member: arm.member, length, ends: [endAt(arm.joints[0]), endAt(arm.joints[1])] };
}

/** A free end that barely leaves its junction, as a barbell's column does, is all core. */
function isStub({ members }: Section, joints: readonly Joint[], { member, length, ends }: SizedArm): boolean {
  const inset = ends[0].inset + ends[1].inset;
  const isFree = ends.some((end) => joints[end.joint].members.length === 1);
  return isFree && inset > 0 && length < inset + 0.1 * members[member].thickness;
}

/** Gives each junction's core to the arms most nearly along the load. */
function placeCores({ members }: Section, arms: readonly SizedArm[], direction: Point): void {
  const ends = arms.flatMap((arm) =>
    arm.ends
      .filter((end) => end.cover > 0)
      .map((end) => ({ end, alignment: Math.abs(dot(members[arm.member].axis, direction)) })),
  );
  for (const { end, alignment } of ends) {
    end.holdsCore = ends.every(
      (other) => other.end.joint !== end.joint || other.alignment <= alignment + 1e-6,
    );
    if (end.holdsCore) end.inset = end.cover;
  }
  for (const arm of arms) {
    const room = Math.min(1, (0.9 * arm.length) / (arm.ends[0].inset + arm.ends[1].inset));
    for (const end of arm.ends) [end.cover, end.inset] = [end.cover * room, end.inset * room];
  }
}

/** The concrete at each joint that no arm holds as its own. */
function leftoverAreas(section: Section, joints: readonly Joint[], arms: readonly SizedArm[]): number[] {
  const areas = joints.map(() => 0);
  const armEnds = [...new Set(arms.flatMap((arm) => arm.ends.map((end) => end.joint)))];
  const addNear = (point: Point, area: number): void => {
    const gaps = armEnds.map((joint) => distance(joints[joint], point));
    areas[armEnds[gaps.indexOf(Math.min(...gaps))]] += area;
  };
  section.members.forEach(({ outline, axis, thickness }, member) => {
    const { area, centroid } = areaProperties([outline]);
    const half = area / thickness / 2;
    const addGap = (from: number, to: number): void =>
      addNear(advance(centroid, axis, (from + to) / 2), (to - from) * thickness);
    let reached = -half;
    for (const { ends } of arms.filter((arm) => arm.member === member)) {
      addGap(reached, along(joints[ends[0].joint], centroid, axis) + ends[0].inset);
      reached = along(joints[ends[1].joint], centroid, axis) - ends[1].inset;
    }
    addGap(reached, half);
  });
  for (const { outline, members } of section.pieces) {
    addNear(areaProperties([outline]).centroid, (1 - members.length) * areaOf(outline));
  }
  return areas;
}

type UnplacedStrip = Omit<PlanStrip, "index">;

function divide(
  { member, length, ends: [first, last] }: SizedArm,
  { axis, thickness }: Member,
  edges: readonly number[],
  coreAreas: readonly number[],
  addNode: (position: number) => number,
): UnplacedStrip[] {
  const count = edges.length - 1;
  const stations = edges.map((edge, k) => {
    if (k === 0 && !first.holdsCore) return { node: first.joint, position: 0 };
    if (k === count && !last.holdsCore) return { node: last.joint, position: length };
    return { node: addNode(edge), position: edge };
  });
  const reach = Math.min(SHARING_REACH * thickness, edges[count] - edges[0]);
  const addedLength = ({ holdsCore, inset, cover }: ArmEnd, near: number, far: number): number =>
    holdsCore ? 0 : (inset - (1 - BLOCK_FLEXIBILITY) * cover) * (ramp(far, 0, reach) - ramp(near, 0, reach));
  const strips = stations.slice(1).map((to, k): UnplacedStrip => {
    const from = stations[k];
    const span = to.position - from.position;
    const filledLength = edges[k + 1] - edges[k];
    const clearLength =
      filledLength +
      addedLength(first, edges[k] - edges[0], edges[k + 1] - edges[0]) +
      addedLength(last, edges[count] - edges[k + 1], edges[count] - edges[k]);
    return {
      member,
      axis,
      thickness,
      nodes: [from.node, to.node],
      span,
      area: filledLength * thickness,
      filled: [(edges[k] - from.position) / span, (edges[k + 1] - from.position) / span],
      // This gives the shear stiffness of the clear length, although the core has taken some of its concrete.
      flexibleLength: Math.sqrt(filledLength * clearLength),
      isCore: false,
    };
  });
  const core = (
    { joint, cover, holdsCore }: ArmEnd,
    nodes: [number, number],
    side: number,
  ): UnplacedStrip[] =>
    holdsCore
      ? [
          {
            member,
            axis,
            thickness,
            nodes,
            span: cover,
            area: coreAreas[joint],
            filled: [side, side],
            flexibleLength: cover,
            isCore: true,
          },
        ]
      : [];
  return [
    ...core(first, [first.joint, stations[0].node], 0),
    ...strips,
    ...core(last, [stations[count].node, last.joint], 1),
  ];
}

/** The free end of an arm that lies across the load. */
function tipOf(
  joints: readonly Joint[],
  { ends }: SizedArm,
  axis: Point,
  direction: Point,
): Stretch["quietEnd"] {
  if (Math.abs(dot(axis, direction)) > IN_LINE_SINE) return undefined;
  const [from, to] = ends.map(({ joint }) => joints[joint].members.length === 1);
  return from === to ? undefined : from ? "from" : "to";
}

/** Divides the section into strips whose areas add up to its own. There is a node at each of `breaks`. */
export function planOf(
  { section, restraint }: Wall,
  direction: Point,
  refinement: number,
  breaks: readonly Point[] = [],
): Plan {
  const { joints, arms: allArms } = skeletonOf(section.members);
  const arms = allArms
    .map((arm) => sized(section, joints, arm))
    .filter((arm) => !isStub(section, joints, arm));
  if (arms.length === 0)
    throw invalid(
      "wall is too compact to be a set of thin plates, which the cracked analysis needs. Check its sizes.",
    );
  placeCores(section, arms, direction);
  const coreEnds = arms.flatMap((arm) => arm.ends).filter((end) => end.holdsCore);
  const coreAreas = leftoverAreas(section, joints, arms).map(
    (area, joint) =>
      Math.max(area, 1e-4 * section.area) / coreEnds.filter((end) => end.joint === joint).length,
  );
  const nodes = [...joints];
  const depth = depthAlong(section, direction);
  const strips = arms.flatMap((arm) => {
    const member = section.members[arm.member];
    const { axis, thickness } = member;
    const origin = joints[arm.ends[0].joint];
    const addNode = (position: number): number =>
      nodes.push({ ...advance(origin, axis, position), members: [arm.member] }) - 1;
    const edges = edgesOf(
      {
        from: arm.ends[0].inset,
        to: arm.length - arm.ends[1].inset,
        thickness,
        // A wall that is free to sway or twist bends its flanges in their own plane.
        quietEnd: restraint === "floors" ? tipOf(joints, arm, axis, direction) : undefined,
      },
      breaks
        .filter((point) => Math.abs(across(point, origin, axis)) <= thickness / 2)
        .map((point) => along(point, origin, axis)),
      depth,
      refinement,
    );
    return divide(arm, member, edges, coreAreas, addNode);
  });
  // Shallow joints have no core, so what they leave over or count twice is shared by all.
  const correction = section.area / strips.reduce((sum, strip) => sum + strip.area, 0);
  if (Math.abs(correction - 1) > MOST_CORRECTION) {
    throw invalid(
      "wall has plates that overlap at a shallow angle, which the cracked analysis cannot divide into elements. Draw them to meet end to end.",
    );
  }
  return {
    nodes,
    strips: strips.map((strip, index) => ({ ...strip, index, area: strip.area * correction })),
  };
}

/** The point at a share of a strip's span. */
export function pointOn(plan: Plan, { nodes }: PlanStrip, share: number): Point {
  const [from, to] = [plan.nodes[nodes[0]], plan.nodes[nodes[1]]];
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** The middle of a strip's concrete. */
export const middleOf = (plan: Plan, strip: PlanStrip): Point =>
  pointOn(plan, strip, (strip.filled[0] + strip.filled[1]) / 2);

/** The axis of a wall whose strips all lie in one plane. */
export function planeOf({ strips }: Plan): Point | undefined {
  const axes = strips.map((strip) => strip.axis);
  return axes.every((axis) => Math.abs(cross(axis, axes[0])) <= IN_LINE_SINE) ? axes[0] : undefined;
}
