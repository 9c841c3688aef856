import type { ReactElement, ReactNode, SVGProps } from "react";
import { advance, leftOf, subtract, unit, type Point } from "../../core/geometry/point";
import { INK } from "../ui/ink";
import { closedPathOf, pathOf } from "../../drawing/paths";

export * from "../../drawing/paths";

// Drawings and charts are styled by attributes alone, so that they can be exported as they are.

interface LabelProps extends Pick<SVGProps<SVGTextElement>, "textAnchor" | "fill" | "fontWeight"> {
  readonly at: Point;
  /** Reads from the bottom up. */
  readonly upright?: boolean;
  readonly children: ReactNode;
}

/** Text centred on a point, with a halo that keeps it legible over lines. */
export function Label({ at, upright, children, ...style }: LabelProps): ReactElement {
  return (
    <text
      transform={`translate(${at.x.toFixed(1)} ${at.y.toFixed(1)})${upright ? " rotate(-90)" : ""}`}
      dy="0.35em"
      textAnchor="middle"
      fill={INK.text}
      stroke={INK.paper}
      strokeWidth={3}
      strokeLinejoin="round"
      paintOrder="stroke"
      {...style}
    >
      {children}
    </text>
  );
}

interface ArrowProps {
  readonly from: Point;
  readonly to: Point;
  readonly ink: string;
  readonly weight: number;
}

export function Arrow({ from, to, ink, weight }: ArrowProps): ReactElement {
  const axis = unit(subtract(to, from));
  const neck = advance(to, axis, -4 - 2 * weight);
  const barbs = [-1, 1].map((side) => advance(neck, leftOf(axis), side * (1.5 + 1.2 * weight)));
  return (
    <>
      <path d={pathOf([from, neck])} stroke={ink} strokeWidth={weight} />
      <path d={closedPathOf([[to, ...barbs]])} fill={ink} />
    </>
  );
}
