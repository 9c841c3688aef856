import type { ReactElement } from "react";
import type { Plate } from "../../core/wall/types";
import { pathOf } from "./svg";
import { fitted, toScreen } from "../../drawing/view";

interface ShapeIconProps {
  readonly plates: readonly Plate[];
  readonly size: number;
}

/** A small picture of centre-lines, in the colour of the text around it. */
export function ShapeIcon({ plates, size }: ShapeIconProps): ReactElement {
  const frame = { width: size, height: size };
  const view = { ...frame, ...fitted(plates, frame, 2) };
  const path = plates.map(({ start, end }) => pathOf([toScreen(view, start), toScreen(view, end)])).join("");
  return (
    <svg {...frame} aria-hidden style={{ flexShrink: 0 }}>
      <path d={path} stroke="currentColor" strokeWidth={3} strokeLinecap="square" />
    </svg>
  );
}
