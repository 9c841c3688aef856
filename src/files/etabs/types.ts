import type { Point } from "../../core/geometry/point";
import type { Segment } from "../../core/wall/spans";

// Everything here is in mm and MPa, in the model's own coordinates.

/** Points and levels closer than this are the same. */
export const TOLERANCE = 10;

export interface ModelStorey {
  readonly name: string;
  readonly bottom: number;
  readonly top: number;
}

/** What a panel is made of. Panels that are alike share one. */
export interface Fill {
  readonly kind: "wall" | "beam" | "opening";
  readonly thickness: number;
  readonly material: string;
  /** Absent for a material that is not concrete, or has no plausible strength. */
  readonly fc?: number;
  readonly label?: string;
  readonly isSpandrel?: boolean;
  /** Why a wall with this panel cannot be expressed. */
  readonly fault?: string;
  /** What a wall with this panel does not show. */
  readonly note?: string;
}

export interface Corner extends Point {
  readonly z: number;
}

/** A vertical polygon, with its ends in plan. A beam is the rectangle of its side. */
export interface Panel extends Segment {
  readonly corners: readonly Corner[];
  readonly fill: Fill;
}

export interface Model {
  /** From the base up. */
  readonly storeys: readonly ModelStorey[];
  /** For each storey, the panels that reach into it. */
  readonly panels: readonly (readonly Panel[])[];
  /** The pier labels that columns or braces carry. */
  readonly frameLabels: ReadonlySet<string>;
  /** The wall areas that have no length or no height in any storey. */
  readonly flatAreas: readonly string[];
}

export interface Band {
  readonly bottom: number;
  readonly top: number;
  readonly fill: Fill;
}

/** A stretch of centre-line in one storey, along which the concrete does not change. */
export interface Strip extends Segment {
  readonly storey: number;
  /** The same for the strips of one straight line in a storey, which follow each other along it. */
  readonly line: number;
  /** From the floor up. */
  readonly bands: readonly Band[];
  /** That of its lowest labelled band. */
  readonly label?: string;
  readonly thickness: number;
  /** The face area of the largest labelled panel that it is cut from. */
  readonly largestPanel: number;
  /** Unlabelled, and clear of the floor. */
  readonly isLintel: boolean;
  /** Whether a sloping edge was levelled at its mean height. */
  readonly isLevelled: boolean;
  /** The strips that it touches in its storey. */
  readonly neighbours: Strip[];
  /** The strips of the storey below that lie under it, each with the length that they share. */
  readonly under: [Strip, number][];
}

/** The strips of one wall, in each of its storeys from the lowest up. */
export type Stack = readonly (readonly Strip[])[];

/** Rounds to a tenth of a millimetre, and never to −0. */
export const tenths = (value: number): number => Math.round(value * 10) / 10 + 0;
