import { Store } from "./store";

const { abs, max, min, pow } = Math;

export interface SteelGrade {
  readonly Es: number;
  readonly fy: number;
  readonly fu: number;
  /** Strains at the start of hardening and at fu. */
  readonly esh: number;
  readonly esu: number;
}

/** The sharpness of the Bauschinger curve after a plastic excursion of ξ yield strains (Filippou et al. 1983). */
function sharpness(xi: number): number {
  return 20 - (18.5 * xi) / (0.15 + xi);
}

/** Steel that has yielded unloads less stiffly, by up to 18% (Dodd and Restrepo-Posada 1995). */
function unloadingModulus(Es: number, plasticStrain: number): number {
  return Es * (0.82 + 1 / (5.55 + 1000 * plasticStrain));
}

// A fibre's numbers in the store.
const STRAIN = 0;
const STRESS = 1;
const TANGENT = 2;
const MODULUS = 3;
const YIELD_STRAIN = 4;
const LAST_STRAIN = 5;
const LAST_STRESS = 6;
/** The largest strain so far, of either sign. */
const REACH = 7;
/** The last reversal, and the greatest plastic strain each way. */
const TURN_STRAIN = 8;
const TURN_STRESS = 9;
const TURN_SHARPNESS = 10;
const MOST_PLASTIC = 11;
const LEAST_PLASTIC = 12;
export const STEEL_SIZE = 13;

/**
 * Steel in one direction. It follows its envelope until the first reversal after yield, and then
 * Menegotto–Pinto curves toward the highest stress that the envelope has reached.
 */
export class SteelFibre {
  private readonly state: Float64Array;
  private readonly at: number;
  /** The way the strain was last moving; 0 before yield. */
  private sense = 0;
  private reversed = false;

  constructor(
    readonly grade: SteelGrade,
    store = new Store(STEEL_SIZE),
  ) {
    [this.state, this.at] = [store.values, store.take(STEEL_SIZE)];
    this.state[this.at + MODULUS] = grade.Es;
    this.state[this.at + YIELD_STRAIN] = grade.fy / grade.Es;
  }

  get strain(): number {
    return this.state[this.at + STRAIN];
  }

  get stress(): number {
    return this.state[this.at + STRESS];
  }

  get tangent(): number {
    return this.state[this.at + TANGENT];
  }

  get yieldStrain(): number {
    return this.state[this.at + YIELD_STRAIN];
  }

  get hasYielded(): boolean {
    return this.sense !== 0;
  }

  /** Sets `stress` and `tangent` for a trial strain, leaving the history alone. */
  strainTo(strain: number): void {
    const { state, at } = this;
    state[at + STRAIN] = strain;
    if (this.sense === 0 && abs(strain) <= state[at + YIELD_STRAIN]) {
      state[at + TANGENT] = state[at + MODULUS];
      state[at + STRESS] = state[at + MODULUS] * strain;
    } else {
      this.respondInelastically();
    }
  }

  private respondInelastically(): void {
    const { state, at } = this;
    if (this.isReversing()) {
      this.followCurve(
        -this.sense,
        state[at + LAST_STRAIN],
        state[at + LAST_STRESS],
        this.sharpnessOfReversal(),
      );
    } else if (this.reversed) {
      this.followCurve(
        this.sense,
        state[at + TURN_STRAIN],
        state[at + TURN_STRESS],
        state[at + TURN_SHARPNESS],
      );
    } else {
      this.followEnvelope(abs(this.strain));
      if (this.strain < 0) state[at + STRESS] = -this.stress;
    }
  }

  /** Makes the trial state part of the history. */
  commit(): void {
    const { state, at } = this;
    if (this.isReversing()) {
      state[at + TURN_SHARPNESS] = this.sharpnessOfReversal();
      state[at + TURN_STRAIN] = state[at + LAST_STRAIN];
      state[at + TURN_STRESS] = state[at + LAST_STRESS];
      this.sense = -this.sense;
      this.reversed = true;
    } else if (this.sense === 0 && abs(this.strain) > this.yieldStrain) {
      this.sense = this.strain > 0 ? 1 : -1;
    }
    state[at + LAST_STRAIN] = this.strain;
    state[at + LAST_STRESS] = this.stress;
    state[at + REACH] = max(state[at + REACH], abs(this.strain));
    if (this.sense === 0) return;
    state[at + MOST_PLASTIC] = max(state[at + MOST_PLASTIC], this.plasticStrain());
    state[at + LEAST_PLASTIC] = min(state[at + LEAST_PLASTIC], this.plasticStrain());
  }

  private isReversing(): boolean {
    return (this.strain - this.state[this.at + LAST_STRAIN]) * this.sense < 0;
  }

  private plasticStrain(): number {
    const { state, at } = this;
    return state[at + LAST_STRAIN] - state[at + LAST_STRESS] / this.grade.Es;
  }

  private sharpnessOfReversal(): number {
    const { state, at } = this;
    const furthest = this.sense > 0 ? state[at + LEAST_PLASTIC] : state[at + MOST_PLASTIC];
    return sharpness(abs(furthest - this.plasticStrain()) / this.yieldStrain);
  }

  /** For a strain beyond yield. */
  private followEnvelope(strain: number): void {
    const { state, at } = this;
    const { fy, fu, esh, esu } = this.grade;
    const hardening = (fu - fy) / (esu - esh);
    state[at + STRESS] = fy + hardening * max(0, min(strain, esu) - esh);
    state[at + TANGENT] = strain > esh && strain < esu ? hardening : 0;
  }

  /** A smooth minimum of the elastic line from the turning point and the bound that it heads for. */
  private followCurve(sense: number, fromStrain: number, fromStress: number, R: number): void {
    const { state, at } = this;
    const Es = unloadingModulus(this.grade.Es, state[at + REACH] - this.yieldStrain);
    this.followEnvelope(max(state[at + REACH], sense * this.strain));
    const boundSlope = sense * this.strain > state[at + REACH] ? this.tangent : 0;
    const toBound = max(this.stress - sense * fromStress, 1e-6);
    const elastic = Es * abs(this.strain - fromStrain);
    const power = pow(min(elastic / toBound, 1e6), R);
    const rise = min(toBound, elastic * pow(1 + power, -1 / R));
    state[at + STRESS] = fromStress + sense * rise;
    state[at + TANGENT] =
      elastic > 0 ? ((Es * rise) / elastic + (boundSlope * power * rise) / toBound) / (1 + power) : Es;
  }
}
