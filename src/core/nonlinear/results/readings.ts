import { notAvailable } from "../../errors";
import { advance } from "../../geometry/point";
import { leverOf } from "../../wall/selectFlange";
import { remainder, spanOn } from "../../wall/spans";
import type { Flange, Wall } from "../../wall/types";
import { percent } from "../checks";
import type { Capacity, Ending, FlangeState, ProfilePoint, Step, WallEvent, WallHistory } from "../types";

type Reading = Pick<Step, "shear" | "flanges">;

export const COMPLETE: Ending = { kind: "complete", reason: "The wall reached the last drift." };
const SAME_DRIFT = 1e-9;
/** A change in a flange's force below this share of the shear is within the tolerance on equilibrium. */
const UNBENT = 0.01;

/**
 * The share of a flange that, strained as its most stressed junction is, carries the flange's force.
 * `atRest` is the flange under the axial load alone.
 */
function effectiveShare(state: FlangeState, atRest: FlangeState, shear: number, isLeading: boolean): number {
  const sense = Math.sign(state.force - atRest.force);
  // A plate on the neutral axis is not bent at all.
  if (Math.abs(state.force - atRest.force) <= UNBENT * Math.abs(shear)) return 1;
  const demands = state.uniformForces.map((force) => sense * force);
  const junction = demands.indexOf(Math.max(...demands));
  // The axial load prevails at the junction.
  if (!(demands[junction] > 0)) return 1;
  // In a squat wall the struts may land short of the leading flange and lift it. It then carries next to no force.
  if (isLeading && sense > 0 && state.junctionYield[junction] < 1) return 1;
  // Against the axial load, the lateral stresses count alone, as in the elastic rules. That keeps the quotient's divisor away from zero, which it has long passed by yield.
  const offset = sense * atRest.force < 0 ? Math.max(0, 1 - Math.abs(state.junctionYield[junction])) : 0;
  return (
    (state.force - offset * atRest.force) /
    (state.uniformForces[junction] - offset * atRest.uniformForces[junction])
  );
}

/** Whether the flange's only corner is at its far end, so that its profile is to be read backward. */
function startsAtTip({ width, junctions }: Flange): boolean {
  const webs = junctions.filter((junction) => junction.isWeb);
  const slack = 1e-3 * width;
  return webs.some(({ to }) => to >= width - slack) && !webs.some(({ from }) => from <= slack);
}

function profileOf(flange: Flange, positions: readonly number[], state: FlangeState): ProfilePoint[] {
  const points = positions.map((position, k) => ({
    position,
    strain: state.strain[k],
    stress: state.stress[k],
    displacement: state.displacement[k],
  }));
  if (!startsAtTip(flange)) return points;
  return points.map((point) => ({ ...point, position: flange.width - point.position })).reverse();
}

/** The shear and the flanges of a pushover at a drift, on the straight line between the two steps around it. */
function stepAtDrift({ steps, ending }: WallHistory, drift: number): Reading {
  const last = steps[steps.length - 1];
  const next = steps.findIndex((step) => Math.abs(step.drift) >= Math.abs(drift) - SAME_DRIFT);
  if (next < 0 || drift * last.drift < 0) {
    const why = ending.kind === "complete" ? "" : ` ${ending.reason}`;
    throw notAvailable(
      `drift is ${percent(drift)}, but the analysis ends at ${percent(last.drift)}.${why} Ask about a smaller drift.`,
    );
  }
  if (next === 0) return steps[0];
  const [before, after] = [steps[next - 1], steps[next]];
  const share = (drift - before.drift) / (after.drift - before.drift);
  const between = (a: number, b: number): number => (1 - share) * a + share * b;
  const flanges = before.flanges.map((from, flange): FlangeState => {
    const to = after.flanges[flange];
    const list = (key: Exclude<keyof FlangeState, "force" | "isCrushing" | "isUnderStruts">): number[] =>
      from[key].map((value, k) => between(value, to[key][k]));
    return {
      strain: list("strain"),
      stress: list("stress"),
      displacement: list("displacement"),
      force: between(from.force, to.force),
      uniformForces: list("uniformForces"),
      junctionYield: list("junctionYield"),
      isCrushing: to.isCrushing,
      isUnderStruts: to.isUnderStruts,
    };
  });
  return { shear: between(before.shear, after.shear), flanges };
}

/** Marks the step with the greatest shear, and no other. */
export function withPeak(steps: readonly Step[]): Step[] {
  const peak = steps.reduce((best, step) => (Math.abs(step.shear) > Math.abs(best.shear) ? step : best));
  return steps.map((step) => {
    const events: WallEvent[] = step.events.filter((event) => event !== "peak");
    if (step === peak) events.splice(events.length - Number(events.includes("failure")), 0, "peak");
    return { ...step, events: events };
  });
}

/** A pushover as it would be if it had been run to `drift` only, which must be one of its steps or beyond its end. */
export function cutAt(history: WallHistory, drift: number): WallHistory {
  const steps = history.steps.filter((step) => Math.abs(step.drift) <= Math.abs(drift) + SAME_DRIFT);
  const last = steps[steps.length - 1];
  if (last.failed || Math.abs(last.drift) < Math.abs(drift) - SAME_DRIFT) return history;
  return {
    ...history,
    steps: withPeak([...steps.slice(0, -1), { ...last, endsLeg: true }]),
    ending: COMPLETE,
    mode: last.mode,
    capacity: undefined,
  };
}

/** The capacity that a pushover to the largest drift found. If it found none, this throws the reason. */
export function capacityOf({ capacity, ending }: WallHistory): Capacity {
  if (!capacity) throw notAvailable(`The wall's drift capacity is not known. ${ending.reason}`);
  return capacity;
}

/** A flange's concrete at the base. */
function realWidth({ openings }: Wall, { origin, axis, width, thickness }: Flange): number {
  const line = { start: origin, end: advance(origin, axis, width) };
  const gaps = openings
    .filter(({ bottom }) => bottom === 0)
    .map((opening) => spanOn(opening, line, thickness / 2))
    .filter((gap) => gap !== undefined);
  return remainder([0, width], gaps, 0).reduce((sum, [from, to]) => sum + to - from, 0);
}

// In all four, `flange` is an index into `wall.section.flanges`.

/** The cracked effective width, between the webs' thickness and the real width. A flange that is crushing or under struts has none. */
export function widthAtStep(wall: Wall, history: WallHistory, step: Reading, flange: number): number {
  const own = wall.section.flanges[flange];
  if (step.flanges[flange].isCrushing) {
    throw notAvailable(
      `The junction of ${own.name} is crushing at this drift, so the flange has no effective width. Ask about a smaller drift.`,
    );
  }
  const isLeading = Math.sign(step.shear) * leverOf(wall.section, own, history.direction) > own.thickness;
  const share = effectiveShare(step.flanges[flange], history.steps[0].flanges[flange], step.shear, isLeading);
  if (share < 1 && step.flanges[flange].isUnderStruts) {
    throw notAvailable(
      `At this drift the junction of ${own.name} is loaded by the web's diagonal struts more than bending explains, so the compressed flange has no effective width. Use the elastic width or a code's.`,
    );
  }
  const least = own.junctions.reduce((sum, { from, to, isWeb }) => sum + (isWeb ? to - from : 0), 0);
  const real = realWidth(wall, own);
  return Math.min(real, Math.max(least, real * share));
}

export function profileAtStep(
  wall: Wall,
  history: WallHistory,
  step: Reading,
  flange: number,
): ProfilePoint[] {
  return profileOf(wall.section.flanges[flange], history.positions[flange], step.flanges[flange]);
}

/** For a pushover. A drift past its end is an error that gives the reason. */
export function widthAtDrift(wall: Wall, history: WallHistory, drift: number, flange: number): number {
  return widthAtStep(wall, history, stepAtDrift(history, drift), flange);
}

/** For a pushover. A drift past its end is an error that gives the reason. */
export function profileAtDrift(
  wall: Wall,
  history: WallHistory,
  drift: number,
  flange: number,
): ProfilePoint[] {
  return profileAtStep(wall, history, stepAtDrift(history, drift), flange);
}
