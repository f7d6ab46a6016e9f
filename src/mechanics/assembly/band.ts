// Cholesky's method for the coarsest grid. A row holds the `band` entries left of its diagonal, and then that.

import { addScaled } from './memory';
import { dot } from './vectors';

/** Of its diagonal entry. An unknown with a smaller pivot depends on the others, and is left at 0. */
const LEAST_PIVOT = 1e-13;

/** In place. The diagonal is left as its inverse. */
export function factorBand(matrix: usize, size: i32, band: i32): void {
  const rowBytes = 8 * (band + 1);
  for (let row = 0; row < size; row++) {
    const diagonal = matrix + row * rowBytes + 8 * band;
    let reach = min(row, band);
    while (reach > 0 && load<f64>(diagonal - 8 * reach) === 0) reach--;
    const first = diagonal - 8 * reach;
    for (let back = reach; back > 0; back--) {
      const pivot = diagonal - back * rowBytes;
      const known: usize = 8 * (reach - back);
      const rest = load<f64>(first + known) - inline.always(dot(first, pivot - known, known));
      store<f64>(first + known, rest * load<f64>(pivot));
    }
    const whole = load<f64>(diagonal);
    const rest = whole - dot(first, first, 8 * reach);
    store<f64>(diagonal, rest > LEAST_PIVOT * whole ? 1 / sqrt(rest) : 0);
  }
}

export function solveBand(matrix: usize, size: i32, band: i32, values: usize): void {
  for (let row = 0; row < size; row++) {
    const diagonal = matrix + 8 * (row * (band + 1) + band);
    const bytes: usize = 8 * min(row, band);
    const own = values + 8 * row;
    store<f64>(
      own,
      (load<f64>(own) - inline.always(dot(diagonal - bytes, own - bytes, bytes))) *
        load<f64>(diagonal),
    );
  }
  for (let row = size - 1; row >= 0; row--) {
    const diagonal = matrix + 8 * (row * (band + 1) + band);
    const bytes: usize = 8 * min(row, band);
    const own = values + 8 * row;
    store<f64>(own, load<f64>(own) * load<f64>(diagonal));
    inline.always(addScaled(own - bytes, diagonal - bytes, bytes, -load<f64>(own)));
  }
}
