import * as three from 'three';
import { GrowingArray, sum } from '../base/arrays';
import { length2 } from '../base/math';
import type { Layer } from '../geometry/layers/layers';
import { capTriangles } from '../geometry/mesh/triangulate';
import { islandsOf } from '../geometry/plane/islands';
import { ringsOf, type Region } from '../geometry/plane/region';
import { geometryOf } from './geometry';
import { REGION_COLOR } from './palette';

/** In layer heights. It closes the steps of a slope far more cheaply than a whole top would. */
const LEDGE = 3;
export const CORNERS_PER_POINT = 12;

/** The sides of the layers: for each edge an upright band, and a ledge on top of it. */
export function layerSides(layers: readonly Layer[]): three.BufferGeometry {
  const pointCount = sum(layers, (layer) => layer.region.points.length / 2);
  const corners = new Float32Array(3 * CORNERS_PER_POINT * pointCount);
  let at = 0;
  const add = (x: number, y: number, z: number) => {
    corners[at++] = x;
    corners[at++] = y;
    corners[at++] = z;
  };

  for (const { region, z, height } of layers) {
    for (const ring of ringsOf(region)) {
      for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
        const scale =
          (LEDGE * height) / (length2(ring[to] - ring[from], ring[to + 1] - ring[from + 1]) || 1);
        const inward = [
          scale * (ring[from + 1] - ring[to + 1]),
          scale * (ring[to] - ring[from]),
          0,
        ];
        for (const [x, y, drop] of [[0, 0, height], inward]) {
          add(ring[from] + x, ring[from + 1] + y, z - drop);
          add(ring[to] + x, ring[to + 1] + y, z - drop);
          add(ring[to], ring[to + 1], z);
          add(ring[from] + x, ring[from + 1] + y, z - drop);
          add(ring[to], ring[to + 1], z);
          add(ring[from], ring[from + 1], z);
        }
      }
    }
  }
  return geometryOf(corners);
}

export function regionMaterial() {
  return new three.MeshLambertMaterial({
    color: REGION_COLOR,
    flatShading: true,
    side: three.DoubleSide,
  });
}

/** The top face of a layer. */
export function layerTop({ region, z }: Layer): three.BufferGeometry {
  return geometryOf(regionTriangles(region, z));
}

/** The corners of triangles that cover a region. */
export function regionTriangles(region: Region, z: number): Float32Array {
  const corners = new GrowingArray(Float32Array);
  for (const island of islandsOf(region)) {
    const { points } = island;
    for (const point of capTriangles(ringsOf(island))) {
      corners.pushThree(points[2 * point], points[2 * point + 1], z);
    }
  }
  return corners.finish();
}
