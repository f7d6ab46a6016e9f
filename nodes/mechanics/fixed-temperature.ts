import { defineNode, port } from '../../src/graph/authoring';
import { condition, paddedInputs, placeOf } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.temperature',
  title: 'Fixed Temperature',
  help: 'Holds the part at a temperature where it is in a box.',
  keywords: ['heat sink', 'thermal', 'cooling'],
  light: true,
  inputs: {
    ...paddedInputs,
    temperature: port.number({
      unit: '°C',
      default: 0,
      slider: [0, 100],
      help: 'With 0, results are the rise above it.',
    }),
  },
  outputs: { condition },
  run: ({ temperature, ...place }) => ({
    condition: {
      kind: 'condition',
      is: 'temperature',
      temperature,
      place: placeOf(place),
    } as const,
  }),
});
