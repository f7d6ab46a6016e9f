import { DisjointSets } from '../../base/disjoint-sets';
import { byAxis } from '../box';
import { halfEdgesMarked, nextCorner, OPEN } from '../mesh/edges';
import { createMesh, distanceBetween, vertexCount, type Mesh } from '../mesh/mesh';

/**
 * Replaces each vertex by its `representative`, drops the triangles that collapse, and then the
 * vertices that nothing uses.
 */
export function collapseVertices(mesh: Mesh, representative: Uint32Array): Mesh {
  const source = mesh.triangles;
  const triangles = new Uint32Array(source.length);
  let length = 0;
  for (let corner = 0; corner < source.length; corner += 3) {
    const a = representative[source[corner]];
    const b = representative[source[corner + 1]];
    const c = representative[source[corner + 2]];
    if (a === b || b === c || c === a) continue;
    triangles[length++] = a;
    triangles[length++] = b;
    triangles[length++] = c;
  }
  return dropUnusedVertices(mesh.positions, triangles.slice(0, length));
}

/** Renumbers `triangles` in place. */
export function dropUnusedVertices(source: Float64Array, triangles: Uint32Array): Mesh {
  const renumbered = new Int32Array(source.length / 3).fill(-1);
  const kept = new Uint32Array(renumbered.length);
  let count = 0;
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (renumbered[vertex] < 0) {
      kept[count] = vertex;
      renumbered[vertex] = count++;
    }
    triangles[corner] = renumbered[vertex];
  }

  const positions = new Float64Array(3 * count);
  for (let vertex = 0; vertex < count; vertex++) {
    positions[3 * vertex] = source[3 * kept[vertex]];
    positions[3 * vertex + 1] = source[3 * kept[vertex] + 1];
    positions[3 * vertex + 2] = source[3 * kept[vertex] + 2];
  }
  return createMesh(positions, triangles);
}

const hashedPoint = new Float64Array(3);
const hashedWords = new Int32Array(hashedPoint.buffer);

function hashPoint(x: number, y: number, z: number): number {
  // Adding zero turns -0 into 0, which has other bits.
  hashedPoint[0] = x + 0;
  hashedPoint[1] = y + 0;
  hashedPoint[2] = z + 0;
  let hash = 0;
  for (let word = 0; word < 6; word++) {
    hash = Math.imul(hash ^ hashedWords[word], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Merges vertices at exactly the same place. */
export function weldEqualVertices(mesh: Mesh): Mesh {
  const { positions } = mesh;
  const count = vertexCount(mesh);
  const mask = (2 << (32 - Math.clz32(count))) - 1;
  // Open addressing; a slot holds its vertex plus one.
  const table = new Uint32Array(mask + 1);
  const representative = new Uint32Array(count);

  for (let vertex = 0; vertex < count; vertex++) {
    const x = positions[3 * vertex];
    const y = positions[3 * vertex + 1];
    const z = positions[3 * vertex + 2];
    let slot = hashPoint(x, y, z) & mask;
    for (; table[slot] !== 0; slot = (slot + 1) & mask) {
      const at = 3 * (table[slot] - 1);
      if (positions[at] === x && positions[at + 1] === y && positions[at + 2] === z) break;
    }
    if (table[slot] === 0) table[slot] = vertex + 1;
    representative[vertex] = table[slot] - 1;
  }
  return collapseVertices(mesh, representative);
}

/** How far each vertex of an open edge may move: never so far that one of those edges folds up. */
function reachOfOpenVertices(mesh: Mesh, twins: Int32Array, tolerance: number) {
  const reach = new Map<number, number>();
  for (const edge of halfEdgesMarked(twins, OPEN)) {
    const ends = [mesh.triangles[edge], mesh.triangles[nextCorner(edge)]];
    const limit = distanceBetween(mesh.positions, ends[0], ends[1]) / 4;
    for (const vertex of ends) reach.set(vertex, Math.min(reach.get(vertex) ?? tolerance, limit));
  }
  return reach;
}

/** Closes cracks by merging vertices of open edges that lie within `tolerance` of each other. */
export function weldOpenEdges(
  mesh: Mesh,
  twins: Int32Array,
  tolerance: number,
): { mesh: Mesh; merged: number } {
  const { positions } = mesh;
  const reach = reachOfOpenVertices(mesh, twins, tolerance);
  const sets = new DisjointSets(vertexCount(mesh));
  const cells = new Map<number, number[]>();
  let merged = 0;

  for (const [vertex, ownReach] of reach) {
    // Cells are twice the tolerance wide, so the eight around the nearest cell corner suffice.
    const place = byAxis((axis) => positions[3 * vertex + axis] / (2 * tolerance));
    const [x, y, z] = place.map(Math.round);
    for (let cell = 0; cell < 8; cell++) {
      const key = hashPoint(x - (cell & 1), y - ((cell >> 1) & 1), z - (cell >> 2));
      for (const other of cells.get(key) ?? []) {
        const limit = Math.min(ownReach, reach.get(other) ?? 0);
        if (distanceBetween(positions, vertex, other) > limit) continue;
        if (sets.join(vertex, other)) merged++;
      }
    }

    const key = hashPoint(...byAxis((axis) => Math.floor(place[axis])));
    if (!cells.get(key)?.push(vertex)) cells.set(key, [vertex]);
  }

  if (merged === 0) return { mesh, merged };
  const representative = new Uint32Array(vertexCount(mesh)).map((_, vertex) => sets.find(vertex));
  return { mesh: collapseVertices(mesh, representative), merged };
}
