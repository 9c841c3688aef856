import { advance } from "../../geometry/point";
import { cachedBy, perObject } from "../../memo";
import { buildSection, pieceAt } from "../section";
import { axisOf, lengthOf, remainder, spanOn, type Segment } from "../spans";
import type { Opening, Plate, Stage, Wall } from "../types";
import { bodyOf, isPrism, stagesOf } from "./stages";

/** Which section is meant at a floor, a sill or a head. */
export type Side = "above" | "below";

/** Far less than any real size, and far more than a change of units leaves, in mm. */
const HAIR = 1e-3;
/** Less than this beside an opening, in mm, is a rounding error. */
const SLIVER = 1;

/** What the openings leave of a plate or a zone, whose centre-line they lie within `reach` of. */
function remainsOf<Part extends Segment>(part: Part, openings: readonly Opening[], reach: number): Part[] {
  const [axis, length] = [axisOf(part), lengthOf(part)];
  const gaps = openings.map((opening) => spanOn(opening, part, reach)).filter((gap) => gap !== undefined);
  return remainder([0, length], gaps, SLIVER).map(([from, to]) => ({
    ...part,
    start: advance(part.start, axis, from),
    end: to === length ? part.end : advance(part.start, axis, to),
  }));
}

export const cutPlates = (stage: Wall, openings: readonly Opening[]): Plate[] =>
  stage.plates.flatMap((plate, source) => remainsOf({ ...plate, source }, openings, plate.thickness / 2));

/** Steel is only taken away: `boundary` makes no new zone at a jamb, since the user gave no bars there. */
function cutWall(stage: Wall, openings: readonly Opening[]): Wall {
  const plates = cutPlates(stage, openings);
  const section = buildSection(plates);
  const confined = stage.confined.flatMap((zone) => {
    const members = pieceAt(stage.section, zone.start)?.members ?? [];
    const thickness = Math.max(0, ...members.map((index) => stage.section.members[index].thickness));
    return remainsOf(zone, openings, Math.max(SLIVER, thickness / 2));
  });
  return {
    ...stage,
    cutFrom: { stage, openings },
    plates,
    section,
    confined,
    bars: stage.bars.filter((bar) => pieceAt(section, bar)),
  };
}

/** What a horizontal cut passes through. Cuts with the same `key` are equal. */
export interface Crossing {
  readonly stage: Stage;
  readonly openings: readonly Opening[];
  readonly key: string;
}

export function crossingAt(wall: Wall, elevation: number, side: Side): Crossing {
  const level = Math.max(HAIR, Math.min(wall.height - HAIR, elevation + (side === "above" ? HAIR : -HAIR)));
  const stages = stagesOf(wall);
  const stage = stages.find(({ top }) => level < top) ?? stages[0];
  const openings = wall.openings.filter(({ bottom, top }) => bottom < level && level < top);
  const places = openings.map(({ start, end }) => `${start.x} ${start.y} ${end.x} ${end.y}`);
  return { stage, openings, key: [stage.bottom, ...places.sort()].join() };
}

const MAX_ELEVATIONS_KEPT = 2048;

const cutsOfBody = perObject((wall: Wall) => {
  const cuts = new Map<string, Wall>();
  return cachedBy((elevation: number) => {
    const { stage, openings, key } = crossingAt(wall, elevation, "above");
    if (openings.length === 0) return stage.wall;
    const cut = cuts.get(key) ?? cutWall(stage.wall, openings);
    cuts.set(key, cut);
    return cut;
  }, MAX_ELEVATIONS_KEPT);
});

const cutsOf = perObject((wall: Wall) => cutsOfBody(bodyOf(wall)));

/**
 * The horizontal cut just above or below `elevation`, as a prism of the full height whose section may be in pieces.
 * Equal cuts are the same object. Its `description` is its stage's, and so says nothing of the openings.
 */
export function wallAt(wall: Wall, elevation: number, side: Side = "above"): Wall {
  return isPrism(wall) ? wall : cutsOf(wall)(justInside(wall, elevation, side));
}

/** An elevation whose section above is the one on that `side` of `elevation`. */
export const justInside = (wall: Wall, elevation: number, side?: Side): number =>
  side === "below" && !isPrism(wall) ? Math.max(0, elevation - 2 * HAIR) : elevation;

/** The section with its openings filled in. */
export const uncut = (cut: Wall): Wall => cut.cutFrom?.stage ?? cut;

/** From the base to the top, each elevation at which the section may change. */
export const changesOf = perObject((wall: Wall): number[] =>
  [...stagesOf(wall), ...wall.storeys, ...wall.openings]
    .flatMap(({ bottom, top }) => [bottom, top])
    .sort((a, b) => a - b)
    .filter((level, i, all) => i === 0 || level - all[i - 1] > SLIVER),
);
