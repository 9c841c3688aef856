import { invalid, ShearLagError } from "../../core/errors";
import {
  capacityOf,
  checkDrift,
  cutAt,
  isPushoverStep,
  MAX_DRIFT,
  profileAtDrift,
  widthAtDrift,
  type WallHistory,
} from "../../core/nonlinear";
import { isBlank } from "../../core/text/cells";
import type { Direction } from "../../core/wall/direction";
import { selectFlange, type FlangeChoice } from "../../core/wall/selectFlange";
import { broadcast, type Cell } from "../broadcast";
import { historyTable, profileTable } from "../historyTables";
import { signalOf } from "../jobs/job";
import { keyOf } from "../jobs/plainData";
import { runJob } from "../jobs/runner";
import { historyInput, pushoverInput, wallHistoryJob, type WallHistoryInput } from "../jobs/wallHistoryJob";
import { forceParameter } from "../loadParameters";
import {
  directionParameter,
  flangeParameter,
  optional,
  readNumber,
  required,
  rowsOf,
  single,
  type Reader,
} from "../parameters";
import { wallOf } from "../wallArgument";

const DEFAULT_DRIFT = 0.02;
const MAX_CELLS = 10_000;
const MAX_ANALYSES = 100;

const readDrift: Reader<number> = (cell, argument) => {
  const drift = readNumber(cell, argument);
  checkDrift(drift, argument);
  return drift;
};

function readDrifts(input: unknown): number[] {
  const rows = rowsOf(input);
  if (rows.length > 1 && rows[0].length > 1) {
    throw invalid(
      `drifts is a block of ${rows.length} × ${rows[0].length} cells, which has no one order. Give one row or one column.`,
    );
  }
  const cells = rows.flat();
  const listed =
    cells.length === 1 && typeof cells[0] === "string" ? cells[0].trim().split(/\s+(?!%)/) : cells;
  const drifts = listed.flatMap((cell, index) =>
    isBlank(cell) ? [] : [required(`value ${index + 1} of drifts`, cell, readDrift).read(cell)],
  );
  if (drifts.length === 0)
    throw invalid("drifts is blank. List the turning points, such as 0.005, -0.005, 0.01, -0.01.");
  return drifts;
}

/** An analysis that fails spoils only the cells that asked for it. */
async function historyOrError(
  input: WallHistoryInput,
  signal: AbortSignal,
): Promise<WallHistory | ShearLagError> {
  try {
    return await runJob(wallHistoryJob, input, { signal });
  } catch (error) {
    if (error instanceof ShearLagError && !signal.aborted) return error;
    throw error;
  }
}

/** Says which analysis a cell needs, and how to read its value from that. */
type Answer = (input: WallHistoryInput, read: (history: WallHistory) => number) => Cell;

/** Visits the cells once to gather their analyses, runs each of those once, and visits the cells again to fill them. */
async function fromAnalyses(overCells: (answer: Answer) => Cell[][], signal: AbortSignal): Promise<Cell[][]> {
  const loadKey = ({ axialLoad, direction, drifts }: WallHistoryInput): string =>
    keyOf([axialLoad, direction, drifts]);
  const inputs = new Map<string, WallHistoryInput>();
  overCells((input) => inputs.set(loadKey(input), input).size);
  if (inputs.size > MAX_ANALYSES) {
    throw invalid(
      `N and direction ask for ${inputs.size} analyses, and the limit is ${MAX_ANALYSES} a formula. Use smaller ranges.`,
    );
  }
  const histories = new Map(
    await Promise.all(
      [...inputs].map(async ([key, input]) => [key, await historyOrError(input, signal)] as const),
    ),
  );
  return overCells((input, read) => {
    const history = histories.get(loadKey(input)) as WallHistory | ShearLagError;
    return history instanceof ShearLagError ? history : read(history);
  });
}

/**
 * Pushes the cracked wall to a drift. Spills drift, displacement, base shear, base moment and flange widths at each step, and marks first cracking, first yield, the peak and the drift capacity.
 * @customfunction PUSHOVER PUSHOVER
 * @param wall The wall with its concrete and steel (fc, fy, rhoh, and rhov or bars): a block of labels and values, or one text.
 * @param N Axial force, compression positive, in the wall's force unit (kN by default).
 * @param [direction] Load direction: "y" (default), "x", "-y", "-x", or degrees anticlockwise from +x.
 * @param [drift] The last top displacement over height, as a fraction up to 0.1. Default 0.02.
 * @param invocation Lets Excel cancel the analysis.
 * @returns A header row, then a row for each step. It ends early, with the mode of failure, at the drift capacity.
 * @cancelable
 * @example =WALL.PUSHOVER(B2:C14, 1800)
 * @example =WALL.PUSHOVER(B2:C14, 1800, "-y", 0.03)
 */
export async function PUSHOVER(
  wall: unknown[][],
  N: unknown[][],
  direction?: unknown[][],
  drift?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const subject = wallOf(wall);
  const axialLoad = single(forceParameter(subject, "N", N));
  const heading = single(directionParameter(direction));
  const last = single(optional("drift", drift, readDrift, DEFAULT_DRIFT));
  // Every row is a solved step, so a drift between the shared analysis's steps needs an analysis of its own.
  const input = isPushoverStep(last)
    ? pushoverInput(subject, axialLoad, heading, last)
    : historyInput(subject, axialLoad, heading, [last]);
  const history = await runJob(wallHistoryJob, input, { signal: signalOf(invocation) });
  return historyTable(subject, heading, cutAt(history, last));
}

/**
 * Cycles the cracked wall through a history of drifts. Spills the same columns as PUSHOVER.
 * @customfunction CYCLIC CYCLIC
 * @param wall The wall with its concrete and steel (fc, fy, rhoh, and rhov or bars): a block of labels and values, or one text.
 * @param N Axial force, compression positive, in the wall's force unit (kN by default).
 * @param drifts The drifts to visit in turn, from zero, as fractions with their signs: a row or a column of up to 500 turning points.
 * @param [direction] The direction of a positive drift: "y" (default), "x", "-y", "-x", or degrees anticlockwise from +x.
 * @param invocation Lets Excel cancel the analysis.
 * @returns A header row, then a row for each step. Rows beyond the drift capacity say so. It ends early, with the reason, if the wall loses half its strength.
 * @cancelable
 * @example =WALL.CYCLIC(B2:C14, 1800, {0.005,-0.005,0.01,-0.01,0})
 */
export async function CYCLIC(
  wall: unknown[][],
  N: unknown[][],
  drifts: unknown[][],
  direction?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const subject = wallOf(wall);
  const heading = single(directionParameter(direction));
  const input = historyInput(subject, single(forceParameter(subject, "N", N)), heading, readDrifts(drifts));
  return historyTable(
    subject,
    heading,
    await runJob(wallHistoryJob, input, { signal: signalOf(invocation) }),
  );
}

/**
 * Effective flange width of the cracked wall at a drift, web thickness included, in the wall's length unit. Gives #N/A beyond the drift capacity.
 * @customfunction EFFWIDTHDRIFT EFFWIDTH_DRIFT
 * @param wall The wall with its concrete and steel (fc, fy, rhoh, and rhov or bars): a block of labels and values, or one text.
 * @param N Axial force, compression positive, in the wall's force unit (kN by default).
 * @param drift Top displacement over height, as a fraction up to 0.1, positive along direction.
 * @param [direction] Load direction: "y" (default), "x", "-y", "-x", or degrees anticlockwise from +x.
 * @param [flange] A plate's name or number, "compression" or "tension". Default: the widest plate across the load.
 * @param invocation Lets Excel cancel the analysis.
 * @returns One width for each load case and drift.
 * @cancelable
 * @example =WALL.EFFWIDTH_DRIFT(B2:C14, 1800, 0.01)
 * @example =WALL.EFFWIDTH_DRIFT(B2:C14, 1800, E2:E9, "-y")
 */
export async function EFFWIDTH_DRIFT(
  wall: unknown[][],
  N: unknown[][],
  drift: unknown[][],
  direction?: unknown[][],
  flange?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const subject = wallOf(wall);
  const overCells = (answer: Answer): Cell[][] =>
    broadcast(
      [
        forceParameter(subject, "N", N),
        required("drift", drift, readDrift),
        directionParameter(direction),
        flangeParameter(flange),
      ],
      (N: number, drift: number, direction: Direction, choice: FlangeChoice) => {
        const { flange, isWebOnly } = selectFlange(subject, direction, choice, drift < 0 ? -1 : 1);
        return answer(pushoverInput(subject, N, direction, drift), (history) => {
          const width = widthAtDrift(subject, history, drift, subject.section.flanges.indexOf(flange));
          return (isWebOnly ? flange.thickness : width) / subject.units.length.size;
        });
      },
      MAX_CELLS,
    );
  return fromAnalyses(overCells, signalOf(invocation));
}

/**
 * The drift at which the wall, cycled to growing amplitudes, has lost a fifth of its strength when pushed along direction. It is a best estimate, not a design value; PUSHOVER names the mode.
 * @customfunction DRIFTCAPACITY DRIFT_CAPACITY
 * @param wall The wall with its concrete and steel (fc, fy, rhoh, and rhov or bars): a block of labels and values, or one text.
 * @param N Axial force, compression positive, in the wall's force unit (kN by default).
 * @param [direction] Load direction: "y" (default), "x", "-y", "-x", or degrees anticlockwise from +x.
 * @param invocation Lets Excel cancel the analysis.
 * @returns Top displacement over height, as a fraction, for each load case.
 * @cancelable
 * @example =WALL.DRIFT_CAPACITY(B2:C14, 1800)
 * @example =WALL.DRIFT_CAPACITY(B2:C14, 1800, {"y","-y"})
 */
export async function DRIFT_CAPACITY(
  wall: unknown[][],
  N: unknown[][],
  direction?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const subject = wallOf(wall);
  const overCells = (answer: Answer): Cell[][] =>
    broadcast(
      [forceParameter(subject, "N", N), directionParameter(direction)],
      (N: number, direction: Direction) =>
        answer(pushoverInput(subject, N, direction, MAX_DRIFT), (history) => capacityOf(history).drift),
      MAX_CELLS,
    );
  return fromAnalyses(overCells, signalOf(invocation));
}

/**
 * The cracked wall's profile along a flange at a drift; for an L, from corner to tip. Spills position, strain and stress near the base (tension positive), and upward displacement at mid-height.
 * @customfunction FLANGESTRAIN FLANGE_STRAIN
 * @param wall The wall with its concrete and steel (fc, fy, rhoh, and rhov or bars): a block of labels and values, or one text.
 * @param N Axial force, compression positive, in the wall's force unit (kN by default).
 * @param drift Top displacement over height, as a fraction up to 0.1, positive along direction.
 * @param [direction] Load direction: "y" (default), "x", "-y", "-x", or degrees anticlockwise from +x.
 * @param [flange] A plate's name or number, "compression" or "tension". Default: the widest plate across the load.
 * @param invocation Lets Excel cancel the analysis.
 * @returns A header row, which gives the gauge length, then a row for each point of the flange.
 * @cancelable
 * @example =WALL.FLANGE_STRAIN(B2:C14, 1800, 0.01, "-y")
 */
export async function FLANGE_STRAIN(
  wall: unknown[][],
  N: unknown[][],
  drift: unknown[][],
  direction?: unknown[][],
  flange?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const subject = wallOf(wall);
  const at = single(required("drift", drift, readDrift));
  const heading = single(directionParameter(direction));
  const selected = selectFlange(subject, heading, single(flangeParameter(flange)), at < 0 ? -1 : 1);
  const input = pushoverInput(subject, single(forceParameter(subject, "N", N)), heading, at);
  const history = await runJob(wallHistoryJob, input, { signal: signalOf(invocation) });
  const profile = profileAtDrift(subject, history, at, subject.section.flanges.indexOf(selected.flange));
  return profileTable(subject, history.gauge, profile);
}
