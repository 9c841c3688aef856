import { interpolate } from "../../src/core/algebra/interpolate";
import { analyseWall, type Capacity, type CriticalSection, type WallHistory } from "../../src/core/nonlinear";
import { limitBetween, type FittedDrifts } from "../../src/core/nonlinear/capacity/limits";
import { parseDirection } from "../../src/core/wall/direction";
import { readWall } from "../../src/core/wall/wall";
import { programmeOf, type Specimen } from "./specimens";

/** A pushover with the limits of cycling left out, so that any constants can be tried on it afterward. */
interface Push {
  readonly history: WallHistory;
  /** At each step after the first. */
  readonly sections: readonly (readonly CriticalSection[])[];
}

/** What the constants fitted without a specimen's programme give for it. */
export interface Prediction {
  readonly specimen: Specimen;
  /** In kN, in its stronger direction. */
  readonly peak: number;
  /** In its weaker direction. */
  readonly capacity: Capacity;
  /** The base in each direction, at the capacity. */
  readonly bases: readonly CriticalSection[];
  readonly unconverged?: string;
}

/** Beyond any limit that the constants tried can give. */
const REACH = 0.05;
/** A capacity that is too high is unsafe, so it counts this much more in the fit than one as far too low. */
const UNSAFE_WEIGHT = 2;

const range = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => Number((from + k * step).toPrecision(3)));
const CANDIDATES: FittedDrifts[] = range(0.008, 0.0005, 29).flatMap((crushing) =>
  range(0.024, 0.001, 17).map((buckling) => ({ crushing, buckling })),
);

function pushesOf({ wall, N, directions }: Specimen): Push[] {
  return directions.map((direction) => {
    const sections: (readonly CriticalSection[])[] = [];
    const history = analyseWall(
      readWall(wall),
      { axialLoad: 1e3 * N, direction: parseDirection(direction), drifts: [REACH] },
      { pastCapacity: true, onSections: (state) => sections.push(state) },
    );
    return { history, sections };
  });
}

/** Where the pushover would have ended with these constants. `step` is the last one solved before that. */
export function endOf({ history, sections }: Push, fitted: FittedDrifts): Capacity & { step: number } {
  const { steps, mode = "flexure" } = history;
  for (let step = 1; step < steps.length - 1; step++) {
    const limit = limitBetween(sections[step - 1], steps[step].drift, steps[step + 1].drift, fitted);
    if (limit) return { ...limit, step };
  }
  return { mode, drift: steps[steps.length - 1].drift, step: steps.length - 1 };
}

function predict(specimen: Specimen, pushes: readonly Push[], fitted: FittedDrifts): Prediction {
  const ends = pushes.map((push) => endOf(push, fitted));
  const shears = pushes.flatMap(({ history: { steps } }, k) => [
    ...steps.slice(0, ends[k].step + 1).map(({ shear }) => shear),
    interpolate(
      steps.map(({ drift }) => drift),
      ends[k].drift,
      (index) => steps[index].shear,
    ),
  ]);
  return {
    specimen,
    peak: Math.max(...shears) / 1e3,
    capacity: ends.reduce((a, b) => (b.drift < a.drift ? b : a)),
    bases: pushes.map(({ sections }, k) => sections[ends[k].step - 1][0]),
    unconverged: pushes.find(
      ({ history }, k) => history.ending.kind === "unconverged" && ends[k].step === history.steps.length - 1,
    )?.history.ending.reason,
  };
}

/** Predicts each specimen with constants fitted to the other programmes. `fitted` is the fit to them all. */
export function leaveProgrammesOut(specimens: readonly Specimen[]): {
  predictions: Prediction[];
  fitted: FittedDrifts;
} {
  const pushes = specimens.map(pushesOf);
  const misfits = specimens.flatMap((specimen, k) => {
    const measured = specimen.driftCapacity;
    if (!measured) return [];
    const errors = CANDIDATES.map((fitted) =>
      Math.log(Math.min(...pushes[k].map((push) => endOf(push, fitted).drift)) / measured),
    );
    return {
      programme: programmeOf(specimen),
      costs: errors.map((error) => Math.max(UNSAFE_WEIGHT * error, -error)),
    };
  });
  const fitWithout = (programme?: string): FittedDrifts => {
    const others = misfits.filter((misfit) => misfit.programme !== programme);
    const totals = CANDIDATES.map((_, k) => others.reduce((sum, { costs }) => sum + costs[k], 0));
    return CANDIDATES[totals.indexOf(Math.min(...totals))];
  };
  return {
    predictions: specimens.map((specimen, k) =>
      predict(specimen, pushes[k], fitWithout(programmeOf(specimen))),
    ),
    fitted: fitWithout(),
  };
}
