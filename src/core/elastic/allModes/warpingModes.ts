import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { notAvailable } from "../../errors";
import { partsOf } from "../../wall/section";
import { add, type Point } from "../../geometry/point";
import type { Section } from "../../wall/types";
import type { Modes } from "../model";
import { assemble, type SectionMatrices } from "./assemble";
import { meshSection } from "./mesh";
import { shapeReader } from "./readShapes";
import { PLANE_SHAPES, ritzBasis } from "./ritzBasis";
import { multiply } from "../../algebra/sparse";
import { dotProduct } from "../../algebra/vectors";

export interface Resolution {
  /** How many times each element is split in four. */
  readonly halvings: number;
  /** The ratio between neighbouring wavenumbers of the basis. */
  readonly wavenumberRatio: number;
}

const STANDARD_RESOLUTION: Resolution = { halvings: 0, wavenumberRatio: 2.5 };

export interface TorsionProperties {
  readonly shearCentre: Point;
  /** Saint-Venant's constant, in mm⁴. */
  readonly J: number;
  /** The warping constant, in mm⁶. */
  readonly Cw: number;
}

/** How a section warps. It depends on the outline alone. */
export interface WarpingModes extends Omit<Modes, "decay">, TorsionProperties {
  /** The eigenvalues of K − BC⁻¹Bᵀ against M, which are λ²·E/G. */
  readonly eigenvalues: readonly number[];
  /** For each mode, φᵀBC⁻¹: how Vx, Vy and the torque about the centroid drive it. */
  readonly drives: readonly (readonly number[])[];
  /** C⁻¹ */
  readonly rigidFlexibility: readonly (readonly number[])[];
  readonly unknowns: number;
}

/** From next to nothing, which captures uniform torsion, to waves a fraction of a thickness long. */
function wavenumbersFor({ members, area }: Section, { halvings, wavenumberRatio }: Resolution): number[] {
  const thinnest = Math.min(...members.map((member) => member.thickness));
  const totalLength = Math.max(area / thinnest, thinnest);
  const [lowest, highest] = [3 / totalLength, (8 * 2 ** halvings) / thinnest];
  const steps = Math.ceil(Math.log(highest / lowest) / Math.log(wavenumberRatio) - 1e-9);
  const spread = Array.from({ length: steps + 1 }, (_, i) => lowest * (highest / lowest) ** (i / steps));
  return [0.05 / totalLength, ...spread];
}

function project(
  { pattern, stiffness, coupling }: SectionMatrices,
  shapes: readonly Float64Array[],
): [Matrix, Matrix] {
  const K = new Matrix(shapes.length, shapes.length);
  const product = new Float64Array(pattern.size);
  shapes.forEach((shape, i) => {
    multiply(pattern, stiffness, shape, product);
    for (let j = 0; j <= i; j++) {
      const value = dotProduct(product, shapes[j]);
      K.set(i, j, value).set(j, i, value);
    }
  });
  return [K, new Matrix(shapes.map((shape) => coupling.map((column) => dotProduct(shape, column))))];
}

/** From the warping function of uniform torsion; the shear centre is Trefftz's. K and B begin with the two bending shapes. */
function torsionOf(K: Matrix, B: Matrix, rigid: number[][], centroid: Point): TorsionProperties {
  const twist = B.getColumnVector(2);
  const warping = new CholeskyDecomposition(K).solve(twist).to1DArray();
  // The linear part of the warping function says how far the centre of twist is from the centroid.
  const slope = (axis: number): number =>
    (warping[0] * B.get(0, axis) + warping[1] * B.get(1, axis)) / rigid[0][0];
  return {
    shearCentre: add(centroid, { x: slope(1), y: -slope(0) }),
    J: rigid[2][2] - warping.reduce((sum, value, i) => sum + value * twist.get(i, 0), 0),
    Cw: warping.slice(2).reduce((sum, value) => sum + value * value, 0),
  };
}

export function warpingModesOf(section: Section, resolution = STANDARD_RESOLUTION): WarpingModes {
  if (partsOf(section.members).length > 1)
    throw notAvailable("The section is in separate pieces here, so it has no shear centre of its own.");
  const mesh = meshSection(section, resolution.halvings);
  const matrices = assemble(mesh);
  const basis = ritzBasis(mesh.nodes, matrices, wavenumbersFor(section, resolution));
  const [K, B] = project(matrices, basis.slice(1));

  // The plane shapes have no stiffness once the outline may sway, so they are left to beam theory.
  const [first, last] = [PLANE_SHAPES - 1, K.rows - 1];
  const coupling = B.subMatrix(first, last, 0, 2);
  const flexibility = inverse(new Matrix(matrices.rigid));
  const drive = coupling.mmul(flexibility);
  const condensed = K.subMatrix(first, last, first, last).sub(drive.mmul(coupling.transpose()));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(condensed, {
    assumeSymmetric: true,
  });
  const mixing = eigenvectorMatrix.transpose();
  return {
    ...torsionOf(K, B, matrices.rigid, section.centroid),
    ...shapeReader(section, mesh, basis.slice(PLANE_SHAPES), mixing.to2DArray()),
    eigenvalues: realEigenvalues.map((value) => Math.max(0, value)),
    drives: mixing.mmul(drive).to2DArray(),
    rigidFlexibility: flexibility.to2DArray(),
    unknowns: mesh.nodes.length,
  };
}
