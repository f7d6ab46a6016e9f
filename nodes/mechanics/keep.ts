import { defineNode, port } from '../../src/graph/authoring';
import { condition, placeInputs, placeOf } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.keep',
  title: 'Keep Zone',
  help: 'Fixes the density of the cells in a box: solid around a bolt, or void where a tool must pass.',
  keywords: ['passive', 'keep solid', 'keep void', 'non-design', 'obstacle', 'preserve'],
  light: true,
  inputs: {
    ...placeInputs,
    density: port.number({
      default: 1,
      min: 0,
      max: 1,
      slider: [0, 1],
      help: '1 is solid and 0 void. Where zones overlap, the later one counts.',
    }),
  },
  outputs: { condition },
  run: ({ density, ...place }) => ({
    condition: { kind: 'condition', is: 'zone', density, place: placeOf(place) } as const,
  }),
});
