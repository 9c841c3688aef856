import { advance, along, distance, midpoint, type Point } from "../../core/geometry/point";
import { withoutNoise } from "../../core/text/numbers";
import type { PlateEntry } from "../../core/wall/description";
import { axisOf, lengthOf, spanOn, type Segment } from "../../core/wall/spans";

// Where openings and zones lie on their plates, in the user's units.

export type Ends = Pick<PlateEntry, "x1" | "y1" | "x2" | "y2">;

export interface Placement {
  /** The plate's index. */
  readonly plate: number;
  /** From the plate's start to the nearer end. */
  readonly offset: number;
  readonly width: number;
}

export const segmentOf = ({ x1, y1, x2, y2 }: Ends): Segment => ({
  start: { x: x1, y: y1 },
  end: { x: x2, y: y2 },
});

/** Rounds away the error that a subtraction of large survey coordinates leaves. */
const tidy = (length: number): number => Number(length.toFixed(7)) + 0;

/** The plate whose centre-line is nearest to a point, with the position along it and the distance from it. */
export function nearestPlate(
  plates: readonly PlateEntry[],
  point: Point,
): { plate: number; position: number; gap: number } | undefined {
  return plates
    .map(segmentOf)
    .map((line, plate) => {
      const position = Math.max(0, Math.min(lengthOf(line), along(point, line.start, axisOf(line))));
      return { plate, position, gap: distance(point, advance(line.start, axisOf(line), position)) };
    })
    .filter(({ gap }) => Number.isFinite(gap))
    .sort((a, b) => a.gap - b.gap)[0];
}

export function placementOf(ends: Ends, plates: readonly PlateEntry[]): Placement | undefined {
  const segment = segmentOf(ends);
  const spans = plates.map((plate) => spanOn(segment, segmentOf(plate), plate.t / 2));
  const hosts = plates.filter((_, i) => spans[i]);
  const nearest = nearestPlate(hosts, midpoint(segment.start, segment.end));
  if (!nearest || nearest.gap > hosts[nearest.plate].t) return undefined;
  const plate = plates.indexOf(hosts[nearest.plate]);
  const [from, to] = spans[plate] ?? [NaN, NaN];
  return { plate, offset: tidy(from), width: tidy(to - from) };
}

export function endsOf({ plate, offset, width }: Placement, plates: readonly PlateEntry[]): Ends {
  const line = segmentOf(plates[plate]);
  const [x1, y1, x2, y2] = [offset, offset + width].flatMap((position) => {
    const { x, y } = advance(line.start, axisOf(line), position);
    return [x, y].map(withoutNoise);
  });
  return { x1, y1, x2, y2 };
}

/** A stretch of about `width` centred on `position`, kept at least `margin` from the plate's ends. */
export function centredOn(
  plates: readonly PlateEntry[],
  { plate, position }: { readonly plate: number; readonly position: number },
  width: number,
  margin: number,
): Placement {
  const length = lengthOf(segmentOf(plates[plate]));
  if (width + 2 * margin > length) return { plate, offset: length / 4, width: length / 2 };
  return { plate, offset: Math.max(margin, Math.min(position - width / 2, length - margin - width)), width };
}
