import { boxSize } from '../box';
import { createMesh, meshArea, meshBox, triangleCount, vertexCount, type Mesh } from './mesh';

/** A rough copy with about so many triangles: the vertices in each cube of a grid become one. It stays closed, if not always manifold. */
export function coarsenMesh(mesh: Mesh, wanted: number): Mesh {
  if (triangleCount(mesh) <= 2 * wanted) return mesh;
  const { positions, triangles } = mesh;
  const box = meshBox(mesh);
  // A surface that crosses cubes of this side gets about `wanted` triangles.
  const side = Math.sqrt((2.4 * meshArea(mesh)) / wanted);
  const counts = boxSize(box).map((size) => Math.floor(size / side) + 1);
  const clusters = new Map<number, number>();
  // By cluster: the sums of x, y and z, and the number of vertices.
  const sums: number[] = [];
  const owners = new Uint32Array(vertexCount(mesh));
  for (let vertex = 0; vertex < owners.length; vertex++) {
    let key = 0;
    for (let axis = 0; axis < 3; axis++)
      key = key * counts[axis] + Math.floor((positions[3 * vertex + axis] - box.min[axis]) / side);
    if (!clusters.has(key)) clusters.set(key, sums.push(0, 0, 0, 0) / 4 - 1);
    const owner = (owners[vertex] = clusters.get(key) ?? 0);
    for (let part = 0; part < 4; part++)
      sums[4 * owner + part] += part < 3 ? positions[3 * vertex + part] : 1;
  }

  const kept: number[] = [];
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const a = owners[triangles[corner]];
    const b = owners[triangles[corner + 1]];
    const c = owners[triangles[corner + 2]];
    if (a !== b && b !== c && c !== a) kept.push(a, b, c);
  }
  const centers = new Float64Array(3 * clusters.size).map(
    (_, at) => sums[at + Math.floor(at / 3)] / sums[4 * Math.floor(at / 3) + 3],
  );
  return createMesh(centers, Uint32Array.from(kept));
}
