// The generalized Voronoi diagram of a region's rings, from that of points close together on them.

import { startOf } from '../../base/arrays';
import { length2 } from '../../base/math';
import { cornerAfter, OUTSIDE, powerDiagram } from '../power/diagram';
import { regionBox, type Region } from './region';

/** A short piece of the diagram, midway between two points of the rings. */
export interface VoronoiEdge {
  readonly first: number;
  readonly second: number;
  /** How far apart those two are. */
  readonly span: number;
  /** x, y of its two ends. */
  readonly ends: readonly number[];
  /** Whether a third ring is as near at one of its ends. */
  readonly isAtFork: boolean;
}

/** By point of a region, the number of its ring. */
export function ringNumbers({ points, ends }: Region): Uint32Array {
  const rings = new Uint32Array(points.length / 2);
  ends.forEach((end, ring) => rings.fill(ring, startOf(ends, ring), end));
  return rings;
}

/** The point that comes `step` after another on their ring. */
export function pointAfter({ ends }: Region, ring: number, point: number, step: 1 | -1): number {
  const start = startOf(ends, ring);
  const next = point + step;
  if (next === ends[ring]) return start;
  return next < start ? ends[ring] - 1 : next;
}

/** Whether the way from a point of a ring to another point sets out into the region. */
function leadsInward(region: Region, ring: number, from: number, to: number): boolean {
  const { points } = region;
  const turn = (first: number, second: number) =>
    (points[2 * first] - points[2 * from]) * (points[2 * second + 1] - points[2 * from + 1]) -
    (points[2 * first + 1] - points[2 * from + 1]) * (points[2 * second] - points[2 * from]);
  const before = pointAfter(region, ring, from, -1);
  const after = pointAfter(region, ring, from, 1);
  return turn(after, before) > 0
    ? turn(after, to) > 0 && turn(to, before) > 0
    : turn(after, to) > 0 || turn(to, before) > 0;
}

/** Two points of one ring are on different sides of it if the way round is this much longer than the way across. */
const DETOUR = 1.2;

function separatesSides(
  region: Region,
): (ring: number, first: number, second: number, span: number) => boolean {
  const { points, ends } = region;
  const places = new Float64Array(points.length / 2 + 1);
  ringNumbers(region).forEach((ring, point) => {
    const next = pointAfter(region, ring, point, 1);
    places[point + 1] =
      places[point] +
      length2(points[2 * next] - points[2 * point], points[2 * next + 1] - points[2 * point + 1]);
  });
  return (ring, first, second, span) => {
    const oneWay = places[second] - places[first];
    return (
      Math.min(oneWay, places[ends[ring]] - places[startOf(ends, ring)] - oneWay) > DETOUR * span
    );
  };
}

/** The region's points must be close together. `withSides` adds the edges between the sides of one ring. */
export function boundaryVoronoi(region: Region, withSides = false): VoronoiEdge[] {
  const { points } = region;
  if (region.ends.length < (withSides ? 1 : 2)) return [];
  const rings = ringNumbers(region);
  const diagram = powerDiagram(points, new Float64Array(rings.length), regionBox(region));
  const { starts, ends, neighbors, corners, vertices } = diagram;
  const isBetweenSides = withSides ? separatesSides(region) : () => false;

  const edges: VoronoiEdge[] = [];
  for (let first = 0; first < rings.length; first++) {
    for (
      let corner = starts[first], before = ends[first] - 1;
      corner < ends[first];
      before = corner++
    ) {
      const second = neighbors[corner];
      if (second < first) continue;
      const span = length2(
        points[2 * second] - points[2 * first],
        points[2 * second + 1] - points[2 * first + 1],
      );
      if (rings[first] === rings[second] && !isBetweenSides(rings[first], first, second, span))
        continue;
      if (
        !leadsInward(region, rings[first], first, second) ||
        !leadsInward(region, rings[second], second, first)
      )
        continue;

      const after = cornerAfter(diagram, first, corner);
      const isThird = (other: number) =>
        other === OUTSIDE || (rings[other] !== rings[first] && rings[other] !== rings[second]);
      const from = 2 * corners[corner];
      const to = 2 * corners[after];
      edges.push({
        first,
        second,
        span,
        ends: [vertices[from], vertices[from + 1], vertices[to], vertices[to + 1]],
        isAtFork: isThird(neighbors[before]) || isThird(neighbors[after]),
      });
    }
  }
  return edges;
}
