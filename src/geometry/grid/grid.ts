import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import { boxSize, byAxis, type Box, type Triple } from '../box';

/** Equal rectangular cells. Cells and nodes are numbered along X first, then Y, then Z. */
export interface Grid {
  /** A flat grid is one cell thick, and has nodes only at its bottom. */
  readonly dimensions: 2 | 3;
  readonly counts: Triple;
  readonly origin: Triple;
  /** The size of one. */
  readonly cell: Triple;
}

export const MOST_CELLS = 2_000_000;

export function cellCount({ counts }: Pick<Grid, 'counts'>): number {
  return counts[0] * counts[1] * counts[2];
}

export function checkedGrid(grid: Grid): Grid {
  if (cellCount(grid) <= MOST_CELLS) return grid;
  throw new InputError(
    `That is ${formatNumber(cellCount(grid), 0)} cells, and the limit is ${formatNumber(MOST_CELLS)}. Use fewer, larger ones.`,
  );
}

/** The cells that fill a box exactly and are nearest to the size that is wanted. */
export function gridOver(box: Box, wanted: Triple, dimensions: 2 | 3): Grid {
  const size = boxSize(box);
  const counts = byAxis((axis) =>
    axis < dimensions ? Math.max(Math.round(size[axis] / wanted[axis]), 1) : 1,
  );
  return checkedGrid({
    dimensions,
    counts,
    origin: box.min,
    cell: byAxis((axis) => size[axis] / counts[axis]),
  });
}

export function gridBox({ origin, counts, cell }: Grid): Box {
  return { min: origin, max: byAxis((axis) => origin[axis] + counts[axis] * cell[axis]) };
}

export function cellVolume({ cell }: Grid): number {
  return cell[0] * cell[1] * cell[2];
}

export function nodeCounts({ counts, dimensions }: Grid): Triple {
  return byAxis((axis) => (axis < dimensions ? counts[axis] + 1 : 1));
}

export function nodeCount(grid: Grid): number {
  return cellCount({ counts: nodeCounts(grid) });
}

/** The column, the row and the plane of an entry. */
export function indicesOf(counts: Triple, entry: number): Triple {
  const line = Math.floor(entry / counts[0]);
  return [entry - line * counts[0], line % counts[1], Math.floor(line / counts[1])];
}

export function stridesOf(counts: Triple): Triple {
  return [1, counts[0], counts[0] * counts[1]];
}

export function cellCenter(grid: Grid, cell: number): Triple {
  const indices = indicesOf(grid.counts, cell);
  return byAxis((axis) => grid.origin[axis] + (indices[axis] + 0.5) * grid.cell[axis]);
}

/** Those of a flat grid count as halfway up. */
export function nodePlace(grid: Grid, node: number): Triple {
  const indices = indicesOf(nodeCounts(grid), node);
  return byAxis(
    (axis) => grid.origin[axis] + (axis < grid.dimensions ? indices[axis] : 0.5) * grid.cell[axis],
  );
}

/** For each entry in order, the sum of its indices times some strides. */
export function placesBy(counts: Triple, strides: Triple): Int32Array {
  const places = new Int32Array(cellCount({ counts }));
  for (let plane = 0, entry = 0; plane < counts[2]; plane++) {
    for (let row = 0; row < counts[1]; row++) {
      for (let column = 0; column < counts[0]; column++)
        places[entry++] = column * strides[0] + row * strides[1] + plane * strides[2];
    }
  }
  return places;
}

/** By cell, its first node; and the steps from there to each corner. Bit k of a corner is set at the far end of axis k. */
export function cornersOf(grid: Grid): { firstNodes: Int32Array; steps: Int32Array } {
  const strides = stridesOf(nodeCounts(grid));
  return {
    firstNodes: placesBy(grid.counts, strides),
    steps: placesBy([2, 2, grid.dimensions - 1], strides),
  };
}

/** The cell beside another, or -1 at the edge of the grid. Sides 2k and 2k + 1 are the near and the far one on axis k. */
export function neighborFinder({ counts }: Grid): (cell: number, side: number) => number {
  const strides = stridesOf(counts);
  return (cell, side) => {
    const axis = side >> 1;
    const index = Math.floor(cell / strides[axis]) % counts[axis];
    if (side & 1) return index + 1 < counts[axis] ? cell + strides[axis] : -1;
    return index > 0 ? cell - strides[axis] : -1;
  };
}
