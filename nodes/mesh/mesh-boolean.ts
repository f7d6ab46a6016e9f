import { combineMeshes, MESH_OPERATIONS } from '../../src/geometry/mesh/boolean';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.boolean',
  title: 'Mesh Boolean',
  help: 'Unites, subtracts or intersects closed meshes, in single precision.',
  keywords: ['union', 'difference', 'intersection', 'subtract', 'cut', 'csg', 'solid'],
  inputs: {
    first: port.mesh({ help: 'A closed mesh.' }),
    second: port.mesh({ list: true, help: 'Another, or a list of them all at once.' }),
    operation: port.choice({
      options: MESH_OPERATIONS,
      default: 'difference',
      help: 'Difference is the first without the second.',
    }),
  },
  outputs: { mesh: port.mesh({ help: 'The result, closed too.' }) },
  async run({ first, second, operation }, { warn }) {
    const mesh = await combineMeshes(operation, first, second);
    if (mesh.triangles.length === 0) warn('Nothing is left.');
    return { mesh };
  },
});
