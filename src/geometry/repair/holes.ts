import { concatenate } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { square } from '../../base/math';
import { halfEdgesMarked, nextCorner, OPEN, triangleOf } from '../mesh/edges';
import { createMesh, distanceBetween, meshArea, triangleArea, type Mesh } from '../mesh/mesh';
import { spanLoop } from '../mesh/triangulate';
import type { Patches } from './patches';

/**
 * Lids nearly as large as the surface that they would close cover no holes: the surface is a loose
 * sheet, and they would only cancel it. Slicing joins such sheets to their neighbors.
 */
const LARGEST_LID_SHARE = 0.9;

interface Rim {
  /** Vertices, in the order in which a lid must have them. */
  readonly loop: number[];
  readonly patch: number;
}

/**
 * Where several rims meet at a vertex, takes out the edge that turns back most sharply. That follows
 * a crack along its other side, rather than going on around a face.
 */
function takeSharpestTurn(
  mesh: Mesh,
  edges: number[],
  trail: readonly number[],
): number | undefined {
  if (edges.length < 2 || trail.length < 2) return edges.pop();
  const [before, at] = trail.slice(-2);
  const length = (from: number, to: number) => distanceBetween(mesh.positions, from, to);
  const cosines = edges.map((edge) => {
    const after = mesh.triangles[edge];
    const sides =
      square(length(at, before)) + square(length(at, after)) - square(length(before, after));
    return sides / (2 * length(at, before) * length(at, after));
  });
  return edges.splice(cosines.indexOf(Math.max(...cosines)), 1)[0];
}

/** Follows open edges backward. A rim that touches itself at a vertex becomes two. */
function findRims(mesh: Mesh, arriving: Map<number, number[]>, patches: Patches): Rim[] {
  const rims: Rim[] = [];
  for (const start of arriving.keys()) {
    const trail = [start];
    const places = new Map([[start, 0]]);
    for (;;) {
      const edge = takeSharpestTurn(mesh, arriving.get(trail[trail.length - 1]) ?? [], trail);
      if (edge === undefined) break;
      const vertex = mesh.triangles[edge];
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
  const arriving = new Map<number, number[]>();
  // Patches whose rims meet are one surface.
  const surfaces = new DisjointSets(patches.count);
  const patchOfEdge = (edge: number) => patches.patchOf[triangleOf(edge)];
  for (const edge of halfEdgesMarked(twins, OPEN)) {
    const end = mesh.triangles[nextCorner(edge)];
    const others = arriving.get(end) ?? [];
    arriving.set(end, [...others, edge]);
    surfaces.join(patchOfEdge(edge), patchOfEdge(others[0] ?? edge));
  }
  if (arriving.size === 0) return { mesh, closed: 0 };

  const allowance = new Float64Array(patches.count);
  patches.patchOf.forEach((patch, triangle) => {
    allowance[surfaces.find(patch)] += LARGEST_LID_SHARE * triangleArea(mesh, triangle);
  });
  const lids = findRims(mesh, arriving, patches).map(({ loop, patch }) => {
    const lid = {
      surface: surfaces.find(patch),
      triangles: Uint32Array.from(spanLoop(mesh.positions, loop)),
    };
    allowance[lid.surface] -= meshArea(createMesh(mesh.positions, lid.triangles));
    return lid;
  });

  const kept = lids.filter(({ surface }) => allowance[surface] > 0).map((lid) => lid.triangles);
  const triangles = concatenate(Uint32Array, [mesh.triangles, ...kept]);
  return { mesh: createMesh(mesh.positions, triangles), closed: kept.length };
}
