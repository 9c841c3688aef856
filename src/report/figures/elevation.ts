import { stagesOf } from "../../core/wall/levels/stages";
import type { Wall } from "../../core/wall/types";
import { withUnit } from "../../core/wall/units";
import { panelsOf, patchesOf } from "../../drawing/unfolding";
import { closedPathOf, textWidth } from "../../drawing/paths";
import { frameOf } from "../../drawing/frame";
import { tags } from "../markup";
import { figure, label, ON_PAPER as INK, type Figure } from "./figure";

const WIDTH = 500;
/** Beside the wall: for the storeys' names on the left, and the elevations on the right. */
const SIDE = 90;
const LINE = 12;
const LONGEST_NAME = 16;

/** The plates unfolded side by side, with floors, steps and openings. */
export function elevationFigure(wall: Wall): Figure {
  const frame = frameOf(wall, WIDTH);
  const { xOf, yOf, left, right } = frame;
  const concrete = closedPathOf(
    patchesOf(wall).map(({ panel, from, to, bottom, top }) =>
      [
        [from, bottom],
        [to, bottom],
        [to, top],
        [from, top],
      ].map(([x, y]) => ({ x: xOf(panel, x), y: yOf(y) })),
    ),
  );
  const line = (elevation: number): string => `M${left - 4} ${yOf(elevation).toFixed(1)}H${right + 4}`;
  const steps = stagesOf(wall)
    .slice(1)
    .map(({ bottom }) => bottom);
  const levels = [0, wall.height, ...steps, ...wall.storeys.map(({ top }) => top)].reduce<number[]>(
    (kept, level) =>
      kept.every((other) => Math.abs(other - level) * frame.up >= LINE) ? [...kept, level] : kept,
    [],
  );
  const every = Math.ceil((LINE * wall.storeys.length) / (wall.height * frame.up));
  const drawing = [
    tags`<path d="${concrete}" fill="none" stroke="${INK.muted}" stroke-width="1.5"/><path d="${concrete}" fill="${INK.concrete}"/>`,
    tags`<path d="${wall.storeys.map(({ top }) => line(top))}" stroke="${INK.muted}" stroke-width="0.5"/>`,
    tags`<path d="${steps.map(line)}" stroke="${INK.text}" stroke-width="1.2" stroke-dasharray="5 3"/>`,
    tags`<path d="${line(0)}" stroke="${INK.text}" stroke-width="2"/>`,
    wall.storeys.map(
      ({ bottom, top, name }, i) =>
        i % every === 0 &&
        label(
          { x: left - 8, y: yOf((bottom + top) / 2) },
          name && name.length <= LONGEST_NAME ? name : i + 1,
          INK.muted,
          "end",
        ),
    ),
    levels.map((level) =>
      label({ x: right + 8, y: yOf(level) }, withUnit(level, wall.units.length), INK.muted, "start"),
    ),
    panelsOf(wall).map(
      ({ name, width }, panel) =>
        textWidth(name) <= width * frame.across + 3 &&
        label({ x: xOf(panel, width / 2), y: yOf(0) + 12 }, name, INK.text),
    ),
  ];
  return figure(
    "Elevation",
    `The plates are unfolded side by side. Heights and lengths have different scales.${steps.length > 0 ? " A dashed line is a change of section." : ""}`,
    { width: WIDTH + 2 * SIDE, height: frame.height },
    tags`<g transform="translate(${SIDE} 0)">${drawing}</g>`,
  );
}
