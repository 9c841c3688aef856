import { attempt, ShearLagError } from "../../src/core/errors";
import { analyseWall } from "../../src/core/nonlinear";
import { markdownTable } from "../docs/page";
import { randomWall } from "./randomWalls";
import { faultIfOver, percent, type Report } from "./report";

const WALLS = 200;
const MOST_UNSOLVED = 0.02;

function outcomeOf(index: number): { outcome: string; isSolved: boolean; imbalance: number } {
  const { wall, axialLoad, direction } = randomWall(index);
  const history = attempt(() => analyseWall(wall, { axialLoad, direction, drifts: [0.02] }));
  if (history instanceof ShearLagError)
    return { outcome: `Refused: ${history.message}`, isSolved: false, imbalance: 0 };
  const outcomes = {
    complete: "Reached 2%",
    failure: `Failed by ${history.mode}`,
    unconverged: "Found no equilibrium",
  };
  return {
    outcome: outcomes[history.ending.kind],
    isSolved: history.ending.kind !== "unconverged",
    imbalance: Math.max(...history.steps.map((step) => step.imbalance)),
  };
}

export function checkRobustness(): Report {
  const results = Array.from({ length: WALLS }, (_, index) => outcomeOf(index));
  const counts = [...new Set(results.map(({ outcome }) => outcome))]
    .map((outcome) => ({ outcome, count: results.filter((result) => result.outcome === outcome).length }))
    .sort((a, b) => b.count - a.count);
  const solved = results.filter(({ isSolved }) => isSolved).length;
  return {
    title: "Random walls",
    paragraphs: [
      `${WALLS} seeded walls are pushed to 2%: every preset, 0.7 to 7 times as high as deep, with f'c from 20 to 80 MPa and axial load ratios up to 0.25. ` +
        `A quarter have no boundary zones and a tenth no horizontal steel. ${solved} reach 2% or an identified failure (limit 98%). ` +
        `The largest imbalance in any step is ${percent(Math.max(...results.map(({ imbalance }) => imbalance)), 2)} of the shear.`,
      markdownTable(
        ["Outcome", "Walls"],
        counts.map(({ outcome, count }) => [outcome, String(count)]),
      ),
    ],
    faults: faultIfOver("The share of random walls left unsolved", 1 - solved / WALLS, MOST_UNSOLVED),
  };
}
