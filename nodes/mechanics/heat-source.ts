import { defineNode, port } from '../../src/graph/authoring';
import { condition, loadCase, paddedInputs, placeOf } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.heat',
  title: 'Heat Source',
  help: 'Puts heat into the part where it is in a box.',
  keywords: ['thermal', 'watt', 'power'],
  light: true,
  inputs: {
    ...paddedInputs,
    power: port.number({
      unit: 'W',
      default: 1,
      slider: [0, 50],
      help: 'In all. It is spread over the cells in the box, or else its skin.',
    }),
    loadCase,
  },
  outputs: { condition },
  run: ({ power, loadCase: name, ...place }) => ({
    condition: {
      kind: 'condition',
      is: 'heat',
      power,
      loadCase: name,
      place: placeOf(place),
    } as const,
  }),
});
