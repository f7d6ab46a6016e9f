import { boxMesh } from '../../src/geometry/mesh/primitives';
import { defineNode, port } from '../../src/graph/authoring';
import { length } from '../common-ports';

export default defineNode({
  id: 'solid.box',
  title: 'Box',
  help: 'A box that stands on the origin.',
  keywords: ['cube', 'block', 'primitive'],
  light: true,
  inputs: {
    width: length(20, 'Along X.'),
    depth: length(20, 'Along Y.'),
    height: length(20, 'Along Z.'),
  },
  outputs: { mesh: port.mesh({ help: 'The box.' }) },
  run: ({ width, depth, height }) => ({ mesh: boxMesh([width, depth, height]) }),
});
