import { GRADES } from "../core/checks/working";
import { interactionFigure } from "./figures/interaction";
import { placeOf, type ShownFinding } from "./findings";
import { column, type Part, type Table } from "./parts";
import type { WallReport } from "./wallReport";

export interface Heading {
  readonly project: string;
  /** As it is to be printed. */
  readonly date: string;
  readonly version: string;
}

/** A wall with its report, or with the reason why it could not be checked. */
export type ReportedWall = { readonly name: string } & (
  { readonly report: WallReport } | { readonly reason: string }
);

const DIAGRAM_SIZE = { width: 560, height: 360 };

const LIMITS = [
  "ShearLag takes the forces as they are given. It does not combine or factor loads, and it cannot tell whether the table holds every case.",
  "A pass covers only the checks that are listed as made. The items under Not checked remain for the engineer.",
  "Strength in flexure is by plane sections, on the effective section. The base is taken as the critical section of a ductile wall.",
  "National annexes and local amendments are not applied, beyond the options that are listed.",
  `Each rule has a grade for how well its source was checked. ${Object.entries(GRADES)
    .map(([grade, meaning]) => `${grade}: ${meaning}.`)
    .join(
      " ",
    )} A check has the weakest grade in its working. Compare rules of grade B and C with your copy of the code.`,
  "This sheet is an aid. The engineer who signs the design is responsible for it.",
];

const heading = (level: 1 | 2 | 3 | 4, text: string, startsPage?: boolean): Part => ({
  kind: "heading",
  level,
  text,
  startsPage,
});
const text = (...sentences: (string | false)[]): Part[] => {
  const joined = sentences.filter(Boolean).join(" ");
  return joined ? [{ kind: "text", text: joined }] : [];
};
const table = ({ columns, rows }: Table): Part[] =>
  rows.length > 0 ? [{ kind: "table", columns, rows }] : [];
const section = (title: string, parts: readonly Part[]): Part[] =>
  parts.length > 0 ? [heading(3, title), ...parts] : [];

const working = (finding: ShownFinding): Part[] => [
  heading(4, `${finding.check}: ${finding.status}${finding.ratio && `, ${finding.ratio}`}`),
  ...text(finding.clause && `${finding.clause}.`, placeOf(finding), finding.notes),
  ...table({
    columns: [column("Symbol", 10), column("Working", 55), column("Meaning or clause", 35)],
    rows: finding.steps.map(({ symbol, formula, numbers, value, basis }) => [
      symbol,
      [formula, numbers, value]
        .flatMap((each) => (each ? `= ${each}` : []))
        .join((formula ?? "").length > 14 ? "\n" : " "),
      basis,
    ]),
  }),
];

/** The column that marks what a pass needs is left out when nothing is. */
function notChecked(findings: readonly ShownFinding[]): Table {
  const open = findings.filter(({ status }) => status === "not checked");
  const anyNeeded = open.some(({ isNeeded }) => isNeeded);
  return {
    columns: [
      column("Item", 24),
      ...(anyNeeded ? [column("For a pass", 12, "status")] : []),
      column("Why, and what to do", anyNeeded ? 64 : 76),
    ],
    rows: open.map((each) => [
      each.check,
      ...(anyNeeded ? [each.isNeeded ? "needed" : ""] : []),
      [each.notes, placeOf(each), each.clause].filter(Boolean).join(" "),
    ]),
  };
}

function wallParts(name: string, report: WallReport, startsPage: boolean): Part[] {
  const { code, verdict, reason, findings, diagram, sections, elevation, loads } = report;
  const made = findings.filter(({ status }) => status === "pass" || status === "FAIL");
  const information = findings.filter(({ status }) => status === "info");
  // Information that only repeats a check's working is given without it.
  const printed = new Set(made.flatMap(({ steps }) => steps.map((step) => JSON.stringify(step))));
  const addsWorking = ({ steps }: ShownFinding): boolean =>
    steps.slice(0, -1).some((step) => !printed.has(JSON.stringify(step)));
  return [
    heading(2, `${name}, by ${code}`, startsPage),
    { kind: "verdict", status: verdict, text: reason },
    ...section(
      "Checks, worst first",
      table({
        columns: [
          column("Check", 29),
          column("Status", 8, "status"),
          column("Ratio", 8, "number"),
          column("Demand", 15, "number"),
          column("Capacity", 15, "number"),
          column("Case", 15),
          column("Storey", 10),
        ],
        rows: made.map((each) => [
          each.check,
          each.status,
          each.ratio,
          each.demand,
          each.capacity,
          each.case,
          each.story,
        ]),
      }),
    ),
    ...section("Not checked", table(notChecked(findings))),
    ...sections.flatMap(({ figure, widths }) =>
      section(figure.title, [{ kind: "figure", ...figure }, ...table(widths)]),
    ),
    ...section(elevation.title, [{ kind: "figure", ...elevation }]),
    ...section("Wall and options", [...text(report.description), ...table(report.options)]),
    ...section("Forces", [...text(loads.note), ...table(loads)]),
    ...section(
      "Interaction diagram",
      typeof diagram === "string"
        ? text(diagram)
        : [{ kind: "figure", ...interactionFigure(diagram, DIAGRAM_SIZE) }],
    ),
    ...section("Working", made.flatMap(working)),
    ...section("Information", [
      ...table({
        columns: [column("Item", 30), column("Note", 70)],
        rows: information
          .filter((each) => !addsWorking(each))
          .map((each) => [
            each.ratio ? `${each.check}: ${each.ratio}` : each.check,
            [each.notes, placeOf(each), each.clause].filter(Boolean).join(" "),
          ]),
      }),
      ...information.filter(addsWorking).flatMap(working),
    ]),
  ];
}

function summary(walls: readonly ReportedWall[]): Part[] {
  const verdicts = walls.map((wall) => ("report" in wall ? wall.report.verdict : "not checked"));
  const count = (verdict: string): number => verdicts.filter((each) => each === verdict).length;
  const status =
    count("FAIL") > 0 ? "FAIL" : walls.length > 0 && count("pass") === walls.length ? "pass" : "incomplete";
  const rows = walls.map((wall, i) => {
    if (!("report" in wall)) return [wall.name, verdicts[i], "", wall.reason];
    const { governing, findings } = wall.report;
    const needed = findings.filter(({ isNeeded }) => isNeeded).map(({ check }) => check);
    const why = [
      governing && `${governing.check}. ${placeOf(governing)}`,
      needed.length > 0 && `Not checked, and needed: ${needed.join("; ")}.`,
    ];
    return [wall.name, verdicts[i], governing?.ratio ?? "", why.filter(Boolean).join(" ")];
  });
  return [
    heading(2, "Summary"),
    {
      kind: "verdict",
      status,
      text: `Walls: ${walls.length}. Pass: ${count("pass")}. Fail: ${count("FAIL")}. Incomplete: ${count("incomplete")}. Not checked: ${count("not checked")}.`,
    },
    ...table({
      columns: [
        column("Wall", 20),
        column("Verdict", 13, "status"),
        column("Ratio", 8, "number"),
        column("Governing check, or why the wall was not checked", 59),
      ],
      rows,
    }),
  ];
}

export const titleOf = ({ project }: Heading): string =>
  project.trim() ? `Calculation sheet: ${project}` : "Calculation sheet";

/** The whole sheet, in order. Anything but one checked wall starts with a summary. */
export function contentsOf(head: Heading, walls: readonly ReportedWall[]): Part[] {
  const isOne = walls.length === 1 && "report" in walls[0];
  return [
    heading(1, titleOf(head)),
    ...text(`Date: ${head.date}.`, `ShearLag ${head.version}.`),
    ...(isOne ? [] : summary(walls)),
    ...walls.flatMap((wall) => ("report" in wall ? wallParts(wall.name, wall.report, !isOne) : [])),
    heading(2, "Limits of the tool"),
    ...LIMITS.flatMap((limit) => text(limit)),
  ];
}
