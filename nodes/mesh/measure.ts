import { boxSize } from '../../src/geometry/box';
import { meshArea, meshBox, meshVolume, triangleCount } from '../../src/geometry/mesh/mesh';
import { createVector, defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.measure',
  title: 'Measure Mesh',
  help: 'Counts and measures a mesh.',
  keywords: ['volume', 'size', 'area', 'inspect', 'bounding box'],
  brief: true,
  inputs: { mesh: port.mesh({ help: 'What to measure.' }) },
  outputs: {
    triangles: port.integer({ help: 'How many it has.' }),
    volume: port.number({
      unit: 'mm³',
      help: 'Less its cavities. Shells that overlap count twice.',
    }),
    area: port.number({ unit: 'mm²', help: 'Of all its faces.' }),
    size: port.vector({ unit: 'mm', help: 'Of its bounding box.' }),
  },
  run: ({ mesh }) => ({
    triangles: triangleCount(mesh),
    volume: meshVolume(mesh),
    area: meshArea(mesh),
    size: createVector(boxSize(meshBox(mesh))),
  }),
});
