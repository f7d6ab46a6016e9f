import { defineNode, port } from '../../src/graph/authoring';
import { condition, loadCase, paddedInputs, placeOf } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.pressure',
  title: 'Pressure',
  help: 'Presses squarely on the skin where it is in a box.',
  keywords: ['load', 'suction', 'fluid'],
  light: true,
  inputs: {
    ...paddedInputs,
    pressure: port.number({
      unit: 'MPa',
      default: 0.1,
      slider: [0, 5],
      help: 'Inward; a bar is 0.1.',
    }),
    loadCase,
  },
  outputs: { condition },
  run: ({ pressure, loadCase: name, ...place }) => ({
    condition: {
      kind: 'condition',
      is: 'pressure',
      pressure,
      loadCase: name,
      place: placeOf(place),
    } as const,
  }),
});
