import { defineNode, port } from '../../src/graph/authoring';
import { axesOf, AXIS_SETS, condition, paddedInputs, placeOf } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.support',
  title: 'Support',
  help: 'Holds the part where it is in a box: wholly, or along some axes, as rollers and planes of symmetry do.',
  keywords: ['fix', 'clamp', 'anchor', 'boundary condition', 'roller', 'pin'],
  light: true,
  inputs: {
    ...paddedInputs,
    holds: port.choice({
      options: AXIS_SETS,
      default: 'xyz',
      help: 'The axes along which it cannot move.',
    }),
    move: port.vector({
      unit: 'mm',
      default: [0, 0, 0],
      advanced: true,
      help: 'How far the support itself is moved.',
    }),
  },
  outputs: { condition },
  run: ({ holds, move, ...place }) => ({
    condition: {
      kind: 'condition',
      is: 'support',
      axes: axesOf(holds),
      move: move.xyz,
      place: placeOf(place),
    } as const,
  }),
});
