import type { WallCheck } from "../checks/checkWall";
import { clauseOf, type Finding } from "../checks/finding";
import { caseNameOf, type Label } from "../forces/readForces";
import { listOf } from "../text/words";
import type { TableCell } from "./tabulate";

export const CHECK_HEADER = [
  "Check",
  "Status",
  "Ratio",
  "Demand",
  "Capacity",
  "Unit",
  "Case",
  "Story",
  "Clause",
  "Notes",
];

export const caseOf = ({ load }: Finding): Label => (load ? caseNameOf(load.row) : "");

export const storyOf = ({ load, story }: Finding): Label => story ?? load?.row.labels.story ?? "";

/** A finding's own notes, with where it is and which widths gave it. */
export function notesOf({ notes, load, story, width, turnsOnWidth }: Finding): string {
  const location = story === undefined && load?.row.labels.location;
  return [
    ...notes,
    location && `Location: ${location}.`,
    load?.corner && `At the corner with ${load.corner}.`,
    turnsOnWidth && `Width: ${width}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Why the verdict is what it is, in a sentence or two. */
export function reasonOf({ findings, governing }: WallCheck): string {
  const named = (wanted: (finding: Finding) => unknown): string[] =>
    findings.filter(wanted).map(({ check }) => check);
  const [failing, needed] = [named(({ status }) => status === "FAIL"), named(({ isNeeded }) => isNeeded)];
  const others = named(({ status, isNeeded }) => status === "not checked" && !isNeeded).length;
  return [
    failing.length > 0
      ? `Fails: ${listOf(failing, "and")}.`
      : governing && `The highest ratio is in ${governing.check}.`,
    needed.length > 0 && `Not checked, and needed for a pass: ${listOf(needed, "and")}.`,
    others > 0 && `${others} other items are left to you, and are listed as not checked.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The verdict and a row for each check, in the wall's units. */
export function checkTable(check: WallCheck): TableCell[][] {
  const { wall, code, verdict, governing, findings } = check;
  const rows = findings.map((finding): TableCell[] => {
    const { demand, capacity, status, ratio } = finding;
    const unit = demand && wall.units[demand.unit.quantity];
    const [acting, resisting] = [demand, capacity].map((term) =>
      term && unit ? term.value / unit.size : "",
    );
    return [
      finding.check,
      status,
      ratio ?? "",
      acting,
      resisting,
      unit?.label ?? "",
      caseOf(finding),
      storyOf(finding),
      clauseOf(finding),
      notesOf(finding),
    ];
  });
  const place = governing ? [caseOf(governing), storyOf(governing)] : ["", ""];
  return [
    CHECK_HEADER,
    ["Verdict", verdict, governing?.ratio ?? "", "", "", "", ...place, code.name, reasonOf(check)],
    ...rows,
  ];
}
