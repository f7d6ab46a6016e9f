import { length2, shareNearest } from '../../base/math';
import { atHeight, curvesFrom, pieceStarts } from '../curves';
import { NearestSearch } from '../mesh/nearest-search';
import { treeOfLines } from '../mesh/nearest-tree';

/** Finds the nearest point on some polylines in the plane, which are given as x, y pairs. */
export class LineSearch {
  /** What the last search found: the point, and the unit normal of the line through it that faces the query. */
  x = 0;
  y = 0;
  normalX = 0;
  normalY = 1;
  private readonly positions: Float64Array;
  private readonly starts: Uint32Array;
  private readonly search?: NearestSearch;

  constructor(lines: readonly Float64Array[]) {
    const curves = curvesFrom(lines.map((line) => atHeight(line, 0)));
    this.positions = curves.positions;
    this.starts = pieceStarts(curves);
    if (this.starts.length > 0)
      this.search = new NearestSearch(treeOfLines(this.positions, this.starts));
  }

  /** Infinite if there are no lines. */
  distance(x: number, y: number): number {
    const { search, positions, starts } = this;
    if (!search) return Infinity;
    const distance = search.distance(x, y, 0);
    const at = 3 * starts[search.found];
    const alongX = positions[at + 3] - positions[at];
    const alongY = positions[at + 4] - positions[at + 1];
    const share = shareNearest(x - positions[at], y - positions[at + 1], alongX, alongY);
    this.x = positions[at] + share * alongX;
    this.y = positions[at + 1] + share * alongY;
    const length = length2(alongX, alongY);
    const isOnLine = distance <= 1e-9 * length;
    this.normalX = (isOnLine ? alongY / length : (x - this.x) / distance) || 0;
    this.normalY =
      (isOnLine ? -alongX / length : (y - this.y) / distance) || Number(this.normalX === 0);
    return distance;
  }
}
