import { startOf } from '../base/arrays';
import { sortIntoBuckets, type Buckets } from '../base/buckets';
import { clamp } from '../base/math';
import { boxSize } from './box';
import { regionBox, type Region } from './region';

/** Answers point and segment queries on a region, with its edges sorted into horizontal bands. */
export class RegionIndex {
  private readonly points: Float64Array;
  /** Edge `e` runs from point `e` to point `following[e]`. */
  private readonly following: Uint32Array;
  private readonly front: number;
  private readonly bandsPerUnit: number;
  private readonly bandCount: number;
  private readonly bands: Buckets;

  constructor(region: Region) {
    const { points, ends } = region;
    const box = regionBox(region);
    this.points = points;
    this.following = new Uint32Array(points.length / 2).map((_, point) => point + 1);
    ends.forEach((end, ring) => (this.following[end - 1] = startOf(ends, ring)));

    this.front = ends.length > 0 ? box.min[1] : 0;
    this.bandCount = 1 + Math.floor(Math.sqrt(this.following.length));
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
    const { points, following, bands } = this;
    const band = this.bandAt(y);
    let inside = false;
    for (let place = bands.starts[band]; place < bands.starts[band + 1]; place++) {
      const from = 2 * bands.items[place];
      const to = 2 * following[bands.items[place]];
      if (points[from + 1] > y === points[to + 1] > y) continue;
      const share = (y - points[from + 1]) / (points[to + 1] - points[from + 1]);
      if (x < points[from] + share * (points[to] - points[from])) inside = !inside;
    }
    return inside;
  }

  /** Whether the whole segment lies in the region. */
  containsSegment(fromX: number, fromY: number, toX: number, toY: number): boolean {
    const { points, following, bands } = this;
    const [alongX, alongY] = [toX - fromX, toY - fromY];
    const isLeft = (at: number) =>
      alongX * (points[at + 1] - fromY) > alongY * (points[at] - fromX);

    const end = bands.starts[this.bandAt(Math.max(fromY, toY)) + 1];
    for (let place = bands.starts[this.bandAt(Math.min(fromY, toY))]; place < end; place++) {
      const a = 2 * bands.items[place];
      const b = 2 * following[bands.items[place]];
      if (isLeft(a) === isLeft(b)) continue;
      const edgeX = points[b] - points[a];
      const edgeY = points[b + 1] - points[a + 1];
      const fromSide = edgeX * (fromY - points[a + 1]) - edgeY * (fromX - points[a]);
      const toSide = edgeX * (toY - points[a + 1]) - edgeY * (toX - points[a]);
      if (fromSide * toSide <= 0) return false;
    }
    return this.contains(fromX, fromY);
  }

  private bandAt(y: number): number {
    return clamp(Math.floor((y - this.front) * this.bandsPerUnit), 0, this.bandCount - 1);
  }
}
