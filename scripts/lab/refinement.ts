import { parseDirection, readWall, selectFlange } from "../../src/core";
import { attempt } from "../../src/core/errors";
import { analyseWall, widthAtDrift, type AnalysisOptions, type WallHistory } from "../../src/core/nonlinear";
import { markdownTable } from "../docs/page";
import { randomWall, type LoadedWall } from "./randomWalls";
import { faultIfOver, mean, percent, type Report } from "./report";
import { peakOf, type Specimen } from "./specimens";

const RANDOM_WALLS = 16;
const READINGS = [0.0025, 0.005, 0.0075, 0.01, 0.015, 0.02];
const SIDES = ["tension", "compression"];
const HALVINGS: Readonly<Record<string, AnalysisOptions>> = {
  mesh: { meshRefinement: 2 },
  step: { stepRefinement: 2 },
};
const LIMITS = { meanPeak: 0.03, worstPeak: 0.08, width: 0.1 };

type Case = Omit<LoadedWall, "text">;

const push = ({ wall, axialLoad, direction }: Case, options?: AnalysisOptions): WallHistory =>
  analyseWall(wall, { axialLoad, direction, drifts: [0.02] }, options);

/** From first yield until the last step before failure. */
function isYieldedAt({ steps }: WallHistory, drift: number): boolean {
  const first = steps.find((step) => step.events.includes("first yield"));
  return (
    first !== undefined && first.drift <= drift && steps.some((step) => step.drift >= drift && !step.failed)
  );
}

/** NaN where either analysis gives no width. */
function widthChanges(
  { wall, direction }: Case,
  side: string,
  coarse: WallHistory,
  fine: WallHistory,
): number[] {
  const { flange, isWebOnly } = selectFlange(wall, direction, side);
  const drifts = READINGS.filter(
    (drift) => !isWebOnly && isYieldedAt(coarse, drift) && isYieldedAt(fine, drift),
  );
  return drifts.map((drift) => {
    const [before, after] = [coarse, fine].map((history) =>
      attempt(() => widthAtDrift(wall, history, drift, wall.section.flanges.indexOf(flange))),
    );
    return typeof before === "number" && typeof after === "number" ? Math.abs(after / before - 1) : NaN;
  });
}

const meanAndWorst = (changes: readonly number[]): string[] => [
  percent(mean(changes)),
  percent(Math.max(...changes)),
];

export function checkRefinement(specimens: readonly Specimen[]): Report {
  const cases: Case[] = [
    ...specimens.map(({ wall, N, directions }) => ({
      wall: readWall(wall),
      axialLoad: 1e3 * N,
      direction: parseDirection(directions[0]),
    })),
    ...Array.from({ length: RANDOM_WALLS }, (_, index) => randomWall(index)),
  ];
  const standard = cases.map((each) => push(each));
  const results = Object.entries(HALVINGS).map(([name, options]) => {
    const halved = cases.map((each) => push(each, options));
    const changes = SIDES.map((side) =>
      cases.flatMap((each, k) => widthChanges(each, side, standard[k], halved[k])),
    );
    return {
      name,
      refused: changes.flat().filter(Number.isNaN).length,
      peaks: halved.map((history, k) => Math.abs(peakOf(history).shear / peakOf(standard[k]).shear - 1)),
      widths: changes.map((side) => side.filter((change) => !Number.isNaN(change))),
    };
  });
  return {
    title: "Halving the mesh and the step",
    paragraphs: [
      `The ${specimens.length} laboratory walls of walls.json and ${RANDOM_WALLS} random ones are pushed to 2%. The widths of the compression and tension flanges are compared ` +
        "at six drifts from 0.25% to 2%, between first yield and failure. The limits are 3% (mean) and 8% (worst) for the peak, and 10% for the width. " +
        `Left out, as #N/A where a compressed junction is crushing or [under struts](nonlinear.md#effective-width): ${results.map(({ name, refused }) => `${refused} widths with half the ${name}`).join(", and ")}.`,
      markdownTable(
        ["Halved", "Result", "Mean change", "Worst", "Within the limit"],
        results.flatMap(({ name, peaks, widths }) => [
          [
            name,
            "Peak shear",
            ...meanAndWorst(peaks),
            `${peaks.filter((change) => change < LIMITS.worstPeak).length} of ${peaks.length}`,
          ],
          ...widths.map((changes, side) => [
            name,
            `Width in ${SIDES[side]}`,
            ...meanAndWorst(changes),
            `${changes.filter((change) => change < LIMITS.width).length} of ${changes.length}`,
          ]),
        ]),
      ),
    ],
    faults: results.flatMap(({ name, peaks, widths }) => [
      ...faultIfOver(`The mean change in peak with half the ${name}`, mean(peaks), LIMITS.meanPeak),
      ...faultIfOver(`The worst change in peak with half the ${name}`, Math.max(...peaks), LIMITS.worstPeak),
      ...faultIfOver(
        `The worst change in width with half the ${name}`,
        Math.max(...widths.flat()),
        LIMITS.width,
      ),
    ]),
  };
}
