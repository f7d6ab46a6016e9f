import { range } from '../../base/arrays';
import { bucketItems } from '../../base/buckets';
import { byAxis, type Triple } from '../box';
import { ColumnIndex } from '../mesh/column-index';
import { nextCorner, triangleOf } from '../mesh/edges';
import { coneVolume, createMesh, flipTriangle, type Mesh } from '../mesh/mesh';
import type { Patches } from './patches';

/** How many points of a shell are tried to tell whether it lies inside others. */
const PROBES = 24;

/** Whether each patch bounds a volume by itself: its border, if it has any, cancels out. */
function findClosedPatches({ triangles }: Mesh, twins: Int32Array, patches: Patches): boolean[] {
  const balance = new Map<string, { patch: number; count: number }>();
  twins.forEach((twin, edge) => {
    if (twin >= 0) return;
    const patch = patches.patchOf[triangleOf(edge)];
    const [from, to] = [triangles[edge], triangles[nextCorner(edge)]];
    const key = [patch, Math.min(from, to), Math.max(from, to)].join();
    balance.set(key, { patch, count: (balance.get(key)?.count ?? 0) + Math.sign(to - from) });
  });

  const closed = range(patches.count).map(() => true);
  for (const { patch, count } of balance.values()) if (count !== 0) closed[patch] = false;
  return closed;
}

function shellVolume(mesh: Mesh, faces: Uint32Array): number {
  const apex = mesh.triangles[3 * faces[0]];
  let volume = 0;
  for (let index = 0; index < faces.length; index++) volume += coneVolume(mesh, faces[index], apex);
  return volume;
}

/** Centers of faces spread over a shell. */
function probePoints({ positions, triangles }: Mesh, faces: Uint32Array): Triple[] {
  const count = Math.min(PROBES, faces.length);
  return range(count).map((probe) => {
    const corner = 3 * faces[Math.floor((probe * faces.length) / count)];
    const at = (offset: number, axis: number) => positions[3 * triangles[corner + offset] + axis];
    return byAxis((axis) => (at(0, axis) + at(1, axis) + at(2, axis)) / 3);
  });
}

/**
 * Decides, from the largest shell down, which ones to reverse. An inward shell that lies wholly in
 * material is a cavity and stays. One that does not is inside out, and what it holds turns with it.
 */
function findInvertedShells(mesh: Mesh, patches: Patches, volumes: readonly number[]): Set<number> {
  const columns = new ColumnIndex(mesh);
  const inverted = new Set<number>();
  const undecided = new Set(range(patches.count).filter((shell) => volumes[shell] !== 0));

  // A smaller outward shell counts already: many of them together may hold one cavity.
  const windingsAt = ([x, y, z]: Triple, probed: number) => {
    const winding = { asRead: 0, mended: 0 };
    columns.cross(x, y, (triangle, height, facing) => {
      const shell = patches.patchOf[triangle];
      if (height <= z || shell === probed || (undecided.has(shell) && volumes[shell] < 0)) return;
      winding.asRead += facing;
      winding.mended += inverted.has(shell) ? -facing : facing;
    });
    return winding;
  };

  const bySize = [...undecided].toSorted((a, b) => Math.abs(volumes[b]) - Math.abs(volumes[a]));
  for (const shell of bySize) {
    const windings = probePoints(mesh, bucketItems(patches, shell)).map((point) =>
      windingsAt(point, shell),
    );
    const inMaterial = windings.every(({ mended }) => mended > 0);
    const inInverted = windings.every(({ asRead }) => asRead < 0);
    const isCavity = inMaterial && (inInverted ? volumes[shell] > 0 : volumes[shell] < 0);
    if (isCavity !== volumes[shell] < 0) inverted.add(shell);
    undecided.delete(shell);
  }
  return inverted;
}

/** Turns closed shells right side out, and keeps cavities. */
export function orientShells(
  mesh: Mesh,
  twins: Int32Array,
  patches: Patches,
): { mesh: Mesh; turned: number } {
  const closed = findClosedPatches(mesh, twins, patches);
  const volumes = closed.map((isClosed, patch) =>
    isClosed ? shellVolume(mesh, bucketItems(patches, patch)) : 0,
  );
  if (volumes.every((volume) => volume >= 0)) return { mesh, turned: 0 };

  const inverted = findInvertedShells(mesh, patches, volumes);
  const triangles = mesh.triangles.slice();
  for (const shell of inverted) {
    for (const triangle of bucketItems(patches, shell)) flipTriangle(triangles, triangle);
  }
  return { mesh: createMesh(mesh.positions, triangles), turned: inverted.size };
}
