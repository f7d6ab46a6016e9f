// The only module that knows Manifold. It is loaded on first use, and none of its objects leaves here.

import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { InputError } from '../../base/errors';
import { createMesh, type Mesh } from './mesh';

export const MESH_OPERATIONS = ['union', 'difference', 'intersection'] as const;

let loading: Promise<ManifoldToplevel> | undefined;

async function loadManifold(): Promise<ManifoldToplevel> {
  const library = await (await import('manifold-3d')).default();
  library.setup();
  return library;
}

type Keep = (solid: Manifold) => Manifold;

/** Manifold takes no overlap within a solid, so its shells are united first, unless some are cavities. */
function toSolid(library: ManifoldToplevel, mesh: Mesh, label: string, keep: Keep): Manifold {
  let whole: Manifold;
  try {
    const data = {
      numProp: 3,
      vertProperties: new Float32Array(mesh.positions),
      triVerts: mesh.triangles.slice(),
    };
    whole = keep(new library.Manifold(new library.Mesh(data)));
  } catch {
    throw new InputError(
      `${label} is not a closed solid: it has open edges, or edges with more than two faces.`,
    );
  }

  const shells = whole.decompose().map(keep);
  if (shells.length < 2) return whole;
  if (shells.every((shell) => shell.volume() > 0)) return keep(library.Manifold.union(shells));
  return whole;
}

/** Combines one mesh with several others at once, which is far faster than one by one. */
export async function combineMeshes(
  operation: (typeof MESH_OPERATIONS)[number],
  first: Mesh,
  others: readonly Mesh[],
): Promise<Mesh> {
  const library = await (loading ??= loadManifold());
  const solids: Manifold[] = [];
  const keep: Keep = (solid) => solids[solids.push(solid) - 1];
  try {
    const operands = [first, ...others].map((mesh, index) =>
      toSolid(library, mesh, index ? 'Second' : 'First', keep),
    );
    const { vertProperties, triVerts } = keep(library.Manifold[operation](operands)).getMesh();
    return createMesh(new Float64Array(vertProperties), triVerts.slice());
  } finally {
    for (const solid of solids) solid.delete();
  }
}
