import { analyseWall } from "../../src/core/nonlinear";
import { parseDirection } from "../../src/core/wall/direction";
import { readWall } from "../../src/core/wall/wall";
import { markdownTable } from "../docs/page";
import { GREY, type Plot, type XY } from "../plot";
import { isOnEnvelope, tipsBeforeFailure, turningPoints, workAlong } from "./loops";
import { mean, percent, type Report } from "./report";
import { readCurve, type Specimen } from "./specimens";

/** 0.5%, less the scatter of a digitised curve. */
const ENVELOPE_FROM = 0.0045;
const ENVELOPE_AIM = 0.15;
const ENERGY_AIM = 0.25;

function compare(folder: string, specimen: Specimen): { row: string[]; plot: Plot } {
  const wall = readWall(specimen.wall);
  const measured = readCurve(folder, specimen.curve as string).map(([x, y]): XY => [x / wall.height, y]);
  const turns = turningPoints(measured, 0.002);
  const tips = turns.map((index) => measured[index]);
  const loading = {
    axialLoad: 1e3 * specimen.N,
    direction: parseDirection(specimen.directions[0]),
    drifts: tips.map(([drift]) => drift),
  };
  const { steps } = analyseWall(wall, loading, { pastCapacity: true });
  const pathTo = (legs: number): XY[] =>
    steps.filter((step) => step.leg < legs).map((step) => [step.drift, step.shear / 1e3]);
  const energyRatio = (legs: number): number =>
    workAlong(pathTo(legs)) / workAlong(measured.slice(0, turns[legs - 1] + 1));

  const sound = tipsBeforeFailure(tips);
  const errors = tips.slice(0, sound).flatMap(([drift, shear], leg) => {
    const ours = steps.find((step) => step.leg === leg && step.endsLeg)?.shear ?? 0;
    return isOnEnvelope(tips, leg) && Math.abs(drift) >= ENVELOPE_FROM
      ? { drift, error: ours / 1e3 / shear - 1 }
      : [];
  });
  const worst = errors.reduce((a, b) => (Math.abs(b.error) > Math.abs(a.error) ? b : a));
  const inPercent = (path: readonly XY[]): XY[] => path.map(([drift, shear]) => [100 * drift, shear]);
  return {
    row: [
      specimen.name,
      percent(mean(errors.map(({ error }) => Math.abs(error)))),
      `${worst.error > 0 ? "+" : ""}${percent(worst.error)} at ${percent(worst.drift)}`,
      `${errors.filter(({ error }) => Math.abs(error) <= ENVELOPE_AIM).length} of ${errors.length}`,
      energyRatio(sound).toFixed(2),
      energyRatio(tips.length).toFixed(2),
    ],
    plot: {
      title: `${specimen.name}, ${specimen.testedBy}`,
      x: { label: "Drift (%)" },
      y: { label: "Shear (kN)" },
      legend: "bottom right",
      series: [
        { label: "Measured", points: inPercent(measured), style: "thin", colour: GREY },
        { label: "CYCLIC", points: inPercent(pathTo(tips.length)), style: "thin" },
      ],
    },
  };
}

export function checkHysteresis(folder: string, specimens: readonly Specimen[]): Report {
  const results = specimens.filter((specimen) => specimen.curve).map((specimen) => compare(folder, specimen));
  return {
    title: "Hysteresis",
    paragraphs: [
      "Each wall is taken through the turning points of its test. The envelope is compared at the first visit to each amplitude from 0.5% drift on, " +
        `until the specimen has lost a fifth of its strength. The aims are ${percent(ENVELOPE_AIM, 0)} for the envelope and ${percent(ENERGY_AIM, 0)} for the energy, which is given as ours over the test's. ` +
        "The bond stress in the footing was fitted to these four walls, so this is not an independent check. Rows beyond the predicted drift capacity are included.",
      markdownTable(
        [
          "Wall",
          "Envelope, mean error",
          "Worst",
          "Points within the aim",
          "Energy until the specimen fails",
          "Energy, whole test",
        ],
        results.map(({ row }) => row),
      ),
    ],
    faults: [],
    figure: {
      file: "nonlinear-hysteresis.svg",
      description: "Measured and computed hysteresis loops",
      plots: results.map(({ plot }) => plot),
      caption:
        "The measurements belong to the researchers named. Digitised loops from github.com/gamecult2/DNN-RCShearWall.",
    },
  };
}
