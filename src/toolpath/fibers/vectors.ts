import { length3 } from '../../base/math';
import type { Triple } from '../../geometry/box';

export function distanceOf(from: Triple, to: Triple): number {
  return length3(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
}

export function movedAlong([x, y, z]: Triple, [u, v, w]: Triple, length: number): Triple {
  return [x + length * u, y + length * v, z + length * w];
}
