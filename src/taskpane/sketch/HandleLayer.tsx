import { makeStyles } from "@fluentui/react-components";
import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import { add, advance, distance, dot, scale, subtract, type Point } from "../../core/geometry/point";
import type { Description } from "../../core/wall/description";
import { toScreen, type Camera, type View } from "../../drawing/view";
import { useStore } from "../state/context";
import type { PaneState } from "../state/paneState";
import { useSectionEdit } from "../state/useStage";
import { INK } from "../ui/ink";
import { lengthText } from "./edits";
import { handlesOf, type Handle } from "./handles";
import { arrowOf, pointerIn, snapPointer, snapStep, stepFor, type ToolsProps } from "./tools";

/** Beyond this many handles, Tab visits only those of the selected plate. */
const MAX_TAB_STOPS = 12;
const CLICK_PIXELS = 3;

const useStyles = makeStyles({
  handle: {
    outlineStyle: "none",
    "& > :first-child": { stroke: "none", strokeWidth: "2px" },
    ":hover > :last-child": { fill: INK.accent },
    ":focus-visible > :first-child": { stroke: INK.text },
  },
});

/** A handle as it was when taken hold of, so that passing over another end does not pick that one up. */
interface Grip {
  readonly handle: Handle;
  /** From the pointer to the handle's middle. */
  readonly offset?: Point;
  hasMoved?: boolean;
  /** The state that this grip last left. */
  left?: PaneState;
}

interface HandleLayerProps {
  readonly description: Description;
  readonly view: View;
  readonly step: number;
  readonly selected: number;
  /** The level whose openings have handles, if any do. */
  readonly level?: number;
  readonly setTools: ToolsProps["setTools"];
  /** Holds the camera still during a drag; `undefined` lets it go. */
  readonly onHold: (camera: Camera | undefined) => void;
}

function cursorOf({ axis }: Handle): string {
  if (!axis) return "move";
  return axis.x === 0 ? "ns-resize" : "ew-resize";
}

function nameOf({ label, point, length }: Handle, description: Description): string {
  const lengths = length === undefined ? [point.x, point.y] : [length];
  return `${label}: ${lengths.map((each) => lengthText(description, each)).join(", ")} ${description.units}`;
}

/** The handles, which move by dragging and by the arrow keys. */
export function HandleLayer({
  description,
  view,
  step,
  selected,
  level,
  setTools,
  onHold,
}: HandleLayerProps): ReactElement {
  const [styles, store] = [useStyles(), useStore()];
  const edit = useSectionEdit();
  const drag = useRef<Grip>();
  const keys = useRef<Grip>();
  const handles = handlesOf(description, selected, level);
  const select = ({ plate, opening }: Handle): void => {
    if (plate !== undefined) setTools({ selected: plate });
    if (opening !== undefined) setTools({ opening });
  };

  const move = (grip: Grip, point: Point, rounding: number): void => {
    edit((old) => {
      const moved = grip.handle.moved(old, point, rounding);
      return JSON.stringify(moved) === JSON.stringify(old) ? old : moved;
    }, grip);
    grip.left = store.getState();
  };

  const take = (handle: Handle, event: PointerEvent<SVGGElement>): void => {
    if (event.button !== 0) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { handle, offset: subtract(handle.point, pointerIn(view, event)) };
    onHold(view);
    select(handle);
  };
  const pull = (event: PointerEvent<SVGGElement>): void => {
    const grip = drag.current;
    if (!grip?.offset || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { point: from, targets } = grip.handle;
    const point = add(pointerIn(view, event), grip.offset);
    // A click must not knock a typed value onto the grid.
    grip.hasMoved ||= distance(point, from) * view.scale > CLICK_PIXELS;
    if (!grip.hasMoved) return;
    move(grip, targets ? snapPointer(point, targets, view, step, event).point : point, stepFor(event, step));
  };
  const release = (): void => {
    drag.current = undefined;
    onHold(undefined);
  };
  const nudge = (handle: Handle, event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    if (handle.axis && dot(handle.axis, arrow) === 0) return;
    if (keys.current?.handle.id !== handle.id || keys.current.left !== store.getState())
      keys.current = { handle };
    const [{ targets }, stride] = [keys.current.handle, stepFor(event, step)];
    const way = handle.axis ? scale(handle.axis, Math.sign(dot(handle.axis, arrow))) : arrow;
    const point = targets
      ? snapStep(handle.point, arrow, targets, stride).point
      : advance(handle.point, way, stride);
    move(keys.current, point, stride);
  };

  return (
    <g>
      {handles.map((handle) => {
        const { x, y } = toScreen(view, handle.point);
        const isChosen = handle.plate === selected;
        return (
          <g
            key={handle.id}
            role="button"
            aria-roledescription="handle"
            aria-label={nameOf(handle, description)}
            tabIndex={isChosen || handles.length <= MAX_TAB_STOPS ? 0 : -1}
            data-opening={handle.opening}
            className={styles.handle}
            cursor={cursorOf(handle)}
            transform={`translate(${x} ${y})`}
            onFocus={() => select(handle)}
            onPointerDown={(event) => take(handle, event)}
            onPointerMove={pull}
            onLostPointerCapture={release}
            onKeyDown={(event) => nudge(handle, event)}
          >
            <circle r={11} fill="transparent" />
            <circle r={4} fill={isChosen ? INK.accent : INK.paper} stroke={INK.accent} strokeWidth={1.5} />
          </g>
        );
      })}
    </g>
  );
}
