import { componentsOf } from "../../core/geometry/groups";
import { forNearPairs } from "../../core/geometry/nearPairs";
import { advance, distance, leftOf } from "../../core/geometry/point";
import { extent, type Polygon } from "../../core/geometry/polygon";
import { perObject } from "../../core/memo";
import { DIRECTIONS } from "../../core/wall/direction";
import { touches } from "../../core/wall/section";
import { axisOf, lengthOf, spanOn } from "../../core/wall/spans";
import { stripsOf } from "./strips";
import { TOLERANCE, type Model, type Strip } from "./types";

/** A beam is a lintel up to this clear span over its depth. ACI 318-19, 18.10.7.1 designs a longer one as a frame beam. */
const MAX_SPAN_TO_DEPTH = 4;
/** Faces closer than this, in mm, touch. */
const CONTACT = 2;
const ORIGIN = { x: 0, y: 0 };

const solidOf = perObject((strip: Strip) => {
  const { start, end, thickness } = strip;
  const side = leftOf(axisOf(strip));
  const outline: Polygon = [
    advance(start, side, -thickness / 2),
    advance(end, side, -thickness / 2),
    advance(end, side, thickness / 2),
    advance(start, side, thickness / 2),
  ];
  const [x, y] = [DIRECTIONS.x, DIRECTIONS.y].map((axis) => extent(outline, ORIGIN, axis));
  const diagonal = { strip, start: { x: x[0], y: y[0] }, end: { x: x[1], y: y[1] } };
  return { outline, thickness, diagonal };
});

/** Visits each pair of strips whose bounding boxes meet. */
function nearPairs(strips: readonly Strip[], visit: (a: Strip, b: Strip) => void): void {
  const diagonals = strips.map((strip) => solidOf(strip).diagonal);
  forNearPairs(diagonals, CONTACT, (a, b) => visit(a.strip, b.strip));
}

export const piecesOf = (strips: readonly Strip[]): Strip[][] =>
  componentsOf(strips, ({ neighbours }) => neighbours);

export const totalLength = (strips: readonly Strip[]): number =>
  strips.reduce((sum, strip) => sum + lengthOf(strip), 0);

/** The legs that a lintel's strips touch. */
export const supportsOf = (lintel: readonly Strip[]): Strip[] => [
  ...new Set(lintel.flatMap(({ neighbours }) => neighbours.filter(({ isLintel }) => !isLintel))),
];

export const isBeam = ({ bands }: Strip): boolean => bands[0].fill.kind === "beam";

const isConcrete = ({ bands }: Strip): boolean => bands[0].fill.fc !== undefined;

function areJoined(a: Strip, b: Strip): boolean {
  const shareHeight = a.bands.some((p) =>
    b.bands.some((q) => Math.min(p.top, q.top) - Math.max(p.bottom, q.bottom) > TOLERANCE),
  );
  const areAlike = isConcrete(a) === isConcrete(b) || (a.label !== undefined && a.label === b.label);
  const shareEnd = [a.start, a.end].some((end) => distance(end, b.start) === 0 || distance(end, b.end) === 0);
  return shareHeight && areAlike && (shareEnd || touches(solidOf(a), solidOf(b), CONTACT));
}

/** The beams that are lintels: in line with a wall, from that wall to another, and short or labelled as a spandrel. */
function lintelBeams(beams: readonly Strip[]): Strip[] {
  const wallsAt = (beam: Strip, end: "start" | "end"): Strip[] =>
    beam.neighbours.filter((other) => {
      const stub = {
        ...beam,
        [end === "start" ? "end" : "start"]: advance(beam[end], axisOf(beam), end === "start" ? 1 : -1),
      };
      return !isBeam(other) && touches(solidOf(stub), solidOf(other), CONTACT);
    });
  const runs: Strip[][] = [];
  for (const beam of beams) {
    const last = runs.at(-1)?.at(-1);
    const continues =
      last?.line === beam.line && distance(last.end, beam.start) === 0 && wallsAt(beam, "start").length === 0;
    if (continues) runs[runs.length - 1].push(beam);
    else runs.push([beam]);
  }
  return runs.flatMap((run) => {
    const ends = [wallsAt(run[0], "start"), wallsAt(run[run.length - 1], "end")];
    const isDeep = run.every(
      ({ bands: [{ bottom, top, fill }] }) =>
        fill.isSpandrel || totalLength(run) <= MAX_SPAN_TO_DEPTH * (top - bottom),
    );
    const isInLine = ends.flat().some(({ line }) => line === run[0].line);
    return isDeep && isInLine && ends.every((walls) => walls.length > 0) ? run : [];
  });
}

function linkInPlan(strips: readonly Strip[]): Strip[] {
  nearPairs(strips, (a, b) => {
    if (!areJoined(a, b)) return;
    a.neighbours.push(b);
    b.neighbours.push(a);
  });
  const lintels = new Set(lintelBeams(strips.filter(isBeam)));
  const isKept = (strip: Strip): boolean => !isBeam(strip) || lintels.has(strip);
  for (const { neighbours } of strips) neighbours.splice(0, Infinity, ...neighbours.filter(isKept));
  return strips.filter(isKept);
}

function linkInHeight(lower: readonly Strip[], upper: readonly Strip[]): void {
  nearPairs([...lower, ...upper], (a, b) => {
    if (a.storey === b.storey) return;
    const [below, above] = a.storey < b.storey ? [a, b] : [b, a];
    const [long, short] = lengthOf(a) > lengthOf(b) ? [a, b] : [b, a];
    const [from, to] = spanOn(short, long, Math.max(a.thickness, b.thickness) / 2) ?? [0, 0];
    const shared = Math.min(to, lengthOf(long)) - Math.max(from, 0);
    if (shared > TOLERANCE) above.under.push([below, shared]);
  });
}

/** The strips of each storey, linked to those that they touch and stand on. */
export function linkedStrips({ storeys, panels }: Model): Strip[][] {
  const floors = storeys.map((storey, index) => linkInPlan(stripsOf(panels[index], storey, index)));
  floors.slice(1).forEach((upper, index) => linkInHeight(floors[index], upper));
  return floors;
}
