import type { Buckets } from '../../base/buckets';
import { triangleOf } from '../mesh/edges';
import { createMesh, flipTriangle, triangleArea, triangleCount, type Mesh } from '../mesh/mesh';

/** The triangles of a mesh, grouped into patches that hang together across ordinary edges. */
export interface Patches extends Buckets {
  readonly count: number;
  readonly patchOf: Int32Array;
  /** 1 for a triangle that is wound against the first one of its patch. */
  readonly opposed: Uint8Array;
}

export function findPatches(mesh: Mesh, twins: Int32Array): Patches {
  const { triangles } = mesh;
  const patchOf = new Int32Array(triangleCount(mesh)).fill(-1);
  const opposed = new Uint8Array(patchOf.length);
  // The queue of a breadth-first search ends up holding the triangles patch by patch.
  const items = new Uint32Array(patchOf.length);
  const starts: number[] = [];
  let length = 0;

  for (let seed = 0; seed < patchOf.length; seed++) {
    if (patchOf[seed] >= 0) continue;
    patchOf[seed] = starts.length;
    starts.push(length);
    items[length++] = seed;

    for (let head = length - 1; head < length; head++) {
      const triangle = items[head];
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const twin = twins[edge];
        if (twin < 0 || patchOf[triangleOf(twin)] >= 0) continue;
        const neighbor = triangleOf(twin);
        patchOf[neighbor] = patchOf[seed];
        opposed[neighbor] = opposed[triangle] ^ (triangles[edge] === triangles[twin] ? 1 : 0);
        items[length++] = neighbor;
      }
    }
  }
  const count = starts.length;
  return { count, starts: Uint32Array.from([...starts, length]), items, patchOf, opposed };
}

/** Winds each patch one way throughout: the way that most of its area already has. */
export function unifyWinding(mesh: Mesh, patches: Patches): { mesh: Mesh; flipped: number } {
  const { patchOf, opposed } = patches;
  if (!opposed.includes(1)) return { mesh, flipped: 0 };

  const opposedLead = new Float64Array(patches.count);
  opposed.forEach((against, triangle) => {
    opposedLead[patchOf[triangle]] += (against ? 1 : -1) * triangleArea(mesh, triangle);
  });

  const triangles = mesh.triangles.slice();
  let flipped = 0;
  opposed.forEach((against, triangle) => {
    if (against === (opposedLead[patchOf[triangle]] > 0 ? 1 : 0)) return;
    flipTriangle(triangles, triangle);
    flipped++;
  });
  return { mesh: createMesh(mesh.positions, triangles), flipped };
}
