import { range } from '../../base/arrays';
import { collapseVertices } from '../repair/weld';
import { nextCorner } from './edges';
import { distanceBetween, vertexCount, type Mesh } from './mesh';

/**
 * Merges each vertex from `firstLoose` on into an earlier one that a very short edge joins it to. A closed
 * surface stays one, since an edge goes only if its ends have just two neighbors in common.
 */
export function collapseShortEdges(mesh: Mesh, firstLoose: number, longest: number): Mesh {
  const { positions, triangles } = mesh;
  const neighbors = range(vertexCount(mesh)).map((): number[] => []);
  for (let corner = 0; corner < triangles.length; corner++)
    neighbors[triangles[corner]].push(triangles[nextCorner(corner)]);

  const representative = Uint32Array.from(neighbors, (_, vertex) => vertex);
  for (let loose = firstLoose; loose < neighbors.length; loose++) {
    const around = neighbors[loose];
    const kept = around.find(
      (other) => other < firstLoose && distanceBetween(positions, loose, other) < longest,
    );
    if (kept === undefined) continue;
    const shared = around.filter((other) => neighbors[kept].includes(other));
    if (shared.length !== 2 || shared.some((other) => neighbors[other].length <= 3)) continue;

    representative[loose] = kept;
    for (const other of around) {
      const list = neighbors[other];
      if (other === kept || shared.includes(other)) list.splice(list.indexOf(loose), 1);
      else {
        list[list.indexOf(loose)] = kept;
        neighbors[kept].push(other);
      }
    }
  }
  return collapseVertices(mesh, representative);
}
