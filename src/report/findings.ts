import { type Subject } from "../core/checks/context";
import { clauseOf, GREATEST_RATIO, workingOf, type Finding, type Status } from "../core/checks/finding";
import { formulaOf, numbersOf, type Term } from "../core/checks/working";
import { caseOf, notesOf, storyOf } from "../core/tables/checkTable";
import { withUnit, type UnitSystem } from "../core/wall/units";

/** One line of working, as text. */
export interface Step {
  readonly symbol: string;
  /** In symbols, and with the numbers put in; absent for an input. */
  readonly formula?: string;
  readonly numbers?: string;
  /** In the formula's unit, and then in the wall's if that is another. */
  readonly value: string;
  /** What an input is, or a formula's clause and grade. */
  readonly basis: string;
}

/** A finding as text. */
export interface ShownFinding {
  readonly check: string;
  readonly status: Status;
  readonly isNeeded: boolean;
  readonly ratio: string;
  readonly demand: string;
  readonly capacity: string;
  readonly case: string;
  readonly story: string;
  readonly clause: string;
  readonly notes: string;
  /** The last is the ratio. */
  readonly steps: readonly Step[];
}

/** A failure never reads 1.000. */
export const ratioText = (ratio?: number): string =>
  ratio === undefined
    ? ""
    : ratio === GREATEST_RATIO
      ? String(ratio)
      : (ratio > 1 ? Math.max(1.001, ratio) : ratio).toFixed(3);

/** A moment in N·mm has too many digits to count. */
const grouped = (text: string): string =>
  text.replace(/[\d.]+/g, (number) =>
    /^\d{6,}$/.test(number) ? number.replace(/\B(?=(\d{3})+$)/g, "\u202f") : number,
  );

function stepOf(term: Term, units: UnitSystem): Step {
  const { symbol, value, unit, meaning, source } = term;
  const values = new Set([unit, units[unit.quantity]].map((each) => withUnit(value, each, 4)));
  const [formula, numbers] = [formulaOf(term), numbersOf(term)];
  return {
    symbol,
    formula,
    numbers: numbers === formula ? undefined : numbers && grouped(numbers),
    value: grouped([...values].join(" = ")),
    basis: [meaning, source && `${source.clause} (${source.grade})`].filter(Boolean).join("; "),
  };
}

export function shownFinding(finding: Finding, subject: Subject): ShownFinding {
  const { units } = subject.wall;
  const { check, status, ratio, demand, capacity, isNeeded = false } = finding;
  const amount = (term?: Term): string => (term ? withUnit(term.value, units[term.unit.quantity], 4) : "");
  const steps = workingOf(finding).map((term) => stepOf(term, units));
  if (demand && capacity && ratio !== undefined) {
    const quotient = (texts: string[]): string =>
      texts.map((text) => (/[/+−]/.test(text) ? `(${text})` : text)).join(" / ");
    steps.push({
      symbol: "Ratio",
      formula: quotient([demand.symbol, capacity.symbol]),
      numbers: quotient([demand, capacity].map(amount)),
      value: ratioText(ratio),
      basis:
        ratio === GREATEST_RATIO
          ? "stands for no capacity, or next to none"
          : status === "info"
            ? ""
            : status === "FAIL"
              ? "above 1: FAIL"
              : "at most 1: pass",
    });
  }
  return {
    check,
    status,
    isNeeded,
    ratio: ratioText(ratio),
    demand: amount(demand),
    capacity: amount(capacity),
    case: String(caseOf(finding)),
    story: String(storyOf(finding)),
    clause: clauseOf(finding),
    notes: notesOf(finding),
    // An input that two formulas are each given is listed once.
    steps: [...new Map(steps.map((step) => [JSON.stringify(step), step])).values()],
  };
}

/** "Case: E1. Storey: 3." */
export function placeOf(finding: ShownFinding): string {
  const place = [
    finding.case && `${/^(case|row)\b/i.test(finding.case) ? "" : "Case: "}${finding.case}.`,
    finding.story && `Storey: ${finding.story}.`,
  ];
  return place.filter(Boolean).join(" ");
}
