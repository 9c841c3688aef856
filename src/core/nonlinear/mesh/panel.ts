import { CONCRETE_SIZE, ConcretePoint } from "../materials/concrete";
import type { ConcreteLaw } from "../materials/concreteLaw";
import { STEEL_SIZE, SteelFibre, type SteelGrade } from "../materials/steel";
import type { Store } from "../materials/store";
import type { Corners } from "./corners";
import type { Terms } from "./freedoms";
import type { Strip } from "./strips";

/** As shares of Ec. They keep concrete that is cracked right through from drifting, and add about 0.2% to the strength. */
const IDLE_STIFFNESS = 5e-5;
const HOURGLASS_STIFFNESS = 0.002;
/** The least tangent of vertical steel, in MPa. It keeps an iteration from overshooting, and has no effect on the stresses. */
const LEAST_STEEL_SLOPE = 6000;

export interface PanelMaterials {
  readonly law: ConcreteLaw;
  readonly horizontal: SteelGrade;
  /** The length of bar in the footing that stretches with each side's steel. */
  readonly slipLengths: readonly number[];
}

// A panel deforms in five modes: vertical strain at its two edges, horizontal strain, shear, and hourglassing.
const FIRST_EDGE = 0;
const SECOND_EDGE = 1;
const STRETCH = 2;
const SHEAR = 3;
const HOURGLASS = 4;
const MODES = 5;

// Its numbers in the store start with the forces of the first four modes. Until `resist`, the two edges hold their strains.
const EX = 4;
const EY = 5;
const GAMMA = 6;
const HALF_VOLUME = 7;
const TIE_VOLUME = 8;
const IDLE = 9;
const HOURGLASS_SPRING = 10;
/** The strains for a unit of rise between two corners, of spread between two, and of slide of one over another. */
const PER_RISE = 11;
const PER_SPREAD = 12;
const PER_SLIDE = 13;
/** Each side has where its fibres lie, as shares of the span, and how much steel is there. */
const SIDES = 14;
const CONCRETE_AT = 0;
const STEEL_AT = 1;
const STEEL_VOLUME = 2;
const BONDED = 3;
const SIDE_SIZE = 4;
export const PANEL_SIZE = SIDES + 2 * SIDE_SIZE + 2 * CONCRETE_SIZE + 3 * STEEL_SIZE;

const pointTangent = new Float64Array(6);
/** The lower triangle over the first four modes: 00, 10, 11, 20, 21, 22, 30, 31, 32, 33. */
const modeTangent = new Float64Array(10);

/** How much of each mode a unit of each freedom gives, with the freedoms in rising order. `sums` follows `Freedoms.cornersOf`. */
function modesOf(
  sums: readonly Terms[],
  [rise, spread, slide]: readonly number[],
): { freedoms: number[]; modes: number[] } {
  const freedoms: number[] = [];
  for (const sum of sums) for (const term of sum) if (!freedoms.includes(term[0])) freedoms.push(term[0]);
  freedoms.sort((a, b) => a - b);
  const modes = new Array<number>(MODES * freedoms.length).fill(0);
  sums.forEach((sum, corner) => {
    const across = corner & 2 ? 1 : -1;
    const up = corner & 1 ? 1 : -1;
    for (const [freedom, factor] of sum) {
      const column = MODES * freedoms.indexOf(freedom);
      if (corner < 4) {
        modes[column + (across < 0 ? FIRST_EDGE : SECOND_EDGE)] += factor * up * rise;
        modes[column + SHEAR] += factor * across * spread;
      } else {
        modes[column + STRETCH] += factor * across * spread;
        modes[column + SHEAR] += factor * up * slide;
        modes[column + HOURGLASS] += factor * across * up * spread;
      }
    }
  });
  return { freedoms, modes };
}

/**
 * A four-node membrane: one row of one strip. Its shear and horizontal strain are those at its centre,
 * since a fully integrated element would read bending as shear and make struts of it.
 */
export class Panel {
  private readonly state: Float64Array;
  private readonly at: number;
  /** In `Corners`. */
  private readonly places: readonly number[];
  private readonly modes: readonly number[];
  readonly concrete: readonly [ConcretePoint, ConcretePoint];
  readonly vertical: readonly [SteelFibre, SteelFibre];
  readonly horizontal: SteelFibre;
  readonly freedoms: readonly number[];

  constructor(
    readonly strip: Strip,
    readonly height: number,
    { law, horizontal, slipLengths }: PanelMaterials,
    sums: readonly Terms[],
    corners: Corners,
    store: Store,
  ) {
    const [state, at] = [store.values, store.take(SIDES + 2 * SIDE_SIZE)];
    const spread = 0.5 / strip.flexibleLength;
    const perUnit = [1 / height, spread, (spread * strip.span) / height];
    const { freedoms, modes } = modesOf(sums, perUnit);
    [this.state, this.at, this.freedoms, this.modes] = [state, at, freedoms, modes];
    this.places = sums.map((sum) => corners.placeOf(sum));
    state.set(perUnit, at + PER_RISE);
    this.concrete = [new ConcretePoint(law, store), new ConcretePoint(law, store)];
    this.vertical = [
      new SteelFibre(strip.steel[0].grade, store),
      new SteelFibre(strip.steel[1].grade, store),
    ];
    this.horizontal = new SteelFibre(horizontal, store);
    const { volume } = this;
    state[at + HALF_VOLUME] = volume / 2;
    state[at + TIE_VOLUME] = strip.horizontalRatio * volume;
    state[at + IDLE] = IDLE_STIFFNESS * law.Ec * volume;
    state[at + HOURGLASS_SPRING] = (HOURGLASS_STIFFNESS * law.Ec * volume) / 3;
    slipLengths.forEach((slipLength, side) => {
      const own = at + SIDES + side * SIDE_SIZE;
      state[own + CONCRETE_AT] = strip.concreteAt[side];
      state[own + STEEL_AT] = strip.steelAt[side];
      state[own + STEEL_VOLUME] = strip.steel[side].area * height;
      state[own + BONDED] = height / (height + slipLength);
    });
  }

  get volume(): number {
    return this.strip.area * this.height;
  }

  get ex(): number {
    return this.state[this.at + EX];
  }

  /** Between its two concrete points. */
  get ey(): number {
    return this.state[this.at + EY];
  }

  get gamma(): number {
    return this.state[this.at + GAMMA];
  }

  /** The share of a stretch that one side's bars take. The rest is their slip from the footing. */
  bondedShare(side: number): number {
    return this.state[this.at + SIDES + side * SIDE_SIZE + BONDED];
  }

  /** Strains the materials and adds the forces that they resist with, at the places of `Corners`. */
  addForces(moves: Float64Array, forces: Float64Array): void {
    const { state, at, places } = this;
    // a to d move vertically, and e to h along the strip.
    const a = places[0],
      b = places[1],
      c = places[2],
      d = places[3],
      e = places[4],
      f = places[5],
      g = places[6],
      h = places[7];
    const rise = state[at + PER_RISE],
      spread = state[at + PER_SPREAD],
      slide = state[at + PER_SLIDE];
    const below = moves[g] - moves[e],
      above = moves[h] - moves[f];
    state[at + FIRST_EDGE] = rise * (moves[b] - moves[a]);
    state[at + SECOND_EDGE] = rise * (moves[d] - moves[c]);
    state[at + EX] = spread * (below + above);
    state[at + GAMMA] =
      spread * (moves[c] + moves[d] - moves[a] - moves[b]) +
      slide * (moves[f] + moves[h] - moves[e] - moves[g]);
    this.resist();
    const first = rise * state[at + FIRST_EDGE],
      second = rise * state[at + SECOND_EDGE],
      pull = spread * state[at + STRETCH],
      lift = spread * state[at + SHEAR],
      drag = slide * state[at + SHEAR],
      hourglass = state[at + HOURGLASS_SPRING] * spread * spread * (above - below);
    forces[a] -= first + lift;
    forces[b] += first - lift;
    forces[c] += lift - second;
    forces[d] += lift + second;
    forces[e] += hourglass - pull - drag;
    forces[f] += drag - pull - hourglass;
    forces[g] += pull - drag - hourglass;
    forces[h] += pull + drag + hourglass;
  }

  /** Adds the tangent stiffness at the last trial state. `rowStarts[i] + j` is the place of entry (i, j). */
  addStiffness(values: Float64Array, rowStarts: Int32Array): void {
    const { freedoms, modes } = this;
    const D = this.tangentOverModes();
    const spring = this.state[this.at + HOURGLASS_SPRING];
    for (let i = 0, m = 0; i < freedoms.length; i++, m += MODES) {
      const a = modes[m],
        b = modes[m + 1],
        c = modes[m + 2],
        d = modes[m + 3];
      const f0 = D[0] * a + D[1] * b + D[3] * c + D[6] * d;
      const f1 = D[1] * a + D[2] * b + D[4] * c + D[7] * d;
      const fx = D[3] * a + D[4] * b + D[5] * c + D[8] * d;
      const fg = D[6] * a + D[7] * b + D[8] * c + D[9] * d;
      const fh = spring * modes[m + 4];
      const row = rowStarts[freedoms[i]];
      for (let j = 0, n = 0; j <= i; j++, n += MODES) {
        values[row + freedoms[j]] +=
          modes[n] * f0 + modes[n + 1] * f1 + modes[n + 2] * fx + modes[n + 3] * fg + modes[n + 4] * fh;
      }
    }
  }

  commit(): void {
    for (let side = 0; side < 2; side++) {
      this.concrete[side].commit();
      this.vertical[side].commit();
    }
    this.horizontal.commit();
  }

  private resist(): void {
    const { state, at, horizontal } = this;
    const ex = state[at + EX],
      gamma = state[at + GAMMA],
      half = state[at + HALF_VOLUME],
      edge = state[at + FIRST_EDGE],
      rise = state[at + SECOND_EDGE] - edge;
    state[at + EY] =
      edge + 0.5 * (state[at + SIDES + CONCRETE_AT] + state[at + SIDES + SIDE_SIZE + CONCRETE_AT]) * rise;
    horizontal.strainTo(ex);
    let force = 0,
      moment = 0;
    let fx = horizontal.stress * state[at + TIE_VOLUME] + state[at + IDLE] * ex;
    let fg = state[at + IDLE] * gamma;
    for (let side = 0, own = at + SIDES; side < 2; side++, own += SIDE_SIZE) {
      const point = this.concrete[side];
      const bar = this.vertical[side];
      const stretch = edge + state[own + STEEL_AT] * rise;
      point.strainTo(ex, edge + state[own + CONCRETE_AT] * rise, gamma);
      bar.strainTo(stretch > 0 ? state[own + BONDED] * stretch : stretch);
      const inConcrete = half * point.sy;
      const inSteel = state[own + STEEL_VOLUME] * bar.stress;
      force += inConcrete + inSteel;
      moment += state[own + CONCRETE_AT] * inConcrete + state[own + STEEL_AT] * inSteel;
      fx += half * point.sx;
      fg += half * point.txy;
    }
    state[at + FIRST_EDGE] = force - moment;
    state[at + SECOND_EDGE] = moment;
    state[at + STRETCH] = fx;
    state[at + SHEAR] = fg;
  }

  private tangentOverModes(): Float64Array {
    const { state } = this;
    const D = modeTangent;
    for (let k = 0; k < D.length; k++) D[k] = 0;
    const half = state[this.at + HALF_VOLUME];
    D[5] = this.horizontal.tangent * state[this.at + TIE_VOLUME];
    for (let side = 0, own = this.at + SIDES; side < 2; side++, own += SIDE_SIZE) {
      this.concrete[side].tangent(pointTangent);
      const at = state[own + CONCRETE_AT];
      const barAt = state[own + STEEL_AT];
      const bar = this.vertical[side];
      const inConcrete = half * pointTangent[1];
      const inSteel =
        state[own + STEEL_VOLUME] *
        Math.max(bar.tangent, LEAST_STEEL_SLOPE) *
        (bar.strain > 0 ? state[own + BONDED] : 1);
      D[0] += (1 - at) * (1 - at) * inConcrete + (1 - barAt) * (1 - barAt) * inSteel;
      D[1] += (1 - at) * at * inConcrete + (1 - barAt) * barAt * inSteel;
      D[2] += at * at * inConcrete + barAt * barAt * inSteel;
      D[3] += (1 - at) * half * pointTangent[3];
      D[4] += at * half * pointTangent[3];
      D[5] += half * pointTangent[0];
      D[6] += (1 - at) * half * pointTangent[5];
      D[7] += at * half * pointTangent[5];
      D[8] += half * pointTangent[4];
      D[9] += half * pointTangent[2];
    }
    return D;
  }
}
