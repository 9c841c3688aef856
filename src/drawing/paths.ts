import type { Point } from "../core/geometry/point";
import { toScreen, type View } from "./view";

export const FONT = {
  fontFamily: "'Segoe UI', -apple-system, Roboto, 'Helvetica Neue', Arial, sans-serif",
  fontSize: 11,
};

/** An estimate, in pixels. Measuring would need the text to be on the page. */
export const textWidth = (text: string): number =>
  text.length * 5.2 + 1.6 * (text.match(/[A-Z\dmw%+]/g)?.length ?? 0);

export const pathOf = (points: readonly Point[]): string =>
  points.map(({ x, y }, i) => `${i === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

export const closedPathOf = (polygons: readonly (readonly Point[])[]): string =>
  polygons.map((polygon) => (polygon.length > 0 ? `${pathOf(polygon)}Z` : "")).join("");

/** Polygons in plan, as a path on the screen. */
export const pathIn = (view: View, polygons: readonly (readonly Point[])[]): string =>
  closedPathOf(polygons.map((polygon) => polygon.map((corner) => toScreen(view, corner))));
