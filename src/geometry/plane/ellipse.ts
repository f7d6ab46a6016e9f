import { range, sum } from '../../base/arrays';
import { choleskySolver } from '../../base/cholesky';
import { dot3, length2, square } from '../../base/math';
import { byAxis, type Triple } from '../box';

export interface Ellipse {
  readonly x: number;
  readonly y: number;
  /** Its half axes. */
  readonly long: number;
  readonly short: number;
  /** The direction of the long one. */
  readonly cosine: number;
  readonly sine: number;
}

/** From a point to an ellipse about the origin with `short` ≤ `long`. Inside it is negative, but not exact. */
export function distanceToEllipse(
  across: number,
  along: number,
  short: number,
  long: number,
): number {
  const level = length2(across / short, along / long);
  if (level <= 1) return (level - 1) * short;

  // The foot's multiplier is the root of a convex function, which Newton's method nears from below.
  let root = Math.max(short * (Math.abs(across) - short), long * (Math.abs(along) - long), 0);
  for (let step = 0; step < 50; step++) {
    const first = square((short * across) / (root + short * short));
    const second = square((long * along) / (root + long * long));
    if (first + second - 1 < 1e-10) break;
    root +=
      (first + second - 1) / (2 * (first / (root + short * short) + second / (root + long * long)));
  }
  return root * length2(across / (root + short * short), along / (root + long * long));
}

function cross(first: Triple, second: Triple): Triple {
  return byAxis(
    (axis) =>
      first[(axis + 1) % 3] * second[(axis + 2) % 3] -
      first[(axis + 2) % 3] * second[(axis + 1) % 3],
  );
}

/** For the greatest eigenvalue of a 3 × 3 matrix whose eigenvalues are all real. */
function leadingEigenvector(rows: readonly Triple[]): Triple {
  const shifted = (value: number) =>
    rows.map((row, index) => byAxis((axis) => row[axis] - (axis === index ? value : 0)));
  const cofactors = (matrix: readonly Triple[]) =>
    range(3).map((row) => cross(matrix[(row + 1) % 3], matrix[(row + 2) % 3]));

  // Newton's method on the determinant comes down to the greatest root without passing it.
  let value = Math.sqrt(sum(rows, (row) => dot3(row, row)));
  for (let step = 0; step < 100; step++) {
    const matrix = shifted(value);
    const minors = cofactors(matrix);
    const next = value + dot3(matrix[0], minors[0]) / (minors[0][0] + minors[1][1] + minors[2][2]);
    if (!(next < value)) break;
    value = next;
  }
  return cofactors(shifted(value)).reduce((best, row) =>
    dot3(row, row) > dot3(best, best) ? row : best,
  );
}

/** The sums of products of x², xy, y², x, y and 1, as a 6 × 6 matrix. */
function scatterOf(points: Float64Array): Float64Array {
  const scatter = new Float64Array(36);
  const terms = new Float64Array(6).fill(1);
  for (let at = 0; at < points.length; at += 2) {
    terms[3] = points[at];
    terms[4] = points[at + 1];
    terms[0] = terms[3] * terms[3];
    terms[1] = terms[3] * terms[4];
    terms[2] = terms[4] * terms[4];
    for (let row = 0; row < 6; row++)
      for (let column = 0; column < 6; column++)
        scatter[6 * row + column] += terms[row] * terms[column];
  }
  return scatter;
}

/** The coefficients of those terms. */
function fitConic(points: Float64Array): number[] {
  const scatter = scatterOf(points);
  const block = (row: number, column: number) =>
    scatter.slice(6 * row + column, 6 * row + column + 3);
  const solve = choleskySolver(
    [3, 4, 5].flatMap((row) => [...block(row, 3)]),
    3,
  );
  const linear = range(3).map((row) => solve(block(row, 3)));
  const reduced = (row: number, scale: number) =>
    byAxis((column) => scale * (scatter[6 * row + column] - dot3(block(row, 3), linear[column])));
  const quadratic = leadingEigenvector([reduced(2, 0.5), reduced(1, -1), reduced(0, 0.5)]);
  const conic = [
    ...quadratic,
    ...range(3).map(
      (term) =>
        -dot3(
          quadratic,
          linear.map((row) => row[term]),
        ),
    ),
  ];
  return conic.map((term) => term * Math.sign(conic[0]));
}

/**
 * The ellipse that fits x, y pairs best, by the direct least squares of Fitzgibbon, Pilu and Fisher in the
 * form of Halíř and Flusser. Points on a line give one whose axes are not numbers.
 */
export function fitEllipse(points: readonly number[]): Ellipse {
  const mean = [0, 0];
  points.forEach((value, at) => (mean[at & 1] += (2 * value) / points.length));
  const centered = points.map((value, at) => value - mean[at & 1]);
  const scale = Math.sqrt(sum(centered, square) / points.length);
  const [xx, xy, yy, ofX, ofY, constant] = fitConic(
    new Float64Array(centered.map((value) => value / scale)),
  );

  const determinant = 4 * xx * yy - xy * xy;
  const [x, y] = [(xy * ofY - 2 * yy * ofX) / determinant, (xy * ofX - 2 * xx * ofY) / determinant];
  const depth = -constant - (ofX * x + ofY * y) / 2;
  const spread = length2(xx - yy, xy);
  const doubleCosine = (yy - xx) / spread || 0;
  return {
    x: mean[0] + scale * x,
    y: mean[1] + scale * y,
    long: scale * Math.sqrt((2 * depth) / (xx + yy - spread)),
    short: scale * Math.sqrt((2 * depth) / (xx + yy + spread)),
    cosine: Math.sqrt((1 + doubleCosine) / 2),
    sine: (xy > 0 ? -1 : 1) * Math.sqrt((1 - doubleCosine) / 2),
  };
}
