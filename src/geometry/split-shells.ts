import { range } from '../base/arrays';
import { findTwins } from './edges';
import type { Mesh } from './mesh';
import { findPatches } from './repair/patches';
import { dropUnusedVertices } from './repair/weld';

/** Each connected surface as a mesh of its own. Those of cavities have a negative volume. */
export function splitShells(mesh: Mesh): Mesh[] {
  const { count, starts, items } = findPatches(mesh, findTwins(mesh));
  return range(count).map((shell) => {
    const faces = items.subarray(starts[shell], starts[shell + 1]);
    const corners = new Uint32Array(3 * faces.length).map(
      (_, at) => mesh.triangles[3 * faces[Math.floor(at / 3)] + (at % 3)],
    );
    return dropUnusedVertices(mesh.positions, corners);
  });
}
