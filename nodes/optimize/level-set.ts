import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { blockName, flowInputs, perPoint } from '../optimize-ports';

export default defineNode({
  id: 'optimize.level-set',
  title: 'Level Set',
  help: 'A crisp shape to optimize, in place of Design Variables: solid where a smooth field on the nodes is above 0. Holes may open anywhere. Give Compliance a Penalty of 1 and a Floor of 0.00001.',
  keywords: ['reaction-diffusion', 'topological derivative', 'implicit', 'shape'],
  light: true,
  inputs: {
    ...flowInputs(0.25, 100),
    start: port.number({
      default: 0.5,
      min: -1,
      max: 1,
      advanced: true,
      help: 'Above Width, it begins all solid.',
    }),
    width: port.number({
      default: 0.2,
      min: 0.01,
      max: 1,
      advanced: true,
      help: 'How far from 0 the field must be for solid or void.',
    }),
    move: port.number({
      default: 0.1,
      min: 0,
      max: 2,
      advanced: true,
      help: 'The most that it changes in an iteration.',
    }),
    name: blockName('level set'),
    perPoint,
  },
  outputs: { design: port.design({ help: 'For a response, or for Direction Tensor.' }) },
  run: ({ width, smoothing, inertia, restraint, ...settings }) => ({
    design: mapDesign(
      { is: 'step', width },
      mapDesign({ is: 'level-set', flow: { smoothing, inertia, restraint }, ...settings }),
    ),
  }),
});
