import { inSequence, repeatGeometry, rotation, translation } from '../../src/geometry/transform';
import { defineNode, port } from '../../src/graph/authoring';
import { count } from '../common-ports';

export default defineNode({
  id: 'array.polar',
  title: 'Polar Array',
  help: 'Repeats a mesh, curves or points evenly around the Z axis.',
  keywords: ['copy', 'repeat', 'circular', 'radial', 'pattern'],
  inputs: {
    geometry: port.geometry({ help: 'What to repeat.' }),
    count: count(6, 'How many, with the first.'),
    radius: port.number({
      unit: 'mm',
      default: 0,
      slider: [0, 100],
      help: 'How far to move it along X first.',
    }),
  },
  outputs: { geometry: port.geometry({ help: 'All the copies as one.' }) },
  run: ({ geometry, count: copies, radius }) => ({
    geometry: repeatGeometry(geometry, copies, (copy) =>
      inSequence(translation([radius, 0, 0]), rotation([0, 0, (360 * copy) / copies])),
    ),
  }),
});
