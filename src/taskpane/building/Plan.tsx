import type { ReactElement } from "react";
import type { Point } from "../../core/geometry/point";
import { pathIn } from "../../drawing/paths";
import { boundsOf, toScreen } from "../../drawing/view";
import { ratioText } from "../../report/findings";
import { usePlanStyles, viewOfAll } from "../drawing/floorPlan";
import { INK } from "../ui/ink";
import { useLayout } from "../ui/layout";
import { resultText, toneOf, TONES, type Tone } from "./tones";
import type { ListedWall } from "./useBuilding";

const GREATEST_HEIGHT = 300;
/** The room that a ratio takes. One that would overlap a worse wall's is left to the list. */
const LABEL = { width: 38, height: 12 };
const ORDER = Object.keys(TONES) as Tone[];

export function Swatch({ tone }: { readonly tone: Tone }): ReactElement {
  const { fill, dash } = TONES[tone];
  return (
    <svg width={14} height={10} aria-hidden style={{ flexShrink: 0 }}>
      <rect x={0.5} y={0.5} width={13} height={9} fill={fill} stroke={INK.text} strokeDasharray={dash} />
    </svg>
  );
}

interface PlanProps {
  /** The worst first. */
  readonly walls: readonly ListedWall[];
  readonly onOpen: (wall: ListedWall) => void;
}

/** Every wall at its own base, the worst on top. The list under it serves the keyboard. */
export function Plan({ walls, onOpen }: PlanProps): ReactElement | null {
  const [styles, layout] = [usePlanStyles(), useLayout()];
  const drawn = walls.filter(({ outline }) => outline.length > 0);
  if (drawn.length === 0) return null;
  const view = viewOfAll(
    drawn.flatMap(({ outline }) => outline.flat()),
    GREATEST_HEIGHT,
  );
  const labels: (Point & { text: string; index: number })[] = [];
  for (const { outline, summary, index } of drawn) {
    const { min, max } = boundsOf(outline.flat().map((corner) => toScreen(view, corner)));
    const [x, y] = [(min.x + max.x) / 2, min.y - 3];
    const isFree = labels.every(
      (other) => Math.abs(other.x - x) > LABEL.width || Math.abs(other.y - y) > LABEL.height,
    );
    if (isFree && summary?.ratio !== undefined && summary.verdict !== "incomplete")
      labels.push({ x, y, index, text: ratioText(summary.ratio) });
  }
  return (
    <>
      <svg
        className={styles.plan}
        viewBox={`0 0 ${view.width} ${view.height}`}
        role="img"
        aria-label="Plan of the walls. The list gives the result of each."
      >
        {[...drawn].reverse().map((wall) => {
          const { fill, dash } = TONES[toneOf(wall.summary)];
          const path = pathIn(view, wall.outline);
          return (
            <g
              key={wall.index}
              className={styles.wall}
              data-wall={wall.name}
              data-tone={toneOf(wall.summary)}
              onClick={() => onOpen(wall)}
            >
              <title>{`${wall.name}: ${resultText(wall.summary)}`}</title>
              <path d={path} fill="none" stroke="transparent" strokeWidth={10} />
              <path
                d={path}
                fill="none"
                stroke={wall.isTicked ? INK.accent : INK.text}
                strokeWidth={wall.isTicked ? 6 : 2.4}
                strokeDasharray={dash}
              />
              <path d={path} fill={fill} stroke={fill} strokeWidth={1.4} />
            </g>
          );
        })}
        {labels.map(({ x, y, text, index }) => (
          <text
            key={index}
            x={x}
            y={y}
            textAnchor="middle"
            fontSize={11}
            fill={INK.text}
            stroke={INK.paper}
            strokeWidth={2.5}
            paintOrder="stroke"
            pointerEvents="none"
          >
            {text}
          </text>
        ))}
      </svg>
      <div className={layout.row} style={{ gap: "2px 12px" }}>
        {[...ORDER]
          .reverse()
          .filter((tone) => drawn.some(({ summary }) => toneOf(summary) === tone))
          .map((tone) => (
            <span key={tone} className={layout.note}>
              <Swatch tone={tone} /> {TONES[tone].label}
            </span>
          ))}
      </div>
    </>
  );
}
