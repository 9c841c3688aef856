import type { Model } from "../mesh/model";
import { fastestSkyline } from "../../algebra/simdSkyline";
import type { SkylineMatrix } from "../../algebra/skyline";
import { addScaled, dotProduct } from "../../algebra/vectors";

const { abs, max, min, sqrt } = Math;

/** The tangent is factorised afresh after this many iterations. */
const SECANTS = 12;
/** After a step that took no more iterations than this, the next one starts on the same factor. */
const EASY_STEP = 3;
/** A line search ends when the energy's slope has fallen to this share. */
const SLOPE_LEFT = 0.8;
const MAX_SEARCHES = 8;
const LONGEST_SEARCH = 16;

/** One L-BFGS pair: a move, and the change in force that it brought. */
interface Secant {
  readonly move: Float64Array;
  readonly change: Float64Array;
  curvature: number;
  weight: number;
}

/** The first column of each row of the stiffness. */
export function skylineOf({ panels, springs, freedoms }: Model): Int32Array {
  const firstColumn = Int32Array.from({ length: freedoms.count }, (_, row) => row);
  for (const panel of panels) {
    for (const row of panel.freedoms) firstColumn[row] = min(firstColumn[row], panel.freedoms[0]);
  }
  for (const { upper, lower = upper } of springs) firstColumn[upper] = min(firstColumn[upper], lower);
  return firstColumn;
}

/**
 * Finds equilibrium by going downhill in energy: L-BFGS on a factorised positive tangent, with a line search.
 * Going downhill carries it through the snaps of cracking and crushing, where Newton's method would circle.
 * Once the wall is held, the loads' weighted mean displacement stays as it is, and the shear is the force that holds it.
 */
export class Equilibrium {
  readonly displacements: Float64Array;
  /** Resisting forces less the loads. */
  private readonly forces: Float64Array;
  private readonly heading: Float64Array;
  private readonly stiffness: SkylineMatrix;
  private readonly secants: Secant[];
  private secantCount = 0;
  private lastIterations = Infinity;
  /** The displacements under a unit of base shear, on the factorised tangent. */
  private readonly sway: Float64Array;
  /** The freedoms that the lateral load acts on. */
  private readonly loaded: number[];
  private isHeld = false;
  shear = 0;
  axialLoad = 0;

  constructor(private readonly model: Model) {
    const vector = (): Float64Array => new Float64Array(model.freedoms.count);
    [this.displacements, this.forces, this.heading, this.sway] = [vector(), vector(), vector(), vector()];
    this.secants = Array.from({ length: SECANTS }, () => ({
      move: vector(),
      change: vector(),
      curvature: 0,
      weight: 0,
    }));
    this.stiffness = fastestSkyline(skylineOf(model));
    this.loaded = [...model.lateralLoads.keys()].filter((freedom) => model.lateralLoads[freedom] !== 0);
  }

  /** The root sum of squares of the unbalanced forces. */
  get unbalanced(): number {
    return sqrt(dotProduct(this.forces, this.forces));
  }

  /** Until this is called, the wall sways freely and there is no shear. */
  hold(): void {
    this.isHeld = true;
  }

  /** Strains every material to the present displacements. */
  evaluate(): void {
    const { displacements, forces } = this;
    const { axialLoads, lateralLoads, springs, panels, corners } = this.model;
    corners.moveTo(displacements);
    for (const panel of panels) panel.addForces(corners.moves, corners.forces);
    corners.collect(forces);
    addScaled(forces, -this.axialLoad, axialLoads);
    for (const { upper, lower, stiffness } of springs) {
      const torque = stiffness * (displacements[upper] - (lower === undefined ? 0 : displacements[lower]));
      forces[upper] += torque;
      if (lower !== undefined) forces[lower] -= torque;
    }
    if (!this.isHeld) return;
    this.shear = this.alongLoads(forces) / this.alongLoads(lateralLoads);
    for (const freedom of this.loaded) forces[freedom] -= this.shear * lateralLoads[freedom];
  }

  /** How everything moves, on the present tangent, for a unit of base shear. */
  tangentSway(): Float64Array {
    this.refactorise();
    this.lastIterations = Infinity;
    return this.sway;
  }

  /** Iterates until `isBalanced`, and says whether that happened. */
  solve(isBalanced: () => boolean, maxIterations: number): boolean {
    this.evaluate();
    if (this.lastIterations > EASY_STEP) this.secantCount = this.secants.length;
    for (let iteration = 0; iteration < maxIterations; iteration++) {
      if (isBalanced()) return true;
      this.lastIterations = iteration + 1;
      if (!Number.isFinite(this.unbalanced)) break;
      if (this.secantCount === this.secants.length) this.refactorise();
      this.chooseHeading();
      this.descend();
    }
    this.lastIterations = Infinity;
    return isBalanced();
  }

  private alongLoads(vector: Float64Array): number {
    return this.loaded.reduce((sum, freedom) => sum + vector[freedom] * this.model.lateralLoads[freedom], 0);
  }

  private refactorise(): void {
    const { values, rowStarts } = this.stiffness;
    values.fill(0);
    for (const { upper, lower, stiffness } of this.model.springs) {
      values[rowStarts[upper] + upper] += stiffness;
      if (lower === undefined) continue;
      values[rowStarts[lower] + lower] += stiffness;
      values[rowStarts[upper] + lower] -= stiffness;
    }
    for (const panel of this.model.panels) panel.addStiffness(values, rowStarts);
    this.stiffness.factorise();
    this.sway.set(this.model.lateralLoads);
    this.stiffness.solve(this.sway, this.sway.length);
    this.secantCount = 0;
  }

  /** The two-loop recursion of L-BFGS (Nocedal 1980). */
  private chooseHeading(): void {
    const { heading, forces, secants, sway } = this;
    for (let i = 0; i < heading.length; i++) heading[i] = -forces[i];
    for (let k = this.secantCount - 1; k >= 0; k--) {
      const secant = secants[k];
      secant.weight = dotProduct(secant.move, heading) / secant.curvature;
      addScaled(heading, -secant.weight, secant.change);
    }
    this.stiffness.solve(heading, heading.length);
    if (this.isHeld) addScaled(heading, -this.alongLoads(heading) / this.alongLoads(sway), sway);
    for (let k = 0; k < this.secantCount; k++) {
      const { move, change, weight, curvature } = secants[k];
      addScaled(heading, weight - dotProduct(change, heading) / curvature, move);
    }
  }

  private descend(): void {
    const { heading, forces } = this;
    const secant = this.secants[this.secantCount];
    secant.change.set(forces);
    const length = this.search();
    for (let i = 0; i < heading.length; i++) {
      secant.move[i] = length * heading[i];
      secant.change[i] = forces[i] - secant.change[i];
    }
    secant.curvature = dotProduct(secant.move, secant.change);
    this.secantCount = secant.curvature > 0 ? this.secantCount + 1 : this.secants.length;
  }

  /** Moves along the heading to where the energy's slope has mostly gone, and returns how far that was. */
  private search(): number {
    const { heading, forces, displacements } = this;
    const firstSlope = dotProduct(heading, forces);
    let low = 0,
      lowSlope = firstSlope,
      high = Infinity,
      highSlope = 0;
    let length = 0,
      next = 1;
    for (let attempt = 0; attempt < MAX_SEARCHES; attempt++) {
      addScaled(displacements, next - length, heading);
      length = next;
      this.evaluate();
      const slope = dotProduct(heading, forces);
      if (abs(slope) <= SLOPE_LEFT * abs(firstSlope) || (slope < 0 && length >= LONGEST_SEARCH)) break;
      if (slope < 0) [low, lowSlope] = [length, slope];
      else [high, highSlope] = [length, slope];
      const share = min(0.8, max(0.1, lowSlope / (lowSlope - highSlope)));
      next = high === Infinity ? 2.5 * length : low + share * (high - low);
    }
    return length;
  }
}
