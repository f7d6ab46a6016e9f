import * as three from 'three';
import type { Mesh } from '../geometry/mesh';
import { MODEL_COLOR } from './palette';
import { geometryOf } from './geometry';

function meshGeometry(mesh: Mesh): three.BufferGeometry {
  return geometryOf(mesh.positions).setIndex(new three.BufferAttribute(mesh.triangles, 1));
}

export function solidMesh(mesh: Mesh) {
  const look = { color: MODEL_COLOR, flatShading: true, shininess: 24, side: three.DoubleSide };
  return new three.Mesh(meshGeometry(mesh), new three.MeshPhongMaterial(look));
}

/** A faint copy of the model above a plane, to show what the layers that are hidden would make. */
export function ghostMesh(mesh: Mesh, above: three.Plane): three.Mesh {
  const look = { color: MODEL_COLOR, flatShading: true, transparent: true, opacity: 0.13 };
  const material = new three.MeshLambertMaterial({
    ...look,
    depthWrite: false,
    clippingPlanes: [above],
  });
  return new three.Mesh(meshGeometry(mesh), material);
}
