import { attempt, invalid, ShearLagError } from "../errors";
import { errorCodeOf, isBlank } from "../text/cells";
import { mayBeBlank } from "../wall/statements";
import type { UnitSystem } from "../wall/units";
import { blocksOf, type Block, type Cells } from "./blocks";
import { numberIndicesOf, type Layout } from "./columns";
import { numberColumnsOf, type NumberColumn } from "./columnUnits";
import { markFinder } from "./decimalMark";
import type { LabelRole, NumberRole } from "./headings";
import { readCell } from "./readCell";
import { readCompanion, type StoreyRecord } from "./readCompanions";

export type Label = string | number;

/** In N and mm, with N positive in compression. What the table does not give is absent. */
export type Forces = Readonly<Partial<Record<NumberRole, number>>>;

export interface ForceRow {
  /** Its place in the cells, counted from 1. */
  readonly line: number;
  readonly labels: Readonly<Record<LabelRole, Label>>;
  readonly forces: Forces | ShearLagError;
}

export interface ForceTable {
  /** Those of the first header. */
  readonly layout: Layout;
  readonly numberColumns: readonly NumberColumn[];
  readonly rows: readonly ForceRow[];
  /** The rows of any storey or section table that came with the forces. */
  readonly records: readonly StoreyRecord[];
}

export const caseNameOf = ({ labels, line }: ForceRow): Label =>
  labels.case === "" ? `Row ${line}` : labels.case;

export const rowError = (line: number, { message, code }: ShearLagError): ShearLagError =>
  new ShearLagError(`Row ${line}: ${message}`, code);

/** Invisible characters go from the ends only: inside a Persian word they are part of its spelling. */
const PADDING = /^[\s\u200b-\u200f]+|([^\s\u200b-\u200f])[\s\u200b-\u200f]+$/g;

/** Reads one column of labels, whose few values repeat down the table. */
function labelReader({ byRole }: Layout, role: LabelRole): (row: readonly unknown[]) => Label {
  const index = byRole[role]?.index;
  if (index === undefined) return () => "";
  // A case, a storey or a step may be numbered 0. Elsewhere a 0 is a blank cell.
  const mayBeZero = role === "case" || role === "story" || role === "stepNumber";
  const tidied = new Map<string, string>();
  return ({ [index]: cell }) => {
    if (typeof cell === "number") return cell === 0 && !mayBeZero ? "" : cell;
    if (typeof cell !== "string")
      return errorCodeOf(cell) ?? (isBlank(cell) ? "" : String(cell).toUpperCase());
    let label = tidied.get(cell);
    if (label === undefined) tidied.set(cell, (label = cell.replace(PADDING, "$1")));
    return label;
  };
}

function blankCell(row: readonly unknown[], { name }: NumberColumn): ShearLagError {
  const filled = row.filter((cell) => !mayBeBlank(cell));
  const isOneText = filled.length === 1 && typeof filled[0] === "string" && /\d[,;\t|]-?\d/.test(filled[0]);
  return invalid(
    isOneText
      ? "its cells do not line up with the header. Look for a stray separator, or a comma in a name or number."
      : `${name} is blank. Give a value.`,
  );
}

function readBlock(cells: Cells, block: Block, columns: readonly NumberColumn[]): ForceRow[] {
  const markOf = markFinder(cells, block.rows, numberIndicesOf(block.layout));
  const readers = columns.map((column) => ({
    column,
    factor: column.unit.size * (column.positive === "tension" ? -1 : 1),
    isOptional: column.role === "M" || column.role === "T",
    mark: () => markOf(column.index),
  }));
  const forcesOf = (row: readonly unknown[]): Forces => {
    const forces: Partial<Record<NumberRole, number>> = {};
    for (const { column, factor, isOptional, mark } of readers) {
      const value = readCell(row[column.index], column, mark);
      if (value === undefined && !isOptional) throw blankCell(row, column);
      forces[column.role] = value === undefined ? undefined : value * factor;
    }
    return forces;
  };
  const [story, pier, name, caseType, step, stepNumber, location] = (
    ["story", "pier", "case", "caseType", "step", "stepNumber", "location"] as const
  ).map((role) => labelReader(block.layout, role));
  return block.rows.map((index) => {
    const row = cells[index];
    const forces = attempt(() => forcesOf(row));
    return {
      line: index + 1,
      labels: {
        story: story(row),
        pier: pier(row),
        case: name(row),
        caseType: caseType(row),
        step: step(row),
        stepNumber: stepNumber(row),
        location: location(row),
      },
      forces: forces instanceof ShearLagError ? rowError(index + 1, forces) : forces,
    };
  });
}

/** A row that adds up the ones above it is no load case, and would govern. */
function withTotalRefused(rows: ForceRow[]): ForceRow[] {
  const { line, labels, forces } = rows[rows.length - 1];
  if (forces instanceof ShearLagError || rows.length < 3) return rows;
  if (!Object.values(labels).some((label) => /^(grand )?(total|sum)s?:?$/i.test(String(label)))) return rows;
  const above = rows.slice(0, -1);
  const sum = above.reduce((N, row) => N + ((row.forces as Forces).N ?? 0), 0);
  if (Math.abs(sum - (forces.N ?? 0)) > 1e-3 * Math.abs(sum)) return rows;
  const fault = invalid("it is the sum of the rows above. Remove it, or rename it if it is a load case.");
  return [...above, { line, labels, forces: rowError(line, fault) }];
}

/** Reads a force table as it was exported or typed. A fault in one row stays in that row. */
export function readForces(cells: Cells, units: UnitSystem): ForceTable {
  const { blocks, companions } = blocksOf(cells);
  const columns = blocks.map((block) => numberColumnsOf(block, units));
  return {
    layout: blocks[0].layout,
    numberColumns: columns[0],
    rows: blocks.flatMap((block, i) => withTotalRefused(readBlock(cells, block, columns[i]))),
    records: companions.flatMap((companion) => readCompanion(cells, companion, units)),
  };
}
