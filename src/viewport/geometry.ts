import * as three from 'three';
import { boxCenter, boxSize, type Box } from '../geometry/box';

/** A geometry of x, y, z triples. */
export function geometryOf(positions: ArrayLike<number>): three.BufferGeometry {
  const single = positions instanceof Float32Array ? positions : new Float32Array(positions);
  return new three.BufferGeometry().setAttribute('position', new three.BufferAttribute(single, 3));
}

/** A level picture across the middle of a box. `pixels` are RGBA, in rows from the front. */
export function pixelPlane(box: Box, pixels: Uint8Array, columns: number, rows: number) {
  const map = Object.assign(new three.DataTexture(pixels, columns, rows), {
    magFilter: three.LinearFilter,
    colorSpace: three.SRGBColorSpace,
    needsUpdate: true,
  });
  const [width, depth] = boxSize(box);
  const plane = new three.Mesh(
    new three.PlaneGeometry(width, depth),
    new three.MeshBasicMaterial({ map, side: three.DoubleSide }),
  );
  plane.position.set(...boxCenter(box));
  return plane;
}
