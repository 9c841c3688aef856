import { piersOf, rowsOfPiers } from "../forces/piers";
import type { ForceTable } from "../forces/readForces";
import { storeyKey, storeysOf } from "../forces/storeys/order";
import { listed, listOf, show } from "../text/words";
import type { Description } from "../wall/description";

const MAX_LISTED = 6;

/** Rows that belong to no wall: all of a pier's, or those in some of its storeys. */
export interface Stray {
  readonly pier: string;
  readonly storeys?: readonly string[];
}

/** The storeys in which a wall lists a label, by `storeyKey`; absent where it takes the label's rows in any storey. */
export function storeysWith(label: string, description?: Description): string[] | undefined {
  const { storeys = [], above = [], piers = [] } = description ?? {};
  const steps = [{ elevation: 0, piers }, ...above].filter((step) => step.piers?.length);
  if (steps.length === 0 || storeys.length === 0 || storeys.some(({ name }) => name === undefined))
    return undefined;
  let top = 0;
  return storeys.flatMap(({ name = "", height }) => {
    top += height;
    const step = steps.filter(({ elevation }) => elevation < top - height / 2).at(-1);
    return step?.piers?.some((pier) => pier.name === label) ? storeyKey(name) : [];
  });
}

/** `takers` has, for each pier, what `storeysWith` gives for each wall that takes it. */
export function straysOf(
  table: ForceTable,
  takers: ReadonlyMap<string, readonly (string[] | undefined)[]>,
): Stray[] {
  return piersOf(table).flatMap((pier): Stray[] => {
    const own = takers.get(pier);
    if (!own) return [{ pier }];
    if (own.includes(undefined) || table.layout.byRole.elevation) return [];
    const taken = new Set(own.flat());
    const storeys = storeysOf(rowsOfPiers(table, [pier])).flatMap(({ key, name }) =>
      taken.has(key) ? [] : name,
    );
    return storeys.length > 0 ? [{ pier, storeys }] : [];
  });
}

export function strayNote(strays: readonly Stray[]): string {
  const shown = strays
    .slice(0, MAX_LISTED)
    .map(({ pier, storeys }) => show(pier) + (storeys ? ` (in ${listed(storeys)})` : ""));
  const more = strays.length > MAX_LISTED ? [`${strays.length - MAX_LISTED} more piers`] : [];
  return `The forces of ${listOf([...shown, ...more], "and")} belong to no wall, and are not checked.`;
}
