import { invalid, ShearLagError } from "../errors";
import { groupBy } from "../geometry/groups";
import { perObject } from "../memo";
import { fold, listed, show } from "../text/words";
import { rowError, type ForceRow, type ForceTable, type Label } from "./readForces";

/** Each pier's rows in order, with those that name none under "". */
const rowsByPier = perObject((rows: readonly ForceRow[]) =>
  groupBy(rows, ({ labels }) => String(labels.pier)),
);

/** In the order in which they first appear. */
export const piersOf = ({ rows }: ForceTable): string[] =>
  [...rowsByPier(rows).keys()].filter((pier) => pier !== "");

function pierNamed(piers: readonly string[], pier: Label): string {
  const typed = String(pier).trim();
  if (piers.includes(typed)) return typed;
  const alike = piers.filter((each) => fold(each) === fold(typed));
  if (alike.length === 1) return alike[0];
  throw invalid(
    piers.length === 0
      ? `pier is ${show(pier)}, but forces names no piers. Give it a Pier column, or omit pier.`
      : `pier is ${show(pier)}, but forces has only ${listed(piers)}. Choose one of them.`,
  );
}

/** The rows of these piers, in order. Among several piers, a row that names none is kept as an error, since it may belong. */
export function rowsOfPiers(table: ForceTable, wanted: readonly string[]): readonly ForceRow[] {
  if (piersOf(table).length <= 1) return table.rows;
  const byPier = rowsByPier(table.rows);
  const blank = invalid("Pier is blank. Name the pier in every row.");
  const unnamed = (byPier.get("") ?? []).map((row) =>
    row.forces instanceof ShearLagError ? row : { ...row, forces: rowError(row.line, blank) },
  );
  return unnamed.concat(...wanted.map((pier) => byPier.get(pier) ?? [])).sort((a, b) => a.line - b.line);
}

function rowsOfPier(table: ForceTable, pier?: Label): readonly ForceRow[] {
  const piers = piersOf(table);
  if (pier === undefined && piers.length > 1)
    throw invalid(`forces has the piers ${listed(piers)}. Add the pier argument to choose one.`);
  return pier === undefined ? table.rows : rowsOfPiers(table, [pierNamed(piers, pier)]);
}

export const tableOfPier = (table: ForceTable, pier?: Label): ForceTable => ({
  ...table,
  rows: rowsOfPier(table, pier),
});
