import { InputError } from '../base/errors';
import { triangleCount, type Mesh } from '../geometry/mesh/mesh';
import { write3mf } from './3mf/write';
import { writeObj } from './obj';
import { writeCompactPly } from './ply';
import { writeStl } from './stl';

const WRITERS = { stl: writeStl, '3mf': write3mf, obj: writeObj, ply: writeCompactPly };

export type MeshFormat = keyof typeof WRITERS;
export const MESH_FORMATS = Object.keys(WRITERS) as MeshFormat[];

export function writeMesh(mesh: Mesh, format: MeshFormat, title: string): Uint8Array {
  if (triangleCount(mesh) === 0)
    throw new InputError('The mesh is empty, so there is nothing to export.');
  return WRITERS[format](mesh, title);
}
