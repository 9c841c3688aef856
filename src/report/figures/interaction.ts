import type { Point } from "../../core/geometry/point";
import { rounded } from "../../core/text/numbers";
import { closedPathOf, textWidth } from "../../drawing/paths";
import type { Size } from "../../drawing/view";
import type { Diagram } from "../diagram";
import { tags } from "../markup";
import { dots, figure, label, ON_PAPER, type Figure, type Inks } from "./figure";

const MARGIN = { top: 26, right: 12, bottom: 36 };
/** With more loads than this, the marks are small. */
const FEW = 300;

/** A range with a little room around the values, and round ticks in it. */
function axisOf(values: readonly number[], count: number): { from: number; to: number; ticks: number[] } {
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const [from, to] = [least - 0.04 * (most - least), most + 0.04 * (most - least)];
  const power = 10 ** Math.floor(Math.log10((to - from) / count));
  const step = power * ([1, 2, 5].find((each) => each * power * count >= to - from) ?? 10);
  const first = Math.ceil(from / step);
  return {
    from,
    to,
    ticks: Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step),
  };
}

const figureOf = (value: number): string => rounded(value).replace("-", "−");

/** Failures differ in shape as well as in colour. */
export function interactionFigure(diagram: Diagram, size: Size, ink: Inks = ON_PAPER): Figure {
  const { curve, passing, failing, governing, units, caption } = diagram;
  const all = curve.concat(passing, failing);
  const forces = axisOf(
    all.map(({ y }) => y),
    size.height / 45,
  );
  const left = 24 + Math.max(...forces.ticks.map((tick) => textWidth(figureOf(tick))));
  const [right, top, base] = [size.width - MARGIN.right, MARGIN.top, size.height - MARGIN.bottom];
  const moments = axisOf(
    all.map(({ x }) => x),
    (right - left) / 55,
  );
  const at = ({ x, y }: Point): Point => ({
    x: left + ((x - moments.from) / (moments.to - moments.from)) * (right - left),
    y: base - ((y - forces.from) / (forces.to - forces.from)) * (base - top),
  });
  const upright = (x: number): string => `M${at({ x, y: 0 }).x.toFixed(1)} ${top}V${base}`;
  const level = (y: number): string => `M${left.toFixed(1)} ${at({ x: 0, y }).y.toFixed(1)}H${right}`;
  const mark = passing.length + failing.length > FEW ? 3 : 6;
  const crosses = (points: readonly Point[], arm: number): string =>
    points
      .map(
        ({ x, y }) =>
          `M${(x - arm / 2).toFixed(1)} ${(y - arm / 2).toFixed(1)}l${arm} ${arm}m0-${arm}l-${arm} ${arm}`,
      )
      .join("");
  const key = (x: number): Point => ({ x: right - 190 + x, y: 10 });
  const rings = [at(governing), key(120)].map(
    ({ x, y }) =>
      tags`<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="7" fill="none" stroke="${ink.text}" stroke-width="1.3"/>`,
  );
  const drawing = [
    tags`<path d="${moments.ticks.map(upright)}${forces.ticks.map(level)}" stroke="${ink.faint}"/>`,
    tags`<path d="${upright(0)}${level(0)}" stroke="${ink.muted}" stroke-width="0.7"/>`,
    moments.ticks.map((x) => label({ x: at({ x, y: 0 }).x, y: base + 10 }, figureOf(x), ink.muted)),
    forces.ticks.map((y) => label({ x: left - 5, y: at({ x: 0, y }).y }, figureOf(y), ink.muted, "end")),
    label({ x: (left + right) / 2, y: base + 27 }, `M (${units.moment})`, ink.text),
    label({ x: 7, y: (top + base) / 2 }, `N (${units.force}), compression positive`, ink.text, "middle", -90),
    dots(passing.map(at), mark, ink.accent),
    tags`<path data-layer="failing" d="${crosses(failing.map(at), mark)}" stroke="${ink.tension}" stroke-width="${mark / 3.5}"/>`,
    tags`<path data-layer="curve" d="${closedPathOf([curve.map(at)])}" fill="none" stroke="${ink.text}" stroke-width="1.5" stroke-linejoin="round"/>`,
    rings,
    dots([key(0)], 6, ink.accent),
    tags`<path d="${crosses([key(62)], 6)}" stroke="${ink.tension}" stroke-width="1.7"/>`,
    label(key(8), "passes", ink.text, "start"),
    label(key(70), "fails", ink.text, "start"),
    label(key(132), "governs", ink.text, "start"),
  ];
  return figure("Interaction diagram", caption, size, tags`${drawing}`, ink.paper);
}
