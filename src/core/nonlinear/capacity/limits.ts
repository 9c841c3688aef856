import { ramp } from "../../algebra/ramp";
import type { Capacity, CriticalSection, FailureMode } from "../types";

// A single push cannot show what cycling does to a wall. Each limit here is the drift at which one such failure comes.

const { max, min, sqrt } = Math;

/** The two plastic drifts that are fitted to laboratory walls. */
export interface FittedDrifts {
  /** Of a compression zone without hoops or axial load, at a slenderness of 20 and a shear span of two depths. */
  readonly crushing: number;
  /** Of bars in hoops that are at most six diameters apart. */
  readonly buckling: number;
}

/** `npm run validate` fits these, and measures them on test programmes left out of the fit. */
export const FITTED_DRIFTS: FittedDrifts = { crushing: 0.013, buckling: 0.033 };

/** A limit this close to a step is taken to be at it. */
export const SAME_DRIFT = 1e-6;

const LEAST_CRUSHING_DRIFT = 0.005;
/** That of a wall with special boundary elements and a shear span of two depths or more (ACI 318-19, 18.10.6.2). */
const LEAST_CONFINED_DRIFT = 0.015;
/** What the hoops of a special boundary element add to the plastic drift. */
const HOOP_GAIN = 0.3;
/** The share of the plastic drift that is left to bars without close hoops. */
const UNHELD_SHARE = 0.75;
/** The plastic drift over which cycling wears away a crack's hold in shear. */
const WEARING_DRIFT = 0.03;
/**
 * For a web with steel across its cracks, and for one with none: the share over its design strength at which it has no
 * ductility in shear, and its least drift.
 */
const SHEAR_RESERVE = [0.3, 0.05] as const;
const LEAST_SHEAR_DRIFT = [0.0075, 0.004] as const;
/** The coefficients of shear friction in ACI 318 for a rough joint and a smooth one. */
const ROUGH = 1;
const SMOOTH = 0.6;

/** λb = lw·c/b², of Abdullah and Wallace (2019). */
export const slendernessOf = ({ depth, zoneDepth, zoneWidth }: CriticalSection): number =>
  (depth * zoneDepth) / zoneWidth ** 2;

/** The top's drift when the hinge has turned by this much after yield. */
const afterYield = (section: CriticalSection, rotation: number): number =>
  section.yieldDrift + rotation * section.driftPerRotation;

/** The factors for axial load and shear span follow the chord rotation of EN 1998-3. */
function crushing(section: CriticalSection, fitted: FittedDrifts): number {
  const span = sqrt(min(3, section.shearSpan / section.depth) / 2);
  const load = 0.3 ** max(0, section.axialLoad / (section.area * section.fc));
  const hoops = 1 + HOOP_GAIN * section.confinement;
  const rotation = (fitted.crushing * span * load * hoops * 20) / slendernessOf(section);
  const special = section.confinement * min(1, max(0, (2 * section.shearSpan) / section.depth - 3));
  const least = LEAST_CRUSHING_DRIFT + special * (LEAST_CONFINED_DRIFT - LEAST_CRUSHING_DRIFT);
  return max(least * min(1, section.driftPerRotation), afterYield(section, rotation));
}

/** Bars that have been stretched buckle on the way back, and then break. Steel with an εsu under 0.075 breaks sooner. */
function barBuckling(section: CriticalSection, fitted: FittedDrifts): number {
  const held = UNHELD_SHARE + (1 - UNHELD_SHARE) * section.barRestraint;
  return afterYield(section, fitted.buckling * held * min(1, section.ultimateStrain / 0.075));
}

/** Paulay and Priestley (1993): the stretch after which a zone buckles sideways as its cracks close, over half a depth. */
function instability(section: CriticalSection): number {
  const { depth, shearSpan, zoneWidth, yieldStrain, clearHeight } = section;
  const length = min(0.2 * depth + 0.044 * shearSpan, 0.8 * clearHeight);
  const plasticStrain = (Math.PI ** 2 / 8) * (zoneWidth / length) ** 2 + 2 * yieldStrain;
  return afterYield(section, plasticStrain / 2);
}

/** Oesterle et al. (1984): v = 1.8·f'c / (1 + (600 − 2000·n)·δ), with n up to 0.09. */
function webCrushing({ shear, webArea, axialLoad, fc }: CriticalSection): number {
  const n = min(0.09, axialLoad / (webArea * fc));
  return ((1.8 * fc * 0.8 * webArea) / shear - 1) / (600 - 2000 * n);
}

/**
 * A web that carries more than the strength of ACI 318-19, 18.10.4.1, relies on its cracks' grip, which needs steel
 * across them. In a low wall that is the vertical steel, weighted as in ASCE 43-05, 4.2.3.
 */
function diagonalTension(section: CriticalSection): number {
  const { shear, shearSpan, depth, webArea, webSteelForce, webVerticalForce, untied, fc } = section;
  const byTies = ([tied, bare]: readonly [number, number]): number => tied + untied * (bare - tied);
  // Without steel, a deep section's cracks are wider and grip less (λs of ACI 318-19, 22.5.5.1.3).
  const size = byTies([1, min(1, sqrt(2 / (1 + 0.004 * 0.8 * depth)))]);
  const concrete = size * min(0.25, max(0.17, 0.25 - 0.16 * (shearSpan / depth - 1.5))) * sqrt(fc) * webArea;
  const horizontal = ramp(shearSpan / depth, 0.5, 1.5);
  const ratio = shear / (concrete + horizontal * webSteelForce + (1 - horizontal) * webVerticalForce);
  if (ratio <= 1) return Infinity;
  const plastic = WEARING_DRIFT * (1 - (ratio - 1) / byTies(SHEAR_RESERVE));
  return max(byTies(LEAST_SHEAR_DRIFT), section.yieldDrift + plastic);
}

/** Cycling grinds the joint from rough to smooth. */
function sliding({ shear, yieldForce, axialLoad, yieldDrift }: CriticalSection): number {
  const friction = shear / (yieldForce + axialLoad);
  if (friction <= SMOOTH) return Infinity;
  return yieldDrift + (WEARING_DRIFT * max(0, ROUGH - friction)) / (ROUGH - SMOOTH);
}

const LIMITS: readonly (readonly [FailureMode, typeof crushing])[] = [
  ["flexural crushing", crushing],
  ["bar buckling", barBuckling],
  ["out-of-plane buckling", instability],
  ["web crushing", webCrushing],
  ["diagonal tension", diagonalTension],
  ["sliding", sliding],
];

/** The least limit of any section. With none, the drift is infinite. */
export function leastLimit(sections: readonly CriticalSection[], fitted = FITTED_DRIFTS): Capacity {
  let least: Capacity = { drift: Infinity, mode: "flexure" };
  for (const section of sections) {
    for (const [mode, limit] of LIMITS) {
      const drift = limit(section, fitted);
      if (drift < least.drift) least = { drift, mode };
    }
  }
  return least;
}

/**
 * The limit that a pushover meets on its way from one drift to the next, if any. The shear is taken to go on rising as
 * it has, since a limit in shear can come down so fast that a whole step would carry the wall well beyond it.
 */
export function limitBetween(
  sections: readonly CriticalSection[],
  from: number,
  to: number,
  fitted = FITTED_DRIFTS,
): Capacity | undefined {
  const limitAt = (drift: number): Capacity =>
    leastLimit(
      sections.map((section) => ({ ...section, shear: section.shear + section.shearSlope * (drift - from) })),
      fitted,
    );
  let [low, high, limit] = [from, to, limitAt(to)];
  if (limit.drift > to) return undefined;
  while (high - low > SAME_DRIFT / 2) {
    const middle = (low + high) / 2;
    const there = limitAt(middle);
    if (there.drift > middle) low = middle;
    else [high, limit] = [middle, there];
  }
  return { mode: limit.mode, drift: max(low, limit.drift) };
}
