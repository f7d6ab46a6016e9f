import { square } from '../../base/math';
import { PieceGrid, type Lines } from '../../geometry/plane/piece-grid';

/** Two things that each move by less than half of what is between them cannot cross. */
export const SAFE_SHARE = 0.48;
/** A neighbor counts as beside a point if it is within 45° of square to the line. */
const BESIDE = 0.5;
/** In spacings: where a point first looks for its neighbors, and how far it looks if one is not there. */
const NEAR = 1.2;
const FAR = 2.15;

/**
 * What is around each point of some paths. The lines from number `pathCount` on are the edges of the region.
 * Slot `2p` is about the left of point `p`, and slot `2p + 1` about its right.
 */
export class Survey {
  /** How many points the paths have. Pieces from this number on are edges. */
  readonly count: number;
  /** By slot: the nearest piece or -1, the share along it of the nearest point, and the distance to that. */
  readonly pieces: Int32Array;
  readonly shares: Float64Array;
  readonly gaps: Float64Array;
  /** By point: the distance to the edge of the region, or `NEAR` if that is less. */
  readonly depths: Float64Array;
  /** By point: how near it or its two pieces come to any that they do not touch; or `NEAR`. */
  readonly clearances: Float64Array;

  constructor(
    readonly lines: Lines,
    pathCount: number,
    private readonly spacing: number,
  ) {
    const count = (this.count = lines.starts[pathCount]);
    this.pieces = new Int32Array(2 * count);
    this.shares = new Float64Array(2 * count);
    this.gaps = new Float64Array(2 * count);
    this.depths = new Float64Array(count);
    this.clearances = new Float64Array(lines.owners.length);
    this.update();
  }

  /** Measures again, after points have moved. */
  update(): void {
    const { spacing, count, pieces } = this;
    const squares = [this.gaps, this.depths, this.clearances];
    for (const values of squares)
      values.fill(square((values === this.gaps ? FAR : NEAR) * spacing));
    pieces.fill(-1);
    const grid = new PieceGrid(this.lines, 0.6 * spacing);
    for (let point = 0; point < count; point++) {
      this.measure(point, grid, NEAR * spacing);
      if (pieces[2 * point] < 0 || pieces[2 * point + 1] < 0)
        this.measure(point, grid, FAR * spacing);
    }
    for (const values of squares)
      for (let at = 0; at < values.length; at++) values[at] = Math.sqrt(values[at]);
  }

  /** From a point to its neighbor in a slot, along an axis. */
  away(slot: number, axis: number): number {
    const { pieces, shares } = this;
    const { points } = this.lines;
    const from = 2 * pieces[slot] + axis;
    return (
      points[from] + shares[slot] * (points[from + 2] - points[from]) - points[(slot & ~1) + axis]
    );
  }

  private measure(point: number, grid: PieceGrid, reach: number): void {
    const { count, gaps, clearances } = this;
    const { points, owners } = this.lines;
    const x = points[2 * point];
    const y = points[2 * point + 1];
    const before = point > 0 && owners[point - 1] === owners[point] ? point - 1 : point;
    const after = point + 1 < count && owners[point + 1] === owners[point] ? point + 1 : point;
    const headingX = points[2 * after] - points[2 * before];
    const headingY = points[2 * after + 1] - points[2 * before + 1];
    const least = BESIDE * (headingX * headingX + headingY * headingY);

    const foundCount = grid.search(x - reach, y - reach, x + reach, y + reach);
    const { found } = grid;
    for (let index = 0; index < foundCount; index++) {
      const piece = found[index];
      if (piece === point || piece === point - 1) continue;
      const fromX = points[2 * piece] - x;
      const fromY = points[2 * piece + 1] - y;
      const alongX = points[2 * piece + 2] - x - fromX;
      const alongY = points[2 * piece + 3] - y - fromY;
      const ahead = -(fromX * alongX + fromY * alongY);
      const whole = alongX * alongX + alongY * alongY;
      // Clamped to the piece with no branch, which could not be predicted.
      const share =
        (Math.abs(ahead) - Math.abs(ahead - whole) + whole) / (2 * whole + Number.MIN_VALUE);
      const awayX = fromX + share * alongX;
      const awayY = fromY + share * alongY;
      const squared = awayX * awayX + awayY * awayY;
      if (squared >= reach * reach) continue;

      if (squared < clearances[point]) clearances[point] = squared;
      if (squared < clearances[piece]) clearances[piece] = squared;
      if (squared < clearances[piece + 1]) clearances[piece + 1] = squared;
      if (piece >= count && squared < this.depths[point]) this.depths[point] = squared;
      const across = headingX * awayY - headingY * awayX;
      const slot = across > 0 ? 2 * point : 2 * point + 1;
      if (squared >= gaps[slot] || across * across <= least * squared) continue;
      gaps[slot] = squared;
      this.pieces[slot] = piece;
      this.shares[slot] = share;
    }
  }
}
