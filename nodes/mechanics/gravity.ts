import { defineNode, port } from '../../src/graph/authoring';
import { condition, loadCase } from '../mechanics-ports';

export default defineNode({
  id: 'mechanics.gravity',
  title: 'Gravity',
  help: 'Loads the part with its own weight, which changes as a design does.',
  keywords: ['self-weight', 'acceleration', 'body force'],
  light: true,
  inputs: {
    acceleration: port.vector({
      unit: 'm/s²',
      default: [0, 0, -9.81],
      help: 'For a plate, down is -Y.',
    }),
    loadCase,
  },
  outputs: { condition },
  run: ({ acceleration, loadCase: name }) => ({
    condition: {
      kind: 'condition',
      is: 'gravity',
      acceleration: acceleration.xyz,
      loadCase: name,
    } as const,
  }),
});
