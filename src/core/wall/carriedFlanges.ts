import { ramp } from "../algebra/ramp";
import { connectedGroups } from "../geometry/groups";
import { areaProperties } from "../geometry/moments";
import { advance, along, cross, dot, leftOf, type Point } from "../geometry/point";
import { contains, extent, type Polygon } from "../geometry/polygon";
import { perObject } from "../memo";
import { clean, LIP_SHARE, LIP_THICKNESSES, mergeJunctions } from "./flanges";
import { pieceAt } from "./section";
import { remainder, spanOn, lengthOf, type Span } from "./spans";
import type { Flange, Junction, Opening, Plate, Section, Wall } from "./types";

/** A flange with all that it carries through kinks, facets and lips. Positions and widths are measured across the load. */
export interface CarriedFlange extends Flange {
  /** The section's straight flanges that make it up, lips included. */
  readonly parts: readonly Flange[];
  /** Its `outlines` and its lips'. */
  readonly concrete: readonly Polygon[];
  /** Of its `outlines`, which leave the lips out. */
  readonly centroid: Point;
}

/** One way to tell the flanges from the webs. A plate that is a bit of both is each in its own reading. */
export interface Reading {
  /** The shares of a section's readings add up to 1. */
  readonly share: number;
  readonly flanges: readonly CarriedFlange[];
}

/** The angle to the flange from which a plate is wholly a web, in a wall with steep plates and in one without. */
const WEB_ANGLE = { steep: Math.PI / 3, shallow: (2 * Math.PI) / 9 };
/** Below this share of that angle, a plate wholly continues the flange. */
const KINK_SHARE = 0.25;

const angleTo = (axis: Point, plate: Flange): number =>
  Math.atan2(Math.abs(cross(axis, plate.axis)), Math.abs(dot(axis, plate.axis)));

/** For each of the section's flanges, how far its angle to `axis` makes it a web, from 0 to 1. */
function steepnessOf({ flanges }: Section, axis: Point): number[] {
  const steepest = Math.max(
    ...flanges.map(
      (plate) => angleTo(axis, plate) * ramp(plate.width / plate.thickness, 0, 2 * LIP_THICKNESSES),
    ),
  );
  const webAngle = Math.min(WEB_ANGLE.steep, Math.max(WEB_ANGLE.shallow, steepest));
  return flanges.map((plate) => ramp(angleTo(axis, plate), KINK_SHARE * webAngle, webAngle * (1 - 1e-9)));
}

/** The sets of touching flanges among those that `isWanted` picks, by index. */
const runsOf = ({ flanges }: Section, isWanted: (index: number) => boolean): number[][] =>
  connectedGroups(
    flanges.length,
    (a, b) => isWanted(a) && isWanted(b) && flanges[a].joints.some(({ other }) => other === b),
  ).filter(([first]) => isWanted(first));

/** How far a run of steep plates has grown from a lip (0) to a web (1), which takes twice a lip's greatest length. */
function growthOf({ flanges }: Section, run: readonly number[], axis: Point): number {
  const plates = run.map((index) => flanges[index]);
  const hosts = plates.flatMap(({ joints }) => joints).filter(({ other }) => !run.includes(other));
  if (hosts.length === 0) return 1;
  const depthOf = (some: readonly Flange[]): number => {
    const corners = some.flatMap(({ outlines }) => outlines.flat());
    const [from, to] = extent(corners, corners[0], leftOf(axis));
    return to - from;
  };
  const reach = depthOf(plates) - Math.max(...hosts.map(({ other }) => flanges[other].thickness));
  const thickness = Math.max(...plates.map((plate) => plate.thickness));
  return ramp(reach / Math.min(LIP_THICKNESSES * thickness, LIP_SHARE * depthOf(flanges)), 1, 2);
}

type Role = "flange" | "lip" | "web";

/** Where the webs meet some of a flange's plates, with positions measured from `start` along `axis`. */
function junctionsOf(
  { flanges }: Section,
  plates: readonly Flange[],
  roles: readonly Role[],
  start: Point,
  axis: Point,
): Junction[] {
  return mergeJunctions(
    plates.flatMap((plate) =>
      plate.joints
        .filter(({ other }) => roles[other] === "web")
        .map(({ other, point, thickness }): Junction => {
          const web = flanges[other];
          const [middle, half] = [along(point, start, axis), thickness / 2 / Math.abs(cross(axis, web.axis))];
          const shared = plate.outlines.filter((outline) => web.outlines.includes(outline));
          // Plates that meet in a mitre do not overlap, so the junction is a point.
          return {
            from: middle - half,
            to: middle + half,
            blocks: shared.length > 0 ? shared : [[point]],
            isWeb: true,
          };
        }),
    ),
  );
}

function carried(
  section: Section,
  run: readonly number[],
  roles: readonly Role[],
  axis: Point,
): CarriedFlange {
  const parts = run.map((index) => section.flanges[index]);
  const plates = parts.filter((_, i) => roles[run[i]] === "flange");
  const outlines = [...new Set(plates.flatMap((plate) => plate.outlines))];
  const { area, centroid } = areaProperties(outlines);
  const junctions = junctionsOf(section, plates, roles, centroid, axis);
  const ends = parts.flatMap((part) => {
    const side = (part.thickness / 2) * Math.abs(cross(axis, part.axis));
    const tips = [0, part.width].map((to) => along(advance(part.origin, part.axis, to), centroid, axis));
    return tips.flatMap((tip) => [tip - side, tip + side]);
  });
  ends.push(...junctions.flatMap(({ from, to }) => [from, to]));
  const first = Math.min(...ends);
  const width = clean(Math.max(...ends) - first);
  const widest = plates.reduce((best, next) => (next.width > best.width ? next : best));
  return {
    ...widest,
    parts,
    concrete: [...new Set(parts.flatMap((part) => part.outlines))],
    centroid,
    outlines,
    origin: advance(centroid, axis, first),
    axis,
    width,
    thickness: clean(area / width),
    junctions: junctions.map((each) => ({
      ...each,
      from: clean(each.from - first),
      to: clean(each.to - first),
    })),
  };
}

/** The stretches into which `marks` cut the range from `from` to `to`. */
function intervals(marks: readonly number[], from: number, to: number): [number, number][] {
  const inside = marks.filter((mark) => mark > from + 1e-9 && mark < to - 1e-9);
  const ends = [from, ...new Set(inside.sort((a, b) => a - b)), to];
  return ends.slice(1).map((end, i) => [ends[i], end]);
}

/**
 * Each plate has a steepness and a growth, both from 0 to 1. A threshold runs from 0 to 1, and a plate is a web while
 * both are above it. Each range of the threshold that gives the same roles is one reading, and its length is the share.
 */
function readingsAlong(section: Section, axis: Point): Reading[] {
  const steepness = steepnessOf(section, axis);
  return intervals(steepness, 0, 1).flatMap(([low, high]) => {
    const runs = runsOf(section, (index) => steepness[index] > (low + high) / 2);
    const growths = runs.map((run) => growthOf(section, run, axis));
    return intervals(growths, low, high).map(([from, to]): Reading => {
      const roles = section.flanges.map((): Role => "flange");
      runs.forEach((run, i) =>
        run.forEach((index) => (roles[index] = growths[i] > (from + to) / 2 ? "web" : "lip")),
      );
      const flanges = runsOf(section, (index) => roles[index] !== "web");
      return { share: to - from, flanges: flanges.map((run) => carried(section, run, roles, axis)) };
    });
  });
}

function isCutBy(plate: Plate, opening: Opening): boolean {
  const span = spanOn(opening, plate, plate.thickness / 2);
  return span !== undefined && span[0] < lengthOf(plate) && span[1] > 0;
}

/** What a cut through openings leaves of one of its stage's flanges. */
function cutThrough(
  flange: CarriedFlange,
  { section, plates }: Wall,
  stage: Wall,
  openings: readonly Opening[],
): CarriedFlange {
  const platesOf = (outlines: readonly Polygon[]): number[] =>
    flange.parts
      .filter((part) => part.outlines.every((outline) => outlines.includes(outline)))
      .flatMap((part) => part.plates);
  const left = (sources: readonly number[]): Polygon[] =>
    section.pieces
      .filter((piece) =>
        piece.members.some((m) =>
          section.members[m].plates.some((p) => sources.includes(plates[p].source as number)),
        ),
      )
      .map(({ outline }) => outline);
  const flat = platesOf(flange.outlines);
  const gaps = openings
    .filter((opening) => flat.some((index) => isCutBy(stage.plates[index], opening)))
    .map(({ start, end }) => extent([start, end], flange.origin, flange.axis));
  const outlines = left(flat);
  const whole: Span = [0, flange.width];
  return {
    ...flange,
    outlines,
    concrete: left(platesOf(flange.concrete)),
    gaps: remainder(whole, remainder(whole, gaps, 1), 1e-6),
    junctions: flange.junctions.map((junction) => {
      const blocks = outlines.filter((outline) => {
        const { centroid } = areaProperties([outline]);
        return junction.blocks.some((block) => block.length > 2 && contains(block, centroid));
      });
      const middle = areaProperties(junction.blocks).centroid;
      return { ...junction, blocks: blocks.length > 0 ? blocks : pieceAt(section, middle) ? [[middle]] : [] };
    }),
  };
}

const uncutReadings = perObject((section: Section) =>
  perObject(({ axis }: Flange): Reading[] => readingsAlong(section, axis).sort((a, b) => b.share - a.share)),
);

/**
 * The readings of a wall that is bent square to one of its flanges, the greatest share first. Lintels join what
 * openings part, so webs are told from flanges on the uncut section.
 */
export const readingsOf = perObject((wall: Wall): ((flange: Flange) => Reading[]) => {
  if (!wall.cutFrom) return uncutReadings(wall.section);
  const { stage, openings } = wall.cutFrom;
  return perObject((square: Flange) =>
    uncutReadings(stage.section)(square).map(({ share, flanges }) => ({
      share,
      flanges: flanges.map((flange) => cutThrough(flange, wall, stage, openings)),
    })),
  );
});

/** What one straight flange is part of in one reading. */
export interface FlangeReading {
  readonly share: number;
  readonly flange: CarriedFlange;
  /** Whether it has the same ends and webs as the straight flange. */
  readonly isStraight: boolean;
}

function isAlike(a: Flange, b: Flange): boolean {
  const [ours, theirs] = [a, b].map(({ origin, width, thickness, junctions, gaps = [] }) => [
    ...[origin.x, origin.y, width, thickness, gaps.length],
    ...junctions.flatMap(({ from, to, isWeb }) => (isWeb ? [from, to] : [])),
  ]);
  return ours.length === theirs.length && ours.every((value, i) => Math.abs(value - theirs[i]) < 1e-4);
}

export const flangeReadingsOf = perObject((wall: Wall) =>
  perObject((straight: Flange): FlangeReading[] =>
    readingsOf(wall)(straight).map(({ share, flanges }) => {
      const whole = flanges.find(({ parts }) => parts.includes(straight)) as CarriedFlange;
      return { share, flange: { ...whole, name: straight.name }, isStraight: isAlike(whole, straight) };
    }),
  ),
);

/** Where a flange lies between the centroid and the section's edge: 1 at the edge that `toward` points at, −1 at the other. */
export function outwardnessOf(section: Section, flange: CarriedFlange, toward: Point): number {
  const corners = section.members.flatMap(({ outline }) => outline);
  const [back, front] = extent(corners, section.centroid, toward);
  const lever = along(flange.centroid, section.centroid, toward);
  return lever / Math.max(Math.abs(lever), (lever > 0 ? front : -back) - flange.thickness / 2, 1e-9);
}
