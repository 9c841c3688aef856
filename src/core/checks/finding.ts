import type { Label } from "../forces/readForces";
import type { SectionLoad } from "./loads";
import { GRADES, termsBehind, type Grade, type Source, type Term } from "./working";

export type Status = "pass" | "FAIL" | "not checked" | "info";

/** The result of one check, where it is worst. */
export interface Finding {
  readonly check: string;
  readonly status: Status;
  readonly ratio?: number;
  readonly demand?: Term;
  readonly capacity?: Term;
  readonly source?: Source;
  /** The load that governs, if one does. */
  readonly load?: SectionLoad;
  /** Where that is not the load's own. */
  readonly story?: Label;
  readonly notes: readonly string[];
  /** Of a check that was not made: the wall cannot pass until it is. */
  readonly isNeeded?: boolean;
  /** The flange widths that it was made with, such as "ACI318-19" or "elastic". */
  readonly width?: string;
  /** Whether other widths that were tried gave another result. */
  readonly turnsOnWidth?: boolean;
}

type Note = string | false | undefined;
export type Extras = Pick<Finding, "load" | "story"> & { readonly notes?: readonly Note[] };

/** A bar at exactly its limit must not fail by a change of units. */
const ROUNDING = 1e-9;
/** Stands for the ratio to no capacity at all, since a cell cannot hold infinity. */
export const GREATEST_RATIO = 999;

export function rated(
  check: string,
  demand: Term,
  capacity: Term,
  source: Source,
  extras: Extras = {},
): Finding {
  const quotient = demand.value <= 0 ? 0 : demand.value / Math.max(0, capacity.value);
  const ratio = Math.abs(quotient - 1) < ROUNDING ? 1 : Math.min(GREATEST_RATIO, quotient);
  const notes = (extras.notes ?? []).filter((note) => typeof note === "string");
  return { ...extras, check, status: ratio <= 1 ? "pass" : "FAIL", ratio, demand, capacity, source, notes };
}

/** A check that lacks an input. */
export const lacking = (check: string, source: Source | undefined, needs: string): Finding => ({
  check,
  status: "not checked",
  source,
  notes: [needs],
  isNeeded: true,
});

/** A check that this tool does not make. */
export const leftOut = (check: string, advice: string): Finding => ({
  check,
  status: "not checked",
  notes: [advice],
});

export const noted = (check: string, note: string, extras: Partial<Finding> = {}): Finding => ({
  ...extras,
  check,
  status: "info",
  notes: [note],
});

/** Failures first, then what is missing, then passes, each with the highest ratio first. */
export function severityOf({ status, ratio = 0, isNeeded }: Finding): number {
  if (status === "FAIL") return 3 + ratio;
  return status === "pass" ? 1 + ratio : isNeeded ? 2.5 : status === "info" ? ratio / (1 + ratio) : 0;
}

/** The worst finding of each check, in the order in which the checks first appear. */
export function worstOfEach(findings: readonly Finding[]): Finding[] {
  const worst = new Map<string, Finding>();
  for (const finding of findings) {
    const known = worst.get(finding.check);
    if (!known || severityOf(finding) > severityOf(known) + ROUNDING) worst.set(finding.check, finding);
  }
  return [...worst.values()];
}

/** The calculation behind a finding, inputs first. */
export const workingOf = ({ demand, capacity }: Finding): Term[] =>
  termsBehind([demand, capacity].filter((term) => term !== undefined));

/** The clause, with the weakest grade of any rule in its working. */
export function clauseOf(finding: Finding): string {
  if (!finding.source) return "";
  const grades = [finding, ...workingOf(finding)].map(({ source }) => source?.grade ?? "A");
  const grade = grades.sort().at(-1) as Grade;
  return `${finding.source.clause} (${grade}: ${GRADES[grade]})`;
}
