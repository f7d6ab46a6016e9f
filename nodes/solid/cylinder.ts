import { coneMesh } from '../../src/geometry/mesh/primitives';
import { defineNode, port } from '../../src/graph/authoring';
import { length, segments } from '../common-ports';

export default defineNode({
  id: 'solid.cylinder',
  title: 'Cylinder',
  help: 'An upright cylinder that stands on the origin.',
  keywords: ['prism', 'disc', 'rod', 'primitive'],
  light: true,
  inputs: {
    radius: length(10, 'From the axis to the corners.'),
    height: length(20, 'Along Z.'),
    segments,
  },
  outputs: { mesh: port.mesh({ help: 'The cylinder.' }) },
  run: ({ radius, height, segments: sides }) => ({ mesh: coneMesh(radius, radius, height, sides) }),
});
