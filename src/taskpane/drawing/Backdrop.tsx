import type { ReactElement } from "react";
import { advance, type Point } from "../../core/geometry/point";
import { INK } from "../ui/ink";
import { Arrow, Label } from "./svg";
import { flipped, toPlan, toScreen, type View } from "../../drawing/view";

const CORNER = 12;
const AXIS_LENGTH = 20;

function multiplesBetween(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

export function Grid({ view, step }: { readonly view: View; readonly step: number }): ReactElement {
  const [low, high] = [toPlan(view, { x: 0, y: view.height }), toPlan(view, { x: view.width, y: 0 })];
  const lines = [
    ...multiplesBetween(low.x, high.x, step).map(
      (x) => `M${toScreen(view, { x, y: 0 }).x.toFixed(1)} 0V${view.height}`,
    ),
    ...multiplesBetween(low.y, high.y, step).map(
      (y) => `M0 ${toScreen(view, { x: 0, y }).y.toFixed(1)}H${view.width}`,
    ),
  ];
  return <path d={lines.join("")} stroke={INK.rule} strokeOpacity={0.25} shapeRendering="crispEdges" />;
}

/** The lines x = 0 and y = 0, and their directions in a corner, since the origin may be far away. */
export function Axes({ view }: { readonly view: View }): ReactElement {
  const origin = toScreen(view, { x: 0, y: 0 });
  const corner = { x: CORNER, y: view.height - CORNER };
  return (
    <g>
      <path
        d={`M${origin.x} 0V${view.height}M0 ${origin.y}H${view.width}`}
        stroke={INK.rule}
        strokeDasharray="8 3 2 3"
      />
      <Arrow from={corner} to={{ ...corner, x: corner.x + AXIS_LENGTH }} ink={INK.muted} weight={1} />
      <Arrow from={corner} to={{ ...corner, y: corner.y - AXIS_LENGTH }} ink={INK.muted} weight={1} />
      <Label at={{ x: corner.x + AXIS_LENGTH + 6, y: corner.y - 1 }} fill={INK.muted}>
        x
      </Label>
      <Label at={{ x: corner.x, y: corner.y - AXIS_LENGTH - 9 }} fill={INK.muted}>
        y
      </Label>
    </g>
  );
}

/** In the top left corner, which the stress diagrams leave free. `push` is a unit vector in plan. */
export function LoadArrow({ push }: { readonly push: Point }): ReactElement {
  const [middle, axis] = [{ x: 20, y: 22 }, flipped(push)];
  const side = { x: Math.abs(axis.y), y: axis.x * axis.y > 0 ? -Math.abs(axis.x) : Math.abs(axis.x) };
  return (
    <g>
      <Arrow from={advance(middle, axis, -14)} to={advance(middle, axis, 14)} ink={INK.text} weight={2.5} />
      <Label at={advance(middle, side, -11)} fontWeight={600}>
        V
      </Label>
    </g>
  );
}
