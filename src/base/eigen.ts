import { length2 } from './math';

const MOST_SWEEPS = 30;

/** Turns two rows, or two columns, of a matrix into each other. */
function rotate(
  matrix: Float64Array,
  first: number,
  second: number,
  stride: number,
  size: number,
  cosine: number,
  sine: number,
): void {
  for (let index = 0; index < size; index++, first += stride, second += stride) {
    const kept = matrix[first];
    matrix[first] = cosine * kept - sine * matrix[second];
    matrix[second] = sine * kept + cosine * matrix[second];
  }
}

/**
 * Jacobi's method for a small symmetric matrix, in place: its diagonal becomes the eigenvalues. The rows of
 * `vectors`, if given, become their unit eigenvectors.
 */
export function diagonalize(matrix: Float64Array, size: number, vectors?: Float64Array): void {
  vectors?.fill(0);
  if (vectors) for (let row = 0; row < size; row++) vectors[row * (size + 1)] = 1;
  for (let sweep = 0, hasTurned = true; hasTurned && sweep < MOST_SWEEPS; sweep++) {
    hasTurned = false;
    for (let row = 0; row < size; row++) {
      for (let column = row + 1; column < size; column++) {
        const own = matrix[row * (size + 1)];
        const other = matrix[column * (size + 1)];
        const shared = matrix[row * size + column];
        if (Math.abs(shared) <= Number.EPSILON * (Math.abs(own) + Math.abs(other))) continue;
        const half = (other - own) / 2;
        const tangent = shared / (half + (half < 0 ? -1 : 1) * length2(half, shared));
        const cosine = 1 / length2(1, tangent);
        rotate(matrix, row * size, column * size, 1, size, cosine, cosine * tangent);
        rotate(matrix, row, column, size, size, cosine, cosine * tangent);
        if (vectors) rotate(vectors, row * size, column * size, 1, size, cosine, cosine * tangent);
        hasTurned = true;
      }
    }
  }
}
