import { range } from '../../base/arrays';
import { bucketItems } from '../../base/buckets';
import { findPatches } from '../repair/patches';
import { dropUnusedVertices } from '../repair/weld';
import { findTwins } from './edges';
import type { Mesh } from './mesh';

/** Each connected surface as a mesh of its own. Those of cavities have a negative volume. */
export function splitShells(mesh: Mesh): Mesh[] {
  const patches = findPatches(mesh, findTwins(mesh));
  return range(patches.count).map((shell) => {
    const faces = bucketItems(patches, shell);
    const corners = new Uint32Array(3 * faces.length).map(
      (_, at) => mesh.triangles[3 * faces[Math.floor(at / 3)] + (at % 3)],
    );
    return dropUnusedVertices(mesh.positions, corners);
  });
}
