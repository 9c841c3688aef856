import { invalid } from "../../core/errors";
import { across, along, distance, scale, type Point } from "../../core/geometry/point";
import { show } from "../../core/text/words";
import { axisOf, lengthOf, remainder, type Segment, type Span } from "../../core/wall/spans";
import { tenths, TOLERANCE, type Band, type ModelStorey, type Panel, type Strip } from "./types";

/** More panels than this over one point are no real wall, and would take minutes. */
const MAX_LAYERS = 200;
/** A sine that is less than this is rounding, so that the line is parallel to Y. */
const UPRIGHT = 1e-3;

interface Line {
  readonly origin: Point;
  readonly axis: Point;
  readonly panels: Panel[];
}

/** A panel's part of a strip. Each end says whether the panel's edge slopes there. */
interface Slice extends Band {
  readonly slopes: readonly [boolean, boolean];
  readonly panelArea: number;
}

/** ETABS' local axis 2 leans toward +X, or toward +Y in a wall that is parallel to Y. */
function localAxis(segment: Segment): Point {
  const axis = axisOf(segment);
  return (Math.abs(axis.x) < UPRIGHT ? axis.y : axis.x) > 0 ? axis : scale(axis, -1);
}

/** The largest panels set the lines. Beams and openings only join a line of walls. */
function linesOf(panels: readonly Panel[]): Line[] {
  const lines: Line[] = [];
  const rank = (panel: Panel): number => (panel.fill.kind === "wall" ? lengthOf(panel) : 0);
  for (const panel of [...panels].sort((a, b) => rank(b) - rank(a))) {
    const line = lines.find(
      ({ origin, axis }) =>
        Math.abs(across(panel.start, origin, axis)) <= TOLERANCE &&
        Math.abs(across(panel.end, origin, axis)) <= TOLERANCE,
    );
    if (line) line.panels.push(panel);
    else if (panel.fill.kind === "wall")
      lines.push({ origin: panel.start, axis: localAxis(panel), panels: [panel] });
  }
  return lines;
}

/** Where a vertical line at `position` passes through the panel, within the storey. */
function slicesAt(panel: Panel, { origin, axis }: Line, position: number, storey: ModelStorey): Slice[] {
  const { corners, fill } = panel;
  const crossings: { z: number; slopes: boolean }[] = [];
  corners.forEach((a, i) => {
    const b = corners[(i + 1) % corners.length];
    const from = along(a, origin, axis);
    const to = along(b, origin, axis);
    if (from < position !== to < position)
      crossings.push({
        z: a.z + ((b.z - a.z) * (position - from)) / (to - from),
        slopes: Math.abs(a.z - b.z) > TOLERANCE,
      });
  });
  crossings.sort((a, b) => a.z - b.z);
  const level = (z: number): number =>
    z <= storey.bottom + TOLERANCE ? storey.bottom : z >= storey.top - TOLERANCE ? storey.top : tenths(z);
  return crossings.flatMap((low, i) => {
    const high = crossings[i + 1];
    if (i % 2 === 1 || level(high.z) <= level(low.z)) return [];
    return {
      bottom: level(low.z),
      top: level(high.z),
      fill,
      slopes: [low.slopes, high.slopes] as const,
      panelArea: lengthOf(panel) * (high.z - low.z),
    };
  });
}

/** The concrete that the openings leave, with touching slices of one fill joined. A beam counts only where no wall is. */
function bandsOf(slices: readonly Slice[]): Band[] {
  const ofKind = (kind: string): Slice[] => slices.filter(({ fill }) => fill.kind === kind);
  const holes = ofKind("opening").map(({ bottom, top }): Span => [bottom, top]);
  const walls = ofKind("wall").flatMap(({ bottom, top, fill }) =>
    remainder([bottom, top], holes, 1).map(([from, to]) => ({ bottom: from, top: to, fill })),
  );
  const bands: Band[] = [];
  for (const band of (walls.length > 0 ? walls : ofKind("beam")).sort((a, b) => a.bottom - b.bottom)) {
    const at = bands.findIndex(({ top, fill }) => fill === band.fill && band.bottom <= top + TOLERANCE);
    if (at < 0) bands.push({ bottom: band.bottom, top: band.top, fill: band.fill });
    else bands[at] = { ...bands[at], top: Math.max(band.top, bands[at].top) };
  }
  return bands;
}

/** The heights between `bottom` and `top` that have no concrete. */
export const gapsIn = (bands: readonly Band[], bottom: number, top: number): Span[] =>
  remainder(
    [bottom, top],
    bands.map((band) => [band.bottom, band.top]),
    TOLERANCE + 0.01,
  );

function hasSlopingEdge(
  slices: readonly Slice[],
  bands: readonly Band[],
  { bottom, top }: ModelStorey,
): boolean {
  if (!slices.some(({ slopes }) => slopes[0] || slopes[1])) return false;
  const edges = gapsIn(bands, bottom, top).flat();
  return slices.some((slice) =>
    [slice.bottom, slice.top].some((z, end) => slice.slopes[end] && edges.includes(z)),
  );
}

/** The corners of a line's panels in order along it. Of those that nearly coincide, a wall's is kept. */
function stationsOn({ origin, axis, panels }: Line): { position: number; point: Point }[] {
  const byPosition = new Map<number, { position: number; point: Point; isWall: boolean }>();
  for (const { corners: own, fill } of panels)
    for (const { x, y } of own) {
      const position = along({ x, y }, origin, axis);
      if (!byPosition.has(position))
        byPosition.set(position, { position, point: { x, y }, isWall: fill.kind === "wall" });
    }
  const corners = [...byPosition.values()].sort((a, b) => a.position - b.position);
  const stations: typeof corners = [];
  for (const corner of corners) {
    const last = stations.at(-1);
    if (!last || corner.position - last.position > TOLERANCE) stations.push(corner);
    else if (corner.isWall && !last.isWall) stations[stations.length - 1] = corner;
  }
  return stations;
}

const areAlike = (a: readonly Band[], b: readonly Band[]): boolean =>
  a.length === b.length &&
  a.every(({ bottom, top, fill }, i) => fill === b[i].fill && bottom === b[i].bottom && top === b[i].top);

function stripsOn(line: Line, lineIndex: number, storey: ModelStorey, storeyIndex: number): Strip[] {
  const stations = stationsOn(line);
  const waiting = line.panels
    .map((panel) => {
      const ends = [panel.start, panel.end].map((point) => along(point, line.origin, line.axis));
      return { panel, from: Math.min(...ends), to: Math.max(...ends) };
    })
    .sort((a, b) => b.from - a.from);
  let active: typeof waiting = [];
  const strips: Strip[] = [];
  stations.slice(1).forEach(({ position, point: end }, i) => {
    const [start, middle] = [stations[i].point, (stations[i].position + position) / 2];
    while (waiting.length > 0 && waiting[waiting.length - 1].from < middle)
      active.push(...waiting.splice(-1));
    active = active.filter(({ to }) => to > middle);
    if (active.length > MAX_LAYERS)
      throw invalid(
        `The model has more than ${MAX_LAYERS} panels over one point of ${show(storey.name)}, the limit.`,
      );
    const slices = active.flatMap(({ panel }) => slicesAt(panel, line, middle, storey));
    const bands = bandsOf(slices);
    if (bands.length === 0) return;
    const isLevelled = hasSlopingEdge(slices, bands, storey);
    const largestPanel = Math.max(0, ...slices.map(({ fill, panelArea }) => (fill.label ? panelArea : 0)));
    const last = strips.at(-1);
    // A beam keeps its joints, since another wall may meet it at one.
    if (
      last &&
      bands[0].fill.kind === "wall" &&
      distance(last.end, start) === 0 &&
      areAlike(last.bands, bands)
    ) {
      strips[strips.length - 1] = {
        ...last,
        end,
        isLevelled: isLevelled || last.isLevelled,
        largestPanel: Math.max(largestPanel, last.largestPanel),
      };
      return;
    }
    const label = bands.find(({ fill }) => fill.label !== undefined)?.fill.label;
    const isBeam = bands[0].fill.kind === "beam";
    strips.push({
      start,
      end,
      storey: storeyIndex,
      line: lineIndex,
      bands,
      label,
      thickness: Math.min(...bands.map(({ fill }) => fill.thickness)),
      isLintel: label === undefined && (isBeam || bands[0].bottom > storey.bottom),
      largestPanel,
      isLevelled,
      neighbours: [],
      under: [],
    });
  });
  return strips;
}

/** One storey's concrete, line by line, each along its local axis 2. However a wall was meshed, its strips are the same. */
export const stripsOf = (panels: readonly Panel[], storey: ModelStorey, index: number): Strip[] =>
  linesOf(panels).flatMap((line, lineIndex) => stripsOn(line, lineIndex, storey, index));
