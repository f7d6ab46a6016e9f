import { sphereMesh } from '../../src/geometry/mesh/primitives';
import { defineNode, port } from '../../src/graph/authoring';
import { length, segments } from '../common-ports';

export default defineNode({
  id: 'solid.sphere',
  title: 'Sphere',
  help: 'A sphere that rests on the origin.',
  keywords: ['ball', 'primitive'],
  inputs: { radius: length(15, 'From the center to the vertices.'), segments },
  outputs: { mesh: port.mesh({ help: 'The sphere.' }) },
  run: ({ radius, segments: sides }) => ({ mesh: sphereMesh(radius, sides) }),
});
