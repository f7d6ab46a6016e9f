// A patch as a domain. Its cells serve to draw it and to hand on results; the analysis is on the patch itself.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { length3 } from '../../base/math';
import { boxAround, boxSize, byAxis, type Triple } from '../../geometry/box';
import { cellCenter, cellCount, gridOver, indicesOf, stridesOf } from '../../geometry/grid/grid';
import { NearestSearch } from '../../geometry/mesh/nearest-search';
import { treeOfPoints } from '../../geometry/mesh/nearest-tree';
import { anchorsOf, controlCounts, PatchCursor, type Patch } from '../../geometry/nurbs/patch';
import type { Domain } from '../domain';

/** Along each basis, the mean distance between neighboring anchors. */
export function spacingsOf(patch: Patch, positions: Float64Array): Triple {
  const [counts, count] = [controlCounts(patch), positions.length / 3];
  return byAxis((axis) => {
    if (counts[axis] === 1) return patch.thickness;
    const points = range(count).filter((point) => indicesOf(counts, point)[axis] > 0);
    const step = 3 * stridesOf(counts)[axis];
    return (
      sum(points, (point) =>
        length3(
          ...byAxis((part) => positions[3 * point + part] - positions[3 * point + part - step]),
        ),
      ) / points.length
    );
  });
}

export function splineDomain(patch: Patch, gaussPoints?: number): Domain {
  if (gaussPoints && patch.bases.some((basis) => gaussPoints <= basis.degree))
    throw new InputError(
      'With so few Gauss Points, some motions would meet no stiffness. Use more than the degree.',
    );
  const anchors = anchorsOf(patch);
  const dimensions = patch.bases.length === 2 ? 2 : 3;
  const { min, max } = boxAround(anchors.positions);
  const box = { min, max: dimensions === 2 ? ([max[0], max[1], patch.thickness] as const) : max };
  const side = Math.min(...spacingsOf(patch, anchors.positions).slice(0, dimensions)) / 2;
  if (!boxSize(box).every((length) => length > 0 && length < Infinity) || !(side > 0))
    throw new InputError('The patch has no area, or no volume. Check its control points.');
  const grid = gridOver(box, [side, side, side], dimensions);

  const cursor = new PatchCursor(patch);
  const search = new NearestSearch(treeOfPoints(anchors.positions));
  const parameters = new Float64Array(3 * cellCount(grid));
  const inside = new Uint8Array(cellCount(grid)).map((_, cell) => {
    const [center, own] = [cellCenter(grid, cell), parameters.subarray(3 * cell, 3 * cell + 3)];
    search.distance(...center);
    own.set(anchors.parameters.subarray(3 * search.found, 3 * search.found + 3));
    return Number(cursor.seek(center, own) < 1e-6 * side);
  });
  return { kind: 'domain', grid, inside, spline: { patch, gaussPoints, parameters } };
}
