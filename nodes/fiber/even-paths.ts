import { defineNode, port } from '../../src/graph/authoring';
import { STRIPE_STARTS } from '../../src/toolpath/fibers/stripes';
import { layPaths, pathInputs, pathOutputs } from '../fiber-ports';

export default defineNode({
  id: 'fiber.even',
  title: 'Even Paths',
  help: 'Fills layers with unbroken, nearly evenly spaced paths: the level lines of a field that is fitted to the directions. They give up a little alignment for that.',
  keywords: ['fiber paths', 'contours', 'stripes', 'scalar field', 'continuous fiber'],
  light: true,
  inputs: {
    ...pathInputs(0.5),
    evenness: port.number({
      default: 0.2,
      min: 0.01,
      max: 100,
      slider: [0.05, 2],
      help: 'More evens the spacing, and follows the directions less.',
    }),
    smoothing: port.number({
      default: 1e-3,
      min: 0,
      max: 0.005,
      advanced: true,
      help: 'Keeps the field smooth between the members.',
    }),
    start: port.choice({
      options: STRIPE_STARTS,
      default: 'best',
      advanced: true,
      help: 'The pattern that the fit begins from. Best tries all.',
    }),
    detail: port.integer({
      default: 70,
      min: 10,
      max: 500,
      slider: [30, 150],
      advanced: true,
      help: 'About how many cells the field has across a layer.',
    }),
  },
  outputs: {
    ...pathOutputs,
    unevenness: port.number({ unit: '%', advanced: true, help: 'How much the spacing varies.' }),
  },
  run: ({ evenness, smoothing, start, detail, ...inputs }, context) =>
    layPaths(inputs, { evenness, smoothing, start, detail }, context),
});
