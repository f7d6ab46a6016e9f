import { CROWDED, halfEdgesMarked, nextCorner, triangleOf } from '../mesh/edges';
import { createMesh, type Mesh } from '../mesh/mesh';

/**
 * Drops faces that repeat another, corner for corner and facing the same way. Two that face each
 * other stay: they are where two solids touch.
 */
export function dropRepeatedFaces(mesh: Mesh, twins: Int32Array): Mesh {
  const { triangles } = mesh;
  const seen = new Set<string>();
  const repeated = new Set<number>();

  // A face repeated in a surface crowds all its edges, so look at each from its lowest vertex.
  for (const edge of halfEdgesMarked(twins, CROWDED)) {
    const second = nextCorner(edge);
    const corners = [triangles[edge], triangles[second], triangles[nextCorner(second)]];
    if (corners[0] !== Math.min(...corners)) continue;
    const key = corners.join();
    if (seen.has(key)) repeated.add(triangleOf(edge));
    seen.add(key);
  }

  if (repeated.size === 0) return mesh;
  const kept = triangles.filter((_, corner) => !repeated.has(triangleOf(corner)));
  return createMesh(mesh.positions, kept);
}
