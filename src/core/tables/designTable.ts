import { responseOf } from "../elastic/stressField";
import { attempt, invalid, notAvailable, ShearLagError } from "../errors";
import { MODE_SHAPE } from "../forces/envelopes";
import { DIRECTIONS, type Direction } from "../wall/direction";
import { selectFlange, type FlangeChoice } from "../wall/selectFlange";
import type { Wall } from "../wall/types";
import { hasCapacity } from "../strength/capacity";
import type { Cells } from "../forces/blocks";
import { locateLoads } from "../forces/locateLoads";
import { readForces, type Label } from "../forces/readForces";
import { resizedWall } from "../forces/storeys/resizedWall";
import { CLOSED_FORM, ELASTIC, type Method } from "../width/methods";
import { governingRow } from "./governing";
import { noteWriter } from "./notes";
import { resultFinder } from "./results";
import { visitSections } from "./sections";
import { tabulator, type TableCell } from "./tabulate";
import { worstCorner } from "./worstCorner";

const MAX_WIDTHS = 600_000;
const MAX_CAPACITIES = 100_000;

export interface DesignTableOptions {
  /** Default: the elastic method. */
  readonly methods?: readonly Method[];
  /** The wall's direction that is the table's local axis 2. */
  readonly axis2?: Direction;
  readonly pier?: Label;
  /** Default: +y. */
  readonly direction?: Direction;
  readonly flange?: FlangeChoice;
}

function checkSize(wall: Wall, rows: number, methods: number): void {
  const [limit, kind] = hasCapacity(wall) ? [MAX_CAPACITIES, "capacities"] : [MAX_WIDTHS, "widths"];
  if (rows * methods <= limit) return;
  throw invalid(
    `forces has ${rows} rows, which with ${methods} in methods is ${rows * methods} ${kind}; the limit is ${limit}. Ask for fewer of either.`,
  );
}

/** Why each method does not hold for this wall, whatever the forces. If none holds, the whole table fails. */
function refusalsOf(
  wall: Wall,
  methods: readonly Method[],
  { x, y }: Direction,
  isReal: boolean,
): (ShearLagError | undefined)[] {
  const refusals = methods.map((method) => {
    const response =
      method === CLOSED_FORM &&
      attempt(() => responseOf(CLOSED_FORM.analysis, wall, x, y, isReal ? "none" : wall.restraint));
    return response instanceof ShearLagError ? response : undefined;
  });
  if (!refusals.includes(undefined))
    throw refusals[0] ?? invalid("methods is empty. Name a method, or omit it.");
  return refusals.map((refusal) => refusal && notAvailable(refusal.message));
}

/**
 * The widths, stresses and capacities for each row of a force table: a header, then a row for each case in the
 * input's order. Unlike the rest of the core it is in the wall's units, which the header names.
 */
export function designTable(given: Wall, cells: Cells, options: DesignTableOptions = {}): TableCell[][] {
  const { methods = [ELASTIC], direction = DIRECTIONS.y, axis2, pier, flange } = options;
  const all = readForces(cells, given.units);
  const wall = resizedWall(given, all, options);
  const located = locateLoads(wall, all, { direction, axis2, pier });
  const { table, placement } = located;
  const { layout, rows } = table;
  // Input that is wrong for every row fails once, here.
  checkSize(wall, rows.length, methods.length);
  selectFlange(wall, direction, flange);
  const refusals = refusalsOf(wall, methods, direction, layout.hasLocalAxes);

  const resultsOf = resultFinder(wall, methods, refusals, flange);
  const addsElevation =
    placement.source === "one storey"
      ? placement.levels.some((level) => !(level instanceof ShearLagError) && level.isTop)
      : placement.source !== "column";
  const { header, cellsOf } = tabulator({ wall, methods, direction, layout, addsElevation });
  const notesOf = noteWriter(wall, table, placement, methods);
  const ranking = hasCapacity(wall) ? refusals.indexOf(undefined) : -1;
  const body = new Array<TableCell[]>(rows.length);
  const measures = new Float64Array(rows.length).fill(NaN);
  const refuse = (fault: ShearLagError, index: number): void => {
    body[index] = cellsOf(rows[index], fault);
    if (fault === MODE_SHAPE) measures[index] = -Infinity;
  };
  let halves = 0;
  located.faults.forEach(refuse);
  visitSections(wall, table, located, direction, (station, corners, assumption) => {
    const worst =
      corners instanceof ShearLagError ? corners : attempt(() => worstCorner(corners, resultsOf, ranking));
    if (worst instanceof ShearLagError) return station.rows.forEach((index) => refuse(worst, index));
    const { section, results } = worst;
    if (station.reading === "half") halves += station.rows.length;
    for (const index of station.rows) {
      body[index] = cellsOf(rows[index], {
        section,
        results,
        notes: notesOf(rows[index], station, worst, assumption),
      });
      measures[index] =
        ranking < 0 ? Math.abs(results.junctionStress) : (results.strengths[ranking].demand ?? NaN);
    }
  });
  const governing = governingRow(measures, halves, ranking < 0 ? undefined : methods[ranking]);
  if (governing) {
    const [row, notes] = [body[governing.row], header.indexOf("Notes")];
    row[header.indexOf("Governing")] = governing.mark;
    if (governing.warning) row[notes] = `${governing.warning} ${row[notes] as string}`.trim();
  }
  return [header, ...body];
}
