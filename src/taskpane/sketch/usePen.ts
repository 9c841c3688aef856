import { useState, type KeyboardEvent, type PointerEvent } from "react";
import type { Point } from "../../core/geometry/point";
import type { Description } from "../../core/wall/description";
import { LIST_KEYS } from "../../core/wall/keys";
import { following, type View } from "../../drawing/view";
import { useStore } from "../state/context";
import { shownStage, stagesIn } from "../state/stages";
import { useSectionEdit } from "../state/useStage";
import { sketchPlatesOf, withNewPlate } from "./edits";
import { isSamePoint, type Snapped } from "./snap";
import { arrowOf, pointerIn, snapPointer, snapStep, stepFor, type ToolsProps } from "./tools";

/** Draws plates end to end, by clicking or by the arrow keys and Enter. */
export interface Pen {
  /** Where the plate being drawn starts. */
  readonly anchor?: Point;
  readonly cursor: Snapped;
  onPointerMove(event: PointerEvent<SVGElement>): void;
  onPointerDown(event: PointerEvent<SVGElement>): void;
  onKeyDown(event: KeyboardEvent): void;
}

interface Chain {
  readonly anchor: Point;
  /** Any other change to the wall, such as an undo, ends the chain. */
  readonly description: Description;
}

export function usePen(
  description: Description,
  view: View,
  step: number,
  { tools, setTools }: ToolsProps,
): Pen {
  const [store, edit] = [useStore(), useSectionEdit()];
  const [chain, setChain] = useState<Chain>();
  const [moved, setCursor] = useState<Snapped>();
  if (!tools.isDrawing && (chain || moved)) {
    setChain(undefined);
    setCursor(undefined);
  }
  const plates = sketchPlatesOf(description);
  const anchor = chain?.description === description ? chain.anchor : undefined;
  const targets = { plates, anchors: anchor ? [anchor] : [] };
  const last = plates.at(-1);
  const cursor: Snapped =
    moved ?? (last ? { point: last.end, to: "end" } : { point: { x: 0, y: 0 }, to: "grid" });

  const place = (point: Point): void => {
    if (anchor && isSamePoint(anchor, point)) return setChain(undefined);
    const next = anchor ? withNewPlate(description, anchor, point) : description;
    const count = next.plates.length;
    if (count > LIST_KEYS.plate.limit) return setTools({ isDrawing: false });
    if (anchor) edit(() => next);
    const state = store.getState();
    setChain({ anchor: point, description: stagesIn(state.description)[shownStage(state)].sketch });
    setTools({ camera: view, selected: Math.max(0, count - 1) });
  };
  const aim = (event: PointerEvent<SVGElement>): Point => {
    const snapped = snapPointer(pointerIn(view, event), targets, view, step, event);
    setCursor(snapped);
    return snapped.point;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (arrow) {
      const snapped = snapStep(cursor.point, arrow, targets, stepFor(event, step));
      setCursor(snapped);
      setTools({ camera: following(view, snapped.point) });
    } else if (event.key === "Enter" || event.key === " ") place(cursor.point);
    else if (event.key !== "Escape") return;
    else if (anchor) setChain(undefined);
    else setTools({ isDrawing: false, camera: undefined });
    event.preventDefault();
  };

  return {
    anchor,
    cursor,
    onPointerMove: aim,
    onPointerDown: (event) => event.button === 0 && place(aim(event)),
    onKeyDown,
  };
}
