import { concatenate } from '../../base/arrays';
import { clamp, length2 } from '../../base/math';
import { boxAround, boxSize } from '../box';

/** Lines of x, y pairs in one array. Piece `p` runs from point `p` to the next, unless `p` ends a line. */
export interface Lines {
  readonly points: Float64Array;
  /** By point, the number of its line. */
  readonly owners: Uint32Array;
  /** By line, its first point; and then the number of points. */
  readonly starts: readonly number[];
}

export function gatherLines(lines: readonly Float64Array[]): Lines {
  const points = concatenate(Float64Array, lines);
  const owners = new Uint32Array(points.length / 2);
  const starts = [0];
  lines.forEach((line, owner) => {
    starts.push(starts[owner] + line.length / 2);
    owners.fill(owner, starts[owner], starts[owner + 1]);
  });
  return { points, owners, starts };
}

/** Finds the pieces of some lines that are near a place. They should all be short, as each is filed by its middle. */
export class PieceGrid {
  /** The answer to the last query. */
  found = new Uint32Array(256);
  private readonly left: number;
  private readonly front: number;
  private readonly cellsPerUnit: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly starts: Uint32Array;
  private readonly pieces: Uint32Array;
  private readonly margin: number = 0;

  constructor({ points, owners }: Lines, cellSize: number) {
    const box = boxAround(points, 2);
    const [width, depth] = boxSize(box);
    [this.left, this.front] = box.min;
    // Lines around a great emptiness get larger cells.
    this.cellsPerUnit = 1 / Math.max(cellSize, Math.sqrt((width * depth) / (12 * owners.length)));
    this.columns = Math.floor(width * this.cellsPerUnit) + 1;
    this.rows = Math.floor(depth * this.cellsPerUnit) + 1;

    const starts = (this.starts = new Uint32Array(this.columns * this.rows + 1));
    const cells = new Int32Array(owners.length).fill(-1);
    for (let piece = 0, at = 0; piece + 1 < owners.length; piece++, at += 2) {
      if (owners[piece] !== owners[piece + 1]) continue;
      const halfX = (points[at + 2] - points[at]) / 2;
      const halfY = (points[at + 3] - points[at + 1]) / 2;
      this.margin = Math.max(this.margin, length2(halfX, halfY));
      cells[piece] =
        this.rowAt(points[at + 1] + halfY) * this.columns + this.columnAt(points[at] + halfX);
      starts[cells[piece]]++;
    }
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    this.pieces = new Uint32Array(starts[starts.length - 1]);
    for (let piece = 0; piece < cells.length; piece++)
      if (cells[piece] >= 0) this.pieces[--starts[cells[piece]]] = piece;
  }

  /** Fills `found` with at least the pieces that come into a box, and gives their number. */
  search(left: number, front: number, right: number, back: number): number {
    const { starts, pieces, margin, columns } = this;
    const first = this.columnAt(left - margin);
    const last = this.columnAt(right + margin);
    const lastRow = this.rowAt(back + margin);
    let count = 0;
    for (let row = this.rowAt(front - margin); row <= lastRow; row++) {
      const start = starts[row * columns + first];
      const end = starts[row * columns + last + 1];
      if (count + end - start > this.found.length)
        this.found = concatenate(Uint32Array, [this.found, pieces.subarray(start, end)]);
      const { found } = this;
      for (let place = start; place < end; place++) found[count++] = pieces[place];
    }
    return count;
  }

  /** The same, for the box of a segment between two points of an array. */
  searchAlong(points: Float64Array, from: number, to: number): number {
    const fromX = points[2 * from];
    const fromY = points[2 * from + 1];
    const toX = points[2 * to];
    const toY = points[2 * to + 1];
    return this.search(
      Math.min(fromX, toX),
      Math.min(fromY, toY),
      Math.max(fromX, toX),
      Math.max(fromY, toY),
    );
  }

  private columnAt(x: number): number {
    return clamp(Math.floor((x - this.left) * this.cellsPerUnit), 0, this.columns - 1) | 0;
  }

  private rowAt(y: number): number {
    return clamp(Math.floor((y - this.front) * this.cellsPerUnit), 0, this.rows - 1) | 0;
  }
}
