import { ShearLagError } from "../errors";
import { across, dot, type Point } from "../geometry/point";
import { listOf } from "../text/words";
import type { Direction } from "../wall/direction";
import type { Wall } from "../wall/types";
import type { Unit } from "../wall/units";
import { hasCapacity } from "../strength/capacity";
import type { EffectiveWidth } from "../width/effectiveWidth";
import type { Layout } from "../forces/columns";
import { caseNameOf, type ForceRow, type Label } from "../forces/readForces";
import type { Method } from "../width/methods";
import type { LoadedSection } from "./loadedSection";
import type { Answer, SectionResults } from "./results";

export type TableCell = Answer<string | number>;

/** What decides a table's columns. */
export interface TablePlan {
  readonly wall: Wall;
  readonly methods: readonly Method[];
  readonly direction: Direction;
  readonly layout: Layout;
  /** Whether the rows have elevations that the table did not give. */
  readonly addsElevation: boolean;
}

export interface SolvedRow {
  readonly section: LoadedSection;
  readonly results: SectionResults;
  readonly notes: string;
}

interface Column<Row> {
  readonly header: string;
  cell(row: Row): TableCell;
}

const ORIGIN: Point = { x: 0, y: 0 };

const stepOf = ({ labels: { step, stepNumber } }: ForceRow): Label =>
  // A step numbered 0 is as likely to be a blank cell.
  step === "" || !stepNumber ? step || stepNumber || "" : `${step} ${stepNumber}`;

function labelColumns({ layout: { byRole } }: TablePlan): Column<ForceRow>[] {
  const columns: [isShown: unknown, header: string, cell: (row: ForceRow) => Label][] = [
    [byRole.story, "Story", ({ labels }) => labels.story],
    [byRole.pier, "Pier", ({ labels }) => labels.pier],
    [true, "Case", caseNameOf],
    [byRole.step ?? byRole.stepNumber, "Step", stepOf],
    [byRole.location, "Location", ({ labels }) => labels.location],
  ];
  return columns.filter(([isShown]) => isShown).map(([, header, cell]) => ({ header, cell }));
}

const measured = (
  name: string,
  { label, size }: Unit,
  read: (row: SolvedRow) => Answer<number>,
): Column<SolvedRow> => ({
  header: `${name} (${label})`,
  cell(row) {
    const value = read(row);
    return typeof value === "number" ? value / size : value;
  },
});

const elevationColumn = ({ units }: Wall): Column<SolvedRow> =>
  measured("Elevation", units.length, ({ section }) => section.loads.elevation);

/** The forces as they were understood: in the wall's units, signs and axes. */
function forceColumns({ wall, layout, direction }: TablePlan): Column<SolvedRow>[] {
  const { units } = wall;
  const sideways = [
    measured("V across", units.force, ({ section }) => across(section.shear, ORIGIN, direction)),
    measured("M across", units.moment, ({ section }) => across(section.moment, ORIGIN, direction)),
  ];
  return [
    ...(layout.byRole.elevation ? [elevationColumn(wall)] : []),
    measured("N", units.force, ({ section }) => section.loads.N),
    measured("V", units.force, ({ section }) => dot(section.shear, direction)),
    measured("M", units.moment, ({ section }) => dot(section.moment, direction)),
    ...(layout.hasLocalAxes ? sideways : []),
  ];
}

const widthOf = (result: Answer<EffectiveWidth>): Answer<number> =>
  result instanceof ShearLagError ? result : result.width;
const stateOf = (stress: number): string =>
  stress === 0 ? "unstressed" : stress > 0 ? "tension" : "compression";
const verdictOf = (isCracked?: boolean): string =>
  isCracked === undefined ? "unknown (no fc or ft)" : isCracked ? "yes" : "no";

function resultColumns({ wall, methods }: TablePlan): Column<SolvedRow>[] {
  const { length, stress, moment } = wall.units;
  const strengths = methods.flatMap(({ name }, i): Column<SolvedRow>[] => [
    measured(`Moment capacity ${name}`, moment, ({ results }) => results.strengths[i].capacity),
    {
      header: `M/Mn ${name}`,
      cell({ results }) {
        const { capacity, demand } = results.strengths[i];
        // An N beyond the axial strength is as likely to be a slip of units, so it stays an error.
        return demand === undefined || (capacity instanceof ShearLagError && capacity.code === "#VALUE!")
          ? capacity
          : demand;
      },
    },
  ]);
  return [
    ...methods.map(({ name }, i) =>
      measured(`Width ${name}`, length, ({ results }) => widthOf(results.widths[i])),
    ),
    { header: "Plate", cell: ({ results }) => results.plate },
    { header: "Flange state", cell: ({ results }) => stateOf(results.junctionStress) },
    measured("Junction stress", stress, ({ results }) => results.junctionStress),
    { header: "Shear-lag factor", cell: ({ results }) => results.shearLagFactor },
    measured("Greatest tension", stress, ({ results }) => results.greatestTension),
    { header: "Cracked", cell: ({ results }) => verdictOf(results.isCracked) },
    ...(hasCapacity(wall) ? strengths : []),
  ];
}

/** The header, and a function that writes one row under it in the wall's units, with Governing left empty. */
export function tabulator(plan: TablePlan): {
  header: string[];
  cellsOf(input: ForceRow, solved: Answer<SolvedRow>): TableCell[];
} {
  const labels = labelColumns(plan);
  const values = [...forceColumns(plan), ...resultColumns(plan)];
  const header = [...[...labels, ...values].map((column) => column.header), "Governing", "Forces", "Notes"];
  // It goes last, so that formulas which count the columns of such a table still find theirs.
  const added = plan.addsElevation ? elevationColumn(plan.wall) : undefined;
  if (added) header.push(added.header);
  const basis = plan.layout.hasLocalAxes
    ? "section forces (restraint not used)"
    : `restraint: ${plan.wall.restraint}`;
  return {
    header,
    cellsOf(input, solved) {
      const cells = new Array<TableCell>(header.length);
      const isBad = solved instanceof ShearLagError;
      let notes = isBad ? "" : solved.notes;
      let at = 0;
      for (const { cell } of labels) cells[at++] = cell(input);
      for (const { cell } of values) {
        const value = (cells[at++] = isBad ? solved : cell(solved));
        // Messages are easy to miss in a cell, and a CSV has nowhere else for them.
        if (typeof value === "object" && !notes.includes(value.message))
          notes = `${value.message} ${notes}`.trim();
      }
      const failing = isBad
        ? []
        : plan.methods.filter((_, i) => (solved.results.strengths[i]?.demand ?? 0) > 1);
      if (failing.length > 0) {
        const names = failing.map(({ name }) => name);
        const by = names.length < plan.methods.length ? ` by ${listOf(names, "and")}` : "";
        notes = `Fails: the load is outside the nominal strength${by}. ${notes}`.trim();
      }
      cells[at++] = "";
      cells[at++] = basis;
      cells[at++] = notes;
      if (added) cells[at] = isBad ? solved : added.cell(solved);
      return cells;
    },
  };
}
