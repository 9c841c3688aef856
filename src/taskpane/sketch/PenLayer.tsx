import type { ReactElement } from "react";
import { distance } from "../../core/geometry/point";
import type { Description } from "../../core/wall/description";
import { pathOf } from "../drawing/svg";
import { toScreen, type View } from "../../drawing/view";
import { INK } from "../ui/ink";
import { lengthText } from "./edits";
import type { Pen } from "./usePen";

/** Where the pen is, and what it has snapped to. */
export function penReadout({ anchor, cursor: { point, to } }: Pen, description: Description): string {
  const place = `x ${lengthText(description, point.x)}, y ${lengthText(description, point.y)}`;
  const length = anchor ? `, length ${lengthText(description, distance(anchor, point))}` : "";
  return `${place}${length} ${description.units} (${to})`;
}

/** The pen's cursor, and the plate that the next click would add. */
export function PenLayer({ pen, view }: { readonly pen: Pen; readonly view: View }): ReactElement {
  const cursor = toScreen(view, pen.cursor.point);
  return (
    <g stroke={INK.accent} strokeWidth={1.5} fill="none">
      {pen.anchor && (
        <path d={pathOf([toScreen(view, pen.anchor), cursor])} strokeWidth={2} strokeDasharray="5 3" />
      )}
      <g transform={`translate(${cursor.x} ${cursor.y})`}>
        <path d="M-9 0H9M0-9V9" />
        {pen.cursor.to !== "grid" && <rect x={-5} y={-5} width={10} height={10} />}
      </g>
    </g>
  );
}
