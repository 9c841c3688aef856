import { advance, along, distance, scale, type Point } from "../core/geometry/point";
import { chord } from "../core/geometry/polygon";
import { perObject } from "../core/memo";
import { changesOf, wallAt } from "../core/wall/levels/cut";
import { stagesOf } from "../core/wall/levels/stages";
import { spanOn, type Segment } from "../core/wall/spans";
import type { Flange, Member, Wall } from "../core/wall/types";

/** A straight run of plates, seen from the side. Positions run from 0 at `origin` to `width`. */
export type Panel = Pick<Flange, "name" | "origin" | "axis" | "width" | "thickness">;

/** A rectangle of concrete in one panel. */
export interface Patch {
  readonly panel: number;
  readonly from: number;
  readonly to: number;
  readonly bottom: number;
  readonly top: number;
  /** Its centre-line, from `from` to `to`. */
  readonly line: Segment;
}

const endOf = ({ origin, axis, width }: Panel): Point => advance(origin, axis, width);
const lineOf = (panel: Panel): Segment => ({ start: panel.origin, end: endOf(panel) });
const reversed = (panel: Panel): Panel => ({ ...panel, origin: endOf(panel), axis: scale(panel.axis, -1) });

/** The index of the panel that a stretch of centre-line lies in or overlaps, or −1. */
export const panelWith = (panels: readonly Panel[], segment: Segment): number =>
  panels.findIndex((panel) => {
    const span = spanOn(segment, lineOf(panel), panel.thickness / 2);
    return span !== undefined && span[0] < panel.width - 1 && span[1] > 1;
  });

/** Puts panels that meet at a corner side by side, so that a core unfolds as a strip. */
function inOrder(panels: readonly Panel[]): Panel[] {
  const waiting = new Set(panels);
  const ordered: Panel[] = [];
  const following = (last: Panel): Panel | undefined => {
    for (const panel of waiting) {
      const next = [panel, reversed(panel)].find(
        ({ origin, thickness }) => distance(origin, endOf(last)) <= thickness + last.thickness,
      );
      if (next && waiting.delete(panel)) return next;
    }
    return undefined;
  };
  for (const first of waiting) {
    waiting.delete(first);
    const run = [first];
    for (let next = following(first); next; next = following(next)) run.push(next);
    for (let back = following(reversed(first)); back; back = following(back)) run.unshift(reversed(back));
    ordered.push(...run);
  }
  return ordered;
}

/** The wall's runs of plates. A run that carries on through steps is one panel, as wide as it ever is. */
export const panelsOf = perObject((wall: Wall): Panel[] => {
  const panels: Panel[] = [];
  for (const flange of stagesOf(wall).flatMap((stage) => stage.wall.section.flanges)) {
    const { name, origin, axis, width, thickness } = flange;
    const index = panelWith(panels, lineOf(flange));
    if (index < 0) {
      panels.push({ name, origin, axis, width, thickness });
      continue;
    }
    const panel = panels[index];
    const ends = [
      0,
      panel.width,
      ...[origin, endOf(flange)].map((end) => along(end, panel.origin, panel.axis)),
    ];
    const [from, to] = [Math.min(...ends), Math.max(...ends)];
    panels[index] = { ...panel, origin: advance(panel.origin, panel.axis, from), width: to - from };
  }
  return inOrder(panels);
});

/** A member's centre-line from face to face, unless it is buried in a junction. */
export function centreLineOf({ outline, start, axis }: Member): Segment | undefined {
  const [from, to] = chord(outline, start, axis);
  if (!(to > from && Number.isFinite(to - from))) return undefined;
  return { start: advance(start, axis, from), end: advance(start, axis, to) };
}

/** From the base up, the stretches that no floor, step, sill or head divides. */
export const bandsOf = perObject((wall: Wall): { bottom: number; top: number }[] => {
  const levels = changesOf(wall);
  return levels.slice(1).map((top, i) => ({ bottom: levels[i], top }));
});

export const patchesOf = perObject((wall: Wall): Patch[] => {
  const panels = panelsOf(wall);
  const runsIn = perObject(({ section }: Wall) =>
    section.members.flatMap((member) => {
      const line = centreLineOf(member);
      const panel = line ? panelWith(panels, line) : -1;
      if (!line || panel < 0) return [];
      const [a, b] = [line.start, line.end].map((end) =>
        along(end, panels[panel].origin, panels[panel].axis),
      );
      return a < b
        ? { panel, from: a, to: b, line }
        : { panel, from: b, to: a, line: { start: line.end, end: line.start } };
    }),
  );
  return bandsOf(wall).flatMap((band) =>
    runsIn(wallAt(wall, (band.bottom + band.top) / 2)).map((run) => ({ ...run, ...band })),
  );
});
