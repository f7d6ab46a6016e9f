// Cholesky's method for a banded matrix. A row holds the `band` entries left of its diagonal, and then that.

import { addProduct, addScaled, sumOfLanes } from './memory';
import { dot } from './vectors';

/** Of its diagonal entry. An unknown with a smaller pivot depends on the others, and is left at 0. */
const LEAST_PIVOT = 1e-13;

/** Rows are begun in fours, which share each earlier row as it is read. */
const ROWS_AT_ONCE = 4;

/** How far left of its diagonal a row has anything. */
function reachOf(diagonal: usize, most: i32): i32 {
  let reach = most;
  while (reach > 0 && load<f64>(diagonal - 8 * reach) === 0) reach--;
  return reach;
}

/** Works out a row's entries from so far left of its diagonal. */
function eliminate(diagonal: usize, rowBytes: usize, reach: i32, from: i32): void {
  const first = diagonal - 8 * reach;
  for (let back = from; back > 0; back--) {
    const pivot = diagonal - back * rowBytes;
    const known: usize = 8 * (reach - back);
    const rest = load<f64>(first + known) - inline.always(dot(first, pivot - known, known));
    store<f64>(first + known, rest * load<f64>(pivot));
  }
}

/**
 * The same for four rows, in all the columns that are left of the first's diagonal and within its reach. Columns go in
 * twos, so that each number that is read serves several sums.
 */
function eliminateFour(diagonal: usize, rowBytes: usize, reach: i32): void {
  const first = diagonal - 8 * reach;
  const down = rowBytes - 8;
  for (let back = reach; back > 0; back -= 2) {
    const pivot = diagonal - back * rowBytes;
    const next = back > 1 ? pivot + rowBytes : 0;
    const known: usize = 8 * (reach - back);
    const toNext: usize = next ? down : 0;
    let one = f64x2.splat(0),
      two = one,
      three = one,
      four = one;
    let five = one,
      six = one,
      seven = one,
      eight = one;
    let at = first;
    for (let other = pivot - known; other < pivot; other += 16, at += 16) {
      const left = v128.load(other);
      const right = v128.load(other + toNext);
      let own = v128.load(at);
      one = addProduct(one, left, own);
      five = addProduct(five, right, own);
      own = v128.load(at + down);
      two = addProduct(two, left, own);
      six = addProduct(six, right, own);
      own = v128.load(at + 2 * down);
      three = addProduct(three, left, own);
      seven = addProduct(seven, right, own);
      own = v128.load(at + 3 * down);
      four = addProduct(four, left, own);
      eight = addProduct(eight, right, own);
    }
    inline.always(finishEntries(at, one, five, pivot, next));
    inline.always(finishEntries(at + down, two, six, pivot, next));
    inline.always(finishEntries(at + 2 * down, three, seven, pivot, next));
    inline.always(finishEntries(at + 3 * down, four, eight, pivot, next));
  }
}

/** An entry, and the one after it unless `next` is 0. */
function finishEntries(entry: usize, sums: v128, nextSums: v128, pivot: usize, next: usize): void {
  const value = (load<f64>(entry) - sumOfLanes(sums)) * load<f64>(pivot);
  store<f64>(entry, value);
  if (!next) return;
  const rest = load<f64>(entry, 8) - sumOfLanes(nextSums) - load<f64>(next - 8) * value;
  store<f64>(entry, rest * load<f64>(next), 8);
}

/** In place. The diagonal is left as its inverse. Four rows go together wherever the band has room for that. */
export function factorBand(matrix: usize, size: i32, band: i32): void {
  const rowBytes: usize = 8 * (band + 1);
  for (let top = 0; top < size; top += ROWS_AT_ONCE) {
    const count = min(ROWS_AT_ONCE, size - top);
    const first = matrix + top * rowBytes + 8 * band;
    let shared = 0;
    for (let row = 0; row < count; row++)
      shared = max(shared, reachOf(first + row * rowBytes, min(top + row, band)) - row);
    const isTogether = count === ROWS_AT_ONCE && shared + count - 1 <= band;
    if (isTogether) eliminateFour(first, rowBytes, shared);

    for (let row = 0; row < count; row++) {
      const diagonal = first + row * rowBytes;
      const reach = min(shared + row, band);
      eliminate(diagonal, rowBytes, reach, isTogether ? row : reach);
      const whole = load<f64>(diagonal);
      const rest = whole - dot(diagonal - 8 * reach, diagonal - 8 * reach, 8 * reach);
      store<f64>(diagonal, rest > LEAST_PIVOT * whole ? 1 / sqrt(rest) : 0);
    }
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
