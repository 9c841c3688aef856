import { makeStyles, tokens } from "@fluentui/react-components";
import type { KeyboardEvent, PointerEvent } from "react";
import { advance, type Point } from "../../core/geometry/point";
import { DIRECTIONS } from "../../core/wall/direction";
import { toPlan, type Camera, type View } from "../../drawing/view";
import { snap, toStep, type Snapped, type Targets } from "./snap";

export type Placing = "opening" | "floor" | "step" | "confined" | "bar";

/** How the sketch is being worked on. None of it is saved or undone. */
export interface Tools {
  /** The index of the selected plate. */
  readonly selected: number;
  /** And of the selected entry of each other list. */
  readonly opening: number;
  readonly step: number;
  readonly confined: number;
  readonly bar: number;
  readonly isDrawing: boolean;
  /** What the next click on a drawing adds. */
  readonly placing?: Placing;
  readonly hasElevation?: boolean;
  /** Absent, the section is fitted to the picture. */
  readonly camera?: Camera;
}

export interface ToolsProps {
  readonly tools: Tools;
  readonly setTools: (change: Partial<Tools>) => void;
}

export const IDLE_TOOLS: Tools = {
  selected: 0,
  opening: 0,
  step: 0,
  confined: 0,
  bar: 0,
  isDrawing: false,
  placing: undefined,
  camera: undefined,
};

export const useCanvasStyles = makeStyles({
  canvas: {
    display: "block",
    flexShrink: 0,
    touchAction: "none",
    userSelect: "none",
    borderRadius: tokens.borderRadiusMedium,
    outline: `1px solid ${tokens.colorNeutralStroke2}`,
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
});

const SNAP_PIXELS = 8;
/** Shift makes the grid this many times finer. */
const FINE = 10;

const ARROWS: Record<string, Point | undefined> = {
  ArrowRight: DIRECTIONS.x,
  ArrowUp: DIRECTIONS.y,
  ArrowLeft: DIRECTIONS["-x"],
  ArrowDown: DIRECTIONS["-y"],
};

export const arrowOf = ({ key }: KeyboardEvent): Point | undefined => ARROWS[key];

export const stepFor = ({ shiftKey }: { shiftKey: boolean }, step: number): number =>
  shiftKey ? step / FINE : step;

/** Where on a drawing the pointer is. The event may be on the drawing or on anything in it. */
export function pixelOf({ currentTarget, clientX, clientY }: PointerEvent<SVGElement>): Point {
  const { left, top } = (currentTarget.ownerSVGElement ?? currentTarget).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export const pointerIn = (view: View, event: PointerEvent<SVGElement>): Point => toPlan(view, pixelOf(event));

export function snapPointer(
  point: Point,
  targets: Targets,
  view: View,
  step: number,
  event: PointerEvent,
): Snapped {
  return snap(point, {
    ...targets,
    step: stepFor(event, step),
    reach: stepFor(event, SNAP_PIXELS / view.scale),
  });
}

/** One step along an arrow key. It lands on the grid, or on an end or a line within half a step of there. */
export function snapStep(from: Point, arrow: Point, targets: Targets, step: number): Snapped {
  const stepped = advance(from, arrow, step);
  const onGrid =
    arrow.x === 0 ? { x: from.x, y: toStep(stepped.y, step) } : { x: toStep(stepped.x, step), y: from.y };
  const snapped = snap(stepped, { ...targets, step, reach: step / 2 });
  return snapped.to === "grid" ? { point: onGrid, to: "grid" } : snapped;
}
