import { makeStyles } from "@fluentui/react-components";
import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import type { Study } from "../../core/width/sweep";
import { add, advance, subtract, type Point } from "../../core/geometry/point";
import { UNIT_SYSTEMS, withUnit } from "../../core/wall/units";
import { Grid } from "../drawing/Backdrop";
import { Legend, legendHeight } from "../drawing/Legend";
import { cameraFor, SectionDrawing } from "../drawing/SectionDrawing";
import { FONT, pathOf } from "../drawing/svg";
import { LEGENDS, type Overlay } from "../drawing/symbols";
import { fitted, gridStep, toScreen, zoomed, type Camera, type View } from "../../drawing/view";
import { usePaneState, useStore } from "../state/context";
import { useStage } from "../state/useStage";
import { INK } from "../ui/ink";
import { useLayout } from "../ui/layout";
import { useWidth } from "../ui/useWidth";
import { sketchPlatesOf, type SketchPlate } from "./edits";
import { HandleLayer } from "./HandleLayer";
import { withoutOpening } from "./levelEdits";
import { PenLayer, penReadout } from "./PenLayer";
import { SketchToolbar } from "./SketchToolbar";
import { withoutEntry } from "./stageEdits";
import { StagePicker } from "./StagePicker";
import { ToolHint, ToolPicker } from "./ToolPicker";
import { arrowOf, pointerIn, useCanvasStyles, type ToolsProps } from "./tools";
import { usePen } from "./usePen";
import { usePlacer } from "./usePlacer";

const PAN_PIXELS = 24;
/** Below this height, in pixels, the drawing gives up room to the fields. */
const SHORT_WINDOW = 700;
/** Room to draw beyond the plates that are there. */
const DRAWING_MARGIN = 64;

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", rowGap: "4px" },
});

interface PlateLayerProps {
  readonly plates: readonly SketchPlate[];
  readonly selected: number;
  readonly view: View;
  readonly onSelect: (plate: number) => void;
}

/** Makes each plate clickable, and marks the selected one's centre-line. */
function PlateLayer({ plates, selected, view, onSelect }: PlateLayerProps): ReactElement {
  return (
    <g cursor="pointer">
      {plates.map(({ index, start, end, thickness }) => {
        const path = pathOf([toScreen(view, start), toScreen(view, end)]);
        return (
          <g key={index} onPointerDown={() => onSelect(index)}>
            <path d={path} stroke="transparent" strokeWidth={Math.max(14, thickness * view.scale)} />
            {index === selected && <path d={path} stroke={INK.accent} strokeWidth={1.5} />}
          </g>
        );
      })}
    </g>
  );
}

interface CanvasProps extends ToolsProps {
  readonly study?: Study;
  readonly overlay: Overlay;
  /** Goes between the tools and the plan. */
  readonly children?: ReactNode;
}

/** The drawing with its tools: it draws, drags, selects, pans and zooms. */
export function Canvas({ study, overlay, tools, setTools, children }: CanvasProps): ReactElement {
  const [styles, layout, store, width] = [useStyles(), useLayout(), useStore(), useWidth()];
  const canvasStyles = useCanvasStyles();
  const description = useStage().sketch;
  const elevation = usePaneState((state) => state.loads.elevation);
  const canvas = useRef<SVGSVGElement>(null);
  const grabbed = useRef<Point>();
  const [held, setHeld] = useState<Camera>();

  const isFree = !description.shape;
  const isDrawing = isFree && tools.isDrawing;
  const selected = Math.min(tools.selected, description.plates.length - 1);
  const plates = sketchPlatesOf(description);
  const size = { width, height: Math.round((innerHeight < SHORT_WINDOW ? 110 : 160) + width / 4) };
  const { centre, scale } =
    held ??
    tools.camera ??
    (isDrawing && plates.length > 0
      ? fitted(plates, size, DRAWING_MARGIN)
      : cameraFor({ plates, study, overlay }, size));
  const view = { ...size, centre, scale };
  const units = UNIT_SYSTEMS[description.units];
  const step = gridStep(view, units);
  const pen = usePen(description, view, step, { tools, setTools });
  const placer = usePlacer(view, step, { tools, setTools });
  const isPlacing = tools.placing !== undefined && tools.placing !== "floor" && tools.placing !== "step";
  // Handles would hide the bars.
  const hasHandles = !isDrawing && !isPlacing && overlay !== "steel";
  const level = overlay === "dimensions" ? elevation : undefined;
  const onSelect = (plate: number): void => setTools({ selected: plate });

  useEffect(() => {
    if (isDrawing) canvas.current?.focus();
  }, [isDrawing]);

  const grab = (event: PointerEvent<SVGElement>): void => {
    grabbed.current = pointerIn(view, event);
  };
  const pan = (event: PointerEvent<SVGElement>): void => {
    if (event.buttons !== 1) grabbed.current = undefined;
    if (!grabbed.current || held) return;
    setTools({ camera: { centre: add(centre, subtract(grabbed.current, pointerIn(view, event))), scale } });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    const opening = (event.target as SVGElement).dataset.opening;
    if (["Delete", "Backspace"].includes(event.key) && overlay !== "steel" && (opening || selected >= 0)) {
      store.update((state) =>
        opening ? withoutOpening(state, Number(opening)) : withoutEntry(state, "plate", selected),
      );
      canvas.current?.focus();
    } else if (isDrawing) pen.onKeyDown(event);
    else if (arrow) {
      event.preventDefault();
      setTools({ camera: { centre: advance(centre, arrow, PAN_PIXELS / scale), scale } });
    }
  };

  return (
    <div
      className={styles.frame}
      onKeyDown={({ key }) => key === "Escape" && tools.placing && setTools({ placing: undefined })}
    >
      <SketchToolbar
        hasElevation={tools.hasElevation ?? false}
        grid={withUnit(step, units.length)}
        onElevation={(hasElevation) => setTools({ hasElevation, placing: undefined })}
        onZoom={(factor) => setTools({ camera: factor === undefined ? undefined : zoomed(view, factor) })}
      />
      <ToolPicker {...{ overlay, tools, setTools }} />
      {children}
      <StagePicker />
      <svg
        ref={canvas}
        {...size}
        {...FONT}
        className={canvasStyles.canvas}
        role="application"
        aria-label="Section drawing"
        aria-description={
          isDrawing
            ? "Arrow keys move the pen, Enter places an end, Escape finishes."
            : "Tab to a handle and move it with the arrow keys. Delete removes the selected plate."
        }
        tabIndex={0}
        cursor={isDrawing || isPlacing ? "crosshair" : undefined}
        onPointerDown={isDrawing ? pen.onPointerDown : grab}
        onPointerMove={isDrawing ? pen.onPointerMove : pan}
        // A handle that is deleted in mid-drag cannot let go itself.
        onPointerUp={() => setHeld(undefined)}
        {...(isPlacing && placer.handlers)}
        onKeyDown={onKeyDown}
      >
        <g aria-hidden>
          {overlay !== "stresses" && <Grid view={view} step={step} />}
          <SectionDrawing {...{ description, plates, study, overlay, view, level }} />
          {isDrawing && <PenLayer pen={pen} view={view} />}
          {placer.drag && (
            <path
              d={pathOf(placer.drag.map((point) => toScreen(view, point)))}
              stroke={INK.accent}
              strokeWidth={3}
            />
          )}
          {isFree && hasHandles && <PlateLayer {...{ plates, selected, view, onSelect }} />}
        </g>
        {hasHandles && (
          <HandleLayer {...{ description, view, step, selected, level, setTools }} onHold={setHeld} />
        )}
      </svg>
      {isDrawing ? (
        <p className={layout.note}>
          <span role="status">{penReadout(pen, description)}</span>
          <br />
          Click, or use the arrows and Enter. Esc finishes.
        </p>
      ) : tools.placing ? (
        <ToolHint tool={tools.placing} />
      ) : (
        <svg width={width} height={legendHeight(LEGENDS[overlay], width)} {...FONT} aria-hidden>
          <Legend items={LEGENDS[overlay]} width={width} top={0} />
        </svg>
      )}
    </div>
  );
}
