import type { Point } from "../../geometry/point";

/** Shape functions and their slopes at a point (ξ, η) of the unit triangle or square. */
export interface Sample {
  readonly xi: number;
  readonly eta: number;
  readonly values: readonly number[];
  readonly dXi: readonly number[];
  readonly dEta: readonly number[];
}

/** A quadratic element. Its nodes are the corners, then the middle of each edge, then a square's centre. */
export interface ElementKind {
  sample(xi: number, eta: number): Sample;
  /** Exact for the product of two shape functions. */
  readonly quadrature: readonly (Sample & { readonly weight: number })[];
  /** How far outside the element (ξ, η) lies; not positive inside it. */
  outside(xi: number, eta: number): number;
}

/** The image of the unit triangle or square under origin + ξ·first + η·second. */
export interface Element {
  readonly kind: ElementKind;
  readonly nodes: readonly number[];
  readonly origin: Point;
  readonly first: Point;
  readonly second: Point;
  readonly piece: number;
}

function sampleTriangle(xi: number, eta: number): Sample {
  const rest = 1 - xi - eta;
  return {
    xi,
    eta,
    values: [
      rest * (2 * rest - 1),
      xi * (2 * xi - 1),
      eta * (2 * eta - 1),
      4 * rest * xi,
      4 * xi * eta,
      4 * eta * rest,
    ],
    dXi: [1 - 4 * rest, 4 * xi - 1, 0, 4 * (rest - xi), 4 * eta, -4 * eta],
    dEta: [1 - 4 * rest, 0, 4 * eta - 1, -4 * xi, 4 * xi, 4 * (rest - eta)],
  };
}

/** Which of the line's shape functions (start, middle, end) each node of the square takes in ξ and in η. */
const ALONG_XI = [0, 2, 2, 0, 1, 2, 1, 0, 1];
const ALONG_ETA = [0, 0, 2, 2, 0, 1, 2, 1, 1];
export const lineValues = (s: number): number[] => [(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)];
export const lineSlopes = (s: number): number[] => [4 * s - 3, 4 - 8 * s, 4 * s - 1];
const product = (inXi: number[], inEta: number[]): number[] =>
  ALONG_XI.map((i, node) => inXi[i] * inEta[ALONG_ETA[node]]);

function sampleSquare(xi: number, eta: number): Sample {
  return {
    xi,
    eta,
    values: product(lineValues(xi), lineValues(eta)),
    dXi: product(lineSlopes(xi), lineValues(eta)),
    dEta: product(lineValues(xi), lineSlopes(eta)),
  };
}

const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

export const SQUARE: ElementKind = {
  sample: sampleSquare,
  quadrature: GAUSS.flatMap(([xi, a]) =>
    GAUSS.map(([eta, b]) => ({ ...sampleSquare(xi, eta), weight: a * b })),
  ),
  outside: (xi, eta) => Math.max(-xi, -eta, xi - 1, eta - 1),
};

export const TRIANGLE: ElementKind = {
  sample: sampleTriangle,
  // The square's rule, with one side collapsed to a point.
  quadrature: SQUARE.quadrature.map(({ xi, eta, weight }) => ({
    ...sampleTriangle(xi, eta * (1 - xi)),
    weight: weight * (1 - xi),
  })),
  outside: (xi, eta) => Math.max(-xi, -eta, xi + eta - 1),
};
