import { invalid, ShearLagError } from "../../errors";
import { listed, tidy } from "../../text/words";
import { labelsOf } from "../../wall/piers/stretches";
import type { Wall } from "../../wall/types";
import { piersOf, rowsOfPiers } from "../piers";
import type { ForceRow, ForceTable } from "../readForces";
import { storeyKey, storeysOf } from "../storeys/order";

export interface PickedRows {
  readonly rows: readonly ForceRow[];
  /** The wall's label for each of the table's piers that is one of its legs. */
  readonly labelOf: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}

/** A spreadsheet turns "07" into 7. Hyphens count, since "P1-1" and "P11" may both be piers. */
export const spelling = (label: string): string =>
  tidy(label)
    .normalize("NFC")
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/^0+(?=\d+$)/, "");

export function matchLabels(labels: readonly string[], piers: readonly string[]): Map<string, string> {
  if (piers.length === 0 && labels.length === 1) return new Map([["", labels[0]]]);
  const labelOf = new Map(labels.filter((label) => piers.includes(label)).map((label) => [label, label]));
  for (const label of labels.filter((each) => !labelOf.has(each))) {
    const alike = piers.filter((pier) => spelling(pier) === spelling(label));
    if (alike.length === 1 && !labelOf.has(alike[0])) labelOf.set(alike[0], label);
  }
  if (labelOf.size > 0) return labelOf;
  const has =
    piers.length === 0
      ? "names no piers. Give it a Pier column"
      : `has only ${listed(piers)}. Correct the labels`;
  throw invalid(`wall has the ${labels.length > 1 ? "piers" : "pier"} ${listed(labels)}, but forces ${has}.`);
}

/** A label may run on below or above the wall, as into a basement. Other storeys are left out if all its own are found. */
function withinStoreys({ storeys }: Wall, rows: readonly ForceRow[]): Omit<PickedRows, "labelOf"> {
  const names = storeys.flatMap(({ name }) => name ?? []);
  const given = storeysOf(rows);
  if (given.length === 0 || names.length === 0 || names.length < storeys.length) return { rows, notes: [] };
  const own = new Set(names.map(storeyKey));
  const others = given.filter(({ key }) => !own.has(key)).map(({ name }) => name);
  if (others.length === given.length)
    throw invalid(
      `wall has the storeys ${listed(names)}, but forces has its piers only in ${listed(others)}. Name the storeys as the table does.`,
    );
  if (others.length === 0 || given.length - others.length < own.size) return { rows, notes: [] };
  const isKept = ({ labels, forces }: ForceRow): boolean =>
    labels.story === "" ||
    own.has(storeyKey(labels.story)) ||
    (forces instanceof ShearLagError && !others.includes(String(labels.story)));
  return {
    rows: rows.filter(isKept),
    notes: [`The rows in ${listed(others)} are left out: the wall has no such storey.`],
  };
}

/** The rows of the wall's labels. */
export function pickRows(wall: Wall, all: ForceTable): PickedRows {
  const labelOf = matchLabels(labelsOf(wall), piersOf(all));
  const rows = rowsOfPiers(all, [...labelOf.keys()]);
  return { labelOf, ...(all.layout.byRole.elevation ? { rows, notes: [] } : withinStoreys(wall, rows)) };
}
