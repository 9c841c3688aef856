import { advance, dot, leftOf, scale, subtract } from "../../core/geometry/point";
import { rounded } from "../../core/text/numbers";
import { uncut } from "../../core/wall/levels/cut";
import { outlinesWithin } from "../../core/wall/strips";
import type { Flange, Wall } from "../../core/wall/types";
import { withUnit } from "../../core/wall/units";
import { pathIn, textWidth } from "../../drawing/paths";
import { radiusOf, zonesOf } from "../../drawing/zones";
import { boundsOf, fitted, flipped, toScreen } from "../../drawing/view";
import { tags } from "../markup";
import { dots, figure, label, ON_PAPER as INK, type Figure } from "./figure";

const WIDTH = 680;
const HEIGHT = { least: 130, most: 340 };
const MARGIN = 30;

/** A flange with the effective length of each of its strips. */
export interface EffectiveFlange {
  readonly flange: Flange;
  readonly lengths: readonly number[];
}

/** A cut to scale, with its bars, its confined zones and the concrete of its flanges that counts. */
export function sectionFigure(
  cut: Wall,
  flanges: readonly EffectiveFlange[],
  title: string,
  note: string,
): Figure {
  const { members, centroid } = cut.section;
  const outlines = members.map(({ outline }) => outline);
  const { min, max } = boundsOf(outlines.flat());
  const tall = ((max.y - min.y) / (max.x - min.x)) * (WIDTH - 2 * MARGIN) + 2 * MARGIN;
  const size = { width: WIDTH, height: Math.round(Math.max(HEIGHT.least, Math.min(HEIGHT.most, tall))) };
  const view = { ...size, ...fitted(cut.plates, size, MARGIN, [min, max]) };
  const names = uncut(cut).section.flanges.flatMap(({ name, origin, axis, width, thickness }) => {
    const middle = advance(origin, axis, width / 2);
    const outward = scale(leftOf(axis), dot(subtract(middle, centroid), leftOf(axis)) < -1 ? -1 : 1);
    const text = [
      `${name}, ${rounded(width / cut.units.length.size)} × ${rounded(thickness / cut.units.length.size)}`,
      name,
    ].find((each) => textWidth(each) < width * view.scale + 20);
    const turn = Math.abs(axis.x) < 1e-6 ? -90 : (-Math.atan(axis.y / axis.x) * 180) / Math.PI;
    const at = advance(toScreen(view, middle), flipped(outward), (thickness * view.scale) / 2 + 10);
    return text ? label(at, text, INK.text, "middle", turn) : [];
  });
  const radii = [...new Set(cut.bars.map((bar) => radiusOf(bar, view)))];
  const [concrete, centre] = [pathIn(view, outlines), toScreen(view, centroid)];
  const zones = zonesOf(cut).flatMap((zone) => zone.outlines);
  const drawing = [
    tags`<path d="${concrete}" fill="none" stroke="${INK.muted}" stroke-width="2"/><path d="${concrete}" fill="${INK.concrete}"/>`,
    tags`<path data-layer="effective" d="${pathIn(
      view,
      flanges.flatMap(({ flange, lengths }) => outlinesWithin(flange, lengths)),
    )}" fill="${INK.effective}"/>`,
    tags`<path d="${pathIn(view, zones)}" fill="none" stroke="${INK.third}" stroke-width="1.2"/>`,
    radii.map((radius) =>
      dots(
        cut.bars.filter((bar) => radiusOf(bar, view) === radius).map((bar) => toScreen(view, bar)),
        2 * radius,
        INK.text,
      ),
    ),
    tags`<path d="M${(centre.x - 6).toFixed(1)} ${centre.y.toFixed(1)}h12m-6 -6v12" stroke="${INK.accent}" stroke-width="1.5"/>`,
    names,
    tags`<path d="M4 ${size.height - 26}v20h20" fill="none" stroke="${INK.muted}"/>`,
    label({ x: 30, y: size.height - 7 }, "x", INK.muted),
    label({ x: 4, y: size.height - 35 }, "y", INK.muted),
  ];
  const caption = [
    `It is ${withUnit(max.x - min.x, cut.units.length)} along x and ${withUnit(max.y - min.y, cut.units.length)} along y. The cross is the centroid.`,
    flanges.length > 0 && note,
    zones.length > 0 && "Boundary zones are outlined in green.",
    (cut.rhov > 0 || cut.confined.some(({ verticalRatio }) => verticalRatio)) &&
      "Steel that is given as a ratio is not drawn.",
  ];
  return figure(title, caption.filter(Boolean).join(" "), size, tags`${drawing}`);
}
