import { InputError } from '../../src/base/errors';
import { meshDistanceField } from '../../src/geometry/field/field';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'field.surface',
  title: 'Surface Distance',
  help: 'The distance to the nearest face of a mesh: negative inside it, positive outside.',
  keywords: ['sdf', 'signed distance', 'depth', 'mesh'],
  inputs: { mesh: port.mesh({ help: 'A closed mesh.' }) },
  outputs: { field: port.field({ unit: 'mm', help: 'The signed distance.' }) },
  run({ mesh }) {
    if (mesh.triangles.length === 0) throw new InputError('The mesh is empty.');
    return { field: meshDistanceField(mesh) };
  },
});
