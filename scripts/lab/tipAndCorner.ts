import { DIRECTIONS, readWall } from "../../src/core";
import { partsOf } from "../../src/core/nonlinear/results/flangeParts";
import { interpolate } from "../../src/core/algebra/interpolate";
import { buildModel } from "../../src/core/nonlinear/mesh/model";
import { scheduleOf } from "../../src/core/nonlinear/solver/schedule";
import { Stepper } from "../../src/core/nonlinear/solver/stepper";
import { markdownTable } from "../docs/page";
import type { Plot, XY } from "../plot";
import { type Report } from "./report";

const SECTION =
  "shape=L; depth=2000; tw=250; bf=1500; tf=250; fc=30; fy=400; fu=600; esh=0.004; esu=0.14; rhov=0.0084; rhoh=0.0041; boundary=400; rhob=0.0168; rhos=0.028";
const HEIGHTS = [2000, 7000];
const GAUGES = [250, 500, 1000, 2000];
const AXIAL_RATIO = 0.05;
const DRIFT = 0.01;

interface Rises {
  readonly levels: readonly number[];
  readonly corner: readonly number[];
  readonly tip: readonly number[];
}

/** How far each level of the tension flange's corner and tip has risen. */
function risesOf(height: number, refinement: number): Rises {
  const wall = readWall(`height=${height}; ${SECTION}`);
  const model = buildModel(wall, DIRECTIONS["-y"], refinement);
  const stepper = new Stepper(model);
  const isSolved =
    stepper.applyAxialLoad(AXIAL_RATIO * 30 * wall.section.area) &&
    scheduleOf([DRIFT], 1).every(({ drift }) => stepper.pushTo(drift * height));
  if (!isSolved) throw new Error(`The L-wall of height ${height} found no equilibrium.`);
  const nodes = partsOf(model, wall.section.flanges[0])
    .flatMap(({ strip }) => (model.plan.strips[strip].isCore ? [] : model.plan.strips[strip].nodes))
    .sort((a, b) => model.plan.nodes[a].x - model.plan.nodes[b].x);
  const [corner, tip] = [nodes[0], nodes[nodes.length - 1]].map((node) =>
    model.levels.map((_, level) => model.freedoms.verticalAt(stepper.displacements, node, level)),
  );
  return { levels: model.levels, corner, tip };
}

const tipOverCorner = ({ levels, corner, tip }: Rises, gauge: number): number =>
  interpolate(levels, gauge, (k) => tip[k]) / interpolate(levels, gauge, (k) => corner[k]);

function strainPlot(height: number, { levels, corner, tip }: Rises): Plot {
  const strains = (rises: readonly number[]): XY[] =>
    levels
      .slice(1)
      .map((top, row) => [
        (100 * (rises[row + 1] - rises[row])) / (top - levels[row]),
        (top + levels[row]) / 2000,
      ]);
  return {
    title: `Tension flange of a ${height / 1000} m L-wall at 1% drift`,
    x: { label: "Vertical strain (%)" },
    y: { label: "Elevation (m)", range: [0, Math.min(4, height / 1000)] },
    legend: "top right",
    series: [
      { label: "Corner", points: strains(corner) },
      { label: "Tip", points: strains(tip) },
    ],
  };
}

export function checkTipAndCorner(): Report {
  const runs = HEIGHTS.map((height) => ({
    height,
    standard: risesOf(height, 1),
    halved: risesOf(height, 2),
  }));
  return {
    title: "Tip against corner in an L-wall",
    paragraphs: [
      `The wall is \`${SECTION}\`, at an axial load ratio of ${AXIAL_RATIO} and 1% drift, with its flange in tension. ` +
        "The table gives the tip's mean strain over the corner's, for several gauge lengths; the figure shows the halved mesh.",
      markdownTable(
        ["Height", "Mesh", ...GAUGES.map((gauge) => `${gauge / 1000} m`)],
        runs.flatMap((run) =>
          (["standard", "halved"] as const).map((mesh) => [
            `${run.height / 1000} m`,
            mesh,
            ...GAUGES.map((gauge) => (gauge < run.height ? tipOverCorner(run[mesh], gauge).toFixed(2) : "")),
          ]),
        ),
      ),
    ],
    faults: [],
    figure: {
      file: "nonlinear-tip-corner.svg",
      description: "Strain up the height at the corner and the tip",
      plots: runs.map(({ height, halved }) => strainPlot(height, halved)),
    },
  };
}
