// A coarse grid's matrix has, for each chunk of nodes, a chunk for every neighbor, row field and column field.

import { addProduct, addScaled, CHUNK, Level } from './memory';

function entryCount(level: Level): usize {
  return level.neighborCount * level.fields * level.fields;
}

/** Multiplies the rows of one chunk. With `ofSizes`, signs in the matrix are ignored. */
export function multiplyStencil(
  level: Level,
  matrix: usize,
  source: usize,
  target: usize,
  ofSizes: bool,
  chunk: usize,
): void {
  const bits = i64x2.splat(ofSizes ? i64.MAX_VALUE : -1);
  const fields: usize = level.fields;
  const pitch = level.pitch;
  const rowBytes = fields * CHUNK;
  const skip = rowBytes * (fields - 1);
  const lastNeighbor = level.neighbors + 4 * level.neighborCount;
  const nodes = source + chunk * CHUNK;

  for (let field: usize = 0; field < fields; field++) {
    let first = f64x2.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    let entry = matrix + chunk * CHUNK * entryCount(level) + field * rowBytes;
    for (let neighbor = level.neighbors; neighbor < lastNeighbor; neighbor += 4, entry += skip) {
      for (
        let from = nodes + load<i32>(neighbor), end = entry + rowBytes;
        entry < end;
        entry += CHUNK, from += pitch
      ) {
        first = addProduct(first, v128.and(bits, v128.load(entry)), v128.load(from));
        second = addProduct(second, v128.and(bits, v128.load(entry, 16)), v128.load(from, 16));
        third = addProduct(third, v128.and(bits, v128.load(entry, 32)), v128.load(from, 32));
        fourth = addProduct(fourth, v128.and(bits, v128.load(entry, 48)), v128.load(from, 48));
      }
    }
    const to = target + field * pitch + chunk * CHUNK;
    v128.store(to, first);
    v128.store(to, second, 16);
    v128.store(to, third, 32);
    v128.store(to, fourth, 48);
  }
}

function firstEntry(level: Level, matrix: usize, column: i32, row: i32, plane: i32): usize {
  const node: usize = column + level.columns * (row + level.rows * plane);
  return matrix + (node >> 3) * CHUNK * entryCount(level) + 8 * (node & 7);
}

/**
 * The Galerkin product for one row of coarse nodes. `table` lists each fine node under a coarse one by its
 * three steps from there, and then how much of which of its neighbors goes to which of the coarse one's.
 */
export function coarsenRow(
  fine: Level,
  coarse: Level,
  from: usize,
  to: usize,
  table: usize,
  line: i32,
  scratch: usize,
): void {
  const entries = entryCount(fine);
  const pairBytes: usize = 8 * fine.fields * fine.fields;
  const totals = scratch + 8 * entries;
  const row = line % coarse.rows;
  const plane = line / coarse.rows;

  for (let column = 0; column < coarse.columns; column++) {
    memory.fill(totals, 0, 8 * entries);
    for (
      let at = table, bytes = load<i32>(at, 12);
      bytes >= 0;
      at += 16 + bytes, bytes = load<i32>(at, 12)
    ) {
      const x = (column << coarse.halvesColumns) + load<i32>(at);
      const y = (row << coarse.halvesRows) + load<i32>(at, 4);
      const z = (plane << coarse.halvesPlanes) + load<i32>(at, 8);
      if (min(x, min(y, z)) < 0 || x >= fine.columns || y >= fine.rows || z >= fine.planes)
        continue;
      const own = firstEntry(fine, from, x, y, z);
      for (let entry: usize = 0; entry < entries; entry++)
        store<f64>(scratch + 8 * entry, load<f64>(own + CHUNK * entry));
      for (let term = at + 16; term < at + 16 + bytes; term += 16)
        inline.always(
          addScaled(
            totals + pairBytes * load<i32>(term, 4),
            scratch + pairBytes * load<i32>(term),
            pairBytes,
            load<f64>(term, 8),
          ),
        );
    }
    const result = firstEntry(coarse, to, column, row, plane);
    for (let entry: usize = 0; entry < entries; entry++)
      store<f64>(result + CHUNK * entry, load<f64>(totals + 8 * entry));
  }
}
