// The signed distance to an outline, and the shape derivative of all that depends on it, after Dapogny and others,
// "Shape and topology optimization considering anisotropic features induced by additive manufacturing processes".
// Their integrals along rays are summed here site by site, each onto the point of the outline that its ray starts from.

import { range } from '../../base/arrays';
import { partsOf } from '../../base/numbers';
import { cellCenter } from '../../geometry/grid/grid';
import { NodalPlane } from '../../geometry/grid/nodal-plane';
import type { LineSearch } from '../../geometry/plane/line-search';
import type { DesignMap } from '../maps/map';
import { needPlate, type Setting } from '../setting';
import { cellSide, diagonalOf, rimOf } from './outline';
import type { DistanceSpec } from './specs';

/**
 * A stage of distances has, for all sites in turn: that to the outline; that to the rim of the domain; and the
 * three moments of the direction along the nearer of those. Distances are negative inside.
 */
export function partsOfDistances(values: Float64Array) {
  const [toOutline, toRim] = partsOf(values, 5);
  return { toOutline, toRim, moments: values.subarray(2 * toOutline.length) };
}

/** Rays meet at the center of a bend, where a turn of the outline would count without bound. */
const LEAST_SPREAD = 0.25;

function sitePlaces({ problem: { grid, inside }, sites }: Setting): Float64Array[] {
  return range(2).map((axis) =>
    new Float64Array(sites.length * inside.length).map(
      (_, site) =>
        cellCenter(grid, site % inside.length)[axis] +
        sites[Math.floor(site / inside.length)][axis] * grid.cell[axis],
    ),
  );
}

function nearestOn(lines: LineSearch, [xs, ys]: readonly Float64Array[], most: number) {
  const [distances, footX, footY, normalX, normalY] = range(5).map(
    () => new Float64Array(xs.length),
  );
  for (let site = 0; site < xs.length; site++) {
    distances[site] = Math.min(lines.distance(xs[site], ys[site]), most);
    footX[site] = lines.x;
    footY[site] = lines.y;
    normalX[site] = lines.normalX;
    normalY[site] = lines.normalY;
  }
  return { distances, footX, footY, normalX, normalY };
}

export function createDistance({ isTurning }: DistanceSpec, setting: Setting): DesignMap {
  needPlate(setting, 'Outline');
  const { grid } = setting.problem;
  const plane = new NodalPlane(grid);
  const places = sitePlaces(setting);
  const most = diagonalOf(grid);
  const step = cellSide(grid) / 2;
  const rim = nearestOn(rimOf(setting.problem), places, most);
  let [nearest, last]: [typeof rim, Float64Array] = [rim, new Float64Array(0)];

  return {
    isDensity: false,
    isHeuristic: true,
    forward([levels]) {
      nearest = nearestOn(plane.outlineOf(levels), places, most);
      last = new Float64Array(5 * places[0].length);
      const [toOutline, toRim, alongX, alongY, between] = partsOf(last, 5);
      for (let site = 0; site < toOutline.length; site++) {
        toOutline[site] =
          (plane.read(levels, places[0][site], places[1][site]) < 0 ? -1 : 1) *
          nearest.distances[site];
        toRim[site] = -rim.distances[site];
        const { normalX, normalY } = toOutline[site] > toRim[site] ? nearest : rim;
        alongX[site] = normalY[site] * normalY[site];
        alongY[site] = normalX[site] * normalX[site];
        between[site] = -normalX[site] * normalY[site];
      }
      return last;
    },
    /** It is by how far the outline moves inward at each node. */
    reverse(gradient, [levels]) {
      const [byDistance, , byX, byY, byBetween] = partsOf(gradient, 5);
      const { toOutline, toRim } = partsOfDistances(last);
      const { footX, footY, normalX, normalY } = nearest;
      const totals = new Float64Array(levels.length);
      const curvatures =
        isTurning && (byX.some(Boolean) || byY.some(Boolean))
          ? plane.curvatures(levels)
          : undefined;
      for (let site = 0; site < byDistance.length; site++) {
        if (nearest.distances[site] === most) continue;
        if (byDistance[site] !== 0)
          plane.spread(totals, footX[site], footY[site], byDistance[site]);
        if (!curvatures || toOutline[site] <= toRim[site]) continue;
        // With the outward normal n and the tangent t = (ny, -nx), n changes by t times the slope of the move along t.
        const x = Math.sign(toOutline[site]) * normalX[site];
        const y = Math.sign(toOutline[site]) * normalY[site];
        const byTurn = 2 * x * y * (byY[site] - byX[site]) + (x * x - y * y) * byBetween[site];
        const spread = Math.max(
          1 + toOutline[site] * plane.read(curvatures, footX[site], footY[site]),
          LEAST_SPREAD,
        );
        const amount = byTurn / (2 * step * spread);
        plane.spread(totals, footX[site] + step * y, footY[site] - step * x, amount);
        plane.spread(totals, footX[site] - step * y, footY[site] + step * x, -amount);
      }
      return [totals];
    },
    views() {
      const { toOutline, toRim } = partsOfDistances(last);
      return [
        {
          name: 'distance',
          values: toOutline.map((distance, site) => Math.max(distance, toRim[site])),
        },
      ];
    },
  };
}
