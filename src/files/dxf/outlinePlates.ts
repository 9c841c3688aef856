import { invalid } from "../../core/errors";
import {
  across,
  advance,
  along,
  cross,
  distance,
  dot,
  isParallel,
  leftOf,
  midpoint,
  subtract,
  unit,
  type Point,
} from "../../core/geometry/point";
import { clipAll, sidesOf } from "../../core/geometry/polygon";
import { rounded } from "../../core/text/numbers";
import { LIST_KEYS } from "../../core/wall/keys";
import { MIN_CROSSING_SINE } from "../../core/wall/members";
import { buildSection, partsOf } from "../../core/wall/section";
import { axisOf, lengthOf } from "../../core/wall/spans";
import type { Plate } from "../../core/wall/types";
import { WELD } from "./network";
import { areaWithin, encloses, straightSides, type Ring } from "./rings";
import type { Segment } from "./shapes";

// Turns the outline of concrete into plates: one between each two faces that look at each other, as long as it fits.

const MAX_SIDES = 600;
const THICKNESSES = { least: 40, most: 2500 };
/** Faces that share less than this only seem to, through the errors of the drawing. */
const MIN_OVERLAP = 15;
const MAX_TAPER_SINE = 0.03;
const MAX_AREA_ERROR = 0.01;
/** The share of the outline that the plates may leave bare, as at a chamfer, while their area is right. */
const MAX_BARE = 0.015;

interface Strip {
  readonly origin: Point;
  readonly axis: Point;
  readonly thickness: number;
  /** Its ends, measured along the axis from the origin, which is midway along the faces. */
  readonly ends: readonly [number, number];
}

const endOf = ({ origin, axis, ends }: Strip, side: number): Point => advance(origin, axis, ends[side]);
const spanOf = ({ ends }: Strip): number => ends[1] - ends[0];
const areParallel = (a: Strip, b: Strip): boolean => isParallel(a.axis, b.axis);

/** How far a band of this half-width runs each way from `origin` before it meets a side. */
function freeRun(origin: Point, axis: Point, half: number, sides: readonly Segment[]): [number, number] {
  let [from, to] = [-Infinity, Infinity];
  for (const { start, end } of sides) {
    const [a, b] = [across(start, origin, axis), across(end, origin, axis)];
    if (Math.min(a, b) >= half || Math.max(a, b) <= -half) continue;
    const shares =
      a === b ? [0, 1] : [-half, half].map((edge) => Math.min(1, Math.max(0, (edge - a) / (b - a))));
    const [first, last] = [along(start, origin, axis), along(end, origin, axis)];
    const places = shares.map((share) => first + share * (last - first));
    if (Math.max(...places) >= 0) to = Math.min(to, Math.max(0, Math.min(...places)));
    if (Math.min(...places) <= 0) from = Math.max(from, Math.min(0, Math.max(...places)));
  }
  return [from, to];
}

function stripBetween(a: Segment, b: Segment, sides: readonly Segment[]): Strip | undefined {
  const [u, v] = [axisOf(a), axisOf(b)];
  // A short side that was rounded to the millimetre may be well out of line.
  const slack = Math.max(MAX_TAPER_SINE, WELD / Math.min(lengthOf(a), lengthOf(b)));
  if (dot(u, v) > -0.99 || Math.abs(cross(u, v)) > slack) return undefined;
  const axis = unit(advance(advance({ x: 0, y: 0 }, u, lengthOf(a) ** 2), v, -(lengthOf(b) ** 2)));
  const from = Math.max(0, along(b.end, a.start, axis));
  const to = Math.min(along(a.end, a.start, axis), along(b.start, a.start, axis));
  if (to - from < MIN_OVERLAP) return undefined;
  const onA = advance(a.start, u, (from + to) / 2 / dot(u, axis));
  const onB = advance(b.start, v, along(onA, b.start, axis) / dot(v, axis));
  const thickness = across(onB, onA, axis);
  if (thickness < THICKNESSES.least || thickness > THICKNESSES.most) return undefined;
  const origin = midpoint(onA, onB);
  const taper = (Math.abs(cross(u, v)) * (to - from)) / 2;
  const ends = freeRun(origin, axis, thickness / 2 - Math.min(1.5 * WELD + taper, thickness / 8), sides);
  const strip = { origin, axis, thickness, ends };
  return ends[0] < 0 && ends[1] > 0 && Number.isFinite(spanOf(strip)) ? strip : undefined;
}

function covers({ origin, axis, thickness, ends }: Strip, point: Point): boolean {
  const place = along(point, origin, axis);
  return place >= ends[0] && place <= ends[1] && Math.abs(across(point, origin, axis)) <= thickness / 2;
}

/** The most slender first, then any whose faces are still bare. A square lies across its neighbour, which stays whole. */
function chosen(candidates: readonly Strip[]): Strip[] {
  const strips: Strip[] = [];
  const merit = (strip: Strip): number =>
    (spanOf(strip) / strip.thickness) *
    (strips.some((other) => areParallel(strip, other) && covers(other, strip.origin)) ? 0.95 : 1);
  const isNeeded = ({ origin, axis, thickness }: Strip): boolean =>
    [-1, 1].some((side) => {
      const nearFace = advance(origin, leftOf(axis), side * (thickness / 2 - 2 * WELD));
      return !strips.some((strip) => covers(strip, nearFace));
    });
  for (let left = candidates.filter((strip) => merit(strip) > 0.1); left.length > 0;) {
    const best = left.reduce((a, b) => (merit(b) > merit(a) ? b : a));
    strips.push(best);
    left = left.filter((strip) => strip !== best && isNeeded(strip));
  }
  return strips;
}

/** Where a leg thickens, its thin strip has run on through the thick one, and must stop at it. */
function outsideThicker(strip: Strip, strips: readonly Strip[]): Strip[] {
  const thicker = strips.filter(
    (other) =>
      other.thickness > strip.thickness &&
      areParallel(strip, other) &&
      Math.abs(across(other.origin, strip.origin, strip.axis)) <=
        (other.thickness - strip.thickness) / 2 + 2 * WELD,
  );
  return thicker.reduce(
    (parts, other) => {
      const places = [0, 1].map((side) => along(endOf(other, side), strip.origin, strip.axis));
      return parts
        .flatMap(({ ends: [from, to] }): Strip[] => [
          { ...strip, ends: [from, Math.min(to, ...places)] },
          { ...strip, ends: [Math.max(from, ...places), to] },
        ])
        .filter((part) => spanOf(part) > LIST_KEYS.plate.fields.t.min);
    },
    [strip],
  );
}

/** An end goes to the centre-line of the strip that it meets. A free end that is cut askew goes to the middle of the cut. */
function joinedEnd(strip: Strip, side: number, strips: readonly Strip[], sides: readonly Segment[]): number {
  const [own, outward] = [strip.ends[side], side === 0 ? -1 : 1];
  const inside = advance(strip.origin, strip.axis, own - outward * WELD);
  const room = outward * freeRun(inside, strip.axis, 1e-6, sides)[side] - WELD;
  const meetings = strips.flatMap((host) => {
    if (areParallel(strip, host)) return [];
    const sine = cross(strip.axis, host.axis);
    const place = cross(subtract(host.origin, strip.origin), host.axis) / sine;
    const onHost = along(advance(strip.origin, strip.axis, place), host.origin, host.axis);
    const [beyond, reach] = [(place - own) * outward, strip.thickness + host.thickness];
    const hostShort = Math.max(host.ends[0] - onHost, onHost - host.ends[1]);
    const cosine = Math.abs(dot(strip.axis, host.axis));
    const touches = (short: number, a: Strip, b: Strip): boolean =>
      short <= 2 * reach && short * Math.abs(sine) <= (a.thickness * cosine + b.thickness) / 2 - 2 * WELD;
    const isMet =
      -beyond * Math.abs(sine) <= host.thickness / 2 + 2 * WELD &&
      -beyond <= Math.min(2 * reach, spanOf(strip) / 2) &&
      beyond <= room &&
      touches(beyond, strip, host) &&
      (hostShort <= 0 ||
        (touches(hostShort, host, strip) &&
          isClear(endOf(host, +(onHost > host.ends[1])), host, onHost, sides)));
    return isMet ? [{ beyond, sine: Math.abs(sine) }] : [];
  });
  // Along a curve the facets further on cross this centre-line too, but it ends at the next one.
  const [next] = meetings.sort((a, b) => a.sine - b.sine);
  if (next)
    return (
      own +
      outward *
        (next.sine < MIN_CROSSING_SINE ? next.beyond : Math.max(...meetings.map(({ beyond }) => beyond)))
    );
  const isButted = strips.some(
    (other) => other !== strip && covers(other, advance(inside, strip.axis, 3 * outward * WELD)),
  );
  return !isButted && room <= strip.thickness ? own + outward * room : own;
}

/** Whether the centre-line of `host` stays in the concrete from its `end` out to `place`. */
function isClear(end: Point, host: Strip, place: number, sides: readonly Segment[]): boolean {
  const further = place - along(end, host.origin, host.axis);
  const [from, to] = freeRun(advance(end, host.axis, -Math.sign(further) * WELD), host.axis, 1e-6, sides);
  return further > from && further < to;
}

/** Refuses plates that are not the outline's concrete, as the analysis will see them. */
function checkPlates(plates: readonly Plate[], rings: readonly Ring[]): void {
  const advice = "Its legs may taper, curve tightly or be too stout. Draw its centre-lines instead.";
  if (plates.length === 0) throw invalid(`The outline has no two parallel faces. ${advice}`);
  const section = buildSection(plates);
  const area = areaWithin(rings);
  const shared = section.pieces.reduce(
    (sum, { outline }) => sum + areaWithin(rings.map((ring) => clipAll(ring, sidesOf(outline)))),
    0,
  );
  if (Math.abs(section.area / area - 1) > MAX_AREA_ERROR)
    throw invalid(
      `The outline encloses ${rounded(area)} mm², but plates would give ${rounded(section.area)} mm². ${advice}`,
    );
  if (shared / area < 1 - MAX_BARE || partsOf(section.members).length > 1)
    throw invalid(`The outline cannot be filled with plates that join each other. ${advice}`);
}

/** The plates of an outline and its holes, in mm. They have its area within 1%, or it is refused. */
export function outlinePlates(rings: readonly Ring[]): Plate[] {
  const tooMany = (count: number, what: string, limit: number): Error =>
    invalid(
      `The outline has ${count} ${what}, and a wall may have ${limit}. Draw each wall as an outline of its own.`,
    );
  const sides = rings.flatMap(straightSides);
  if (sides.length > MAX_SIDES) throw tooMany(sides.length, "sides", MAX_SIDES);
  const candidates = sides.flatMap((a, i) =>
    sides.slice(i + 1).flatMap((b) => stripBetween(a, b, sides) ?? []),
  );
  const whole = chosen(candidates.filter(({ origin }) => encloses(rings, origin)));
  const strips = whole.flatMap((strip) => outsideThicker(strip, whole));
  if (strips.length > LIST_KEYS.plate.limit) throw tooMany(strips.length, "plates", LIST_KEYS.plate.limit);
  // To a hundredth of a millimetre, which drops the noise of a turned drawing.
  const neat = (value: number): number => Math.round(100 * value) / 100 + 0;
  const plates = strips
    .map((strip): Plate => {
      const [start, end] = [0, 1]
        .map((side) => advance(strip.origin, strip.axis, joinedEnd(strip, side, strips, sides)))
        .map(({ x, y }) => ({ x: neat(x), y: neat(y) }))
        .sort((a, b) => a.x - b.x || a.y - b.y);
      return { start, end, thickness: neat(strip.thickness) };
    })
    .filter(({ start, end }) => distance(start, end) >= LIST_KEYS.plate.fields.t.min);
  checkPlates(plates, rings);
  return plates;
}
