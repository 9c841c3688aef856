import { advance, along, dot, leftOf, scale, subtract, type Point } from "../geometry/point";
import { extent } from "../geometry/polygon";
import { perObject } from "../memo";
import { show } from "../text/words";
import { verticalSteel } from "../wall/reinforcement";
import { lengthOf, remainder, spanOn, type Span } from "../wall/spans";
import { spreadRatios } from "../wall/steel/detailing";
import type { Bar, ConfinedZone, Flange, Wall } from "../wall/types";

/** A straight run of wall, which takes shear in its own plane. A flange is a web for shear along it. */
export interface Web {
  readonly cut: Wall;
  readonly run: Flange;
  /** Overall, and the least. */
  readonly length: number;
  readonly thickness: number;
  readonly centre: Point;
  /** The whole section's size along it. */
  readonly depth: number;
}

export const extentOf = ({ section }: Wall, axis: Point): [number, number] =>
  extent(
    section.members.flatMap(({ outline }) => outline),
    section.centroid,
    axis,
  );

export const websOf = perObject((cut: Wall): Web[] =>
  cut.section.flanges.map((run) => {
    const [back, front] = extentOf(cut, run.axis);
    const members = run.members.map((index) => cut.section.members[index]);
    return {
      cut,
      run,
      length: run.width,
      thickness: Math.min(...members.map(({ thickness }) => thickness)),
      centre: advance(run.origin, run.axis, run.width / 2),
      depth: front - back,
    };
  }),
);

/** A shorter run is a column or a lip. The rules for a wall's ends and spread steel are not meant for it. */
const LEAST_SLENDERNESS = 3;

export function longWebsOf(cut: Wall): Web[] {
  const long = websOf(cut).filter(({ length, thickness }) => length >= LEAST_SLENDERNESS * thickness);
  return long.length > 0 ? long : websOf(cut);
}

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

/** One end of a web. */
export interface End {
  readonly web: Web;
  /** Outward. */
  readonly toward: Point;
  readonly tip: Point;
  /** From the section's outermost point that way. */
  readonly setBack: number;
}

export const endsOf = (web: Web): End[] =>
  [-1, 1].map((sense) => {
    const toward = scale(web.run.axis, sense);
    const tip = advance(web.centre, toward, web.length / 2);
    const setBack = extentOf(web.cut, toward)[1] - dot(subtract(tip, web.cut.section.centroid), toward);
    return { web, toward, tip, setBack };
  });

/** The positions along the web of the stretch of this length at an end. */
export const stretchAt = ({ web, toward }: End, length: number): Span =>
  dot(toward, web.run.axis) > 0 ? [web.length - length, web.length] : [0, length];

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

/** For a sentence: a bare "top" or "left" would read as a place. */
export const plateName = ({ name }: Flange): string =>
  /^plate \d+$/.test(name) ? name : `the plate ${show(name)}`;
