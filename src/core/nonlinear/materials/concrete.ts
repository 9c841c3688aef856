import type { ConcreteLaw } from "./concreteLaw";
import { Store } from "./store";

const { max, min, sqrt } = Math;

/** Tension between cracks is gone this far beyond cracking, which is about when the steel yields. */
const STIFFENING_STRAIN = 0.002;
/** The tangent's least slope, as a share of Ec. It steers the iteration and has no effect on the stresses. */
const STIFFNESS_FLOOR = 1e-3;
/** The floor in shear is this many times that, since an open crack soon stiffens as it turns. */
const SHEAR_FLOOR = 5;

// A point's numbers in the store. First comes the trial state.
const SX = 0;
const SY = 1;
const TXY = 2;
const COS2 = 3;
const SIN2 = 4;
const SHEAR_SLOPE = 5;
/** Each principal direction has its strain, then its stress and its slope. */
const MAJOR = 6;
const MINOR = 9;
const STRESS = 1;
const SLOPE = 2;
// The history.
const PLASTIC_X = 12;
const PLASTIC_Y = 13;
const PLASTIC_XY = 14;
const PLASTIC = 15;
const SHEAR_SCALE = 16;
const SOFTENING = 17;
const CRUSH_REACH = 18;
const CRUSH_SECANT = 19;
const CRACK_REACH = 20;
const CRACK_SECANT = 21;
const TIE = 22;
const CRUSHING = 23;
const CRUSH_COS2 = 24;
// The tension envelope, which most cracked points are on.
const FT = 25;
const CRACKING_STRAIN = 26;
const OPEN_STRAIN = 27;
const LEAST_SLOPE = 28;
export const CONCRETE_SIZE = 29;

/** The strain left after unloading from r times the peak strain, in peak strains (Karsan and Jirsa 1969). */
function residualStrainRatio(r: number): number {
  return r < 2 ? 0.145 * r * r + 0.13 * r : 0.707 * (r - 2) + 0.84;
}

/** For a strain beyond the linear range. */
function compressionEnvelope(law: ConcreteLaw, strain: number): number {
  const { Ec, linearStrain, peakStrain, peakStress, fullness: k } = law;
  if (strain >= peakStrain)
    return max(law.residualStress, peakStress - law.fallingSlope * (strain - peakStrain));
  const eta = (strain - linearStrain) / (peakStrain - linearStrain);
  return Ec * linearStrain + ((peakStress - Ec * linearStrain) * eta * (k - eta)) / (1 + (k - 2) * eta);
}

/** The slope of that envelope, taken as level beyond the peak. */
function compressionSlope(
  { Ec, linearStrain, peakStrain, fullness: k }: ConcreteLaw,
  strain: number,
): number {
  if (strain >= peakStrain) return 0;
  const eta = (strain - linearStrain) / (peakStrain - linearStrain);
  const divisor = 1 + (k - 2) * eta;
  return (Ec * (1 - eta) * (k + (k - 2) * eta)) / (k * divisor * divisor);
}

/**
 * Concrete in plane stress with rotating cracks; x is horizontal and y vertical. Both principal directions
 * follow one uniaxial law, and whatever couples them changes only between steps. Within a step the stress is
 * therefore the gradient of an energy, and equilibrium can be found by going downhill.
 */
export class ConcretePoint {
  private readonly state: Float64Array;
  private readonly at: number;
  hasCracked = false;
  hasCrushed = false;

  constructor(
    readonly law: ConcreteLaw,
    store = new Store(CONCRETE_SIZE),
  ) {
    const [state, at] = [store.values, store.take(CONCRETE_SIZE)];
    [this.state, this.at] = [state, at];
    state[at + CRUSH_REACH] = law.linearStrain;
    state[at + CRACK_REACH] = state[at + CRACKING_STRAIN] = law.crackingStrain;
    state[at + CRUSH_SECANT] = state[at + CRACK_SECANT] = law.Ec;
    state[at + SHEAR_SCALE] = law.shearScale;
    state[at + COS2] = state[at + CRUSH_COS2] = state[at + SOFTENING] = 1;
    state[at + TIE] = min(law.ft, law.verticalTie);
    state[at + FT] = law.ft;
    state[at + OPEN_STRAIN] = law.openStrain;
    state[at + LEAST_SLOPE] = STIFFNESS_FLOOR * law.Ec;
  }

  get sx(): number {
    return this.state[this.at + SX];
  }

  get sy(): number {
    return this.state[this.at + SY];
  }

  get txy(): number {
    return this.state[this.at + TXY];
  }

  /** The cosine of twice the angle from x to the major principal strain. */
  get cos2(): number {
    return this.state[this.at + COS2];
  }

  get sin2(): number {
    return this.state[this.at + SIN2];
  }

  /** The share of its strength that crushing has taken. */
  get crushing(): number {
    return this.state[this.at + CRUSHING];
  }

  /** `cos2` when it last crushed further: 1 under a vertical strut. */
  get crushCos2(): number {
    return this.state[this.at + CRUSH_COS2];
  }

  /** The vertical compression that its vertical shortening does not account for, which only an inclined strut has. */
  get strutPressure(): number {
    const [major, minor] = [this.state[this.at + MAJOR], this.state[this.at + MINOR]];
    const shortening = 0.5 * ((major - minor) * this.cos2 - major - minor);
    return max(0, -this.sy - this.law.Ec * max(0, shortening));
  }

  /** The share of the compressive stress that is left beside open cracks. */
  set softening(share: number) {
    this.state[this.at + SOFTENING] = share;
  }

  /** Sets the stresses for a trial strain, leaving the history alone. */
  strainTo(ex: number, ey: number, gamma: number): void {
    const { state, at } = this;
    state[at + SX] = ex;
    state[at + SY] = ey;
    state[at + TXY] = gamma;
    this.respond();
  }

  /** Turns the strains into stresses in place. Numbers passed to a function this long would be boxed on the heap. */
  private respond(): void {
    const { state, at } = this;
    const x = state[at + SX] - state[at + PLASTIC_X];
    const y = state[at + SY] - state[at + PLASTIC_Y];
    const xy = 0.5 * state[at + TXY] * state[at + SHEAR_SCALE] - state[at + PLASTIC_XY];
    const half = 0.5 * (x - y);
    const radius = sqrt(half * half + xy * xy);
    const inverse = radius > 1e-14 ? 1 / radius : 0;
    const cos2 = inverse > 0 ? half * inverse : 1;
    const sin2 = xy * inverse;
    state[at + MAJOR] = 0.5 * (x + y) + radius;
    state[at + MINOR] = 0.5 * (x + y) - radius;
    this.respondAlong(at + MAJOR);
    this.respondAlong(at + MINOR);
    const mean = 0.5 * (state[at + MAJOR + STRESS] + state[at + MINOR + STRESS]);
    const deviator = state[at + MAJOR + STRESS] - mean;
    state[at + COS2] = cos2;
    state[at + SIN2] = sin2;
    state[at + SHEAR_SLOPE] = 0.5 * (inverse > 0 ? deviator * inverse : state[at + MINOR + SLOPE]);
    state[at + SX] = mean + deviator * cos2;
    state[at + SY] = mean - deviator * cos2;
    state[at + TXY] = deviator * sin2 * state[at + SHEAR_SCALE];
  }

  private respondAlong(principal: number): void {
    const { state, at } = this;
    const strain = state[principal];
    if (strain > state[at + CRACK_REACH]) {
      // The larger of what a plain crack carries and what bond adds between cracks that steel crosses.
      const cracking = state[at + CRACKING_STRAIN];
      const open = state[at + OPEN_STRAIN];
      const plain = strain < open ? (state[at + FT] * (open - strain)) / (open - cracking) : 0;
      const bonded = state[at + TIE] * (1 - (strain - cracking) * (1 / STIFFENING_STRAIN));
      state[principal + STRESS] = plain > bonded ? plain : bonded;
      state[principal + SLOPE] = 0;
    } else if (state[at + PLASTIC] - strain > state[at + CRUSH_REACH]) {
      this.crushAlong(principal);
    } else {
      const slope = strain > 0 ? state[at + CRACK_SECANT] : state[at + SOFTENING] * state[at + CRUSH_SECANT];
      state[principal + STRESS] = slope * strain;
      state[principal + SLOPE] = slope;
    }
  }

  private crushAlong(principal: number): void {
    const { state, at, law } = this;
    const reach = state[at + PLASTIC] - state[principal];
    state[principal + STRESS] = -state[at + SOFTENING] * compressionEnvelope(law, reach);
    state[principal + SLOPE] = state[at + SOFTENING] * compressionSlope(law, reach);
  }

  /** Writes the tangent, kept positive, as xx, yy, γγ, xy, xγ, yγ. */
  tangent(into: Float64Array): void {
    const { state, at, cos2, sin2 } = this;
    const least = state[at + LEAST_SLOPE];
    const E1 = max(state[at + MAJOR + SLOPE], least);
    const E2 = max(state[at + MINOR + SLOPE], least);
    const G = max(state[at + SHEAR_SLOPE], SHEAR_FLOOR * least);
    const cc = 0.5 * (1 + cos2);
    const ss = 1 - cc;
    const sc = 0.5 * sin2 * state[at + SHEAR_SCALE];
    const turn = cos2 * state[at + SHEAR_SCALE];
    const twist = G * sin2 * sin2;
    into[0] = E1 * cc * cc + E2 * ss * ss + twist;
    into[1] = E1 * ss * ss + E2 * cc * cc + twist;
    into[2] = (E1 + E2) * sc * sc + G * turn * turn;
    into[3] = (E1 + E2) * cc * ss - twist;
    into[4] = (E1 * cc - E2 * ss) * sc - G * sin2 * turn;
    into[5] = (E1 * ss - E2 * cc) * sc + G * sin2 * turn;
  }

  /** Makes the trial state part of the history. */
  commit(): void {
    const { state, at } = this;
    if (state[at + PLASTIC] - state[at + MINOR] > state[at + CRUSH_REACH]) this.commitCrushing();
    if (state[at + MAJOR] > state[at + CRACK_REACH]) this.commitCracking();
  }

  private commitCrushing(): void {
    const { state, at, law, cos2, sin2 } = this;
    const { Ec, peakStrain, peakStress } = law;
    const reach = state[at + PLASTIC] - state[at + MINOR];
    const stress = compressionEnvelope(law, reach);
    const plastic = min(peakStrain * residualStrainRatio(reach / peakStrain), reach - stress / Ec);
    const flow = max(0, plastic - state[at + PLASTIC]);
    state[at + PLASTIC_X] -= 0.5 * flow * (1 - cos2);
    state[at + PLASTIC_Y] -= 0.5 * flow * (1 + cos2);
    state[at + PLASTIC_XY] += 0.5 * flow * sin2;
    state[at + PLASTIC] += flow;
    state[at + CRUSH_REACH] = reach;
    state[at + CRUSH_SECANT] = stress / (reach - state[at + PLASTIC]);
    if (reach <= peakStrain) return;
    this.hasCrushed = true;
    state[at + CRUSHING] = 1 - stress / peakStress;
    state[at + CRUSH_COS2] = cos2;
  }

  private commitCracking(): void {
    const { state, at, cos2 } = this;
    const { ft, horizontalTie, verticalTie, crackingStrain, shearScale } = this.law;
    const major = state[at + MAJOR];
    state[at + TIE] = min(ft, 0.5 * (horizontalTie * (1 + cos2) + verticalTie * (1 - cos2)));
    this.respondAlong(at + MAJOR);
    state[at + CRACK_REACH] = major;
    state[at + CRACK_SECANT] = state[at + MAJOR + STRESS] / major;
    // Poisson's effect fades as the cracks open.
    state[at + SHEAR_SCALE] = 1 - ((1 - shearScale) * crackingStrain) / major;
    this.hasCracked = true;
  }
}
