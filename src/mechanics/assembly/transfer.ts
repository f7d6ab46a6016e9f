// Linear interpolation from a coarse grid to a fine one, and its transpose, one row of one field at a time.

import { addScaled, Level } from './memory';

function rowStart(level: Level, field: i32, row: i32, plane: i32): usize {
  return field * level.pitch + 8 * level.columns * (row + level.rows * plane);
}

function clear(start: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(start + at, f64x2.splat(0));
}

export function restrictRow(
  fine: Level,
  coarse: Level,
  source: usize,
  target: usize,
  line: i32,
  scratch: usize,
): void {
  const row = line % coarse.rows;
  const plane = line / coarse.rows;
  const middleRow = row << coarse.halvesRows;
  const middlePlane = plane << coarse.halvesPlanes;
  const bytes: usize = 8 * fine.columns;
  const totals = scratch + 16;

  for (let field = 0; field < fine.fields; field++) {
    clear(scratch, bytes + 48);
    for (
      let z = max(middlePlane - coarse.halvesPlanes, 0);
      z <= min(middlePlane + coarse.halvesPlanes, fine.planes - 1);
      z++
    ) {
      for (
        let y = max(middleRow - coarse.halvesRows, 0);
        y <= min(middleRow + coarse.halvesRows, fine.rows - 1);
        y++
      )
        addScaled(
          totals,
          source + rowStart(fine, field, y, z),
          bytes,
          (y === middleRow ? 1 : 0.5) * (z === middlePlane ? 1.0 : 0.5),
        );
    }
    const to = target + rowStart(coarse, field, row, plane);
    const share = 0.5 * coarse.halvesColumns;
    for (let column = 0; column < coarse.columns; column++) {
      const at = totals + ((8 * column) << coarse.halvesColumns);
      store<f64>(to + 8 * column, load<f64>(at) + share * (load<f64>(at - 8) + load<f64>(at, 8)));
    }
  }
}

/** Adds to the unknowns whose `scales` are not 0. */
export function prolongRow(
  fine: Level,
  coarse: Level,
  source: usize,
  target: usize,
  scales: usize,
  line: i32,
  scratch: usize,
): void {
  const row = line % fine.rows;
  const plane = line / fine.rows;
  const oddRow = row & coarse.halvesRows;
  const oddPlane = plane & coarse.halvesPlanes;
  const halves = coarse.halvesColumns;
  const bytes: usize = 8 * coarse.columns;

  for (let field = 0; field < fine.fields; field++) {
    clear(scratch, bytes);
    for (let z = 0; z <= oddPlane; z++) {
      for (let y = 0; y <= oddRow; y++) {
        const from =
          source +
          rowStart(
            coarse,
            field,
            (row >> coarse.halvesRows) + y,
            (plane >> coarse.halvesPlanes) + z,
          );
        addScaled(scratch, from, bytes, 0.5 / f64(1 << (oddRow + oddPlane)));
      }
    }
    const start = rowStart(fine, field, row, plane);
    for (let column = 0, columns = fine.columns; column < columns; column++) {
      const at = start + 8 * column;
      if (load<i64>(scales + at) === 0) continue;
      const value =
        load<f64>(scratch + 8 * (column >> halves)) +
        load<f64>(scratch + 8 * ((column + halves) >> halves));
      store<f64>(target + at, load<f64>(target + at) + value);
    }
  }
}
