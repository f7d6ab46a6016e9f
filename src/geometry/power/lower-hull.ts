import { orient2d, orient3d } from 'robust-predicates';
import { nextCorner } from '../mesh/edges';

/** In place of a half-edge's twin on the outer border, and of the first corner of a free triangle. */
export const NONE = -1;

/** A bound on the rounding error of the plain determinants below, relative to their terms. */
const ROUNDING = 1e-15;

/**
 * The lower convex hull of points x, y, height, built by inserting them one by one (Bowyer and
 * Watson). Seen from above it is the regular triangulation, the dual of the power diagram. Every
 * decision is exact, so ties and near ties cannot make it inconsistent.
 *
 * The last four points must be the corners of a rectangle around the others, counterclockwise and
 * in one plane.
 */
export class LowerHull {
  /** Three points a triangle, counterclockwise. Half-edge `h` runs from corner `h` to the next. */
  readonly corners: Int32Array;
  readonly twins: Int32Array;
  /** How many triangles have been used, the free ones included. */
  slotCount = 2;

  private readonly freeSlots: number[] = [];
  private readonly cavity: number[] = [];
  /** Start, end and outer twin of each edge around the cavity. */
  private readonly rim: number[] = [];
  /** By triangle, one more than the last point whose cavity it was in. */
  private readonly marks: Int32Array;
  /** By point of the rim, the new triangle whose rim edge starts there. */
  private readonly fans: Int32Array;
  private latest = 0;

  constructor(private readonly points: Float64Array) {
    const count = points.length / 3;
    const first = count - 4;
    this.corners = new Int32Array(6 * count);
    this.twins = new Int32Array(6 * count);
    this.marks = new Int32Array(2 * count);
    this.fans = new Int32Array(count);
    this.corners.set([first, first + 1, first + 2, first, first + 2, first + 3]);
    this.twins.set([NONE, NONE, 3, 2, NONE, NONE]);
    for (let point = 0; point < first; point++) this.insert(point);
  }

  private insert(point: number): void {
    const start = this.locate(point);
    // A point on or above the hull is hidden: its cell has no area.
    if (!this.isBelow(point, start)) return;
    this.fillCavity(point, this.digCavity(point, start));
  }

  /** Walks from the latest triangle to the one under the point. */
  private locate(point: number): number {
    const { corners, twins } = this;
    let triangle = this.latest;
    for (let entry = NONE, edge = 3 * triangle; edge < 3 * triangle + 3;) {
      if (edge !== entry && this.isRightOf(point, corners[edge], corners[nextCorner(edge)])) {
        entry = twins[edge];
        triangle = (entry / 3) | 0;
        edge = 3 * triangle;
      } else {
        edge++;
      }
    }
    return triangle;
  }

  /** Takes out the triangles that the point sees from below. Points between them become hidden. Returns how much of `rim` it filled. */
  private digCavity(point: number, start: number): number {
    const { corners, twins, marks, cavity, rim } = this;
    let rimLength = 0;
    cavity[0] = start;
    marks[start] = point + 1;

    for (let index = 0, size = 1; index < size; index++) {
      const first = 3 * cavity[index];
      for (let edge = first; edge < first + 3; edge++) {
        const twin = twins[edge];
        const neighbor = (twin / 3) | 0;
        if (twin !== NONE && marks[neighbor] === point + 1) continue;
        if (twin !== NONE && this.isBelow(point, neighbor)) {
          marks[neighbor] = point + 1;
          cavity[size++] = neighbor;
        } else {
          rim[rimLength++] = corners[edge];
          rim[rimLength++] = corners[nextCorner(edge)];
          rim[rimLength++] = twin;
        }
      }
      corners[first] = NONE;
      this.freeSlots.push(cavity[index]);
    }
    return rimLength;
  }

  private fillCavity(point: number, length: number): void {
    const { corners, twins, fans, freeSlots, rim } = this;
    for (let at = 0; at < length; at += 3) {
      const triangle = freeSlots.pop() ?? this.slotCount++;
      corners[3 * triangle] = rim[at];
      corners[3 * triangle + 1] = rim[at + 1];
      corners[3 * triangle + 2] = point;
      twins[3 * triangle] = rim[at + 2];
      if (rim[at + 2] !== NONE) twins[rim[at + 2]] = 3 * triangle;
      fans[rim[at]] = this.latest = triangle;
    }
    for (let at = 0; at < length; at += 3) {
      const inward = 3 * fans[rim[at]] + 1;
      const outward = 3 * fans[rim[at + 1]] + 2;
      twins[inward] = outward;
      twins[outward] = inward;
    }
  }

  private isRightOf(point: number, from: number, to: number): boolean {
    const { points } = this;
    const x = points[3 * point];
    const y = points[3 * point + 1];
    const left = (points[3 * from] - x) * (points[3 * to + 1] - y);
    const right = (points[3 * from + 1] - y) * (points[3 * to] - x);
    if (Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right))) return left < right;
    // This library counts with Y down, so its sign is the opposite of the usual one.
    return (
      orient2d(points[3 * from], points[3 * from + 1], points[3 * to], points[3 * to + 1], x, y) > 0
    );
  }

  /** Whether the point is strictly under the plane of the triangle. */
  private isBelow(point: number, triangle: number): boolean {
    const { points, corners } = this;
    const a = 3 * corners[3 * triangle];
    const b = 3 * corners[3 * triangle + 1];
    const c = 3 * corners[3 * triangle + 2];
    const x = points[3 * point];
    const y = points[3 * point + 1];
    const z = points[3 * point + 2];

    // Passing twelve numbers to the exact test costs more than this estimate, which is nearly always sure.
    const ax = points[a] - x;
    const ay = points[a + 1] - y;
    const az = points[a + 2] - z;
    const bx = points[b] - x;
    const by = points[b + 1] - y;
    const bz = points[b + 2] - z;
    const cx = points[c] - x;
    const cy = points[c + 1] - y;
    const cz = points[c + 2] - z;
    const volume = az * (bx * cy - by * cx) + bz * (cx * ay - cy * ax) + cz * (ax * by - ay * bx);
    const terms =
      Math.abs(az) * (Math.abs(bx * cy) + Math.abs(by * cx)) +
      Math.abs(bz) * (Math.abs(cx * ay) + Math.abs(cy * ax)) +
      Math.abs(cz) * (Math.abs(ax * by) + Math.abs(ay * bx));
    return Math.abs(volume) > ROUNDING * terms
      ? volume > 0
      : this.isExactlyBelow(3 * point, a, b, c);
  }

  private isExactlyBelow(...places: [point: number, a: number, b: number, c: number]): boolean {
    const [point, a, b, c] = places.map(
      (at) => [this.points[at], this.points[at + 1], this.points[at + 2]] as const,
    );
    return orient3d(...a, ...b, ...c, ...point) > 0;
  }
}
