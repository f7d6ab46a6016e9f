import { sortIntoBuckets, type Buckets } from '../../base/buckets';
import { clamp } from '../../base/math';
import { boxAround, boxSize } from '../box';

const POINTS_PER_CELL = 6;
const FEW_POINTS = Uint32Array.from({ length: 48 }, (_, point) => point);

/** Finds the nearest of a fixed set of points in the plane, from which points can be removed. */
export class PointGrid {
  private readonly left: number = 0;
  private readonly front: number = 0;
  private readonly cellSize: number = Infinity;
  private readonly columns: number = 1;
  private readonly rows: number = 1;
  private readonly cells: Buckets;
  private readonly removed: Uint8Array;
  private best = -1;
  private bestSquared = Infinity;

  /** `points` holds x, y pairs. */
  constructor(private readonly points: ArrayLike<number>) {
    const count = points.length / 2;
    this.removed = new Uint8Array(count);
    // Looking at each of a few points is quicker than sorting them.
    if (count <= FEW_POINTS.length) {
      this.cells = { starts: Uint32Array.of(0, count), items: FEW_POINTS };
      return;
    }

    const box = boxAround(points, 2);
    const [width, depth] = boxSize(box);
    const cellCount = count / POINTS_PER_CELL;
    [this.left, this.front] = box.min;
    // The second term keeps the number of cells in check when the points lie along a line.
    this.cellSize =
      Math.max(Math.sqrt((width * depth) / cellCount), Math.max(width, depth) / cellCount) || 1;
    this.columns = Math.floor(width / this.cellSize) + 1;
    this.rows = Math.floor(depth / this.cellSize) + 1;
    this.cells = sortIntoBuckets(this.columns * this.rows, (put) => {
      for (let point = 0; point < count; point++) {
        const row = this.rowAt(points[2 * point + 1]);
        put(row * this.columns + this.columnAt(points[2 * point]), point);
      }
    });
  }

  remove(point: number): void {
    this.removed[point] = 1;
  }

  /** The nearest point that is left, or -1 if there is none. */
  nearest(x: number, y: number): number {
    this.best = -1;
    this.bestSquared = Infinity;
    if (this.removed.length === 0) return -1;

    const column = this.columnAt(x);
    const row = this.rowAt(y);
    const lastRing = Math.max(column, row, this.columns - 1 - column, this.rows - 1 - row);
    for (let ring = 0; ring <= lastRing; ring++) {
      this.searchRing(column, row, ring, x, y);
      const searched = ring * this.cellSize;
      if (this.bestSquared <= searched * searched) break;
    }
    return this.best;
  }

  /** The points in a square that reaches `reach` from a place, and some beyond it. */
  around(x: number, y: number, reach: number): number[] {
    const { starts, items } = this.cells;
    const [left, right] = [this.columnAt(x - reach), this.columnAt(x + reach)];
    const found: number[] = [];
    for (let row = this.rowAt(y - reach); row <= this.rowAt(y + reach); row++) {
      const end = starts[row * this.columns + right + 1];
      for (let place = starts[row * this.columns + left]; place < end; place++)
        found.push(items[place]);
    }
    return found;
  }

  private searchRing(column: number, row: number, ring: number, x: number, y: number): void {
    const left = column - ring;
    const right = column + ring;
    for (let at = Math.max(row - ring, 0); at <= Math.min(row + ring, this.rows - 1); at++) {
      const base = at * this.columns;
      if (Math.abs(at - row) === ring) {
        this.searchCells(base + Math.max(left, 0), base + Math.min(right, this.columns - 1), x, y);
        continue;
      }
      if (left >= 0) this.searchCells(base + left, base + left, x, y);
      if (right < this.columns) this.searchCells(base + right, base + right, x, y);
    }
  }

  private searchCells(first: number, last: number, x: number, y: number): void {
    const { starts, items } = this.cells;
    for (let place = starts[first]; place < starts[last + 1]; place++) {
      const point = items[place];
      if (this.removed[point]) continue;
      const awayX = this.points[2 * point] - x;
      const awayY = this.points[2 * point + 1] - y;
      const squared = awayX * awayX + awayY * awayY;
      if (squared >= this.bestSquared) continue;
      this.bestSquared = squared;
      this.best = point;
    }
  }

  private columnAt(x: number): number {
    return clamp(Math.floor((x - this.left) / this.cellSize), 0, this.columns - 1);
  }

  private rowAt(y: number): number {
    return clamp(Math.floor((y - this.front) / this.cellSize), 0, this.rows - 1);
  }
}
