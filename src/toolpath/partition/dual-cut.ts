import { groupBy, sum } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { length2 } from '../../base/math';
import {
  boundaryVoronoi,
  ringNumbers,
  type VoronoiEdge,
} from '../../geometry/plane/boundary-voronoi';
import type { Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { divideRegion } from '../../geometry/plane/track';
import { uncut, type Partition } from './partition';

const bySpan = (first: VoronoiEdge, second: VoronoiEdge) => first.span - second.span;

/** Points near the ends only, since the ends themselves lie on the rings. */
function staysInside(index: RegionIndex, { first, second }: VoronoiEdge): boolean {
  const along = (share: number, axis: number) =>
    (1 - share) * index.points[2 * first + axis] + share * index.points[2 * second + axis];
  return index.containsSegment(
    along(1e-4, 0),
    along(1e-4, 1),
    along(1 - 1e-4, 0),
    along(1 - 1e-4, 1),
  );
}

/**
 * Joins rings whose Voronoi cells meet by the shortest way between them. These are edges of one Delaunay
 * triangulation, so no two cross. Where a third ring comes between two, they are joined only if there is no
 * other way to cut them open.
 */
export function dualCut(given: Region, lineWidth: number): Partition {
  if (given.ends.length < 2) return uncut(given);
  const region = divideRegion(given, lineWidth / 2);
  const rings = ringNumbers(region);
  const index = new RegionIndex(region);
  const borders = groupBy(
    boundaryVoronoi(region),
    ({ first, second }) => rings[first] * region.ends.length + rings[second],
  );
  const candidates = borders.flatMap((border) => {
    const edge = border.toSorted(bySpan).find((other) => staysInside(index, other));
    const length = sum(border, ({ ends: [fromX, fromY, toX, toY] }) =>
      length2(toX - fromX, toY - fromY),
    );
    return edge ? { ...edge, isDirect: !edge.isAtFork && length > lineWidth } : [];
  });

  const joined = new DisjointSets(region.ends.length);
  const cuts = candidates
    .toSorted(
      (first, second) => Number(second.isDirect) - Number(first.isDirect) || bySpan(first, second),
    )
    .filter(({ first, second, isDirect }) => joined.join(rings[first], rings[second]) || isDirect);
  return {
    ...uncut(region),
    cuts: Uint32Array.from(cuts.flatMap(({ first, second }) => [first, second])),
  };
}
