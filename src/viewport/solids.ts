import * as three from 'three';
import type { Mesh } from '../geometry/mesh/mesh';
import { geometryOf } from './geometry';
import { MARK_COLORS, MODEL_COLOR } from './palette';

function meshGeometry(mesh: Mesh): three.BufferGeometry {
  return geometryOf(mesh.positions).setIndex(new three.BufferAttribute(mesh.triangles, 1));
}

/** Faces of different colors can share no vertex. */
function markedGeometry(mesh: Mesh, marks: Uint8Array): three.BufferGeometry {
  const palette = MARK_COLORS.map((color) => new three.Color(color).toArray());
  const colors = Float32Array.from(
    { length: 9 * marks.length },
    (_, at) => palette[marks[Math.floor(at / 9)]][at % 3],
  );
  return meshGeometry(mesh)
    .toNonIndexed()
    .setAttribute('color', new three.BufferAttribute(colors, 3));
}

export function solidMesh(mesh: Mesh) {
  const look = { flatShading: true, shininess: 24, side: three.DoubleSide };
  return mesh.marks
    ? new three.Mesh(
        markedGeometry(mesh, mesh.marks),
        new three.MeshPhongMaterial({ ...look, vertexColors: true }),
      )
    : new three.Mesh(
        meshGeometry(mesh),
        new three.MeshPhongMaterial({ ...look, color: MODEL_COLOR }),
      );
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
