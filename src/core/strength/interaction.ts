import { findRoot } from "../algebra/findRoot";
import { notAvailable } from "../errors";
import { cross, dot, leftOf, advance, scale, type Point } from "../geometry/point";
import { directionAt, type Direction } from "../wall/direction";
import { uncut, wallAt } from "../wall/levels/cut";
import { withUnit } from "../wall/units";
import { DesignSection, PHI, type Basis, type DesignPoint } from "./designSection";
import { eurocodeMaterials } from "./materials";
import { Surface, type Failure, type Load } from "./surface";

/** A point of an interaction diagram, before and after the code's factors. */
export interface DiagramPoint extends DesignPoint {
  /** Empty unless it is a control point. */
  readonly name: string;
  readonly nominal: Load;
  readonly design: Load;
}

const CURVE_STEPS = 40;
const CONTOUR_STEP = 5;
const NO_FACTORS = { gammaC: 1, gammaS: 1, alphaCc: 1 };
const NO_MOMENT: Point = { x: 0, y: 0 };

/** The Eurocodes' nominal strength is that of the characteristic materials, on the same ray. */
function diagramPoint(basis: Basis, section: DesignSection, point: DesignPoint, name = ""): DiagramPoint {
  const { failure, phi } = point;
  const design = { N: Math.min(phi * failure.N, section.axialCap), moment: scale(failure.moment, phi) };
  if (!basis.code.factors) return { ...point, name, nominal: failure, design };
  const materials = eurocodeMaterials(uncut(wallAt(basis.wall, basis.elevation)), NO_FACTORS);
  const nominal = new Surface(section.blend, materials).onRay(
    failure,
    section.isHeld ? section.toward : undefined,
  );
  return { ...point, name, nominal, design };
}

/** The N–M curve for bending along `toward`, from the greatest compression to the greatest tension. */
export function interactionCurve(basis: Basis, toward: Direction, isHeld: boolean): DiagramPoint[] {
  const section = new DesignSection(basis, toward, isHeld);
  const { surface, yieldStrain, axialCap } = section;
  // The tips of an unsymmetric section have a moment across, and so lie off a free wall's curve.
  const tipOf = (tip: Failure): Failure =>
    isHeld || Math.abs(cross(tip.moment, toward)) < 1e-3 * Math.abs(tip.N)
      ? tip
      : surface.onRay({ N: tip.N, moment: NO_MOMENT });
  const [top, bottom] = [surface.squashed, surface.pulled].map(tipOf);
  const between = (share: number): number => top.N + share * (bottom.N - top.N);
  const atStrain = (strain: number): DesignPoint | undefined => {
    let point: DesignPoint | undefined;
    // The strain runs to infinity in pure tension, which its arc tangent does not.
    const excess = (share: number): number =>
      Math.atan(1e3 * (((point = section.under(between(share)))?.failure.steelStrain ?? NaN) - strain));
    return findRoot(excess, 1e-3, 1 - 1e-3, 1e-6) === undefined ? undefined : point;
  };
  const isAci = !basis.code.factors;
  const named: [string, DesignPoint | undefined][] = [
    ["Pure compression", section.pointOf(top)],
    ["Axial cap", isAci ? section.under(axialCap / PHI.compression) : undefined],
    ["No tension in steel", atStrain(0)],
    ["Half of yield", atStrain(yieldStrain / 2)],
    ["Balanced", atStrain(yieldStrain)],
    ["Tension-controlled", isAci ? atStrain(yieldStrain + PHI.transition) : undefined],
    ["Pure bending", section.under(0)],
    ["Pure tension", section.pointOf(bottom)],
  ];
  for (let step = 1; step < CURVE_STEPS; step++) named.push(["", section.under(between(step / CURVE_STEPS))]);
  return named
    .flatMap(([name, point]) => (point ? diagramPoint(basis, section, point, name) : []))
    .sort((a, b) => b.failure.N - a.failure.N);
}

/** A point of the contour: each moment is along `toward`, which lies `degrees` anticlockwise from the first. */
export interface ContourPoint extends DesignPoint {
  readonly degrees: number;
  readonly toward: Direction;
  /** Under the same N, with no factors; absent where there is none. */
  readonly nominal?: number;
  readonly design: number;
}

/** The design moment under the design load N, all the way round. Where several points share that N, the weakest counts. */
export function interactionContour(basis: Basis, first: Direction, N: number): ContourPoint[] {
  const stage = uncut(wallAt(basis.wall, basis.elevation));
  const unfactored = basis.code.factors && eurocodeMaterials(stage, NO_FACTORS);
  const points = Array.from({ length: 360 / CONTOUR_STEP + 1 }, (_, i) => i * CONTOUR_STEP).flatMap(
    (degrees) => {
      const turn = directionAt(degrees);
      const toward = advance(scale(first, turn.x), leftOf(first), turn.y);
      const section = new DesignSection(basis, toward, false);
      const [point] = section.underDesignLoad(N).sort((a, b) => section.momentOf(a) - section.momentOf(b));
      if (!point) return [];
      const nominal = new Surface(section.blend, unfactored ?? section.materials).under(N, toward, false);
      return {
        ...point,
        degrees,
        toward,
        nominal: nominal && dot(nominal.moment, toward),
        design: section.momentOf(point),
      };
    },
  );
  if (points.length > 0) return points;
  throw notAvailable(
    `N is ${withUnit(N, basis.wall.units.force, 4)}, which is beyond the design strength of the section. Omit N to see its range.`,
  );
}
