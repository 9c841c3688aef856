import { across } from "../../core/geometry/point";
import {
  entriesOf,
  type Description,
  type OpeningEntry,
  type PlateEntry,
  type SectionKeys,
  type StepEntry,
} from "../../core/wall/description";
import { LIST_KEYS } from "../../core/wall/keys";
import { SHAPE_KEYS } from "../../core/wall/presets";
import { axisOf } from "../../core/wall/spans";
import type { PaneState } from "../state/paneState";
import { floorsIn, shownStage, stageAt, stagesIn } from "../state/stages";
import { keepingDimensions, plateEntriesOf, withEntries, withValue } from "./edits";
import { endsOf, placementOf, segmentOf } from "./placement";

// Edits of one stage of a wall, and what follows them in the rest of it.

const platesIn = (description: Description, stage: number): readonly PlateEntry[] =>
  plateEntriesOf(stagesIn(description)[stage].sketch);

/** The plates of the lowest storey that an opening is in. */
export function platesAround(
  description: Description,
  { first = 1 }: Pick<OpeningEntry, "first">,
): readonly PlateEntry[] {
  return platesIn(description, stageAt(description, floorsIn(description)[first - 2] ?? 0));
}

const withStepAt = (description: Description, stage: number, step: StepEntry): Description => ({
  ...description,
  above: description.above?.map((other, i) => (i === stage - 1 ? step : other)),
});

const haveSameLines = (a: readonly PlateEntry[], b: readonly PlateEntry[]): boolean =>
  a.length === b.length &&
  a.every((plate, i) => (["x1", "y1", "x2", "y2"] as const).every((end) => Object.is(plate[end], b[i][end])));

/** The plates of a step, `upper`, once the plan below it has changed from `before` to `after`. They keep their own thicknesses and names. */
function thinnedAs(
  upper: readonly PlateEntry[],
  before: readonly PlateEntry[],
  after: readonly PlateEntry[],
): PlateEntry[] {
  return after.map((plate, i) => {
    const was = after.length < before.length ? before.indexOf(plate) : Math.min(i, before.length - 1);
    const follows = (field: "t" | "name"): boolean => was < 0 || upper[was][field] === before[was][field];
    const name = follows("name") || i >= before.length ? plate.name : upper[was].name;
    return { ...plate, name, t: follows("t") ? plate.t : upper[was].t };
  });
}

/** A step that only changes thicknesses keeps to the plan below it, and no step keeps a size that its shape lacks. */
function withStepsFollowing(start: Description, edited: Description, stage: number): Description {
  const [before, after] = [platesIn(start, stage), platesIn(edited, stage)];
  const { shape } = stagesIn(edited)[stage].keys;
  let isInLine = before.length > 0;
  const above = edited.above?.map((now, i): StepEntry => {
    const step = start.above?.[i];
    if (i < stage || !step) return now;
    const upper = platesIn(start, i + 1);
    isInLine &&= haveSameLines(before, upper);
    const values = keepingDimensions(step, shape ? SHAPE_KEYS[shape] : []);
    const losesSizes = Object.keys(values).length < Object.keys(step.values).length;
    if (shape || !(losesSizes || step.plates?.length)) return { ...step, values };
    return { ...step, values, plates: isInLine ? thinnedAs(upper, before, after) : upper };
  });
  return above ? { ...edited, above } : edited;
}

/** An opening that its plate has moved away from goes with it. */
function withOpeningsFollowing(start: Description, edited: Description): Description {
  const openings = start.openings?.map((opening) => {
    const [before, after] = [start, edited].map((description) => platesAround(description, opening));
    const placement = placementOf(opening, before);
    const isSameSection = after.length === before.length && (!edited.shape || edited.shape === start.shape);
    if (!placement || !isSameSection) return opening;
    const [was, line] = [before, after].map((plates) => segmentOf(plates[placement.plate]));
    const hasMoved = [was.start, was.end].some(
      (point) => Math.abs(across(point, line.start, axisOf(line))) > 1e-6,
    );
    return hasMoved ? { ...opening, ...endsOf(placement, after) } : opening;
  });
  return openings ? { ...edited, openings } : edited;
}

/** Changes the keys that were given for one stage. `start` is the wall before this gesture. */
export function withOwnKeys(
  description: Description,
  stage: number,
  change: <Keys extends SectionKeys>(keys: Keys) => Keys,
  start = description,
): Description {
  const step = description.above?.[stage - 1];
  const edited = step ? withStepAt(description, stage, change(step)) : change(description);
  return withOpeningsFollowing(start, withStepsFollowing(start, edited, stage));
}

/** Changes one stage's sketch. Above a step, a list that changes becomes the step's own. */
export function withSection(
  description: Description,
  stage: number,
  change: (sketch: Description) => Description,
  start = description,
): Description {
  const { sketch } = stagesIn(description)[stage];
  const edited = change(sketch);
  if (edited === sketch) return description;
  if (edited.openings !== sketch.openings) return { ...description, openings: edited.openings };
  const changed = Object.values(LIST_KEYS)
    .map(({ property }) => property as keyof Description)
    .filter((property) => edited[property] !== sketch[property]);
  const lists = Object.fromEntries(changed.map((property) => [property, edited[property]]));
  const inStep = (step: SectionKeys): SectionKeys => ({
    ...step,
    ...lists,
    values: changed.includes("plates") ? keepingDimensions(step, []) : step.values,
  });
  return withOwnKeys(description, stage, (keys) => (stage > 0 ? inStep(keys) : edited) as typeof keys, start);
}

/** Removes an entry from the stage on show. A flange chosen by its plate's number stays the same plate. */
export function withoutEntry(state: PaneState, list: keyof typeof LIST_KEYS, index: number): PaneState {
  const description = withSection(state.description, shownStage(state), (sketch) =>
    withEntries(
      sketch,
      list,
      entriesOf(sketch, list).filter((_, i) => i !== index),
    ),
  );
  const { flange } = state.loads;
  if (list !== "plate" || typeof flange !== "number" || flange <= index) return { ...state, description };
  return {
    ...state,
    description,
    loads: { ...state.loads, flange: flange === index + 1 ? undefined : flange - 1 },
  };
}

/** The thickness that a step gives to every plate, if it gives one. */
export function thicknessIn(description: Description, stage: number): number | undefined {
  const { own, keys } = stagesIn(description)[stage];
  const { tw, tf = tw, tf2 = tf } = keys.values;
  const all = keys.shape ? [own.values.tw, tf, tf2] : (own.plates ?? []).map(({ t }) => t);
  return all.every((t) => Object.is(t, all[0])) ? all[0] : undefined;
}

/** Gives every plate above a step one thickness, or with none, the thickness that it has below. */
export function withThickness(
  description: Description,
  stage: number,
  t: number | undefined,
  start = description,
): Description {
  const { shape, values } = stagesIn(description)[stage].keys;
  if (shape) {
    const keys = (["tw", "tf", "tf2"] as const).filter((key) => values[key] !== undefined);
    return withOwnKeys(
      description,
      stage,
      (own) => keys.reduce((step, key) => withValue(step, key, t), own),
      start,
    );
  }
  const [own, below] = [stage, stage - 1].map((index) => platesIn(description, index));
  const isInLine = haveSameLines(own, below);
  const plates = own.map((plate, i) => ({ ...plate, t: t ?? (isInLine ? below[i].t : NaN) }));
  return withSection(description, stage, (sketch) => ({ ...sketch, plates }), start);
}
