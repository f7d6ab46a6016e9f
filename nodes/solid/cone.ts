import { coneMesh } from '../../src/geometry/mesh/primitives';
import { defineNode, port } from '../../src/graph/authoring';
import { length, segments } from '../common-ports';

export default defineNode({
  id: 'solid.cone',
  title: 'Cone',
  help: 'An upright cone, pointed or cut off, that stands on the origin.',
  keywords: ['frustum', 'pyramid', 'primitive'],
  light: true,
  inputs: {
    radius: length(15, 'At the bottom.'),
    topRadius: port.number({
      unit: 'mm',
      default: 0,
      min: 0,
      slider: [0, 100],
      help: '0 for a point.',
    }),
    height: length(25, 'Along Z.'),
    segments,
  },
  outputs: { mesh: port.mesh({ help: 'The cone.' }) },
  run: ({ radius, topRadius, height, segments: sides }) => ({
    mesh: coneMesh(radius, topRadius, height, sides),
  }),
});
