import { attempt, notAvailable } from "../core/errors";
import type { Point } from "../core/geometry/point";
import { widthAtStep, type ProfilePoint, type Step, type WallHistory } from "../core/nonlinear";
import { flangesAcross, selectFlange, type SelectedFlange } from "../core/wall/selectFlange";
import type { Wall } from "../core/wall/types";
import { withUnit } from "../core/wall/units";
import { table, type Cell } from "./broadcast";

type Column = Pick<SelectedFlange, "flange" | "isWebOnly">;

/** The default flange, then every other plate that has a junction and lies more across the load than along it. */
function columnsAcross(wall: Wall, direction: Point): Column[] {
  const first = selectFlange(wall, direction);
  const others = flangesAcross(wall.section, direction).filter(
    (flange) => flange !== first.flange && flange.junctions.length > 0,
  );
  return [first, ...others.map((flange) => ({ flange, isWebOnly: false }))];
}

/** Only a cyclic history has such steps. */
const isBeyondCapacity = ({ failed, events }: Step): boolean => failed && !events.includes("failure");

/** What the last row says of how the analysis ended, where its events do not. */
function closingWords({ ending }: WallHistory, last: Step): string[] {
  if (ending.kind !== "complete" && !last.events.includes("failure")) return [`stopped: ${ending.reason}`];
  if (last.failed) return [];
  const limit = last.mode ? [`limited by ${last.mode}`] : [];
  return last.events.includes("peak") ? ["still rising", ...limit] : limit;
}

function eventText(wall: Wall, history: WallHistory, step: Step): string {
  const events: string[] = step.events.map((event) =>
    event === "failure" ? `failure: ${step.mode}; drift capacity` : event,
  );
  if (isBeyondCapacity(step)) events.push("beyond the drift capacity");
  if (step.leg < 0 && wall.rhoh === 0) events.unshift("no horizontal steel");
  return [...events, ...(step === history.steps.at(-1) ? closingWords(history, step) : [])].join("; ");
}

/** A row for each step, in the wall's units. */
export function historyTable(wall: Wall, direction: Point, history: WallHistory): Cell[][] {
  const { length, force, moment } = wall.units;
  const flanges = columnsAcross(wall, direction);
  const noWidth = notAvailable(
    `The wall has failed by ${history.mode}, so its flange has no effective width.`,
  );
  const widthOf = (step: Step, { flange, isWebOnly }: Column): Cell => {
    if (isWebOnly) return flange.thickness / length.size;
    if (isBeyondCapacity(step)) return noWidth;
    return attempt(
      () => widthAtStep(wall, history, step, wall.section.flanges.indexOf(flange)) / length.size,
    );
  };
  return table([
    [
      "Drift",
      `Displacement (${length.label})`,
      `Shear (${force.label})`,
      `Moment (${moment.label})`,
      ...flanges.map(({ flange }) => `Width ${flange.name} (${length.label})`),
      "Event",
    ],
    ...history.steps.map((step) => [
      step.drift,
      step.displacement / length.size,
      step.shear / force.size,
      step.moment / moment.size,
      ...flanges.map((flange) => widthOf(step, flange)),
      eventText(wall, history, step),
    ]),
  ]);
}

export function profileTable(
  { units: { length, stress } }: Wall,
  gauge: number,
  profile: readonly ProfilePoint[],
): Cell[][] {
  return table([
    [
      `Position (${length.label})`,
      `Strain (mean over ${withUnit(gauge, length, 4)})`,
      `Stress (${stress.label})`,
      `Displacement at mid-height (${length.label})`,
    ],
    ...profile.map((point) => [
      point.position / length.size,
      point.strain,
      point.stress / stress.size,
      point.displacement / length.size,
    ]),
  ]);
}
