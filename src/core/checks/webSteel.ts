import { advance, along, leftOf, type Point } from "../geometry/point";
import { perObject } from "../memo";
import { verticalSteel } from "../wall/reinforcement";
import { lengthOf, remainder, spanOn, type Span } from "../wall/spans";
import { spreadRatios } from "../wall/steel/detailing";
import type { Bar, ConfinedZone, Wall } from "../wall/types";
import type { Web } from "./webs";

// The steel that a web has, as the checks read it from the wall's bars, ratios and zones.

const positionOf = ({ run }: Web, point: Point): number => along(point, run.origin, run.axis);

const isIn = (web: Web, point: Point): boolean => {
  const [position, side] = [
    positionOf(web, point),
    Math.abs(along(point, web.run.origin, leftOf(web.run.axis))),
  ];
  const thickest = Math.max(...web.run.members.map((index) => web.cut.section.members[index].thickness));
  return position >= 0 && position <= web.length && side <= thickest / 2;
};

/** So fine that a lump more or less changes no check. */
const LUMP = 10;
const steelOf = perObject((cut: Wall) => verticalSteel(cut, LUMP));
const steelIn = perObject((web: Web) => steelOf(web.cut).filter((bar) => isIn(web, bar)));

/** The vertical steel between two positions along a web, with its least yield stress. */
export function steelBetween(
  web: Web,
  [from, to]: Span = [0, web.length],
): { area: number; fy: number; bars: Bar[] } {
  const bars = steelIn(web).filter((bar) => positionOf(web, bar) >= from && positionOf(web, bar) <= to);
  const own = web.cut.steel.fy;
  return {
    bars,
    area: bars.reduce((sum, { area }) => sum + area, 0),
    fy: bars.reduce(
      (least, { fy }) => Math.min(least, fy ?? own ?? 0),
      bars.length > 0 ? Infinity : (own ?? 0),
    ),
  };
}

/** Bars spread over a web one way. What the description does not tell is absent. */
export interface Spread {
  readonly ratio: number;
  readonly spacing?: number;
  readonly diameter?: number;
  readonly layers?: number;
}

/** The listed bars of a web, taken as rows across it: the poorest inner row gives the ratio. */
function listedSpread(web: Web): Spread | undefined {
  const bars = web.cut.bars.filter((bar) => !bar.role && isIn(web, bar));
  const rows: { position: number; area: number }[] = [];
  for (const bar of bars.sort((a, b) => positionOf(web, a) - positionOf(web, b))) {
    const [last, position] = [rows.at(-1), positionOf(web, bar)];
    if (last && position - last.position < 10) last.area += bar.area;
    else rows.push({ position, area: bar.area });
  }
  if (rows.length < 3) return undefined;
  const sides = bars.map((bar) => along(bar, web.run.origin, leftOf(web.run.axis)));
  const ratios = rows
    .slice(1, -1)
    .map(({ area }, i) => (2 * area) / (rows[i + 2].position - rows[i].position) / web.thickness);
  const gaps = rows.slice(1).map(({ position }, i) => position - rows[i].position);
  return {
    ratio: Math.min(...ratios),
    spacing: Math.max(...gaps, rows[0].position, web.length - rows[rows.length - 1].position),
    diameter: 2 * Math.sqrt(Math.max(...bars.map(({ area }) => area)) / Math.PI),
    layers: Math.max(...sides) - Math.min(...sides) > web.thickness / 5 ? 2 : 1,
  };
}

export const verticalOf = perObject((web: Web): Spread => {
  const { vertical, layers } = web.cut.detailing;
  const ratio = spreadRatios(web.cut, web.thickness).rhov;
  if (vertical) return { ...vertical, ratio, layers };
  return ratio > 0 ? { ratio } : (listedSpread(web) ?? { ratio });
});

/** With its yield stress; absent where the description gives none. */
export function horizontalOf({
  cut,
  thickness,
}: Pick<Web, "cut" | "thickness">): (Spread & { fy: number }) | undefined {
  const { horizontal, layers } = cut.detailing;
  const fy = cut.steel.fyh ?? cut.steel.fy;
  if (fy === undefined || (!horizontal && cut.description.values.rhoh === undefined)) return undefined;
  return { ...(horizontal && { ...horizontal, layers }), ratio: spreadRatios(cut, thickness).rhoh, fy };
}

export const NO_HORIZONTAL = "Needs the horizontal steel: add horizontal, as in horizontal=12@200, and fy.";

/** The zones with hoops along the line from `start`, and how far they run from there without a break. */
export function confinedFrom(
  cut: Wall,
  start: Point,
  axis: Point,
  thickness: number,
): { zones: ConfinedZone[]; length: number } {
  const line = { start, end: advance(start, axis, 1) };
  const placed = cut.confined.flatMap((zone) => {
    const span = zone.hoopRatio > 0 && lengthOf(zone) > 0 ? spanOn(zone, line, thickness / 2) : undefined;
    return span ? [{ zone, span }] : [];
  });
  // A listed zone may begin at the centre-line of the plate that it meets.
  const gaps = remainder(
    [0, Infinity],
    placed.map(({ span }) => span),
    1,
  );
  const [length] = gaps.find(([from, to]) => from > 0 || to > 0.51 * thickness) ?? [0];
  return {
    zones: placed.filter(({ span }) => span[0] < length && span[1] > 0).map(({ zone }) => zone),
    length,
  };
}
