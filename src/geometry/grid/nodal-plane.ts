// Numbers at the nodes of a plate, and bilinear between them.

import { clamp, length2, square } from '../../base/math';
import { LineSearch } from '../plane/line-search';
import { nodeCounts, type Grid } from './grid';
import { levelLines } from './level-lines';

export class NodalPlane {
  readonly columns: number;
  readonly rows: number;
  /** The cell that `locate` has found: its first node, and how far across it the point is. */
  private first = 0;
  private shareX = 0;
  private shareY = 0;

  constructor(readonly grid: Grid) {
    [this.columns, this.rows] = nodeCounts(grid);
  }

  /** What a function of x and y is at each node. */
  tabulate(valueAt: (x: number, y: number, node: number) => number): Float64Array {
    const {
      grid: { origin, cell },
      columns,
      rows,
    } = this;
    return new Float64Array(columns * rows).map((_, node) =>
      valueAt(
        origin[0] + cell[0] * (node % columns),
        origin[1] + cell[1] * Math.floor(node / columns),
        node,
      ),
    );
  }

  read(values: Float64Array, x: number, y: number): number {
    this.locate(x, y);
    const { first, shareX, shareY, columns } = this;
    const below = values[first] + shareX * (values[first + 1] - values[first]);
    const above =
      values[first + columns] + shareX * (values[first + columns + 1] - values[first + columns]);
    return below + shareY * (above - below);
  }

  /** The transpose of `read`. */
  spread(totals: Float64Array, x: number, y: number, amount: number): void {
    this.locate(x, y);
    const { first, shareX, shareY, columns } = this;
    totals[first] += amount * (1 - shareX) * (1 - shareY);
    totals[first + 1] += amount * shareX * (1 - shareY);
    totals[first + columns] += amount * (1 - shareX) * shareY;
    totals[first + columns + 1] += amount * shareX * shareY;
  }

  /** The lines on which the values are 0. They end at the edge of the plate. */
  outlineOf(values: Float64Array): LineSearch {
    // `levelLines` follows every whole number, so all others are scaled out of its way.
    const scale = 0.5 / (values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1);
    return new LineSearch(
      levelLines(
        this.grid,
        values.map((value) => scale * value),
      ),
    );
  }

  /** The distance to that, with the sign of the values, and no greater than `most`. */
  redistance(values: Float64Array, most: number): Float64Array {
    const outline = this.outlineOf(values);
    return this.tabulate(
      (x, y, node) => (values[node] < 0 ? -1 : 1) * Math.min(outline.distance(x, y), most),
    );
  }

  /** Of the level lines, by central differences: positive where the low side is convex. */
  curvatures(values: Float64Array): Float64Array {
    const {
      columns,
      rows,
      grid: { cell },
    } = this;
    if (columns < 3 || rows < 3) return values.map(() => 0);
    return values.map((_, node) => {
      const at =
        clamp(node % columns, 1, columns - 2) +
        columns * clamp(Math.floor(node / columns), 1, rows - 2);
      const x = (values[at + 1] - values[at - 1]) / (2 * cell[0]);
      const y = (values[at + columns] - values[at - columns]) / (2 * cell[1]);
      const xx = (values[at + 1] - 2 * values[at] + values[at - 1]) / square(cell[0]);
      const yy = (values[at + columns] - 2 * values[at] + values[at - columns]) / square(cell[1]);
      const xy =
        (values[at + columns + 1] -
          values[at + columns - 1] -
          values[at - columns + 1] +
          values[at - columns - 1]) /
        (4 * cell[0] * cell[1]);
      const size = length2(x, y);
      return size > 0 ? (xx * y * y - 2 * xy * x * y + yy * x * x) / (size * size * size) : 0;
    });
  }

  /** Moves the level lines toward the high side by a distance for each node, which must be under half a cell. */
  advect(values: Float64Array, moves: Float64Array): Float64Array {
    const step = (from: Float64Array) =>
      from.map(
        (value, node) =>
          moves[node] &&
          moves[node] *
            length2(
              this.upwindSlope(from, node, 0, moves[node]),
              this.upwindSlope(from, node, 1, moves[node]),
            ),
      );
    const first = step(values);
    const second = step(values.map((value, node) => value - first[node]));
    return values.map((value, node) => value - (first[node] + second[node]) / 2);
  }

  /** Godunov's choice between one-sided slopes of second order, each with the smoother of two stencils. */
  private upwindSlope(values: Float64Array, node: number, axis: number, move: number): number {
    const stride = axis === 0 ? 1 : this.columns;
    const index = axis === 0 ? node % this.columns : Math.floor(node / this.columns);
    const last = (axis === 0 ? this.columns : this.rows) - 1;
    // Past the edge the slope goes on as it is.
    const riseAfter = (steps: number) => {
      const at = node + stride * (clamp(index + steps, 0, last - 1) - index);
      return values[at + stride] - values[at];
    };
    const before = riseAfter(-1);
    const after = riseAfter(0);
    const back = Math.sign(move) * (before + smaller(before - riseAfter(-2), after - before) / 2);
    const ahead = Math.sign(move) * (after - smaller(riseAfter(1) - after, after - before) / 2);
    return Math.max(back, -ahead, 0) / this.grid.cell[axis];
  }

  private locate(x: number, y: number): void {
    const {
      grid: { origin, cell },
      columns,
      rows,
    } = this;
    const placeX = clamp((x - origin[0]) / cell[0], 0, columns - 1);
    const placeY = clamp((y - origin[1]) / cell[1], 0, rows - 1);
    const column = Math.min(Math.floor(placeX), columns - 2);
    const row = Math.min(Math.floor(placeY), rows - 2);
    this.first = column + columns * row;
    this.shareX = placeX - column;
    this.shareY = placeY - row;
  }
}

/** Of two numbers with the same sign, that nearer to 0; else 0. */
function smaller(first: number, second: number): number {
  return first * second > 0 ? Math.sign(first) * Math.min(Math.abs(first), Math.abs(second)) : 0;
}
