import { defineNode, port } from '../../src/graph/authoring';
import { condition, loadCase, paddedInputs, placeOf } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.force',
  title: 'Force',
  help: 'Pushes or pulls the part where it is in a box.',
  keywords: ['load', 'push', 'pull', 'newton', 'traction'],
  light: true,
  inputs: {
    ...paddedInputs,
    force: port.vector({
      unit: 'N',
      default: [0, 0, -100],
      help: 'In all. It is spread over the skin in the box by area, or over the nodes if there is no skin.',
    }),
    loadCase,
    even: port.boolean({
      default: false,
      advanced: true,
      help: 'Gives every node in the box the same share, as many benchmarks do.',
    }),
  },
  outputs: { condition },
  run: ({ force, loadCase: name, even, ...place }) => ({
    condition: {
      kind: 'condition',
      is: 'force',
      force: force.xyz,
      loadCase: name,
      isEven: even,
      place: placeOf(place),
    } as const,
  }),
});
