import { FITTED_DRIFTS, slendernessOf, type FittedDrifts } from "../../src/core/nonlinear/capacity/limits";
import { markdownTable } from "../docs/page";
import type { Prediction } from "./leftOut";
import { parityPlot } from "./parityPlot";
import { faultIfOver, mean, percent, type Report } from "./report";
import { programmeOf } from "./specimens";

const MEDIANS = [0.8, 1.1];
const TOO_HIGH = 1.25;
const MOST_TOO_HIGH = 0.2;
const SCATTER_AIM = 0.35;

type Estimate = (prediction: Prediction) => number;

const ours: Estimate = ({ capacity }) => capacity.drift;

/** As ACI 318-19 has it (18.10.6.2), with the solver's neutral axis and shear. */
const abdullahAndWallace: Estimate = ({ bases }) =>
  Math.min(
    ...bases.map((base) => {
      const stress = base.shear / (base.webArea * Math.sqrt(base.fc));
      return Math.max(1.5, 4 - slendernessOf(base) / 50 - stress / 0.66) / 100;
    }),
  );

const measuredOf = ({ specimen }: Prediction): number => specimen.driftCapacity ?? NaN;

function scoresOf(own: readonly Prediction[], estimate: Estimate) {
  const ratios = own.map((each) => estimate(each) / measuredOf(each)).sort((a, b) => a - b);
  const [count, average] = [ratios.length, mean(ratios)];
  return {
    median: mean([ratios[Math.floor((count - 1) / 2)], ratios[Math.floor(count / 2)]]),
    scatter: Math.sqrt((mean(ratios.map((ratio) => (ratio - average) ** 2)) * count) / (count - 1)) / average,
    tooHigh: mean(ratios.map((ratio) => Number(ratio > TOO_HIGH))),
    range: `${ratios[0].toFixed(2)} to ${ratios[count - 1].toFixed(2)}`,
  };
}

function summaryRows(label: string, own: readonly Prediction[]): string[][] {
  if (own.length < 2) return [];
  return Object.entries({ DRIFT_CAPACITY: ours, "Abdullah and Wallace": abdullahAndWallace }).map(
    ([name, estimate]) => {
      const { median, scatter, tooHigh, range } = scoresOf(own, estimate);
      return [
        label,
        String(own.length),
        name,
        median.toFixed(2),
        scatter.toFixed(2),
        percent(tooHigh, 0),
        range,
      ];
    },
  );
}

const constantsText = ({ crushing, buckling }: FittedDrifts): string =>
  `${percent(crushing, 2)} for crushing and ${percent(buckling)} for bar buckling`;

export function checkCapacity(predictions: readonly Prediction[], fitted: FittedDrifts): Report {
  const title = "Drift capacity";
  const all = predictions.filter(({ specimen }) => specimen.driftCapacity);
  if (all.length < 2)
    return { title, paragraphs: ["Too few walls have a measured drift capacity."], faults: [] };
  const slender = all.filter(({ specimen }) => specimen.group === "slender");
  const { median, scatter, tooHigh } = scoresOf(all, ours);
  const pointsOf = (estimate: Estimate) =>
    all.map((each) => [100 * measuredOf(each), 100 * estimate(each)] as const);
  return {
    title,
    paragraphs: [
      `Predicted over measured, for ${all.length} walls of ${new Set(all.map(({ specimen }) => programmeOf(specimen))).size} programmes. A wall tested both ways takes its lesser capacity. ` +
        "Abdullah and Wallace's equation is in the form of ACI 318-19. It was made for slender walls with special boundary elements, which the last group comes nearest to.",
      markdownTable(
        [
          "Group",
          "Walls",
          "Method",
          "Median",
          "Coefficient of variation",
          "Over a quarter too high",
          "Range",
        ],
        Object.entries({
          all,
          slender,
          squat: all.filter(({ specimen }) => specimen.group === "squat"),
          flanged: all.filter(({ specimen }) => specimen.shape !== "rect"),
          "slender, with hoops": slender.filter(({ bases }) =>
            bases.every(({ confinement }) => confinement > 0),
          ),
        }).flatMap(([label, own]) => summaryRows(label, own)),
      ),
      `The check fails unless the median is ${MEDIANS.join(" to ")} and at most ${percent(MOST_TOO_HIGH, 0)} are over a quarter too high. ` +
        `The aim for the coefficient of variation is ${SCATTER_AIM}${scatter <= SCATTER_AIM ? "" : ", **which is not met**"}.`,
      `Fitted to all the programmes, the two plastic drifts are ${constantsText(fitted)}. The product uses ${constantsText(FITTED_DRIFTS)}.`,
    ],
    faults: [
      ...(median >= MEDIANS[0] && median <= MEDIANS[1]
        ? []
        : [
            `The median drift capacity is ${median.toFixed(2)} of the measured, outside ${MEDIANS.join(" to ")}.`,
          ]),
      ...faultIfOver("The share of drift capacities over a quarter too high", tooHigh, MOST_TOO_HIGH),
    ],
    figure: {
      file: "nonlinear-capacity.svg",
      description: "Predicted against measured drift capacity",
      plots: [
        parityPlot(title, "%", {
          "Abdullah and Wallace": pointsOf(abdullahAndWallace),
          DRIFT_CAPACITY: pointsOf(ours),
        }),
      ],
    },
  };
}

/** Ours over the test's, for each programme. */
export function listProgrammes(predictions: readonly Prediction[]): Report {
  const spread = (ratios: readonly number[]): string =>
    ratios.length === 0
      ? ""
      : [...new Set([Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2)))].join(
          " to ",
        );
  const rows = [...new Set(predictions.map(({ specimen }) => programmeOf(specimen)))]
    .sort()
    .map((programme) => {
      const own = predictions.filter(({ specimen }) => programmeOf(specimen) === programme);
      return [
        [...new Set(own.map(({ specimen }) => specimen.testedBy))].join("; "),
        String(own.length),
        spread(own.map(({ specimen, peak }) => peak / specimen.peakShear)),
        spread(
          own.filter(({ specimen }) => specimen.driftCapacity).map((each) => ours(each) / measuredOf(each)),
        ),
        [...new Set(own.map(({ capacity }) => capacity.mode))].join(", "),
      ];
    });
  return {
    title: "By programme",
    paragraphs: [
      "Ours over the test's.",
      markdownTable(["Tested by", "Walls", "Peak shear", "Drift capacity", "Predicted modes"], rows),
    ],
    faults: [],
  };
}
