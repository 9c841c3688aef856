import type { Point } from "../geometry/point";

// Everything here is plain data in N, mm and MPa, so it can cross to a worker. Tension is positive.

export interface Loading {
  /** Compression positive, at the centroid of the concrete. */
  readonly axialLoad: number;
  /** Unit vector along which a positive drift moves the top. */
  readonly direction: Point;
  /** The drifts to visit in turn, from zero. A pushover has one. */
  readonly drifts: readonly number[];
}

export interface AnalysisOptions {
  /** 2 halves every element. Default 1. */
  readonly meshRefinement?: number;
  /** 2 halves every step. Default 1. */
  readonly stepRefinement?: number;
  /** A step that needs more iterations than this is retried in halves. Default 300. */
  readonly maxIterations?: number;
  /** Leaves out the limits that cycling sets, so that only the solver's own failures end a pushover. For validation. */
  readonly pastCapacity?: boolean;
  /** Takes what those limits are worked out from, at each step of a pushover. */
  readonly onSections?: (sections: readonly CriticalSection[]) => void;
  /** Takes the fraction done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export type WallEvent = "first cracking" | "first yield" | "first crushing" | "peak" | "failure";

export type FailureMode =
  | "flexure"
  | "flexural crushing"
  | "bar fracture"
  | "web crushing"
  | "diagonal tension"
  | "axial collapse"
  | "bar buckling"
  | "out-of-plane buckling"
  | "sliding";

/** Where a wall fails, and how. */
export interface Capacity {
  readonly drift: number;
  readonly mode: FailureMode;
}

/** A place where a wall may hinge, at the greatest shear so far. Its forces are magnitudes, with compression positive. */
export interface CriticalSection {
  /** Along the load. */
  readonly depth: number;
  readonly area: number;
  readonly fc: number;
  readonly axialLoad: number;
  readonly shear: number;
  /** How fast that shear rose with drift in the last step. */
  readonly shearSlope: number;
  /** Moment over shear. */
  readonly shearSpan: number;
  /** Of its storey. */
  readonly clearHeight: number;
  readonly webArea: number;
  /** The yield force of the horizontal steel that a crack at 45° crosses. */
  readonly webSteelForce: number;
  /** The same for the vertical steel of the web's middle, as if it were spread over the whole web. */
  readonly webVerticalForce: number;
  /** From 0 where steel holds the web's diagonal cracks together to 1 where none crosses them. */
  readonly untied: number;
  /** Of all the vertical steel. */
  readonly yieldForce: number;
  readonly yieldStrain: number;
  readonly ultimateStrain: number;
  /** The depth to the neutral axis, and the mean width of the concrete that is compressed. */
  readonly zoneDepth: number;
  readonly zoneWidth: number;
  /** From 0 without hoops in that zone to 1 with those of a special boundary element. */
  readonly confinement: number;
  /** From 0 where no hoops hold the most stretched bars to 1 where close ones do. */
  readonly barRestraint: number;
  readonly yieldDrift: number;
  /** The top's drift for a unit of plastic rotation here. It is infinite where the wall yields only elsewhere. */
  readonly driftPerRotation: number;
}

/** A flange at one step. The lists follow `WallHistory.positions`. */
export interface FlangeState {
  /** Vertical strain, averaged over the gauge length. */
  readonly strain: readonly number[];
  /** Vertical force of concrete and steel per unit of gross area, averaged over the gauge length. */
  readonly stress: readonly number[];
  /** Vertical displacement at mid-height, upward positive. */
  readonly displacement: readonly number[];
  /** The flange's force at the base or, for a flange that the drift compresses, over the hinge. */
  readonly force: number;
  /** For each junction, the force that the flange would carry if all of it were strained as that junction is. */
  readonly uniformForces: readonly number[];
  /** For each junction, its strain at the base over the yield strain of its steel. */
  readonly junctionYield: readonly number[];
  /** Whether the flange is compressed and a junction is crushing over much of the hinge. */
  readonly isCrushing: boolean;
  /** Whether it is compressed and the web's inclined struts bring much of a junction's stress. */
  readonly isUnderStruts: boolean;
}

/** A state of static equilibrium. */
export interface Step {
  readonly drift: number;
  readonly displacement: number;
  readonly shear: number;
  /** At the base, about its centroid. */
  readonly moment: number;
  /** Index into `Loading.drifts` of the drift being approached; −1 under the axial load alone. */
  readonly leg: number;
  /** Whether this step lands on that drift. */
  readonly endsLeg: boolean;
  readonly events: readonly WallEvent[];
  /** True from the "failure" event on. */
  readonly failed: boolean;
  /** How the wall has failed or, if it has not, what limits its strength. Absent while it has neither yielded nor crushed. */
  readonly mode?: FailureMode;
  /** Unbalanced nodal forces (root sum of squares) over the largest shear so far. */
  readonly imbalance: number;
  /** In the order of `Section.flanges`. */
  readonly flanges: readonly FlangeState[];
}

export interface Ending {
  /** "complete" reached the last drift; the other two stopped short of it. */
  readonly kind: "complete" | "failure" | "unconverged";
  /** A sentence for the user. */
  readonly reason: string;
}

export interface WallHistory {
  /** As in the `Loading`. */
  readonly direction: Point;
  /** The first is the wall under its axial load alone. */
  readonly steps: readonly Step[];
  readonly ending: Ending;
  /** That of the last step. */
  readonly mode?: FailureMode;
  /** The drift, with its sign, and the mode of the "failure" event. Absent if the wall has not failed. */
  readonly capacity?: Capacity;
  /** Height above the base over which strains are averaged. */
  readonly gauge: number;
  /** For each of `Section.flanges`, rising positions from 0 at its `origin` to its `width`. */
  readonly positions: readonly (readonly number[])[];
}

/** One point of a flange's profile. */
export interface ProfilePoint {
  /** From the corner where the flange has one free end, as in an L; otherwise from its `origin`. */
  readonly position: number;
  readonly strain: number;
  readonly stress: number;
  readonly displacement: number;
}
