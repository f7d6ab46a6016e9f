// What a part stands on, and whether it does.

import { boxSize, type Triple } from '../box';
import { curvesFrom, joinCurves, outlineCurves, type Curves } from '../curves';
import { sliceMesh } from '../layers/slice';
import { offset } from '../plane/clipper';
import {
  EMPTY_REGION,
  isEmptyRegion,
  nearestOnBoundary,
  regionBox,
  regionFromRings,
  type Region,
} from '../plane/region';
import { RegionIndex } from '../plane/region-index';
import { Mark, meshBox, triangleCount, type Mesh } from './mesh';

/** In mm above its lowest point: the middle of the first layer, which is what touches the ground. */
const SOLE_HEIGHT = 0.1;

/** Andrew's monotone chain, on x, y pairs. */
function convexHull(points: Float64Array): Region {
  const sorted = Array.from({ length: points.length / 2 }, (_, point) => [
    points[2 * point],
    points[2 * point + 1],
  ]).toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const halfOf = (chain: number[][]) => {
    const kept: number[][] = [];
    for (const [x, y] of chain) {
      for (; kept.length > 1; kept.pop()) {
        const [[ax, ay], [bx, by]] = kept.slice(-2);
        if ((bx - ax) * (y - ay) > (by - ay) * (x - ax)) break;
      }
      kept.push([x, y]);
    }
    return kept.slice(0, -1).flat();
  };
  const ring = new Float64Array([...halfOf(sorted), ...halfOf(sorted.toReversed())]);
  return ring.length >= 6 ? regionFromRings([ring]) : EMPTY_REGION;
}

export function footprintOf(mesh: Mesh): Region {
  const [{ region }] = sliceMesh(mesh, [meshBox(mesh).min[2] + SOLE_HEIGHT], 0.005);
  return convexHull(region.points);
}

/** The radius of the largest circle in a region, a little short, and the places where its center may be. */
export function inscribedCircle(region: Region): { radius: number; centers: Region } {
  let low = 0;
  let high = Math.min(...boxSize(regionBox(region)).slice(0, 2)) / 2;
  let centers = region;
  for (let halving = 0; halving < 9; halving++) {
    const radius = (low + high) / 2;
    const inset = offset(region, -radius);
    if (isEmptyRegion(inset)) high = radius;
    else [low, centers] = [radius, inset];
  }
  return { radius: low, centers };
}

/** How far a place is inside a region; negative if it is outside. */
export function depthIn(region: Region): (x: number, y: number) => number {
  const index = new RegionIndex(region);
  return (x, y) => (index.contains(x, y) ? 1 : -1) * nearestOnBoundary(region, x, y).distance;
}

/** In mm. A part with less margin falls at a touch. */
const SLIM_MARGIN = 1;

export function showBalance(
  mesh: Mesh,
  [x, y]: Triple,
): { margin: number; view: Mesh; plumb: Curves } {
  const footprint = footprintOf(mesh);
  const { min, max } = meshBox(mesh);
  const margin = isEmptyRegion(footprint) ? 0 : depthIn(footprint)(x, y);
  const mark = margin <= 0 ? Mark.bad : margin < SLIM_MARGIN ? Mark.doubtful : Mark.good;
  const line = curvesFrom([[x, y, min[2], x, y, max[2] + (max[2] - min[2]) / 5]]);
  return {
    margin,
    view: { ...mesh, marks: new Uint8Array(triangleCount(mesh)).fill(mark) },
    plumb: joinCurves([outlineCurves(footprint, min[2]), line]),
  };
}
