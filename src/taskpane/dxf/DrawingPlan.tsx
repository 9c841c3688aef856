import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { pathIn, pathOf } from "../../drawing/paths";
import { toScreen } from "../../drawing/view";
import type { DrawnWall } from "../../files/dxf/drawnWalls";
import { concreteOf } from "../building/outlines";
import { usePlanStyles, viewOfAll } from "../drawing/floorPlan";

const GREATEST_HEIGHT = 180;

interface Props {
  readonly walls: readonly DrawnWall[];
  readonly picked?: number;
  readonly onPick?: (index: number) => void;
}

/** A layer's walls as they were drawn, with the plates and bars of the one that is picked. The list beside it serves the keyboard. */
export function DrawingPlan({ walls, picked, onPick }: Props): ReactElement {
  const styles = usePlanStyles();
  const points = walls.flatMap(({ lines }) => lines.flatMap(({ start, end }) => [start, end]));
  const view = viewOfAll(points, GREATEST_HEIGHT);
  const chosen = picked === undefined ? undefined : walls[picked];
  return (
    <svg
      className={styles.plan}
      viewBox={`0 0 ${view.width} ${view.height}`}
      role="img"
      aria-label="Plan of the drawing"
      fill="none"
    >
      <path d={pathIn(view, concreteOf(chosen?.plates ?? []))} fill={tokens.colorBrandStroke2} />
      {walls.map(({ lines, reason }, index) => {
        const path = lines
          .map(({ start, end }) => pathOf([toScreen(view, start), toScreen(view, end)]))
          .join("");
        const colour = index === picked ? tokens.colorBrandStroke1 : tokens.colorNeutralForeground3;
        return (
          <g
            key={index}
            className={onPick && styles.wall}
            data-wall={index + 1}
            onClick={() => onPick?.(index)}
          >
            <title>{`W${index + 1}`}</title>
            <path d={path} stroke="transparent" strokeWidth={12} />
            <path
              d={path}
              stroke={colour}
              strokeWidth={index === picked ? 1.5 : 1}
              strokeDasharray={reason && "3 2"}
            />
          </g>
        );
      })}
      <path
        d={chosen?.bars.map((bar) => `${pathOf([toScreen(view, bar)])}h0`).join("")}
        stroke={tokens.colorNeutralForeground1}
        strokeWidth={3}
        strokeLinecap="round"
      />
    </svg>
  );
}
