import { arrangeOnGrid } from '../../src/geometry/mesh/arrange';
import { defineNode, port } from '../../src/graph/authoring';
import { count } from '../common-ports';

const cells = { optional: true, advanced: true, min: 1, max: 100_000 } as const;

export default defineNode({
  id: 'mesh.arrange',
  title: 'Arrange Copies',
  help: 'Stands copies of one or several meshes on a grid, as one job.',
  keywords: ['plate', 'instances', 'duplicate', 'multiply', 'layout'],
  inputs: {
    meshes: port.mesh({ list: true, help: 'One mesh, or a list.' }),
    copies: count(1, 'How many of each.'),
    gap: port.number({
      unit: 'mm',
      default: 5,
      min: 0,
      max: 10_000,
      slider: [0, 30],
      help: 'Between their boxes. Leave room for brims and scaffolds.',
    }),
    columns: port.integer({ ...cells, help: 'Along X. If empty, the grid is about square.' }),
    rows: port.integer({ ...cells, help: 'Along Y. If empty, as many as it takes.' }),
  },
  outputs: { mesh: port.mesh({ help: 'All of them, for Place on Bed.' }) },
  run: ({ meshes, ...grid }) => ({ mesh: arrangeOnGrid(meshes, grid) }),
});
