import type { Point } from "../core/geometry/point";
import type { Span } from "../core/wall/spans";
import type { Wall } from "../core/wall/types";
import { panelsOf } from "./unfolding";

const MARGIN = { left: 24, right: 8, top: 28, bottom: 20 };
const WALL_PIXELS = { least: 110, most: 300 };
/** Between panels, unless there are too many for it. */
const GAP = 4;

/** Where the unfolded wall lies in its picture. Lengths and heights have scales of their own, in pixels to the mm. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly right: number;
  /** The elevations that are on show. */
  readonly range: Span;
  readonly across: number;
  readonly up: number;
  xOf(panel: number, position: number): number;
  yOf(elevation: number): number;
  /** The nearest panel, and the place in it. */
  placeOf(pixel: Point): { panel: number; position: number; elevation: number };
}

const CLOSE_STOREYS = 3;

export const hasCloseUp = ({ storeys }: Wall): boolean => storeys.length > CLOSE_STOREYS;

/** A few storeys about the one with this index. */
export function closeUpOf({ storeys }: Wall, storey: number): Span {
  const first = Math.max(0, Math.min(storey - 1, storeys.length - CLOSE_STOREYS));
  return [storeys[first].bottom, storeys[first + CLOSE_STOREYS - 1].top];
}

/** The picture is as tall for a part of the wall as for all of it. */
export function frameOf(wall: Wall, width: number, range: Span = [0, wall.height]): Frame {
  const panels = panelsOf(wall);
  const room = width - MARGIN.left - MARGIN.right;
  const gap = Math.min(GAP, (0.2 * room) / panels.length);
  const across = (room - gap * (panels.length - 1)) / panels.reduce((sum, panel) => sum + panel.width, 0);
  const tall = Math.round(Math.max(WALL_PIXELS.least, Math.min(WALL_PIXELS.most, wall.height * across)));
  const [up, base] = [tall / (range[1] - range[0]), MARGIN.top + tall];
  const lefts = [MARGIN.left];
  for (const panel of panels.slice(0, -1)) lefts.push(lefts[lefts.length - 1] + panel.width * across + gap);
  return {
    width,
    height: base + MARGIN.bottom,
    left: MARGIN.left,
    right: width - MARGIN.right,
    range,
    across,
    up,
    xOf: (panel, position) => lefts[panel] + position * across,
    yOf: (elevation) => base - (elevation - range[0]) * up,
    placeOf({ x, y }) {
      const panel = Math.max(0, lefts.filter((left) => left - gap / 2 <= x).length - 1);
      const position = Math.max(0, Math.min(panels[panel].width, (x - lefts[panel]) / across));
      return { panel, position, elevation: range[0] + (base - y) / up };
    },
  };
}
