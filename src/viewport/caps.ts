// The faces that a section plane cuts through solids and layers.

import * as three from 'three';
import { boxSize } from '../geometry/box';
import { layersBox, type Layer } from '../geometry/layers/layers';
import { sliceMesh } from '../geometry/layers/slice';
import type { Mesh } from '../geometry/mesh/mesh';
import { RegionIndex } from '../geometry/plane/region-index';
import { transformMesh, type Transform } from '../geometry/transform';
import { geometryOf } from './geometry';
import { regionTriangles } from './outlines';
import { CAP_COLOR } from './palette';
import type { SectionPlane } from './settings';

/** Turns that bring X, and Y, onto Z by shifting the axes round. */
const ONTO_Z: readonly Transform[] = [
  [0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0],
  [0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0],
];

export function meshCap(mesh: Mesh, { axis, at }: SectionPlane): Float32Array {
  const [{ region }] = sliceMesh(
    axis === 2 ? mesh : transformMesh(mesh, ONTO_Z[axis]),
    [at],
    0.005,
  );
  const turned = regionTriangles(region, at);
  return turned.map((_, index) => turned[index - (index % 3) + ((index + 2 - axis) % 3)]);
}

export function layersCap(layers: readonly Layer[], { axis, at }: SectionPlane): Float32Array {
  if (axis === 2) {
    const cut = layers.find(({ z, height }) => z - height <= at && at < z);
    return cut ? regionTriangles(cut.region, at) : new Float32Array(0);
  }

  const box = layersBox({ layers });
  const reach = [box.min[1 - axis] - 1, box.min[1 - axis] + boxSize(box)[1 - axis] + 1];
  const [[fromX, fromY], [toX, toY]] = reach.map((end) => (axis === 0 ? [at, end] : [end, at]));
  const corners: number[] = [];
  for (const { region, z, height } of layers) {
    new RegionIndex(region).clipSegment(fromX, fromY, toX, toY, (x, y, nextX, nextY) => {
      const bottom = z - height;
      corners.push(x, y, bottom, nextX, nextY, bottom, nextX, nextY, z);
      corners.push(x, y, bottom, nextX, nextY, z, x, y, z);
    });
  }
  return Float32Array.from(corners);
}

/** A cap that is cut again only when its plane, or what else it depends on, has changed. */
export function createCap(cut: (plane: SectionPlane) => Float32Array) {
  const object = new three.Mesh(
    new three.BufferGeometry(),
    new three.MeshBasicMaterial({ color: CAP_COLOR, side: three.DoubleSide }),
  );
  let drawnFor = '';
  const update = (plane: SectionPlane | undefined, ...others: number[]) => {
    const key = plane ? [plane.axis, plane.at, ...others].join() : '';
    if (key === drawnFor) return;
    drawnFor = key;
    object.geometry.dispose();
    object.geometry = geometryOf(plane ? cut(plane) : []);
  };
  return { object, update };
}
