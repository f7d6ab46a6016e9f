// The true Voronoi diagram of points in space. Its section at a height is a power diagram.

import { length2, slopeAngle, square } from '../../base/math';
import { planePoints, type Points } from '../../geometry/curves';
import type { Layer } from '../../geometry/layers/layers';
import { middleOf } from '../../geometry/layers/slice';
import { divideLayer, wallLength, type CellLayer, type Cells } from './cells';

export function divideByFoam(layer: Layer, seeds: Points): CellLayer {
  const { positions } = seeds;
  const ids = new Uint32Array(positions.length / 3).map((_, seed) => seed);
  const weights = Float64Array.from(
    ids,
    (seed) => -square(middleOf(layer) - positions[3 * seed + 2]),
  );
  return divideLayer(layer, { ids, sites: planePoints(seeds), weights }).cells;
}

/**
 * The greatest angle from vertical of any face, and the share of the faces' area that leans more than
 * `limit`. A face is at right angles to the line between its two seeds.
 */
export function measureOverhang({ layers }: Cells, { positions }: Points, limit: number) {
  let [steepest, whole, leaning] = [0, 0, 0];
  for (const { walls, ids, height } of layers) {
    for (let wall = 0; 2 * wall < walls.sides.length; wall++) {
      const [a, b] = [3 * ids[walls.sides[2 * wall]], 3 * ids[walls.sides[2 * wall + 1]]];
      const run = length2(positions[a] - positions[b], positions[a + 1] - positions[b + 1]);
      const rise = Math.abs(positions[a + 2] - positions[b + 2]);
      const angle = slopeAngle(rise, run);
      const area = (wallLength(walls, wall) * height * length2(run, rise)) / run;
      steepest = Math.max(steepest, angle);
      whole += area;
      if (angle > limit) leaning += area;
    }
  }

  // A level face, between seeds right above each other, shows in no layer. Only its cells' swap does.
  const swaps = layers.some((layer, index) => index > 0 && swapsCells(layers[index - 1], layer));
  return { steepest: swaps ? 90 : steepest, share: whole > 0 ? leaning / whole : 0 };
}

function swapsCells(below: CellLayer, above: CellLayer): boolean {
  const placeOf = ({ sites }: CellLayer, site: number) =>
    `${sites[2 * site]} ${sites[2 * site + 1]}`;
  const changed = [...above.ids.keys()].filter((site) => below.living[site] !== above.living[site]);
  const gone = new Set(
    changed.filter((site) => below.living[site]).map((site) => placeOf(below, site)),
  );
  return changed.some((site) => above.living[site] && gone.has(placeOf(above, site)));
}
