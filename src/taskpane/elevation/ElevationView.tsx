import { ToggleButton } from "@fluentui/react-components";
import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import { ShearLagError } from "../../core/errors";
import type { Point } from "../../core/geometry/point";
import { storeyLabel } from "../../core/wall/levels/storeys";
import type { Wall } from "../../core/wall/types";
import { withUnit } from "../../core/wall/units";
import type { Study } from "../../core/width/sweep";
import { FONT, Label } from "../drawing/svg";
import { outcomeOf } from "../results/answers";
import { useAnswers } from "../results/useAnswers";
import { inUserUnits } from "../sketch/edits";
import { arrowOf, pixelOf, useCanvasStyles, type ToolsProps } from "../sketch/tools";
import { usePaneState, useStore } from "../state/context";
import { storeyAt, withLevel } from "../state/stages";
import { INK } from "../ui/ink";
import { useLayout } from "../ui/layout";
import { useSettled } from "../ui/useSettled";
import { useWidth } from "../ui/useWidth";
import { ElevationDrawing, KEY_HEIGHT, openingPath, rectangle } from "./ElevationDrawing";
import { closeUpOf, frameOf, hasCloseUp } from "../../drawing/frame";
import { levelBeside, levelNear, pointedAt } from "./pointing";

const MAP = ["stressMap"] as const;

interface ElevationViewProps extends ToolsProps {
  /** Absent while the sketch is not a wall. */
  readonly wall?: Wall;
  /** Present once the wall is solved. */
  readonly study?: Study;
}

function Elevation({
  wall,
  study,
  tools,
  setTools,
}: ElevationViewProps & { readonly wall: Wall }): ReactElement {
  const [styles, store, width] = [useCanvasStyles(), useStore(), useWidth()];
  const { elevation: typed, N, V, M, direction } = usePaneState((state) => state.loads);
  const [drag, setDrag] = useState<{ from: Point; to: Point }>();

  // The colours do not depend on the level on show, so they stay while it moves.
  const key = useMemo(() => ({ wall, N, V, M, direction }), [wall, N, V, M, direction]);
  const [held, hold] = useState<{ key: object; study: Study }>();
  if (study && held?.key !== key) hold({ key, study });
  const mapped = useAnswers(useSettled(held?.key === key ? held.study : undefined, false), MAP, 0);
  const outcome = mapped instanceof ShearLagError ? mapped : mapped && outcomeOf(mapped, "stressMap");
  const map = outcome instanceof ShearLagError ? undefined : outcome;

  const { description, units, storeys } = wall;
  const elevation = Math.max(0, Math.min(wall.height, typed * units.length.size || 0));
  const storey = storeyAt(description, typed) - 1;
  // A close-up stays where it is until the level leaves it.
  const [middle, setMiddle] = useState<number>();
  const [low, high] = middle !== undefined && hasCloseUp(wall) ? closeUpOf(wall, middle) : [0, wall.height];
  if (middle !== storey && (elevation < low - 1 || elevation > high + 1)) setMiddle(storey);
  const frame = useMemo(() => frameOf(wall, width, [low, high]), [wall, width, low, high]);
  const place = withUnit(elevation, units.length) + (storeys.length > 0 ? `, ${storeyLabel(storey)}` : "");
  const tool = tools.placing === "bar" || tools.placing === "confined" ? undefined : tools.placing;
  const show = (level: number, gesture?: unknown): void =>
    store.update((state) => withLevel(state, inUserUnits(description, level)), gesture);
  const apply = (from: Point, to: Point): void => {
    const [edited, selection] = pointedAt(wall, frame, tool, [frame.placeOf(from), frame.placeOf(to)]);
    if (edited === description) return;
    store.update((state) => ({ ...state, description: edited }));
    setTools({ ...selection, placing: tool === "floor" ? tool : undefined });
  };

  const follow = (event: PointerEvent<SVGElement>, from: Point): void => {
    const to = pixelOf(event);
    setDrag({ from, to });
    if (!tool) show(levelNear(wall, frame, frame.placeOf(to).elevation), from);
  };
  const onPointerDown = (event: PointerEvent<SVGElement>): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event, pixelOf(event));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    const here = { x: frame.xOf(0, 0), y: frame.yOf(elevation) };
    if (arrow) show(levelBeside(wall, elevation, arrow.x + arrow.y), "level");
    else if (event.key === "Home" || event.key === "End") show(event.key === "Home" ? 0 : wall.height);
    else if (event.key === "Enter" && tool) apply(here, here);
    else return;
    event.preventDefault();
  };

  const y = Math.round(frame.yOf(elevation));
  const selected = wall.openings.filter(({ number }) => number === tools.opening + 1);
  const drawing = (
    <svg
      width={width}
      height={frame.height + KEY_HEIGHT}
      {...FONT}
      className={styles.canvas}
      role="slider"
      aria-label="Level on the elevation drawing"
      aria-description="The plates unfolded side by side, coloured by vertical stress. The plan shows the section at this level."
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={inUserUnits(description, wall.height)}
      aria-valuenow={inUserUnits(description, elevation)}
      aria-valuetext={place}
      tabIndex={0}
      cursor={tool ? "crosshair" : "pointer"}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => drag && follow(event, drag.from)}
      onPointerUp={() => drag && tool && apply(drag.from, drag.to)}
      onLostPointerCapture={() => setDrag(undefined)}
      onKeyDown={onKeyDown}
    >
      <ElevationDrawing {...{ wall, frame, map }} />
      {(description.openings ?? []).length > 1 && (
        <path
          d={selected.map((opening) => openingPath({ wall, frame }, opening)).join("")}
          fill="none"
          stroke={INK.text}
        />
      )}
      {drag && tool === "opening" && (
        <path
          d={rectangle(drag.from.x, drag.to.x, drag.from.y, drag.to.y)}
          fill="none"
          stroke={INK.text}
          strokeDasharray="3 2"
        />
      )}
      <path d={`M${frame.left} ${y}H${frame.right}`} stroke={INK.effective} strokeWidth={2.5} />
      <path
        d={`M${frame.right - 1} ${y}l7 -5v10z`}
        fill={INK.effective}
        stroke={INK.text}
        strokeWidth={0.8}
      />
      <Label at={{ x: frame.right, y: 14 }} textAnchor="end">
        {`At ${place}`}
      </Label>
      {!map && (
        <text x={width / 2} y={frame.height + 16} textAnchor="middle" fill={INK.muted}>
          {outcome ? "The stresses cannot be found." : "Waiting for the stresses…"}
        </text>
      )}
    </svg>
  );
  return (
    <div style={{ position: "relative" }}>
      {drawing}
      {hasCloseUp(wall) && (
        <ToggleButton
          size="small"
          style={{ position: "absolute", left: 2, top: 2 }}
          appearance={middle === undefined ? "secondary" : "primary"}
          checked={middle !== undefined}
          onClick={() => setMiddle(middle === undefined ? storey : undefined)}
        >
          Close up
        </ToggleButton>
      )}
    </div>
  );
}

/** The wall unfolded. A click shows the section at that level, or with a tool adds a floor, an opening or a step. */
export function ElevationView({ wall, ...props }: ElevationViewProps): ReactElement {
  const [layout, styles, width] = [useLayout(), useCanvasStyles(), useWidth()];
  // The fields below must stay put while a number is half typed.
  const [height, setHeight] = useState(0);
  const needed = wall && frameOf(wall, width).height + KEY_HEIGHT;
  if (needed && needed !== height) setHeight(needed);
  if (wall) return <Elevation wall={wall} {...props} />;
  return (
    <div className={styles.canvas} style={{ height, minHeight: 40, display: "grid", placeItems: "center" }}>
      <p className={layout.note}>The elevation returns when the sketch is a wall.</p>
    </div>
  );
}
