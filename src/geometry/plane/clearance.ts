import { length2 } from '../../base/math';
import type { Region } from './region';
import { RegionIndex } from './region-index';

/** Edges face each other if they are within 40° of parallel. A blunter wedge is just a corner. */
const FACING_COSINE = -0.766;

/** Measures how narrow a region is, by the largest circle that touches an edge and one that faces it. */
export class ClearanceProbe {
  readonly index: RegionIndex;
  /** x, y of each edge's unit normal, which points into the region. */
  readonly normals: Float64Array;
  /** The edge that the last circle touched. */
  opposite = -1;
  private readonly facing: number[] = [];
  private edge = -1;

  /** Circles with a radius over `reach` are of no interest. */
  constructor(
    region: Region,
    private readonly reach: number,
  ) {
    this.index = new RegionIndex(region);
    const { points, following } = this.index;
    this.normals = new Float64Array(points.length);
    for (let edge = 0; edge < following.length; edge++) {
      const alongX = points[2 * following[edge]] - points[2 * edge];
      const alongY = points[2 * following[edge] + 1] - points[2 * edge + 1];
      const length = length2(alongX, alongY) || 1;
      this.normals[2 * edge] = -alongY / length;
      this.normals[2 * edge + 1] = alongX / length;
    }
  }

  /** Turns to an edge. Returns false if nothing faces it nearby, so that it needs no measuring. */
  aimAt(edge: number): boolean {
    const { normals, facing } = this;
    const { points, following } = this.index;
    const across = 2 * this.reach;
    const from = 2 * edge;
    const to = 2 * following[edge];
    const left = Math.min(points[from], points[to]) - across;
    const right = Math.max(points[from], points[to]) + across;
    const { items, start, end } = this.index.edgesBetween(
      Math.min(points[from + 1], points[to + 1]) - across,
      Math.max(points[from + 1], points[to + 1]) + across,
    );

    this.edge = edge;
    facing.length = 0;
    for (let place = start; place < end; place++) {
      const a = 2 * items[place];
      if (normals[a] * normals[from] + normals[a + 1] * normals[from + 1] > FACING_COSINE) continue;
      const b = 2 * following[items[place]];
      if (Math.max(points[a], points[b]) < left || Math.min(points[a], points[b]) > right) continue;
      const heightOfA = this.heightOver(points[from], points[from + 1], a);
      const heightOfB = this.heightOver(points[from], points[from + 1], b);
      if (Math.max(heightOfA, heightOfB) <= 0 || Math.min(heightOfA, heightOfB) > across) continue;
      if (!facing.includes(items[place])) facing.push(items[place]);
    }
    return facing.length > 0;
  }

  /** The radius of the circle at a point of the edge, or Infinity if it is beyond reach. */
  radiusAt(x: number, y: number): number {
    let least = this.reach;
    this.opposite = -1;
    for (const other of this.facing) {
      const radius = this.radiusAgainst(x, y, other);
      if (radius >= least) continue;
      least = radius;
      this.opposite = other;
    }
    return this.opposite < 0 ? Infinity : least;
  }

  private radiusAgainst(x: number, y: number, other: number): number {
    const { normals } = this;
    const { points, following } = this.index;
    const own = 2 * this.edge;
    const a = 2 * other;
    const b = 2 * following[other];
    const distance = normals[a] * (x - points[a]) + normals[a + 1] * (y - points[a + 1]);
    if (distance < 0) return Infinity;

    const radius = distance / (1 - normals[a] * normals[own] - normals[a + 1] * normals[own + 1]);
    const alongX = points[b] - points[a];
    const alongY = points[b + 1] - points[a + 1];
    const ahead =
      (x + radius * normals[own] - points[a]) * alongX +
      (y + radius * normals[own + 1] - points[a + 1]) * alongY;
    if (ahead >= 0 && ahead <= alongX * alongX + alongY * alongY) return radius;

    // The circle would touch the line beyond the edge, so it grows on until it meets that end.
    const corner = ahead < 0 ? a : b;
    const height = this.heightOver(x, y, corner);
    const awayX = points[corner] - x;
    const awayY = points[corner + 1] - y;
    return height > 0 ? (awayX * awayX + awayY * awayY) / (2 * height) : Infinity;
  }

  /** How far the point at `at` lies in front of the edge, which passes through x, y. */
  private heightOver(x: number, y: number, at: number): number {
    const { normals, edge } = this;
    const { points } = this.index;
    return normals[2 * edge] * (points[at] - x) + normals[2 * edge + 1] * (points[at + 1] - y);
  }
}
