import type { ReactElement } from "react";
import { scale, type Point } from "../../core/geometry/point";
import { rounded } from "../../core/text/numbers";
import type { Description } from "../../core/wall/description";
import type { Bar, Wall } from "../../core/wall/types";
import { withUnit } from "../../core/wall/units";
import { lengthUnitOf } from "../sketch/edits";
import { INK } from "../ui/ink";
import { radiusOf, zonesOf } from "../../drawing/zones";
import { Label, pathIn, textWidth } from "./svg";
import { CONFINED_OPACITY } from "./symbols";
import { boundsOf, toScreen, type View } from "../../drawing/view";

/** Beyond this many, bars are too close to point at, and are drawn as one path. */
const MAX_TITLED_BARS = 1500;
const LABEL_HEIGHT = 12;

interface SteelProps {
  readonly description: Description;
  /** Absent while the sketch is not a wall. */
  readonly cut?: Wall;
  readonly view: View;
}

/** Each label stands off its zone, away from the centroid. One that would cover another is left out. */
function labelsOf(cut: Wall, view: View): { at: Point; text: string }[] {
  const placed: { at: Point; text: string }[] = [];
  const centre = toScreen(view, cut.section.centroid);
  zonesOf(cut).forEach(({ outlines, area }, index) => {
    const { min, max } = boundsOf(outlines.flat().map((corner) => toScreen(view, corner)));
    const text = `${index + 1}: ${withUnit(area, cut.units.area, 4)}`;
    const half = textWidth(text) / 2;
    const x = Math.max(half + 2, Math.min(view.width - half - 2, (min.x + max.x) / 2));
    const [above, below] = [min.y - 9, max.y + 9];
    const rows =
      (min.y + max.y) / 2 < centre.y
        ? [above, above - LABEL_HEIGHT, below]
        : [below, below + LABEL_HEIGHT, above];
    const y = rows.find((row) =>
      placed.every(
        ({ at, text: other }) =>
          Math.abs(at.y - row) >= LABEL_HEIGHT || Math.abs(at.x - x) > half + textWidth(other) / 2 + 4,
      ),
    );
    if (y !== undefined) placed.push({ at: { x, y }, text });
  });
  return placed;
}

/** Every bar and zone of a cut. Without one, the listed bars are drawn, so that one outside the concrete can be seen. */
export function Steel({ description, cut, view }: SteelProps): ReactElement {
  const size = lengthUnitOf(description);
  const listed = description.bars.map((bar): Bar => ({ ...scale(bar, size), area: 0 }));
  const dots = (cut?.bars ?? listed)
    .map((bar) => ({ bar, ...toScreen(view, bar), r: radiusOf(bar, view) }))
    .filter(({ x, y }) => Number.isFinite(x + y));
  const titleOf = ({ area, diameter }: Bar): string | undefined =>
    cut && `${diameter ? `Ø${rounded(diameter)}, ` : ""}${withUnit(area, cut.units.area, 4)}`;
  return (
    <g data-layer="steel">
      {cut && (
        <path
          d={pathIn(
            view,
            zonesOf(cut).flatMap(({ outlines }) => outlines),
          )}
          fill={INK.third}
          fillOpacity={CONFINED_OPACITY}
        />
      )}
      {dots.length > MAX_TITLED_BARS ? (
        <path
          d={dots
            .map(({ x, y, r }) => `M${(x - r).toFixed(1)} ${y.toFixed(1)}a${r} ${r} 0 1 0 0 -0.01z`)
            .join("")}
          fill={INK.text}
        />
      ) : (
        dots.map(({ bar, x, y, r }, i) => (
          <circle key={i} cx={x} cy={y} r={r} fill={INK.text} stroke="transparent" strokeWidth={4}>
            <title>{titleOf(bar)}</title>
          </circle>
        ))
      )}
      {cut &&
        labelsOf(cut, view).map(({ at, text }) => (
          <Label key={text} at={at}>
            {text}
          </Label>
        ))}
    </g>
  );
}
