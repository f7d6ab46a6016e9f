import { defineNode, port } from '../../src/graph/authoring';
import { driver } from '../optimize-ports';

export default defineNode({
  id: 'optimize.beso',
  title: 'BESO',
  help: 'A driver that keeps every cell solid or void. It needs a falling Volume, a mean-sensitivity Filter, and variables whose Least is 0.001.',
  keywords: ['evolutionary', 'soft-kill', 'driver', 'optimizer'],
  light: true,
  inputs: {
    tolerance: port.number({
      default: 0.001,
      min: 0,
      max: 1,
      slider: [0, 0.01],
      help: 'It stops once five iterations differ from the five before by this share.',
    }),
    mostAdded: port.number({
      default: 1,
      min: 0,
      max: 1,
      slider: [0, 0.1],
      advanced: true,
      help: 'The share of all cells that one iteration may bring back.',
    }),
  },
  outputs: { driver },
  run: (settings) => ({ driver: { kind: 'driver', is: 'beso', ...settings } as const }),
});
