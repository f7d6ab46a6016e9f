/**
 * Factors a symmetric positive definite matrix, given row by row, and returns a function that solves with
 * it in place. `band` is how far from the diagonal it has anything but zeros.
 */
export function choleskySolver(
  matrix: ArrayLike<number>,
  size: number,
  band = size,
): (values: Float64Array) => Float64Array {
  const lower = Float64Array.from(matrix);
  for (let row = 0; row < size; row++) {
    const first = Math.max(row - band, 0);
    for (let column = first; column <= row; column++) {
      let rest = lower[row * size + column];
      for (let term = first; term < column; term++)
        rest -= lower[row * size + term] * lower[column * size + term];
      lower[row * size + column] =
        column < row ? rest / lower[column * size + column] : Math.sqrt(rest);
    }
  }

  return (values) => {
    for (let row = 0; row < size; row++) {
      for (let term = Math.max(row - band, 0); term < row; term++)
        values[row] -= lower[row * size + term] * values[term];
      values[row] /= lower[row * size + row];
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let term = Math.min(row + band, size - 1); term > row; term--)
        values[row] -= lower[term * size + row] * values[term];
      values[row] /= lower[row * size + row];
    }
    return values;
  };
}
