import * as three from 'three';

/** A geometry of x, y, z triples. */
export function geometryOf(positions: ArrayLike<number>): three.BufferGeometry {
  const single = positions instanceof Float32Array ? positions : new Float32Array(positions);
  return new three.BufferGeometry().setAttribute('position', new three.BufferAttribute(single, 3));
}
