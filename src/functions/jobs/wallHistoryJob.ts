import type { Point } from "../../core/geometry/point";
import { perObject } from "../../core/memo";
import { checkDrift, checkLoading, MAX_DRIFT, type Loading, type WallHistory } from "../../core/nonlinear";
import type { Wall } from "../../core/wall/types";
import { readWall } from "../../core/wall/wall";
import { describeAsText } from "../../core/wall/writeDescription";
import type { Job } from "./job";
import { solvers } from "./solvers";

export interface WallHistoryInput extends Loading {
  /** The wall's description as one text. */
  readonly wall: string;
}

/** A pushover runs to one of these, so that questions about different drifts share it. */
const PUSHOVER_REACHES = [0.02, 0.04, MAX_DRIFT];

const textOf = perObject((wall: Wall) => describeAsText(wall.description));

export const wallHistoryJob: Job<WallHistoryInput, WallHistory> = {
  name: "wallHistory",
  run: ({ wall, ...loading }, report) => solvers.analyseWall(readWall(wall), loading, { onProgress: report }),
};

/** The job's input for a history of drifts. Bad input is refused here, before any work starts. */
export function historyInput(
  wall: Wall,
  axialLoad: number,
  { x, y }: Point,
  drifts: readonly number[],
): WallHistoryInput {
  const loading = { axialLoad, direction: { x, y }, drifts };
  checkLoading(wall, loading);
  return { wall: textOf(wall), ...loading };
}

/** The job's input for a pushover that reaches at least `drift`. */
export function pushoverInput(
  wall: Wall,
  axialLoad: number,
  direction: Point,
  drift: number,
): WallHistoryInput {
  checkDrift(drift);
  const reach = PUSHOVER_REACHES.find((each) => each >= Math.abs(drift)) as number;
  return historyInput(wall, axialLoad, direction, [drift < 0 ? -reach : reach]);
}
