import { findRoot, findRootFrom } from "../algebra/findRoot";
import { notAvailable } from "../errors";
import { advance, dot, leftOf, length, scale, unit, type Point } from "../geometry/point";
import type { Direction } from "../wall/direction";
import type { Blend } from "./blend";
import { CrushingSection } from "./crushingSection";
import type { Resultants } from "./edges";
import type { Materials } from "./materials";

/** N, compression positive, and a moment about the gross centroid, as a vector that points at the side which it compresses. */
export interface Load {
  readonly N: number;
  readonly moment: Point;
}

/** A load that just fails the section, with the strains at which it does. */
export interface Failure extends Load {
  /** Square to the neutral axis, toward the compressed side. */
  readonly normal: Direction;
  /** Of the neutral axis, from the most compressed point. */
  readonly depth: number;
  /** In the farthest steel, tension positive. */
  readonly steelStrain: number;
}

/** In radians: the first trial turn of a free neutral axis. */
const FIRST_TURN = 0.25;
const LAST_TURN = Math.PI / 2 - 1e-3;
const ANGLE_TOLERANCE = 1e-6;
/** A moment this small, as a share of a force times the size, has no direction. */
const NEGLIGIBLE = 1e-5;
const MAX_SECANT_STEPS = 8;
/** Of forces and moments, as a share of the section's greatest. */
const TOLERANCE = 1e-9;

const turned = (toward: Direction, angle: number): Direction =>
  advance(scale(toward, Math.cos(angle)), leftOf(toward), Math.sin(angle));

/**
 * The N–M–M interaction surface of an effective section. Its points are found exactly as they are asked for, since a
 * mesh fine enough for a thin wall would cost more than most tables.
 */
export class Surface {
  /** The two tips: all steel yielding in tension, and the whole section crushing. */
  readonly pulled: Failure;
  readonly squashed: Failure;
  private readonly section: CrushingSection;
  /** A force and a length of the section's order. */
  private readonly force: number;
  private readonly size: number;
  private normal: Direction = { x: 0, y: 1 };
  /** The last equilibrium of this search, and the slope there. While the axis turns, the next lies near it. */
  private squash?: number;
  private slope?: number;

  constructor(blend: Blend, materials: Materials) {
    this.section = new CrushingSection(blend, materials);
    this.turnTo({ x: Math.SQRT1_2, y: Math.SQRT1_2 });
    this.pulled = this.failureOf(this.section.resultants(0));
    this.squashed = this.failureOf(this.section.resultants(1));
    this.force = this.squashed.N - this.pulled.N;
    this.size = this.section.top - this.section.bottom + length(this.squashed.moment) / this.force;
  }

  /** The failure with the neutral axis square to `normal` and `depth` deep. */
  atDepth(normal: Direction, depth: number): Failure {
    this.turnTo(normal);
    return this.failureOf(
      this.section.resultants(1 / (1 + (this.section.top - this.section.bottom) / depth)),
    );
  }

  /** How far the least compressed concrete and the farthest steel lie from the most compressed point. */
  depthsAlong(normal: Direction): { concrete: number; steel: number } {
    this.turnTo(normal);
    const { top, bottom, lowestSteel } = this.section;
    return { concrete: top - bottom, steel: top - lowestSteel };
  }

  carries(N: number): boolean {
    return N >= this.pulled.N && N <= this.squashed.N;
  }

  /**
   * The failure under N with the greatest moment along `toward`; absent where there is none. A held neutral axis
   * stays square to `toward`, and a free one turns until there is no moment across it.
   */
  under(N: number, toward: Direction, isHeld: boolean): Failure | undefined {
    if (!this.carries(N)) return undefined;
    const excess = (resultants: Resultants): number => (resultants.N - N) / this.force;
    return this.search(
      toward,
      isHeld,
      () => excess,
      ({ moment }) => dot(moment, leftOf(toward)) / (length(moment) + NEGLIGIBLE * this.force * this.size),
    );
  }

  /**
   * The failure on the ray from the origin through `load`. With `heldAlong` the neutral axis stays square to that
   * direction, and the moment across it is left to the floors.
   */
  onRay({ N, moment }: Load, heldAlong?: Direction): Failure {
    // An unsymmetric section has a moment even at its tips (all crushed, or all yielding). Moments are measured from the
    // nearer tip's line of action, so that a load close to that tip still shows which way it bends the section.
    const tip = N < 0 ? this.pulled : this.squashed;
    const eccentricity = scale(tip.moment, 1 / (tip.N || 1));
    const offCentre = advance(moment, eccentricity, -N);
    const bending = heldAlong ? scale(heldAlong, dot(offCentre, heldAlong)) : offCentre;
    if (length(bending) <= NEGLIGIBLE * Math.abs(N) * this.size) return tip;
    const toward = unit(bending);
    const lever = (N < 0 ? -this.size : this.size) / 4;
    const excessAt = (normal: Direction): ((resultants: Resultants) => number) => {
      const [target, offset] = [Math.atan2(N * lever, dot(bending, normal)), dot(eccentricity, normal)];
      return (at) => Math.sign(lever) * (Math.atan2(at.N * lever, at.main - at.N * offset) - target);
    };
    // The search zeroes the moment's angle to the load. The moment across would not do: it is also 0 at the surface's tip.
    const across = (failure: Failure): number => {
      const moment = advance(failure.moment, eccentricity, -failure.N);
      return Math.atan2(dot(moment, leftOf(toward)), dot(moment, toward));
    };
    const failure = this.search(toward, heldAlong !== undefined, excessAt, across);
    if (failure) return failure;
    throw notAvailable("No neutral axis was found for this load. Check the wall's steel.");
  }

  /** Turns the neutral axis until the angle `across` is 0, keeping it at the depth at which `excessAt` that angle is 0. */
  private search(
    toward: Direction,
    isHeld: boolean,
    excessAt: (normal: Direction) => (resultants: Resultants) => number,
    across: (failure: Failure) => number,
  ): Failure | undefined {
    this.squash = this.slope = undefined;
    let failure: Failure | undefined;
    const acrossAt = (angle: number): number => {
      this.turnTo(turned(toward, angle));
      const resultants = this.balance(excessAt(this.normal));
      failure = resultants && this.failureOf(resultants);
      return failure ? across(failure) : NaN;
    };
    const square = acrossAt(0);
    if (isHeld || !failure) return failure;
    const sense = -Math.sign(square);
    const acrossFrom = (angle: number): number => (angle === 0 ? square : acrossAt(angle));
    // The root is the last angle that is tried, so `failure` belongs to it.
    const angle = findRootFrom(acrossFrom, 0, sense * FIRST_TURN, sense * LAST_TURN, ANGLE_TOLERANCE);
    return angle === undefined ? undefined : failure;
  }

  /** The resultants at the depth at which `excess` is 0. */
  private balance(excess: (resultants: Resultants) => number): Resultants | undefined {
    let found: Resultants | undefined;
    const excessAt = (squash: number): number => excess((found = this.section.resultants(squash)));
    if (this.squash !== undefined && this.stepsToRoot(excessAt, this.squash)) return found;
    this.slope = undefined;
    this.squash = findRoot(excessAt, 0, 1, TOLERANCE);
    return this.squash === undefined ? undefined : found;
  }

  /** A few secant steps from the last answer, which are much quicker than a fresh search. Tells whether they sufficed. */
  private stepsToRoot(excessAt: (squash: number) => number, start: number): boolean {
    const beside = this.slope === undefined ? excessAt(start + 1e-6) : NaN;
    let squash = start;
    let excess = excessAt(squash);
    let slope = this.slope ?? (beside - excess) / 1e-6;
    for (let count = 0; Math.abs(excess) > TOLERANCE; count++) {
      const step = -excess / slope;
      squash += step;
      if (count === MAX_SECANT_STEPS || !(squash > 0 && squash < 1)) return false;
      const next = excessAt(squash);
      slope = (next - excess) / step;
      excess = next;
    }
    this.squash = squash;
    this.slope = slope;
    return true;
  }

  private turnTo(normal: Direction): void {
    this.section.turnTo((this.normal = normal));
  }

  private failureOf({ N, main, side }: Resultants): Failure {
    const { normal, section } = this;
    return {
      N,
      moment: { x: main * normal.x + side * normal.y, y: main * normal.y - side * normal.x },
      normal,
      depth: section.depth,
      steelStrain: section.curvature * (section.top - section.depth - section.lowestSteel),
    };
  }
}
