import { sortIntoBuckets, type Buckets } from '../../base/buckets';
import { vertexCount, type Mesh } from './mesh';

// Half-edge `h` runs from corner `h` of the triangle list to the next corner of the same triangle.

/** In place of a twin: no other face has this edge. */
export const OPEN = -1;
/** In place of a twin: three or more faces have this edge. */
export const CROWDED = -2;

export function nextCorner(corner: number): number {
  return corner % 3 === 2 ? corner - 2 : corner + 1;
}

export function triangleOf(corner: number): number {
  return Math.floor(corner / 3);
}

function halfEdgesByLowerVertex(mesh: Mesh): Buckets {
  const { triangles } = mesh;
  return sortIntoBuckets(vertexCount(mesh), (put) => {
    for (let corner = 0; corner < triangles.length; corner++) {
      put(Math.min(triangles[corner], triangles[nextCorner(corner)]), corner);
    }
  });
}

/** For each half-edge the other one on the same two vertices, whichever way it runs. */
export function findTwins(mesh: Mesh): Int32Array {
  const { triangles } = mesh;
  const { starts, items } = halfEdgesByLowerVertex(mesh);
  const twins = new Int32Array(triangles.length).fill(OPEN);
  // By higher vertex: the place in `items` of the first half-edge to it, if in the current bucket.
  const firstSeen = new Int32Array(vertexCount(mesh)).fill(-1);

  for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
    for (let place = starts[vertex]; place < starts[vertex + 1]; place++) {
      const edge = items[place];
      const higher = triangles[edge] + triangles[nextCorner(edge)] - vertex;
      if (firstSeen[higher] < starts[vertex]) {
        firstSeen[higher] = place;
        continue;
      }

      const first = items[firstSeen[higher]];
      if (twins[first] === OPEN) {
        twins[first] = edge;
        twins[edge] = first;
      } else {
        if (twins[first] >= 0) twins[twins[first]] = CROWDED;
        twins[first] = twins[edge] = CROWDED;
      }
    }
  }
  return twins;
}

export function halfEdgesMarked(twins: Int32Array, mark: typeof OPEN | typeof CROWDED): number[] {
  const marked: number[] = [];
  for (let edge = 0; edge < twins.length; edge++) if (twins[edge] === mark) marked.push(edge);
  return marked;
}
