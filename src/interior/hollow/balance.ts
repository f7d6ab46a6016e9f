// Which material to take out, for a part's center of mass to come over its foot.

import { InputError } from '../../base/errors';
import { length2 } from '../../base/math';
import { formatNumber } from '../../base/wording';
import { boxDiagonal, type Triple } from '../../geometry/box';
import { depthIn, footprintOf, inscribedCircle } from '../../geometry/mesh/footprint';
import { meshMoments } from '../../geometry/mesh/mass';
import { meshBox, type Mesh } from '../../geometry/mesh/mesh';
import { offset } from '../../geometry/plane/clipper';
import {
  isEmptyRegion,
  nearestOnBoundary,
  regionFromRings,
  type Region,
} from '../../geometry/plane/region';

/** The footprint, shrunk by a share of its inscribed radius. */
export function safeZone(mesh: Mesh, margin: number): Region {
  const footprint = footprintOf(mesh);
  if (isEmptyRegion(footprint))
    throw new InputError('The part has no foot to stand on. Give it a flat base.');
  return offset(footprint, -margin * inscribedCircle(footprint).radius);
}

/**
 * The half of the plane in which taking material out brings the center nearer to the safe zone: beyond
 * that zone's edge, on the center's side. Nothing, if it is there already.
 */
export function heavySide(mesh: Mesh, [x, y]: Triple, safe: Region): Region | undefined {
  if (depthIn(safe)(x, y) >= 0) return undefined;
  const edge = nearestOnBoundary(safe, x, y);
  const scale = boxDiagonal(meshBox(mesh)) / length2(x - edge.x, y - edge.y);
  const [outX, outY] = [scale * (x - edge.x), scale * (y - edge.y)];
  const corners = [
    [0, -1],
    [1, -1],
    [1, 1],
    [0, 1],
  ].flatMap(([out, along]) => [
    edge.x + out * outX - along * outY,
    edge.y + out * outY + along * outX,
  ]);
  return regionFromRings([new Float64Array(corners)]);
}

export function describeBalance(mesh: Mesh): string | undefined {
  const [x, y] = meshMoments(mesh).center;
  const margin = depthIn(footprintOf(mesh))(x, y);
  return margin > 0
    ? undefined
    : `The part still topples: its center is ${formatNumber(-margin)} mm beyond its foot. Lower Wall, or widen the foot.`;
}
