import { distanceBetween } from '../geometry/mesh/mesh';

/** Items that each stand for a move, by square of the plane, to find those near a point. */
export class MoveSquares<Item> {
  private readonly squares = new Map<number, Item[]>();
  private readonly size: number;

  /** `reach` is the farthest from a point that a move must still be found. */
  constructor(reach: number) {
    this.size = 4 * reach;
  }

  /** Whatever is within reach of the move is within half a square of a sample, so in one of four squares. */
  add(points: Float64Array, move: number, item: Item): void {
    const half = this.size / 2;
    const steps = Math.ceil(distanceBetween(points, move - 1, move) / half) || 1;
    const to = 3 * move;
    for (let step = 0; step <= steps; step++) {
      const x = points[to] + (step / steps) * (points[to - 3] - points[to]);
      const y = points[to + 1] + (step / steps) * (points[to - 2] - points[to + 1]);
      for (let corner = 0; corner < 4; corner++) {
        const key = this.keyAt(x + (corner & 1 ? half : -half), y + (corner & 2 ? half : -half));
        const square = this.squares.get(key);
        if (!square) this.squares.set(key, [item]);
        else if (square[square.length - 1] !== item) square.push(item);
      }
    }
  }

  /** All that are within reach and some that are not, in the order in which they were added. */
  around(x: number, y: number): readonly Item[] {
    return this.squares.get(this.keyAt(x, y)) ?? [];
  }

  private keyAt(x: number, y: number): number {
    return (Math.floor(x / this.size) & 0x7fff) | ((Math.floor(y / this.size) & 0x7fff) << 15);
  }
}
