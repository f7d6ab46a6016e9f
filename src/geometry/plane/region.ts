import { allFinite, concatenate, startOf } from '../../base/arrays';
import { length2, shareNearest } from '../../base/math';
import { boxAround, type Box } from '../box';

/** A closed polygon as x, y pairs. The first point is not repeated at the end. */
export type Ring = Float64Array;

/** An area of the plane. Its rings do not cross; outlines run counterclockwise, holes clockwise. */
export interface Region {
  readonly kind: 'region';
  /** x, y of each point, ring after ring. */
  readonly points: Float64Array;
  /** For each ring, the number of the point after its last. */
  readonly ends: Uint32Array;
  /** x, y and radius of each true circle that some of the edges are chords of. */
  readonly circles?: Float64Array;
}

export function regionFromRings(rings: readonly Ring[]): Region {
  const ends = new Uint32Array(rings.length);
  for (let ring = 0; ring < rings.length; ring++)
    ends[ring] = startOf(ends, ring) + rings[ring].length / 2;
  return {
    kind: 'region',
    points: rings.length === 1 ? rings[0].slice() : concatenate(Float64Array, rings),
    ends,
  };
}

/** Several regions as one. If they overlap, it is fit only to go into a boolean or an offset. */
export function joinRegions(regions: readonly Region[]): Region {
  return regionFromRings(regions.flatMap(ringsOf));
}

export const EMPTY_REGION = regionFromRings([]);

export function isEmptyRegion(region: Region): boolean {
  return region.ends.length === 0;
}

export function isSameRegion(first: Region, second: Region): boolean {
  return (['ends', 'points'] as const).every(
    (key) =>
      first[key].length === second[key].length &&
      first[key].every((value, at) => value === second[key][at]),
  );
}

/** Views of the region's rings. */
export function ringsOf({ points, ends }: Region): Ring[] {
  if (ends.length === 1) return [points];
  const rings: Ring[] = [];
  for (let ring = 0; ring < ends.length; ring++)
    rings.push(points.subarray(2 * startOf(ends, ring), 2 * ends[ring]));
  return rings;
}

/** Positive for a ring that runs counterclockwise. */
export function ringArea(ring: Ring): number {
  let doubled = 0;
  for (let index = 0, last = ring.length - 2; index < ring.length; last = index, index += 2) {
    doubled += (ring[last] - ring[index]) * (ring[last + 1] + ring[index + 1]);
  }
  return doubled / 2;
}

export function regionArea(region: Region): number {
  return ringsOf(region).reduce((area, ring) => area + ringArea(ring), 0);
}

export function regionBox(region: Region): Box {
  return boxAround(region.points, 2);
}

/** Turns a region about the origin by the angle with this cosine and sine. */
export function rotateRegion(region: Region, cosine: number, sine: number): Region {
  const source = region.points;
  const points = new Float64Array(source.length);
  for (let index = 0; index < source.length; index += 2) {
    points[index] = cosine * source[index] - sine * source[index + 1];
    points[index + 1] = sine * source[index] + cosine * source[index + 1];
  }
  return { kind: 'region', points, ends: region.ends };
}

/** What is wrong with the data, if anything. */
export function regionFault({ points, ends }: Region): string | undefined {
  if (2 * startOf(ends, ends.length) !== points.length) return 'has points outside any ring';
  if (ends.some((end, ring) => end - startOf(ends, ring) < 3))
    return 'has a ring of under 3 points';
  return allFinite(points) ? undefined : 'has a coordinate that is not a finite number';
}

export function regionPerimeter(region: Region): number {
  let perimeter = 0;
  for (const ring of ringsOf(region)) {
    for (let index = 0, last = ring.length - 2; index < ring.length; last = index, index += 2) {
      perimeter += length2(ring[index] - ring[last], ring[index + 1] - ring[last + 1]);
    }
  }
  return perimeter;
}

export function regionCentroid(region: Region): [number, number] {
  let [x, y] = [0, 0];
  for (const ring of ringsOf(region)) {
    for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
      const doubledArea = ring[from] * ring[to + 1] - ring[to] * ring[from + 1];
      x += doubledArea * (ring[from] + ring[to]);
      y += doubledArea * (ring[from + 1] + ring[to + 1]);
    }
  }
  return [x / (6 * regionArea(region)), y / (6 * regionArea(region))];
}

/** The point of the rings that is nearest to a place, and the point that starts its edge. */
export function nearestOnBoundary({ points, ends }: Region, x: number, y: number) {
  const nearest = { x, y, edge: -1, distance: Infinity };
  for (let ring = 0, to = 0; ring < ends.length; ring++) {
    for (let from = 2 * ends[ring] - 2; to < 2 * ends[ring]; from = to, to += 2) {
      const alongX = points[to] - points[from];
      const alongY = points[to + 1] - points[from + 1];
      const share = shareNearest(x - points[from], y - points[from + 1], alongX, alongY);
      const footX = points[from] + share * alongX;
      const footY = points[from + 1] + share * alongY;
      const distance = length2(footX - x, footY - y);
      if (distance < nearest.distance)
        Object.assign(nearest, { x: footX, y: footY, edge: from / 2, distance });
    }
  }
  return nearest;
}
