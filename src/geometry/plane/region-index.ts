import { countUpTo, startOf } from '../../base/arrays';
import { sortIntoBuckets, type Buckets } from '../../base/buckets';
import { clamp, length2, shareNearest } from '../../base/math';
import { boxSize, type Box } from '../box';
import { regionBox, type Region } from './region';
import { RegionTiles, Tile } from './region-tiles';

/**
 * Receives a piece of a segment. `entry` and `exit` are the region's edges at which it starts and
 * ends, or -1 where that is the segment's own end.
 */
export type VisitPiece = (
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  entry: number,
  exit: number,
) => void;

/** Where a segment meets an edge of a region, by the share of its length. */
export interface Crossing {
  readonly share: number;
  readonly edge: number;
}

/** Answers point and segment queries on a region, with its edges sorted into horizontal bands. */
export class RegionIndex {
  readonly points: Float64Array;
  /** Edge `e` runs from point `e` to point `following[e]`. */
  readonly following: Uint32Array;
  private readonly front: number;
  private readonly bandsPerUnit: number;
  private readonly bandCount: number;
  private readonly bands: Buckets;
  /** Made only once segments are clipped, which comes in the hundreds. */
  private tiles?: RegionTiles;
  private readonly crossings: Crossing[] = [];

  constructor(readonly region: Region) {
    const { points, ends } = region;
    const box = regionBox(region);
    this.points = points;
    this.following = new Uint32Array(points.length / 2);
    for (let ring = 0, point = 0; ring < ends.length; ring++) {
      for (; point < ends[ring]; point++) this.following[point] = point + 1;
      this.following[point - 1] = startOf(ends, ring);
    }

    this.front = ends.length > 0 ? box.min[1] : 0;
    this.bandCount = 1 + Math.floor(2 * Math.sqrt(this.following.length));
    this.bandsPerUnit = this.bandCount / (boxSize(box)[1] || 1);
    this.bands = sortIntoBuckets(this.bandCount, (put) => {
      for (let edge = 0; edge < this.following.length; edge++) {
        const from = this.bandAt(points[2 * edge + 1]);
        const to = this.bandAt(points[2 * this.following[edge] + 1]);
        for (let band = Math.min(from, to); band <= Math.max(from, to); band++) put(band, edge);
      }
    });
  }

  contains(x: number, y: number): boolean {
    const verdict = this.tiles?.classify(x, y, x, y) ?? Tile.boundary;
    return verdict === Tile.boundary ? this.edgeAround(x, y) >= 0 : verdict === Tile.inside;
  }

  /** The nearest edge to the right of a point that is in the region; -1 for one that is not. */
  edgeAround(x: number, y: number): number {
    const { points, following } = this;
    const { starts, items } = this.bands;
    const band = this.bandAt(y);
    let inside = false;
    let nearest = -1;
    let nearestX = Infinity;
    for (let place = starts[band]; place < starts[band + 1]; place++) {
      const from = 2 * items[place];
      const to = 2 * following[items[place]];
      if (points[from + 1] > y === points[to + 1] > y) continue;
      const share = (y - points[from + 1]) / (points[to + 1] - points[from + 1]);
      const edgeX = points[from] + share * (points[to] - points[from]);
      if (x >= edgeX) continue;
      inside = !inside;
      if (edgeX >= nearestX) continue;
      nearestX = edgeX;
      nearest = items[place];
    }
    return inside ? nearest : -1;
  }

  isNearBoundary(x: number, y: number, reach: number): boolean {
    const { points, following } = this;
    const { items, start, end } = this.edgesBetween(y - reach, y + reach);
    for (let place = start; place < end; place++) {
      const from = 2 * items[place];
      const alongX = points[2 * following[items[place]]] - points[from];
      const alongY = points[2 * following[items[place]] + 1] - points[from + 1];
      const share = shareNearest(x - points[from], y - points[from + 1], alongX, alongY);
      if (length2(points[from] + share * alongX - x, points[from + 1] + share * alongY - y) < reach)
        return true;
    }
    return false;
  }

  ringOf(edge: number): number {
    return countUpTo(this.region.ends, edge);
  }

  /** A list with at least the edges that come between two values of Y, some of them more than once. */
  edgesBetween(front: number, back: number): { items: Uint32Array; start: number; end: number } {
    const { starts, items } = this.bands;
    return { items, start: starts[this.bandAt(front)], end: starts[this.bandAt(back) + 1] };
  }

  /** In order along the segment. The list is reused by the next query. */
  crossingsOf(fromX: number, fromY: number, toX: number, toY: number): readonly Crossing[] {
    this.findCrossings(fromX, fromY, toX, toY);
    const { crossings } = this;
    if (crossings.length > 1) crossings.sort((first, second) => first.share - second.share);
    return crossings;
  }

  /** Whether the whole segment lies in the region. */
  containsSegment(fromX: number, fromY: number, toX: number, toY: number): boolean {
    this.findCrossings(fromX, fromY, toX, toY);
    return this.crossings.length === 0 && this.contains(fromX, fromY);
  }

  /** Visits the pieces of a segment that lie in the region, in order. */
  clipSegment(fromX: number, fromY: number, toX: number, toY: number, visit: VisitPiece): void {
    this.tiles ??= new RegionTiles(this.region, (x, y) => this.edgeAround(x, y) >= 0);
    const verdict = this.tiles.classify(fromX, fromY, toX, toY);
    if (verdict === Tile.inside) visit(fromX, fromY, toX, toY, -1, -1);
    if (verdict !== Tile.boundary) return;

    const crossings = this.crossingsOf(fromX, fromY, toX, toY);
    let x = fromX;
    let y = fromY;
    for (let index = 0, entry = -1; index <= crossings.length; index++) {
      const isLast = index === crossings.length;
      const exit = isLast ? -1 : crossings[index].edge;
      const nextX = isLast ? toX : fromX + crossings[index].share * (toX - fromX);
      const nextY = isLast ? toY : fromY + crossings[index].share * (toY - fromY);
      // Testing each piece, rather than counting crossings, is safe at corners and at the very ends.
      if (this.contains((x + nextX) / 2, (y + nextY) / 2)) visit(x, y, nextX, nextY, entry, exit);
      x = nextX;
      y = nextY;
      entry = exit;
    }
  }

  /** False only if no edge of the region comes into the box. */
  mayMeetBoundary({ min, max }: Box): boolean {
    const { points, following, bands } = this;
    const end = bands.starts[this.bandAt(max[1]) + 1];
    for (let place = bands.starts[this.bandAt(min[1])]; place < end; place++) {
      const a = 2 * bands.items[place];
      const b = 2 * following[bands.items[place]];
      if (Math.max(points[a], points[b]) < min[0] || Math.min(points[a], points[b]) > max[0])
        continue;
      if (Math.max(points[a + 1], points[b + 1]) < min[1]) continue;
      if (Math.min(points[a + 1], points[b + 1]) <= max[1]) return true;
    }
    return false;
  }

  private findCrossings(fromX: number, fromY: number, toX: number, toY: number): void {
    const { points, following, bands, crossings } = this;
    const alongX = toX - fromX;
    const alongY = toY - fromY;
    crossings.length = 0;

    const end = bands.starts[this.bandAt(Math.max(fromY, toY)) + 1];
    for (let place = bands.starts[this.bandAt(Math.min(fromY, toY))]; place < end; place++) {
      const edge = bands.items[place];
      const ax = points[2 * edge] - fromX;
      const ay = points[2 * edge + 1] - fromY;
      const bx = points[2 * following[edge]] - fromX;
      const by = points[2 * following[edge] + 1] - fromY;
      const sideOfA = alongX * ay - alongY * ax;
      const sideOfB = alongX * by - alongY * bx;
      if (sideOfA > 0 === sideOfB > 0) continue;

      const share = (ax * by - ay * bx) / (sideOfB - sideOfA);
      // An edge that spans several bands is met in each.
      if (share >= 0 && share <= 1 && !this.hasCrossed(edge)) crossings.push({ share, edge });
    }
  }

  private hasCrossed(edge: number): boolean {
    return this.crossings.some((crossing) => crossing.edge === edge);
  }

  private bandAt(y: number): number {
    return clamp(Math.floor((y - this.front) * this.bandsPerUnit), 0, this.bandCount - 1);
  }
}
