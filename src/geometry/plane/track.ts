import { countUpTo } from '../../base/arrays';
import { clamp, length2, modulo, shareNearest } from '../../base/math';
import { regionFromRings, ringsOf, type Region, type Ring } from './region';

export type PlanePoint = readonly [x: number, y: number];

/** A line of x, y pairs with its long pieces divided evenly, so that none is longer than `step`. */
export function divideLine(line: ArrayLike<number>, step: number): Float64Array {
  const divided = [line[0], line[1]];
  for (let to = 2; to < line.length; to += 2) {
    const alongX = line[to] - line[to - 2];
    const alongY = line[to + 1] - line[to - 1];
    const count = Math.ceil(length2(alongX, alongY) / step);
    for (let left = count - 1; left >= 0; left--)
      divided.push(line[to] - (left / count) * alongX, line[to + 1] - (left / count) * alongY);
  }
  return new Float64Array(divided);
}

/** A ring as a line that ends where it starts. */
export function closeRing(ring: Ring): Float64Array {
  const line = new Float64Array(ring.length + 2);
  line.set(ring);
  line.set(ring.subarray(0, 2), ring.length);
  return line;
}

export function divideRegion(region: Region, step: number): Region {
  return regionFromRings(
    ringsOf(region).map((ring) => divideLine(closeRing(ring), step).subarray(0, -2)),
  );
}

/** A line whose places are named by their distance along it. On a closed one they go round and round. */
export class Track {
  readonly length: number;
  readonly isClosed: boolean;
  /** The place of each point. */
  readonly places: Float64Array;

  constructor(readonly points: Float64Array) {
    const places = (this.places = new Float64Array(points.length / 2));
    for (let point = 1, at = 2; point < places.length; point++, at += 2)
      places[point] =
        places[point - 1] + length2(points[at] - points[at - 2], points[at + 1] - points[at - 1]);
    this.length = places[places.length - 1];
    this.isClosed = points[0] === points.at(-2) && points[1] === points.at(-1);
  }

  /** How far it is from one place onward to another, on a closed track. */
  between(from: number, to: number): number {
    return modulo(to - from, this.length);
  }

  /** The distance between two places, the shorter way round. */
  apart(first: number, second: number): number {
    return this.isClosed
      ? Math.min(this.between(first, second), this.between(second, first))
      : Math.abs(second - first);
  }

  placeOn(piece: number, share: number): number {
    return (1 - share) * this.places[piece] + share * this.places[piece + 1];
  }

  pointAt(given: number): PlanePoint {
    const { points, places } = this;
    const place = this.isClosed ? modulo(given, this.length) : given;
    const piece = clamp(countUpTo(places, place) - 1, 0, places.length - 2);
    const share = clamp((place - places[piece]) / (places[piece + 1] - places[piece]) || 0, 0, 1);
    const at = 2 * piece;
    return [
      points[at] + share * (points[at + 2] - points[at]),
      points[at + 1] + share * (points[at + 3] - points[at + 1]),
    ];
  }

  nearest([x, y]: PlanePoint): { place: number; distance: number } {
    const { points } = this;
    let [place, least] = [0, Infinity];
    for (let at = 0; at + 2 < points.length; at += 2) {
      const alongX = points[at + 2] - points[at];
      const alongY = points[at + 3] - points[at + 1];
      const share = shareNearest(x - points[at], y - points[at + 1], alongX, alongY);
      const distance = length2(
        points[at] + share * alongX - x,
        points[at + 1] + share * alongY - y,
      );
      if (distance >= least) continue;
      least = distance;
      place = this.placeOn(at / 2, share);
    }
    return { place, distance: least };
  }

  /** The places at which a segment crosses it. */
  crossings(from: PlanePoint, to: PlanePoint): number[] {
    const segment = Float64Array.of(...from, ...to);
    const found: number[] = [];
    for (let piece = 0; piece + 1 < this.places.length; piece++) {
      const share = crossingShare(this.points, piece, piece + 1, segment, 0, 1);
      if (share >= 0) found.push(this.placeOn(piece, share));
    }
    return found;
  }

  /** The x, y pairs from a place on for some length, which is negative to go backward. */
  stretch(from: number, length: number): number[] {
    if (length < 0) return reverseLine(this.stretch(from + length, -length));
    const { points, places } = this;
    const start = this.isClosed ? modulo(from, this.length) : from;
    const line = [...this.pointAt(start)];
    for (
      let point = countUpTo(places, start), lap = 0;
      lap + places[point] < start + length;
      point++
    ) {
      line.push(points[2 * point], points[2 * point + 1]);
      if (point + 1 < places.length || !this.isClosed) continue;
      point = 0;
      lap += this.length;
    }
    line.push(...this.pointAt(start + length));
    return line;
  }
}

export function reverseLine(line: readonly number[]): number[] {
  return line.map((_, at) => line[line.length - 2 - at + 2 * (at & 1)]);
}

/**
 * How far along the segment between two of `points` it meets that between two of `others`, from 0 to 1;
 * or -1 if it does not.
 */
export function crossingShare(
  points: Float64Array,
  from: number,
  to: number,
  others: Float64Array,
  start: number,
  end: number,
): number {
  const alongX = others[2 * end] - others[2 * start];
  const alongY = others[2 * end + 1] - others[2 * start + 1];
  const fromX = points[2 * from] - others[2 * start];
  const fromY = points[2 * from + 1] - others[2 * start + 1];
  const toX = points[2 * to] - others[2 * start];
  const toY = points[2 * to + 1] - others[2 * start + 1];
  const sideOfFrom = alongX * fromY - alongY * fromX;
  const sideOfTo = alongX * toY - alongY * toX;
  if (sideOfFrom > 0 === sideOfTo > 0) return -1;
  // For two pieces of one straight line the sides are rounding noise, but their shadows on it are apart.
  const aheadOfFrom = alongX * fromX + alongY * fromY;
  const aheadOfTo = alongX * toX + alongY * toY;
  if (
    Math.max(aheadOfFrom, aheadOfTo) < 0 ||
    Math.min(aheadOfFrom, aheadOfTo) > alongX * alongX + alongY * alongY
  )
    return -1;
  const reached = (fromX * toY - fromY * toX) / (sideOfTo - sideOfFrom);
  return reached >= 0 && reached <= 1 ? sideOfFrom / (sideOfFrom - sideOfTo) : -1;
}
