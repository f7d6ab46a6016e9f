// Integrals over the elements of a spline. Arrays over Gauss points have the points of each listed element in turn.

import { addProduct, addScaled } from './memory';
import { dot } from './vectors';

/** As `Integrator` in ../spline/integrator.ts writes it. */
@unmanaged
class Space {
  dimensions!: i32;
  /** Of an element. */
  functions!: i32;
  points!: i32;
  controlCount!: i32;
  /** Where these are. The table has, by element and function, the slopes along each axis and then the values. */
  table!: usize;
  firsts!: usize;
  offsets!: usize;
  scratch!: usize;
}

function rowOf(space: Space, element: i32, local: i32): usize {
  return (
    space.table +
    <usize>(8 * space.points * (space.dimensions + 1) * (element * space.functions + local))
  );
}

function controlOf(space: Space, element: i32, local: i32): i32 {
  return load<i32>(space.firsts + 4 * element) + load<i32>(space.offsets + 4 * local);
}

/** Adds to the Gauss points what the control points give there through one part of the table; or if `isTransposed`, the other way. */
export function transferSpline(
  address: usize,
  elements: usize,
  count: i32,
  part: i32,
  control: usize,
  atPoints: usize,
  isTransposed: bool,
): void {
  const space = changetype<Space>(address);
  const bytes: usize = 8 * space.points;
  for (let index = 0; index < count; index++, atPoints += bytes) {
    const element = load<i32>(elements + 4 * index);
    for (let local = 0; local < space.functions; local++) {
      const row = rowOf(space, element, local) + bytes * part;
      const own = control + 8 * controlOf(space, element, local);
      if (isTransposed) store<f64>(own, load<f64>(own) + dot(row, atPoints, bytes));
      else inline.always(addScaled(atPoints, row, bytes, load<f64>(own)));
    }
  }
}

/** For each pair of fields, what the slopes of any other function are to be multiplied by. */
function prepareStresses(
  space: Space,
  row: usize,
  weights: usize,
  factors: usize,
  pairs: i32,
): void {
  const bytes: usize = 8 * space.points;
  let target = space.scratch;
  for (
    let part = 0;
    part < pairs * space.dimensions;
    part++, target += bytes, factors += 8 * space.dimensions
  ) {
    const alongX = load<f64>(factors);
    const alongY = load<f64>(factors, 8);
    // A plate has its values where a solid has its third slopes.
    const alongZ = space.dimensions === 3 ? load<f64>(factors, 16) : 0;
    for (let at: usize = 0; at < bytes; at += 8) {
      const slope = row + at;
      store<f64>(
        target + at,
        load<f64>(weights + at) *
          (alongX * load<f64>(slope) +
            alongY * load<f64>(slope + bytes) +
            alongZ * load<f64>(slope + 2 * bytes)),
      );
    }
  }
}

/** Adds the entries between one field of a function and all up to that function, to the lower half of a band. */
function addRow(
  space: Space,
  element: i32,
  own: i32,
  field: i32,
  fields: i32,
  rows: usize,
  matrix: usize,
  band: i32,
): void {
  const row = load<i32>(rows + 4 * (field * space.controlCount + controlOf(space, element, own)));
  if (row < 0) return;
  const bytes: usize = 8 * space.points * space.dimensions;
  for (let other = 0; other <= own; other++) {
    const slopes = rowOf(space, element, other);
    const control = controlOf(space, element, other);
    for (let second = 0, last = other === own ? field : fields - 1; second <= last; second++) {
      const column = load<i32>(rows + 4 * (second * space.controlCount + control));
      if (column < 0) continue;
      const stresses = space.scratch + bytes * (field * fields + second);
      inline.always(
        addEntry(matrix, band, row, column, inline.always(dot(stresses, slopes, bytes))),
      );
    }
  }
}

function addEntry(matrix: usize, band: i32, row: i32, column: i32, value: f64): void {
  if ((row | column) < 0) return;
  const entry = matrix + 8 * ((max(row, column) + 1) * band + min(row, column));
  store<f64>(entry, load<f64>(entry) + value);
}

/** Writes the two slopes of each function at each point side by side, and after them the two rows of each function. */
function gatherPlate(space: Space, element: i32, rows: usize): usize {
  const bytes: usize = 8 * space.points;
  const ownRows = space.scratch + 2 * bytes * space.functions;
  for (let local = 0, pair = space.scratch; local < space.functions; local++) {
    const row = rows + 4 * controlOf(space, element, local);
    store<i32>(ownRows + 8 * local, load<i32>(row));
    store<i32>(ownRows + 8 * local, load<i32>(row + 4 * space.controlCount), 4);
    for (let at = rowOf(space, element, local), end = at + bytes; at < end; at += 8, pair += 16) {
      store<f64>(pair, load<f64>(at));
      store<f64>(pair, load<f64>(at + bytes), 8);
    }
  }
  return ownRows;
}

/** One entry from the integrals of the other's two slopes times one's own along x, and along y. */
function combine(factors: usize, byX: v128, byY: v128): f64 {
  return (
    load<f64>(factors) * f64x2.extract_lane(byX, 0) +
    load<f64>(factors, 8) * f64x2.extract_lane(byY, 0) +
    load<f64>(factors, 16) * f64x2.extract_lane(byX, 1) +
    load<f64>(factors, 24) * f64x2.extract_lane(byY, 1)
  );
}

/** An element with two axes and two fields, whose four entries for a pair of functions share their sums. */
function addPlate(
  space: Space,
  element: i32,
  weights: usize,
  factors: usize,
  rows: usize,
  matrix: usize,
  band: i32,
): void {
  const ownRows = gatherPlate(space, element, rows);
  const bytes: usize = 16 * space.points;
  const weighted = ownRows + 8 * space.functions;
  for (let own = 0; own < space.functions; own++) {
    for (let at: usize = 0; at < bytes; at += 16)
      v128.store(
        weighted + at,
        f64x2.mul(v128.load(space.scratch + own * bytes + at), v128.load64_splat(weights + at / 2)),
      );
    const rowX = load<i32>(ownRows + 8 * own);
    const rowY = load<i32>(ownRows + 8 * own, 4);
    for (let other = 0, pair = space.scratch; other <= own; other++) {
      let byX = f64x2.splat(0);
      let byY = byX;
      for (let at = weighted; at < weighted + bytes; at += 16, pair += 16) {
        byX = addProduct(byX, v128.load64_splat(at), v128.load(pair));
        byY = addProduct(byY, v128.load64_splat(at, 8), v128.load(pair));
      }
      const columnX = load<i32>(ownRows + 8 * other);
      const columnY = load<i32>(ownRows + 8 * other, 4);
      inline.always(
        addEntry(matrix, band, rowX, columnX, inline.always(combine(factors, byX, byY))),
      );
      if (other < own)
        inline.always(
          addEntry(matrix, band, rowX, columnY, inline.always(combine(factors + 32, byX, byY))),
        );
      inline.always(
        addEntry(matrix, band, rowY, columnX, inline.always(combine(factors + 64, byX, byY))),
      );
      inline.always(
        addEntry(matrix, band, rowY, columnY, inline.always(combine(factors + 96, byX, byY))),
      );
    }
  }
}

/** `rows` is by unknown, and negative for one that is left out. `factors` is by two fields, and by the other's axis and then its own. */
export function assembleSpline(
  address: usize,
  elements: usize,
  count: i32,
  weights: usize,
  factors: usize,
  fields: i32,
  rows: usize,
  matrix: usize,
  band: i32,
): void {
  const space = changetype<Space>(address);
  for (let index = 0; index < count; index++, weights += 8 * space.points) {
    const element = load<i32>(elements + 4 * index);
    if (space.dimensions === 2 && fields === 2) {
      addPlate(space, element, weights, factors, rows, matrix, band);
      continue;
    }
    for (let own = 0; own < space.functions; own++) {
      prepareStresses(space, rowOf(space, element, own), weights, factors, fields * fields);
      for (let field = 0; field < fields; field++)
        addRow(space, element, own, field, fields, rows, matrix, band);
    }
  }
}
