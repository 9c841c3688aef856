import { invalid } from "../../core/errors";
import { across, distance, type Point } from "../../core/geometry/point";
import { cachedBy } from "../../core/memo";
import { show } from "../../core/text/words";
import { axisOf, lengthOf, type Segment } from "../../core/wall/spans";
import { given, isOpening, propertiesOf, unitsOf, type ModelUnits } from "./properties";
import { readRecords, type ModelRecord, type Records } from "./records";
import { tenths, TOLERANCE, type Corner, type Model, type ModelStorey, type Panel } from "./types";

const MAX_STOREYS = 500;
const MAX_CORNERS = 1000;
const MAX_PANELS_IN_A_STOREY = 10_000;
/** Wide enough for survey coordinates, in mm. */
const MAX_COORDINATE = 1e10;

interface Level {
  readonly name: string;
  readonly z: number;
}

/** From the base up, with the base. */
function levelsOf({ STORY }: Records, units: ModelUnits, file: string): Level[] {
  const [base, ...others] = [...STORY.values()].reverse();
  if (others.length === 0)
    throw invalid(`${file} has no storeys. Export the whole model from ETABS as an .e2k file.`);
  if (others.length > MAX_STOREYS)
    throw invalid(`${file} has ${others.length} storeys; the limit is ${MAX_STOREYS}.`);
  let z = base.number("ELEV");
  if (z === undefined) throw base.fault("is the last storey, and so the base, but has no ELEV");
  const levels = [{ name: base.names[0], z: tenths(z * units.length) }];
  for (const record of others) {
    const height = record.number("HEIGHT");
    if (height === undefined && record.number("ELEV") !== undefined)
      throw record.fault("is a second base. Export a model of several towers one tower at a time");
    if (height === undefined || height <= 0) throw record.fault("needs a HEIGHT above 0");
    levels.push({ name: record.names[0], z: tenths((z += height) * units.length) });
  }
  return levels;
}

/** The two points that are furthest apart, given that they lie near one line. */
function endsOf(points: readonly Point[]): Segment {
  const furthest = (from: Point): Point =>
    points.reduce((a, b) => (distance(b, from) > distance(a, from) ? b : a));
  const end = furthest(points[0]);
  return { start: furthest(end), end };
}

function shapeFault(
  area: ModelRecord,
  assignment: ModelRecord,
  corners: readonly Corner[],
  ends: Segment,
): string | undefined {
  const panel = (): string => `Panel ${show(area.names[0])} in ${show(assignment.names[1])}`;
  if ([area, assignment].some(({ tokens }) => tokens.some((token) => token.startsWith("CURVE"))))
    return `${panel()} is curved. Divide it into flat panels in the model.`;
  const axis = axisOf(ends);
  const isFlat = corners.every((corner) => Math.abs(across(corner, ends.start, axis)) <= 2 * TOLERANCE);
  return isFlat ? undefined : `${panel()} leans or is warped, and a wall must be vertical.`;
}

/** Reads the storeys, wall panels, wall openings and concrete beams of an .e2k or .$et text. */
export function readModel(text: string, file: string): Model {
  const records = readRecords(text, file);
  const units = unitsOf(records, file);
  const levels = levelsOf(records, units, file);
  const properties = propertiesOf(records, units);
  const storeys = levels
    .slice(1)
    .map(({ name, z }, i): ModelStorey => ({ name, bottom: levels[i].z, top: z }));
  const tower = [...records.STORY.values()][0].text("TOWER");
  const places = new Map(
    levels.flatMap(({ name }, i) =>
      (tower ? [`${tower}-${name}`, name] : [name]).map((key) => [key, i] as const),
    ),
  );
  const placeOf = (assignment: ModelRecord): number => {
    const place = places.get(assignment.names[1]);
    if (place === undefined) throw assignment.fault("is on a storey that no STORY line defines");
    return place;
  };
  const pointOf = cachedBy((point: ModelRecord) => {
    const [x, y] = [point.numberAt(0, "x"), point.numberAt(1, "y")];
    const drop = /^[-+.,\d]/.test(point.tokens[2] ?? "") ? point.numberAt(2, "its drop") : 0;
    const values = [x, y, drop].map((value) => tenths(value * units.length));
    if (values.some((value) => Math.abs(value) > MAX_COORDINATE))
      throw point.fault("is too far from the origin");
    return values;
  });
  const cornerOf = (shape: ModelRecord, token: number, level: number): Corner => {
    const name = shape.textAt(token) ?? "";
    const point = records.POINT.get(name);
    if (!point) throw shape.fault(`has the point ${show(name)}, which no POINT line defines`);
    const [x, y, drop] = pointOf(point);
    return { x, y, z: level - drop };
  };
  /** Each corner's point and storey offset, which all of an area's storeys share. */
  const outlineOf = cachedBy((area: ModelRecord) => {
    const count = area.numberAt(1, "its number of corners");
    if (!Number.isInteger(count) || count < 3 || count > MAX_CORNERS)
      throw area.fault(`has ${count} corners`);
    return Array.from({ length: count }, (_, i) => ({
      corner: cornerOf(area, 2 + i, 0),
      offset: area.numberAt(2 + count + i, `the storey offset of corner ${i + 1}`),
    }));
  });
  const cornersOf = (area: ModelRecord, assignment: ModelRecord): Corner[] => {
    const place = placeOf(assignment);
    return outlineOf(area).map(({ corner: { x, y, z }, offset }) => {
      const level = levels[place - offset];
      if (!level) throw assignment.fault("has a corner on no storey: check the offsets of its AREA");
      return { x, y, z: level.z + z };
    });
  };

  const panels = storeys.map((): Panel[] => []);
  /** Whether the panel reaches into any storey. */
  const add = (panel: Panel): boolean => {
    const heights = panel.corners.map(({ z }) => z);
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    let isPlaced = false;
    storeys.forEach(({ name, bottom, top }, i) => {
      if (Math.min(high, top) - Math.max(low, bottom) <= TOLERANCE) return;
      isPlaced = true;
      if (panels[i].push(panel) > MAX_PANELS_IN_A_STOREY)
        throw invalid(
          `${file} has more than ${MAX_PANELS_IN_A_STOREY} wall panels and beams in ${show(name)}, the limit.`,
        );
    });
    return isPlaced;
  };

  const flatAreas: string[] = [];
  for (const assignment of records.AREAASSIGN.values()) {
    const area = records.AREA.get(assignment.names[0]);
    if (!area) throw assignment.fault("is of an area that no AREA line defines");
    const isWall =
      !isOpening(assignment) &&
      (given(assignment, "PIER") ?? (area.textAt(0) === "PANEL" && given(assignment, "SECTION")));
    if (!isWall && !isOpening(assignment)) continue;
    const corners = cornersOf(area, assignment);
    const ends = endsOf(corners);
    const fault = shapeFault(area, assignment, corners, ends);
    // An opening that is not vertical is a hole in a floor or a ramp.
    if (!isWall && fault) continue;
    const isPlaced =
      lengthOf(ends) > TOLERANCE &&
      add({ start: ends.start, end: ends.end, corners, fill: properties.ofArea(assignment, fault) });
    if (isWall && !isPlaced) flatAreas.push(`${area.names[0]} in ${assignment.names[1]}`);
  }

  const frameLabels = new Set<string>();
  for (const assignment of records.LINEASSIGN.values()) {
    const line = records.LINE.get(assignment.names[0]);
    const label = given(assignment, "PIER");
    if (label) frameLabels.add(label);
    const beam = line?.textAt(0) === "BEAM" && properties.ofBeam(assignment);
    if (!beam) continue;
    const [start, end] = [1, 2].map((token) => cornerOf(line, token, levels[placeOf(assignment)].z));
    if (Math.abs(start.z - end.z) > TOLERANCE || distance(start, end) <= TOLERANCE) continue;
    const soffit = [end, start].map(({ x, y }) => ({ x, y, z: start.z - beam.depth }));
    add({ start, end, corners: [start, end, ...soffit], fill: beam.fill });
  }
  return { storeys, panels, frameLabels, flatAreas };
}
