import { advance } from "../../core/geometry/point";
import { withoutNoise } from "../../core/text/numbers";
import type { Description } from "../../core/wall/description";
import type { Wall } from "../../core/wall/types";
import { bandsOf, panelsOf } from "../../drawing/unfolding";
import { gridStep } from "../../drawing/view";
import { inUserUnits } from "../sketch/edits";
import { stepLevelNear, usualOpening, withFloor, withNewOpening, withNewStep } from "../sketch/levelEdits";
import { endsOf } from "../sketch/placement";
import { pointedStretch } from "../sketch/pointing";
import { toStep } from "../sketch/snap";
import { platesAround } from "../sketch/stageEdits";
import type { Tools } from "../sketch/tools";
import { heightOf, storeyAt } from "../state/stages";
import type { Frame } from "../../drawing/frame";

type Place = ReturnType<Frame["placeOf"]>;

const SNAP_PIXELS = 3;
/** A pointer is read to about a pixel, which is this much finer than a grid that can be seen. */
const FINER = 7;

const stepIn = ({ units }: Wall, pixels: number): number =>
  gridStep({ centre: { x: 0, y: 0 }, scale: pixels * FINER }, units);

/** The level meant by a pointer at `elevation`, in mm: a floor, sill or head close by, or else a round value. */
export function levelNear(wall: Wall, frame: Frame, elevation: number): number {
  const edges = [...bandsOf(wall).map(({ bottom }) => bottom), wall.height];
  const [edge] = edges.sort((a, b) => Math.abs(a - elevation) - Math.abs(b - elevation));
  const isAtEdge = Math.abs(edge - elevation) * frame.up <= SNAP_PIXELS;
  const level = isAtEdge ? edge : toStep(elevation, stepIn(wall, frame.up));
  return Math.max(frame.range[0], Math.min(frame.range[1], level));
}

/** The next level up or down for the arrow keys: every floor, sill and head, and at least every tenth of the height. */
export function levelBeside(wall: Wall, elevation: number, sense: number): number {
  const levels = bandsOf(wall).flatMap(({ bottom, top }) => {
    const count = Math.ceil((10 * (top - bottom)) / wall.height - 1e-9);
    return Array.from({ length: count }, (_, i) => bottom + ((top - bottom) * i) / count);
  });
  const ahead = [...levels, wall.height].filter((level) => sense * (level - elevation) > 1);
  return ahead.at(sense > 0 ? 0 : -1) ?? elevation;
}

/** What a click, or a drag from one place to another, adds with a tool, and what to select then. */
export function pointedAt(
  wall: Wall,
  frame: Frame,
  tool: Tools["placing"],
  [from, to]: readonly [Place, Place],
): [Description, Partial<Tools>] {
  const { description } = wall;
  const inUnits = (length: number): number => inUserUnits(description, length);
  const level = inUnits(levelNear(wall, frame, to.elevation));
  if (tool === "floor") {
    const top = heightOf(description);
    const isOver = to.elevation > wall.height + SNAP_PIXELS / frame.up;
    const storey = description.storeys?.at(-1)?.height ?? top;
    return [withFloor(description, isOver ? withoutNoise(top + storey) : level), {}];
  }
  if (tool === "step") {
    const floor = stepLevelNear(description, level);
    const [stepped, step] = floor === undefined ? [description, 0] : withNewStep(description, floor);
    return [stepped, { step }];
  }
  const [first, last] = [from, to]
    .map(({ elevation }) => storeyAt(description, inUnits(elevation)))
    .sort((a, b) => a - b);
  const storeys = description.storeys?.length ? { first, last } : {};
  const { origin, axis } = panelsOf(wall)[from.panel];
  const isWide =
    to.panel === from.panel && Math.abs(to.position - from.position) * frame.across > 2 * SNAP_PIXELS;
  const [start, end] = [from, isWide ? to : from].map(({ position }) => advance(origin, axis, position));
  const plates = platesAround(description, storeys);
  const placement = pointedStretch(description, plates, [start, end], {
    step: stepIn(wall, frame.across),
    reach: 0,
    width: usualOpening(description).width,
    isClearOfEnds: true,
  });
  const opening = description.openings?.length ?? 0;
  return placement
    ? [withNewOpening(description, endsOf(placement, plates), storeys), { opening }]
    : [description, {}];
}
