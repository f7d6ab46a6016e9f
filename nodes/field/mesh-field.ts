import { meshBox } from '../../src/geometry/mesh/mesh';
import { defineNode, port } from '../../src/graph/authoring';
import { implicitInputs } from '../common-ports';
import { meshImplicit } from '../common-tasks';

export default defineNode({
  id: 'field.mesh',
  title: 'Mesh Field',
  help: 'Turns an implicit shape into a closed mesh.',
  keywords: ['implicit', 'marching cubes', 'isosurface', 'level set'],
  inputs: implicitInputs,
  outputs: { mesh: port.mesh({ help: 'Its surface. Edges are rounded off at the size of Step.' }) },
  async run({ field, bounds, step }, { map, warn }) {
    const mesh = await meshImplicit(field, bounds && meshBox(bounds), step, map);
    if (mesh.triangles.length === 0) warn('The field is negative nowhere, so the mesh is empty.');
    return { mesh };
  },
});
