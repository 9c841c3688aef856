import { advance, dot, scale, subtract, type Point } from "../geometry/point";
import { extent } from "../geometry/polygon";
import { perObject } from "../memo";
import { show } from "../text/words";
import type { Span } from "../wall/spans";
import type { Flange, Wall } from "../wall/types";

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

/** For a sentence: a bare "top" or "left" would read as a place. */
export const plateName = ({ name }: Flange): string =>
  /^plate \d+$/.test(name) ? name : `the plate ${show(name)}`;
