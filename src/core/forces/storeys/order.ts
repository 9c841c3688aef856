import { invalid, ShearLagError } from "../../errors";
import { cachedBy } from "../../memo";
import { toAsciiDigits } from "../../text/numbers";
import { fold, show } from "../../text/words";
import { isModeShape } from "../caseTypes";
import type { ForceRow, Label } from "../readForces";

/** Storeys are matched by this, so that letter case and spaces do not matter. A minus before a number does. */
export const storeyKey = cachedBy(
  (story: Label) => fold(toAsciiDigits(String(story)).replace(/(^|\s)-(?=\d)/, "$1~")),
  4096,
);

export interface Storey {
  readonly key: string;
  readonly name: string;
}

/** In the order in which they first appear, in rows that could be read. */
export function storeysOf(rows: readonly ForceRow[]): Storey[] {
  const storeys = new Map<string, Storey>();
  for (const { labels, forces } of rows) {
    if (labels.story === "" || forces instanceof ShearLagError) continue;
    const key = storeyKey(labels.story);
    if (!storeys.has(key)) storeys.set(key, { key, name: String(labels.story) });
  }
  return [...storeys.values()];
}

const GIVE_STOREYS = "Add an Elevation column, or a table of Story and Height above the forces.";

const ROOF = /^(roof|rf|rooflevel|top)$/;
const GROUND = /^(g|gf|ground|groundfloor|base)$/;
const BASEMENT = /^(b|bsmt|basement|cellar)#f?$/;

/** A storey's number, with the rest of its name: "Story12" is 12 of the series "story#". */
export function numberOf(key: string): { series?: string; number: number } {
  if (ROOF.test(key)) return { number: Number.MAX_VALUE };
  if (GROUND.test(key)) return { number: 0 };
  const [, before, digits, after] =
    /^(.*?)(~?\d+(?:[.,]\d+)?)(?:st|nd|rd|th)?(\D*)$/.exec(key.slice(0, 80)) ?? [];
  const [series, number] = [`${before}#${after}`, Number(digits?.replace("~", "-").replace(",", "."))];
  return BASEMENT.test(series) ? { number: -number } : { series, number };
}

/** From the lowest up. Absent unless the names are one numbered series, with perhaps basements, ground and roof. */
export function byNumber(storeys: readonly Storey[]): Storey[] | undefined {
  const numbered = storeys.map((storey) => ({ storey, ...numberOf(storey.key) }));
  const numbers = new Set(numbered.map(({ number }) => number));
  const series = new Set(numbered.flatMap((each) => each.series ?? []));
  if (series.size > 1 || numbers.has(NaN) || numbers.size < storeys.length) return undefined;
  return numbered.sort((a, b) => a.number - b.number).map(({ storey }) => storey);
}

/** Each storey's mean axial force, whatever its sign, over the cases that reach the most storeys. */
function axialForces(rows: readonly ForceRow[]): Map<string, number> {
  const cases = new Map<Label, Map<string, { sum: number; count: number }>>();
  for (const row of rows) {
    const { labels, forces } = row;
    if (labels.story === "" || forces instanceof ShearLagError || isModeShape(row)) continue;
    const totals = cases.get(labels.case) ?? new Map();
    const { sum = 0, count = 0 } = totals.get(storeyKey(labels.story)) ?? {};
    totals.set(storeyKey(labels.story), { sum: sum + Math.abs(forces.N ?? 0), count: count + 1 });
    cases.set(labels.case, totals);
  }
  const most = [...cases.values()].reduce((size, totals) => Math.max(size, totals.size), 0);
  const means = new Map<string, number>();
  // Storeys that share no case cannot be compared.
  for (const totals of cases.values())
    if (totals.size === most && most > 1)
      totals.forEach(({ sum, count }, key) => means.set(key, (means.get(key) ?? 0) + sum / count));
  return means;
}

/** Axial forces closer than this share of the greater do not tell which storey is the lower. */
const DISTINCT = 0.02;

/** Refuses an order in which the axial force grows upward. Single storeys may shed load, so the trend decides. */
export function checkAgainstAxial(
  upward: readonly Storey[],
  rows: readonly ForceRow[],
  reason: string,
): void {
  const axial = axialForces(rows);
  const known = upward.filter(({ key }) => axial.has(key));
  const forces = known.map(({ key }) => axial.get(key) as number);
  const half = Math.floor(forces.length / 2);
  const [lower, upper] = [forces, [...forces].reverse()].map((each) =>
    each.slice(0, half).reduce((sum, N) => sum + N, 0),
  );
  if (upper - lower <= DISTINCT * upper) return;
  const [first, last] = [known[0], known[known.length - 1]].map(({ name }) => show(name));
  throw invalid(
    `forces has ${first} below ${last} by ${reason}, but the axial force grows the other way. ${GIVE_STOREYS}`,
  );
}

/** Numbers may run either way, since a series may be of basements, but they may not turn back. */
function keepsEachSeries(upward: readonly Storey[]): boolean {
  const lastOf = new Map<string, { number: number; rise: number }>();
  return upward.every(({ key }, i) => {
    const { series, number } = numberOf(key);
    if (ROOF.test(key)) return i > 0;
    if (series === undefined || Number.isNaN(number)) return true;
    const last = lastOf.get(series);
    const rise = last ? Math.sign(number - last.number) : 0;
    lastOf.set(series, { number, rise });
    return !last || rise * last.rise >= 0;
  });
}

function byAxialForce(storeys: readonly Storey[], rows: readonly ForceRow[]): Storey[] {
  const axial = axialForces(rows);
  const forceIn = ({ key }: Storey): number => axial.get(key) ?? NaN;
  const upward = [...storeys].sort((a, b) => forceIn(b) - forceIn(a));
  const tie = upward.findIndex(
    (storey, i) => i > 0 && !(forceIn(storey) < (1 - DISTINCT / 4) * forceIn(upward[i - 1])),
  );
  if (tie > 0)
    throw invalid(
      `forces does not show whether ${show(upward[tie - 1].name)} is below ${show(upward[tie].name)}, by their names or by their axial force. ${GIVE_STOREYS}`,
    );
  // Exports list the storeys in order, so an order that is neither theirs nor its reverse is more likely noise.
  const isAsListed = [storeys, [...storeys].reverse()].some((listed) =>
    listed.every((each, i) => each === upward[i]),
  );
  const hasNumbers = storeys.filter(({ key }) => /\d/.test(key)).length > 1;
  if (!keepsEachSeries(upward) || (hasNumbers && !isAsListed))
    throw invalid(
      `forces has storeys whose names and axial forces disagree about their order. ${GIVE_STOREYS}`,
    );
  return upward;
}

/** Numbers that would leave storeys lower than this, in mm, are levels or codes, not a count. */
const LOWEST_STOREY = 2000;
const MAX_STOREYS = 1000;

export interface StoreyOrder {
  /** From the lowest up, with a gap for each storey that the numbers skip. */
  readonly upward: readonly (Storey | undefined)[];
  readonly by: "their numbers" | "the growth of axial force";
}

/** The order of a table's storeys on a wall of this height. Throws where the table does not tell. */
export function orderStoreys(rows: readonly ForceRow[], height: number): StoreyOrder {
  const storeys = storeysOf(rows);
  const upward = byNumber(storeys);
  if (!upward) return { upward: byAxialForce(storeys, rows), by: "the growth of axial force" };
  checkAgainstAxial(upward, rows, "their numbers");
  const numbers = upward.map(({ key }) => numberOf(key));
  const skipped = numbers.map(({ series, number }, i) => {
    const below = numbers[i - 1];
    if (!series || !below || below.number < 0) return 0;
    return Number.isInteger(number - below.number) ? number - below.number - 1 : NaN;
  });
  const count = skipped.reduce((sum, each) => sum + each, upward.length);
  const isCount = count <= Math.min(MAX_STOREYS, height / LOWEST_STOREY);
  return {
    upward: isCount ? upward.flatMap((storey, i) => [...Array<undefined>(skipped[i]), storey]) : upward,
    by: "their numbers",
  };
}
