import { attempt, invalid, ShearLagError } from "../errors";
import { locateLoads, type Axes } from "../forces/locateLoads";
import type { ForceTable } from "../forces/readForces";
import { resizedWall } from "../forces/storeys/resizedWall";
import { codeWith, type Code } from "../strength/codes";
import { stagesOf } from "../wall/levels/stages";
import type { Wall } from "../wall/types";
import { aciFindings, aciRemainder } from "./aci318";
import { contextOf, storyAt, type Subject, type Widths } from "./context";
import { leftOutFindings, tableFindings } from "./coverage";
import { eurocodeFindings, eurocodeRemainder } from "./eurocode";
import { lacking, severityOf, worstOfEach, type Finding } from "./finding";
import { checkFlexure, FLEXURE } from "./flexure";
import { gatherLoads, highest } from "./loads";
import type { CheckOptions } from "./options";
import { checkReversal } from "./reversal";
import { SHEAR } from "./shear";
import { widthChoices, widthEffects, widthFinding } from "./widths";
import { INCH_POUND, METRIC } from "./working";

export type Verdict = "pass" | "FAIL" | "incomplete";

export interface WallCheck extends Subject {
  readonly verdict: Verdict;
  /** The check with the highest ratio; absent if none could be made. */
  readonly governing?: Finding;
  /** The worst result of each check: those that were made, those that were not, and then the information. */
  readonly findings: readonly Finding[];
  /** Each choice of flange widths that was tried. A finding's `width` is the name of one. */
  readonly widths: readonly Widths[];
}

function findingsWith(subject: Subject, widths: Widths): Finding[] {
  const context = contextOf(subject, widths);
  const flexure = checkFlexure(context);
  const findings = [
    ...flexure,
    ...checkReversal(context, flexure),
    ...(subject.code.factors ? eurocodeFindings : aciFindings)(context),
  ];
  return worstOfEach(findings).map((finding) => ({ ...finding, width: widths.name }));
}

const ORDER = { FAIL: 0, pass: 0, "not checked": 1, info: 2 };

/** A table of elevations names no storeys, but the wall may. */
function withStory(subject: Subject, finding: Finding): Finding {
  const { load, story } = finding;
  if (story !== undefined || load?.row.labels.story !== "" || subject.wall.storeys.length === 0)
    return finding;
  return { ...finding, story: storyAt(subject, load.elevation) };
}

/** Checks one wall under all of its rows in `table`. A section table may change its size first: see `resizedWall`. */
export function checkWall(
  given: Wall,
  table: ForceTable,
  standard: Code,
  options: CheckOptions,
  axes: Omit<Axes, "direction"> = {},
): WallCheck {
  const code = standard.factors ? codeWith(standard.name, options) : standard;
  const wall = resizedWall(given, table, axes);
  const located = locateLoads(wall, table, { ...axes, direction: options.direction });
  const { loads, faults } = gatherLoads(wall, located, options);
  if (loads.length === 0)
    throw (
      faults[0] ??
      invalid("forces has only mode shapes, which are not loads. Export the design combinations.")
    );
  const subject: Subject = {
    wall,
    code,
    options,
    sheet: wall.units.name === "in" && !code.factors ? INCH_POUND : METRIC,
    loads,
    critical: loads.filter(({ isSeismic, elevation }) => isSeismic && elevation === 0),
    isHeld: !table.layout.hasLocalAxes && wall.restraint === "floors",
  };
  const ofTable = tableFindings(subject, located, faults);
  const materials = attempt(() => stagesOf(wall).map((stage) => code.materialsOf(stage.wall)));
  if (materials instanceof ShearLagError) {
    const findings = [
      ...[FLEXURE, SHEAR, "All other checks"].map((check) => lacking(check, undefined, materials.message)),
      ...ofTable,
    ];
    return { ...subject, verdict: "incomplete", findings, widths: [] };
  }

  const widthFaults = new Set<string>();
  const widths = widthChoices(subject, widthFaults);
  const results = widths.map((each) => findingsWith(subject, each));
  const turnsOnWidth = ({ check, ratio }: Finding): boolean =>
    results.slice(0, 2).some((others) => others.find((other) => other.check === check)?.ratio !== ratio);
  const findings = worstOfEach([
    ...results
      .flat()
      .map((finding) => ({ ...withStory(subject, finding), turnsOnWidth: turnsOnWidth(finding) })),
    ...(code.factors ? eurocodeRemainder : aciRemainder)(subject),
    ...widthFinding(subject, widths),
    ...[...widthFaults].map((fault) =>
      lacking("Cracked width", undefined, `${fault} The elastic width stands in for it.`),
    ),
    ...widthEffects(widths, results),
    ...ofTable,
    ...leftOutFindings(subject),
  ]).sort(
    (a, b) => ORDER[a.status] - ORDER[b.status] || Number(b.isNeeded ?? false) - Number(a.isNeeded ?? false),
  );
  const governing = highest(
    findings.filter(({ status }) => ORDER[status] === 0),
    severityOf,
  );
  const verdict =
    governing.status === "FAIL" ? "FAIL" : findings.some(({ isNeeded }) => isNeeded) ? "incomplete" : "pass";
  return { ...subject, verdict, governing, findings, widths };
}
