import { byAxis } from '../../src/geometry/box';
import { repeatGeometry, translation } from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';
import { count } from '../common-ports';

export default defineNode({
  id: 'array.linear',
  title: 'Linear Array',
  help: 'Repeats a mesh, curves or points along a line. Two in a row make a grid.',
  keywords: ['copy', 'repeat', 'pattern', 'grid'],
  inputs: {
    geometry: port.geometry({ help: 'What to repeat.' }),
    count: count(3, 'How many, with the first.'),
    step: port.vector({ unit: 'mm', default: [25, 0, 0], help: 'From each to the next.' }),
  },
  outputs: { geometry: port.geometry({ help: 'All the copies as one.' }) },
  run: ({ geometry, count: copies, step }) => ({
    geometry: repeatGeometry(geometry, copies, (copy) =>
      translation(byAxis((axis) => copy * step.xyz[axis])),
    ),
  }),
});
