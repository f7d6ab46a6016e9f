import { defineNode, port } from '../../src/graph/authoring';
import { USUAL_FLOW } from '../../src/optimize/drivers/create';
import { driver } from '../optimize-ports';

export default defineNode({
  id: 'optimize.reaction-diffusion',
  title: 'Reaction-Diffusion',
  help: 'The driver for a Level Set and a Direction Tensor. It takes one limit on volume, which is best lowered slowly from 1.',
  keywords: ['level set', 'time step', 'driver', 'optimizer'],
  light: true,
  inputs: {
    timeStep: port.number({
      default: USUAL_FLOW.timeStep,
      min: 1e-5,
      max: 10,
      slider: [0.005, 0.1],
      help: 'A longer one is quicker, until the design begins to flicker.',
    }),
    tolerance: port.number({
      default: USUAL_FLOW.tolerance,
      min: 0,
      max: 1,
      advanced: true,
      help: 'It stops once ten objectives in a row agree to this share.',
    }),
  },
  outputs: { driver },
  run: (settings) => ({
    driver: { kind: 'driver', is: 'reaction-diffusion', ...settings } as const,
  }),
});
