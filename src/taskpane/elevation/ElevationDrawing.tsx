import { memo, type ReactElement } from "react";
import { along } from "../../core/geometry/point";
import { rounded } from "../../core/text/numbers";
import { stagesOf } from "../../core/wall/levels/stages";
import type { Opening, Wall } from "../../core/wall/types";
import type { PatchStresses } from "../../functions/jobs/study/stressMap";
import { panelsOf, panelWith, patchesOf } from "../../drawing/unfolding";
import { Label, textWidth } from "../drawing/svg";
import { INK } from "../ui/ink";
import { contoursOf, scaleOf } from "./contours";
import type { Frame } from "../../drawing/frame";

/** The height of the colour scale under the drawing. */
export const KEY_HEIGHT = 36;
const DARKEST = 0.95;
const LEAST_LABEL_PIXELS = 12;

interface Props {
  readonly wall: Wall;
  readonly frame: Frame;
}

const isOnShow = ({ range }: Frame, { bottom, top }: { bottom: number; top: number }): boolean =>
  bottom < range[1] - 1 && top > range[0] + 1;

export const rectangle = (left: number, right: number, top: number, bottom: number): string =>
  `M${left.toFixed(1)} ${Math.round(top)}H${right.toFixed(1)}V${Math.round(bottom)}H${left.toFixed(1)}z`;

export function openingPath({ wall, frame }: Props, opening: Opening): string {
  const panels = panelsOf(wall);
  const panel = panelWith(panels, opening);
  if (panel < 0 || !isOnShow(frame, opening)) return "";
  const [left, right] = [opening.start, opening.end].map((jamb) =>
    frame.xOf(panel, along(jamb, panels[panel].origin, panels[panel].axis)),
  );
  return rectangle(left, right, frame.yOf(opening.top), frame.yOf(opening.bottom));
}

/** Each shade is laid over the lighter ones, so that no seam shows between them. */
function Stresses({
  wall,
  frame,
  map,
}: Props & { readonly map: readonly PatchStresses[] }): ReactElement | null {
  const unit = wall.units.stress;
  const patches = patchesOf(wall);
  const shown = map.filter((_, i) => isOnShow(frame, patches[i]));
  const scale = scaleOf(shown, unit);
  if (!scale) return null;
  const { step, compression, tension } = scale;
  const most = Math.max(compression, tension);
  const depth = (shade: number): number => (shade < 0 ? 0 : (DARKEST * (shade + 0.6)) / (most - 0.4));
  const shades = [-1, 1].flatMap((sign) =>
    Array.from({ length: sign < 0 ? compression : tension }, (_, shade) => ({
      sign,
      shade,
      stress: shade * step,
    })),
  );
  const paths = contoursOf(
    patches.filter((patch) => isOnShow(frame, patch)),
    shown,
    frame,
    shades,
  );
  const inkOf = (sign: number): string => (sign < 0 ? INK.compression : INK.tension);
  const swatch = (frame.right - frame.left) / shades.length;
  const [zero, y] = [frame.left + compression * swatch, frame.height + 2];
  const figure = (steps: number): string => rounded((steps * step) / unit.size).replace("-", "−");
  const text = (x: number, anchor: "start" | "middle" | "end", words: string): ReactElement => (
    <text x={x} y={y + 22} textAnchor={anchor} fill={INK.muted}>
      {words}
    </text>
  );
  return (
    <g data-layer="stress map">
      {shades.map(({ sign, shade }, i) => (
        <g key={i} fill={inkOf(sign)}>
          <path d={paths[i]} fillOpacity={1 - (1 - depth(shade)) / (1 - depth(shade - 1))} />
          <rect
            x={zero + swatch * (sign < 0 ? -shade - 1 : shade)}
            y={y}
            width={swatch}
            height={9}
            fillOpacity={depth(shade)}
          />
        </g>
      ))}
      <path d={`M${zero} ${y - 2}v13`} stroke={INK.text} />
      {text(
        frame.left,
        "start",
        compression > 0 ? `${figure(-compression)} ${unit.label}, compression` : "0",
      )}
      {text(frame.right, "end", tension > 0 ? `tension, ${figure(tension)} ${unit.label}` : "0")}
    </g>
  );
}

function Floors({ wall, frame }: Props): ReactElement {
  const { storeys } = wall;
  const line = (elevation: number): string =>
    `M${frame.left - 4} ${Math.round(frame.yOf(elevation))}H${frame.right}`;
  const every = Math.ceil((LEAST_LABEL_PIXELS * storeys.length) / (wall.height * frame.up));
  const steps = stagesOf(wall).filter(({ bottom }) => bottom > frame.range[0] && bottom <= frame.range[1]);
  return (
    <g>
      <path
        d={storeys.map((storey) => (isOnShow(frame, storey) ? line(storey.top) : "")).join("")}
        stroke={INK.text}
        strokeOpacity={0.3}
        strokeWidth={every > 2 ? 0.4 : 1}
      />
      <path
        d={steps.map(({ bottom }) => line(bottom)).join("")}
        stroke={INK.text}
        strokeWidth={1.2}
        strokeDasharray="5 3"
      />
      {frame.range[0] === 0 && (
        <path d={line(0)} stroke={INK.text} strokeWidth={2} transform="translate(0 1)" />
      )}
      {storeys.map(
        ({ bottom, top, name }, i) =>
          i % every === 0 &&
          isOnShow(frame, storeys[i]) && (
            <Label
              key={i}
              at={{ x: frame.left - 4, y: frame.yOf((bottom + top) / 2) }}
              textAnchor="end"
              fill={INK.muted}
            >
              {name && name.length <= 3 ? name : i + 1}
            </Label>
          ),
      )}
    </g>
  );
}

/** The plates unfolded side by side. Without `map` the concrete is plain. It goes inside an <svg>, `KEY_HEIGHT` taller than the frame. */
export const ElevationDrawing = memo(function ElevationDrawing(
  props: Props & { readonly map?: readonly PatchStresses[] },
): ReactElement {
  const { wall, frame, map } = props;
  const concrete = patchesOf(wall)
    .filter((patch) => isOnShow(frame, patch))
    .map(({ panel, from, to, bottom, top }) =>
      rectangle(frame.xOf(panel, from), frame.xOf(panel, to), frame.yOf(top), frame.yOf(bottom)),
    )
    .join("");
  return (
    <g>
      {/* Filling over the strokes leaves only the outline of the whole. */}
      <path d={concrete} fill="none" stroke={INK.muted} strokeWidth={1.5} />
      <path d={concrete} fill={map ? INK.paper : INK.concrete} />
      {map && <Stresses {...{ wall, frame, map }} />}
      <Floors wall={wall} frame={frame} />
      {panelsOf(wall).map(({ name, width }, panel) => {
        const label = [name, name.replace(/^plate /, ""), `${name.slice(0, 3)}…`].find(
          (each) => textWidth(each) <= width * frame.across + 3,
        );
        return (
          <text
            key={panel}
            x={frame.xOf(panel, width / 2)}
            y={frame.yOf(frame.range[0]) + 14}
            textAnchor="middle"
            fill={INK.muted}
          >
            {label}
          </text>
        );
      })}
    </g>
  );
});
