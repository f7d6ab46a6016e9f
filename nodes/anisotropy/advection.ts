import { defineNode, port } from '../../src/graph/authoring';
import { USUAL_ADVECTION } from '../../src/optimize/drivers/create';
import { driver } from '../optimize-ports';

export default defineNode({
  id: 'anisotropy.advection',
  title: 'Advection',
  help: 'The driver for an Outline, with any number of constraints. Where they conflict, the first wins.',
  keywords: ['slp', 'sequential linear programming', 'driver', 'optimizer'],
  light: true,
  inputs: {
    smoothing: port.number({
      default: USUAL_ADVECTION.smoothing,
      min: 0.5,
      max: 20,
      slider: [1, 4],
      help: 'In cells, how far its speed is blurred.',
    }),
    tolerance: port.number({
      default: USUAL_ADVECTION.tolerance,
      min: 0,
      max: 1,
      advanced: true,
      help: 'It stops once twenty objectives in a row agree to this share.',
    }),
  },
  outputs: { driver },
  run: (settings) => ({ driver: { kind: 'driver', is: 'advection', ...settings } as const }),
});
