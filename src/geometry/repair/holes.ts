import { concatenate } from '../../base/arrays';
import { halfEdgesMarked, nextCorner, OPEN, triangleOf } from '../edges';
import { createMesh, meshArea, triangleArea, type Mesh } from '../mesh';
import { spanLoop } from '../triangulate';
import type { Patches } from './patches';

/**
 * A lid nearly as large as the surface that it would close is no hole: the surface is a loose
 * sheet, and a lid would only cancel it. Slicing joins such sheets to their neighbors.
 */
const LARGEST_LID_SHARE = 0.9;

interface Rim {
  /** Vertices, in the order in which a lid must have them. */
  readonly loop: number[];
  readonly patch: number;
}

/** Follows open edges backward. A rim that touches itself at a vertex becomes two. */
function findRims({ triangles }: Mesh, twins: Int32Array, patches: Patches): Rim[] {
  const arriving = new Map<number, number[]>();
  for (const edge of halfEdgesMarked(twins, OPEN)) {
    const end = triangles[nextCorner(edge)];
    if (!arriving.get(end)?.push(edge)) arriving.set(end, [edge]);
  }

  const rims: Rim[] = [];
  for (const start of arriving.keys()) {
    const trail = [start];
    const places = new Map([[start, 0]]);
    for (;;) {
      const edge = arriving.get(trail[trail.length - 1])?.pop();
      if (edge === undefined) break;
      const vertex = triangles[edge];
      const place = places.get(vertex);
      if (place === undefined) {
        places.set(vertex, trail.push(vertex) - 1);
        continue;
      }
      const rest = trail.splice(place + 1);
      for (const passed of rest) places.delete(passed);
      rims.push({ loop: [vertex, ...rest], patch: patches.patchOf[triangleOf(edge)] });
    }
  }
  return rims;
}

export function closeHoles(
  mesh: Mesh,
  twins: Int32Array,
  patches: Patches,
): { mesh: Mesh; closed: number } {
  const rims = findRims(mesh, twins, patches);
  if (rims.length === 0) return { mesh, closed: 0 };

  const patchAreas = new Float64Array(patches.count);
  patches.patchOf.forEach((patch, triangle) => (patchAreas[patch] += triangleArea(mesh, triangle)));

  const lids = rims.map(({ loop }) => Uint32Array.from(spanLoop(mesh.positions, loop)));
  const sheets = new Set<number>();
  rims.forEach(({ patch }, index) => {
    const area = meshArea(createMesh(mesh.positions, lids[index]));
    if (area > LARGEST_LID_SHARE * patchAreas[patch]) sheets.add(patch);
  });

  const kept = lids.filter((_, index) => !sheets.has(rims[index].patch));
  const triangles = concatenate(Uint32Array, [mesh.triangles, ...kept]);
  return { mesh: createMesh(mesh.positions, triangles), closed: kept.length };
}
