import earcut from 'earcut';
import * as three from 'three';
import { GrowingArray } from '../base/arrays';
import { islandsOf } from '../geometry/islands';
import type { Layer } from '../geometry/layers';
import { ringsOf } from '../geometry/region';
import { REGION_COLOR } from './palette';

/** The sides of the layers, as one band a ring. Each point of a region gives six corners. */
export function layerSides(layers: readonly Layer[]): three.Mesh {
  const corners = new GrowingArray(Float32Array);
  for (const { region, z, height } of layers) {
    // A gap between the bands shows them to be layers.
    const low = z - 0.8 * height;
    for (const ring of ringsOf(region)) {
      for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
        corners.pushThree(ring[from], ring[from + 1], low);
        corners.pushThree(ring[to], ring[to + 1], low);
        corners.pushThree(ring[to], ring[to + 1], z);
        corners.pushThree(ring[from], ring[from + 1], low);
        corners.pushThree(ring[to], ring[to + 1], z);
        corners.pushThree(ring[from], ring[from + 1], z);
      }
    }
  }
  const geometry = new three.BufferGeometry();
  geometry.setAttribute('position', new three.BufferAttribute(corners.finish(), 3));
  return new three.Mesh(geometry, regionMaterial());
}

export function regionMaterial(): three.Material {
  return new three.MeshLambertMaterial({
    color: REGION_COLOR,
    flatShading: true,
    side: three.DoubleSide,
  });
}

/** The top face of a layer. */
export function layerTop({ region, z }: Layer): three.BufferGeometry {
  const corners = new GrowingArray(Float32Array);
  for (const { points, ends } of islandsOf(region)) {
    for (const point of earcut(points, ends.slice(0, -1))) {
      corners.pushThree(points[2 * point], points[2 * point + 1], z);
    }
  }
  return new three.BufferGeometry().setAttribute(
    'position',
    new three.BufferAttribute(corners.finish(), 3),
  );
}
