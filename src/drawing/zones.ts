import { connectedGroups } from "../core/geometry/groups";
import { areaOf } from "../core/geometry/moments";
import { contains, type Polygon } from "../core/geometry/polygon";
import { perObject } from "../core/memo";
import { rounded } from "../core/text/numbers";
import { steelPatches } from "../core/wall/reinforcement";
import { outlineOf, overlapOf } from "../core/wall/steel/zones";
import type { Bar, Wall } from "../core/wall/types";
import { rectangleOf, type View } from "./view";

/** The width in mm that a zone is drawn with when it lies along no plate. */
const STRAY_WIDTH = 100;

/** A boundary zone with all its legs, and the vertical steel in it. */
export interface Zone {
  readonly outlines: readonly Polygon[];
  readonly bars: readonly Bar[];
  /** Of the bars and of the steel that ratios give. */
  readonly area: number;
}

/** How much of a polygon the outlines cover, with their overlaps counted once. */
function coveredArea(polygon: Polygon, outlines: readonly Polygon[]): number {
  return outlines.reduce((sum, outline, i) => {
    const part = overlapOf(polygon, outline);
    return part.length > 0 ? sum + areaOf(part) - coveredArea(part, outlines.slice(0, i)) : sum;
  }, 0);
}

export const zonesOf = perObject((cut: Wall): Zone[] => {
  const { confined, section } = cut;
  const all = confined.map((zone) => {
    const outline = outlineOf(section, zone);
    return outline.length > 0 ? outline : rectangleOf({ ...zone, thickness: STRAY_WIDTH });
  });
  const taken = new Set<Bar>();
  return connectedGroups(all.length, (a, b) => overlapOf(all[a], all[b]).length > 0).map((group) => {
    const outlines = group.map((index) => all[index]);
    const bars = cut.bars.filter(
      (bar) => !taken.has(bar) && outlines.some((outline) => contains(outline, bar, 1e-6)),
    );
    bars.forEach((bar) => taken.add(bar));
    const spread = steelPatches(cut).map(({ outline, ratio }) => ratio * coveredArea(outline, outlines));
    return {
      outlines,
      bars,
      area: [...spread, ...bars.map(({ area }) => area)].reduce((sum, area) => sum + area, 0),
    };
  });
});

/** "8 Ø25 + 2 listed" */
export function barsText(bars: readonly Bar[]): string {
  const counts = new Map<string, number>();
  for (const { diameter } of bars) {
    const kind = diameter ? `Ø${rounded(diameter, 3)}` : "listed";
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return [...counts].map(([kind, count]) => `${count} ${kind}`).join(" + ");
}

/** To scale, but never too small to see. */
export const radiusOf = ({ area, role }: Bar, view: View): number =>
  Math.max(role === "spread" ? 0.8 : role ? 1.3 : 2, Math.sqrt(area / Math.PI) * view.scale || 0);
