import type { ReactElement } from "react";
import {
  advance,
  distance,
  dot,
  leftOf,
  midpoint,
  subtract,
  unit,
  type Point,
} from "../../core/geometry/point";
import type { Polygon } from "../../core/geometry/polygon";
import type { Description } from "../../core/wall/description";
import { lengthText, lengthUnitOf, type SketchPlate } from "../sketch/edits";
import { INK } from "../ui/ink";
import { Label, pathOf } from "./svg";
import { boundsOf, toScreen, type View } from "../../drawing/view";

const OFFSET = 16;
const MAX_NUMBERED_PLATES = 24;

interface DimensionProps {
  /** On the screen, left to right or bottom to top. */
  readonly from: Point;
  readonly to: Point;
  /** 1 below or to the right, −1 above. */
  readonly side: 1 | -1;
  readonly text: string;
}

function Dimension({ from, to, side, text }: DimensionProps): ReactElement | null {
  if (distance(from, to) < 1) return null;
  const normal = leftOf(unit(subtract(to, from)));
  const out = (point: Point, gap: number): Point => advance(point, normal, side * gap);
  const ends = [from, to].map((end) => {
    const tick = [-3, 3].map((shift) => advance(out(end, OFFSET), { x: 1, y: -1 }, shift));
    return pathOf([out(end, 4), out(end, OFFSET + 4)]) + pathOf(tick);
  });
  return (
    <g>
      <path
        d={pathOf([out(from, OFFSET), out(to, OFFSET)]) + ends.join("")}
        stroke={INK.muted}
        strokeWidth={0.8}
      />
      <Label at={out(midpoint(from, to), OFFSET + 8)} upright={from.x === to.x}>
        {text}
      </Label>
    </g>
  );
}

interface DimensionsProps {
  readonly description: Description;
  readonly plates: readonly SketchPlate[];
  /** The concrete of each plate. */
  readonly outlines: readonly Polygon[];
  readonly view: View;
}

function PresetDimensions({ description, plates, view }: DimensionsProps): ReactElement {
  const named = (...names: string[]): SketchPlate | undefined =>
    plates.find(({ name }) => names.includes(name ?? ""));
  const [top, web, bottom] = [named("top"), named("web", "left") as SketchPlate, named("bottom")];
  const { depth = 0 } = description.values;
  const halfWeb = web.thickness / 2;
  // A flange that ends on a web's centre-line runs on to its face.
  const span = ({ start, end }: SketchPlate): number[] => {
    const hasTwoWebs = named("right") !== undefined;
    return [Math.min(start.x, -halfWeb), hasTwoWebs ? end.x + halfWeb : Math.max(end.x, halfWeb)];
  };
  const across = (plate: SketchPlate, y: number, side: 1 | -1, key: string): ReactElement => {
    const [left, right] = span(plate);
    const [from, to] = [left, right].map((x) => toScreen(view, { x, y }));
    return <Dimension {...{ from, to, side }} text={`${key} ${lengthText(description, right - left)}`} />;
  };
  const thickness = (plate: SketchPlate, at: Point, shift: Point, key: string): ReactElement => {
    const { x, y } = toScreen(view, at);
    return (
      <Label at={{ x: x + shift.x, y: y + shift.y }} textAnchor="start" fill={INK.muted}>
        {`${key} ${lengthText(description, plate.thickness)}`}
      </Label>
    );
  };
  const height = depth * lengthUnitOf(description);
  const right = Math.max(halfWeb, ...[top, bottom].flatMap((flange) => (flange ? span(flange) : [])));
  return (
    <g>
      <Dimension
        from={toScreen(view, { x: right, y: 0 })}
        to={toScreen(view, { x: right, y: height })}
        side={1}
        text={`depth ${lengthText(description, height)}`}
      />
      {top ? across(top, height, -1, "bf") : across(web, height, -1, "tw")}
      {top && thickness(top, { x: halfWeb, y: height - top.thickness }, { x: 14, y: 9 }, "tf")}
      {top && thickness(web, { x: halfWeb, y: 0.3 * height }, { x: 5, y: 0 }, "tw")}
      {bottom && description.shape !== "box" && across(bottom, 0, 1, "bf2")}
      {bottom && thickness(bottom, { x: halfWeb, y: bottom.thickness }, { x: 14, y: -9 }, "tf2")}
    </g>
  );
}

/** The overall size, and each plate's number. */
function PlateDimensions({ description, plates, outlines, view }: DimensionsProps): ReactElement {
  const { min, max } = boundsOf(outlines.flat());
  const corner = toScreen(view, max);
  return (
    <g>
      <Dimension
        from={toScreen(view, { x: min.x, y: max.y })}
        to={corner}
        side={-1}
        text={lengthText(description, max.x - min.x)}
      />
      <Dimension
        from={toScreen(view, { x: max.x, y: min.y })}
        to={corner}
        side={1}
        text={lengthText(description, max.y - min.y)}
      />
      {plates.length <= MAX_NUMBERED_PLATES &&
        plates.map(({ index, start, end, thickness }) => {
          if (distance(start, end) === 0) return null;
          const [middle, normal] = [midpoint(start, end), leftOf(unit(subtract(end, start)))];
          const inward = subtract(midpoint(min, max), middle);
          const gap = (thickness / 2 + 9 / view.scale) * (dot(inward, normal) < 0 ? -1 : 1);
          return (
            <Label key={index} at={toScreen(view, advance(middle, normal, gap))} fill={INK.muted}>
              {index + 1}
            </Label>
          );
        })}
    </g>
  );
}

export function Dimensions(props: DimensionsProps): ReactElement | null {
  if (props.plates.length === 0 || props.outlines.flat().length === 0) return null;
  return props.description.shape ? <PresetDimensions {...props} /> : <PlateDimensions {...props} />;
}
