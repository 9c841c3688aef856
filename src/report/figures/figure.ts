import type { Point } from "../../core/geometry/point";
import { FONT } from "../../drawing/paths";
import type { Size } from "../../drawing/view";
import { tags, type Markup } from "../markup";

/** A whole <svg>, styled by attributes alone. */
export interface Figure extends Size {
  readonly svg: Markup;
  readonly title: string;
  readonly caption: string;
}

export const ON_PAPER = {
  paper: "#ffffff",
  text: "#242424",
  muted: "#616161",
  faint: "#e6e6e6",
  concrete: "#e0e0e0",
  accent: "#0f6cbd",
  effective: "#f2c661",
  tension: "#bc2f32",
  third: "#0e700e",
};

export type Inks = Readonly<Record<keyof typeof ON_PAPER, string>>;

export const figure = (
  title: string,
  caption: string,
  { width, height }: Size,
  drawing: Markup,
  paper = ON_PAPER.paper,
): Figure => ({
  title,
  caption,
  width,
  height,
  svg: tags`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${title}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT.fontFamily}" font-size="${FONT.fontSize}"><rect width="${width}" height="${height}" fill="${paper}"/>${drawing}</svg>`,
});

/** Text that is centred on a point's height. */
export const label = (
  { x, y }: Point,
  text: string | number,
  ink: string,
  anchor = "middle",
  turn = 0,
): Markup =>
  tags`<text transform="translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${turn.toFixed(0)})" dy="0.35em" text-anchor="${anchor}" fill="${ink}">${text}</text>`;

/** Round dots, as one short path. */
export const dots = (points: readonly Point[], diameter: number, ink: string): Markup =>
  tags`<path d="${points.map(({ x, y }) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`).join("")}" stroke="${ink}" stroke-width="${diameter.toFixed(1)}" stroke-linecap="round"/>`;
