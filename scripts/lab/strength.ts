import { markdownTable } from "../docs/page";
import type { Prediction } from "./leftOut";
import { parityPlot } from "./parityPlot";
import { faultIfOver, mean, percent, type Report } from "./report";
import { programmeOf, type Specimen } from "./specimens";

const LIMITS = { slender: 0.1, squat: 0.15 } as const;
const AIMS = { slender: 0.09, squat: 0.12 } as const;
const GROUPS = ["slender", "squat"] as const;

const errorOf = (predicted: number, { peakShear }: Specimen): number => Math.abs(predicted / peakShear - 1);
const meanError = (own: readonly Prediction[]): number =>
  mean(own.map(({ specimen, peak }) => errorOf(peak, specimen)));

function summaryRow(label: string, own: readonly Prediction[]): string[] {
  const plane = own.flatMap(({ specimen }) =>
    specimen.planeSectionShear ? errorOf(specimen.planeSectionShear, specimen) : [],
  );
  return [
    label,
    String(own.length),
    String(new Set(own.map(({ specimen }) => programmeOf(specimen))).size),
    percent(meanError(own)),
    percent(Math.max(...own.map(({ specimen, peak }) => errorOf(peak, specimen)))),
    mean(own.map(({ specimen, peak }) => peak / specimen.peakShear)).toFixed(2),
    plane.length > 0 ? percent(mean(plane)) : "",
  ];
}

export function checkStrength(predictions: readonly Prediction[]): Report {
  const seen = new Set(
    predictions.flatMap(({ specimen }) => (specimen.shapedSolver ? programmeOf(specimen) : [])),
  );
  const groups = GROUPS.map((group) => ({
    group,
    own: predictions.filter(({ specimen }) => specimen.group === group),
  })).filter(({ own }) => own.length > 0);
  const rows = groups.flatMap(({ group, own }) =>
    Object.entries({
      [group]: own,
      [`${group}, flanged`]: own.filter(({ specimen }) => specimen.shape !== "rect"),
      [`${group}, new to the solver`]: own.filter(({ specimen }) => !seen.has(programmeOf(specimen))),
    }).flatMap(([label, part]) => (part.length > 0 ? [summaryRow(label, part)] : [])),
  );
  return {
    title: "Peak strength",
    paragraphs: [
      "Each wall is pushed to its drift capacity. A slender wall is at least 1.5 times as high as it is long. " +
        `The solver's own constants were fitted to walls of ${seen.size} of the programmes, and are not refitted here; the rows marked new leave those programmes out.`,
      markdownTable(
        ["Group", "Walls", "Programmes", "Mean absolute error", "Worst", "Mean ratio", "Plane sections"],
        rows,
      ),
      groups
        .map(
          ({ group, own }) =>
            `The aim for ${group} walls is ${percent(AIMS[group], 0)}${meanError(own) <= AIMS[group] ? "" : ", **which is not met**"}, and the check fails above ${percent(LIMITS[group], 0)}.`,
        )
        .join(" "),
    ],
    faults: [
      ...groups.flatMap(({ group, own }) =>
        faultIfOver(`The mean error of the ${group} walls`, meanError(own), LIMITS[group]),
      ),
      ...predictions.flatMap(({ specimen, unconverged }) =>
        unconverged ? `${specimen.name}: ${unconverged}` : [],
      ),
    ],
    figure: {
      file: "nonlinear-strength.svg",
      description: "Predicted against measured peak shear",
      plots: groups.map(({ group, own }) =>
        parityPlot(`Peak shear of ${group} walls`, "kN", {
          "Plane sections": own.flatMap(({ specimen: { peakShear, planeSectionShear } }) =>
            planeSectionShear ? [[peakShear, planeSectionShear] as const] : [],
          ),
          PUSHOVER: own.map(({ specimen, peak }) => [specimen.peakShear, peak]),
        }),
      ),
    },
  };
}
