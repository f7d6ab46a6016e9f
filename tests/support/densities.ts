import { range } from '../../src/base/arrays';
import type { Triple } from '../../src/geometry/box';
import type { GridValues } from '../../src/geometry/field/grid-field';
import { cellCount, indicesOf, type Grid } from '../../src/geometry/grid/grid';

export function densityOn(
  grid: Grid,
  valueAt: (...indices: Triple) => number | boolean,
): GridValues {
  const values = Float64Array.from(range(cellCount(grid)), (cell) =>
    Number(valueAt(...indicesOf(grid.counts, cell))),
  );
  return { grid, values, inside: new Uint8Array(values.length).fill(1), name: 'density', unit: '' };
}

/** A stem 3 wide under a cap 11 wide and 2 thick, on a grid that is 15 wide and 8 high. */
export const isInTee = (x: number, y: number) => Math.abs(x - 7) <= (y < 6 ? 1 : 5);
