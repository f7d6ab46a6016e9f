import { cutAway } from '../../src/geometry/mesh/cut-away';
import { defineNode, port } from '../../src/graph/authoring';

export default defineNode({
  id: 'mesh.cut-away',
  title: 'Cut Away',
  help: 'Opens a solid to show its inside. One plane takes off a half, and two a quarter.',
  keywords: ['section', 'half', 'clip', 'inspect', 'inside'],
  inputs: {
    mesh: port.mesh({ help: 'A closed mesh.' }),
    normals: port.vector({
      list: true,
      default: [0, -1, 0],
      help: 'Each points from a plane to the side that goes.',
    }),
    shift: port.vector({
      unit: 'mm',
      default: [0, 0, 0],
      advanced: true,
      help: "Of the planes, from the middle of the mesh's box.",
    }),
  },
  outputs: { mesh: port.mesh({ help: 'What is left, with the cut in color.' }) },
  run: async ({ mesh, normals, shift }) => ({
    mesh: await cutAway(
      mesh,
      normals.map(({ xyz }) => xyz),
      shift.xyz,
    ),
  }),
});
