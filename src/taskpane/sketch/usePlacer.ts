import { useState, type PointerEvent } from "react";
import type { Point } from "../../core/geometry/point";
import type { View } from "../../drawing/view";
import { useStore } from "../state/context";
import { stagesIn } from "../state/stages";
import { useSectionEdit, useStage } from "../state/useStage";
import { plateEntriesOf } from "./edits";
import { placementOf } from "./placement";
import { pointedInPlan } from "./pointing";
import { pointerIn, type ToolsProps } from "./tools";

const REACH_PIXELS = 10;
/** Openings and zones are placed on a grid this many times finer than the plates'. */
const FINER = 5;

type Handler = (event: PointerEvent<SVGElement>) => void;

/** Puts an opening, a zone or a bar on the plan, by a click or by a drag along a plate. */
export function usePlacer(
  view: View,
  step: number,
  { tools, setTools }: ToolsProps,
): { drag?: readonly [Point, Point]; handlers: Record<`onPointer${"Down" | "Move" | "Up"}`, Handler> } {
  const [store, edit, { sketch, bottom, index }] = [useStore(), useSectionEdit(), useStage()];
  const [drag, setDrag] = useState<readonly [Point, Point]>();

  const place = (points: readonly [Point, Point]): void => {
    const aim = { step: step / FINER, reach: REACH_PIXELS / view.scale };
    const upTo = (top?: number): ReturnType<typeof pointedInPlan> =>
      pointedInPlan(sketch, { bottom, top }, tools.placing, points, aim);
    const opening = tools.placing === "opening" ? upTo()?.[0].openings?.at(-1) : undefined;
    const withoutPlate = stagesIn(store.getState().description)
      .slice(index + 1)
      .find((stage) => opening && !placementOf(opening, plateEntriesOf(stage.sketch)));
    const outcome = upTo(withoutPlate?.bottom);
    if (!outcome) return;
    edit(() => outcome[0]);
    setTools({ ...outcome[1], placing: tools.placing === "bar" ? "bar" : undefined });
  };

  return {
    drag,
    handlers: {
      onPointerDown(event) {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag([pointerIn(view, event), pointerIn(view, event)]);
      },
      onPointerMove: (event) =>
        setDrag(drag && event.buttons === 1 ? [drag[0], pointerIn(view, event)] : undefined),
      onPointerUp() {
        setDrag(undefined);
        if (drag) place(drag);
      },
    },
  };
}
