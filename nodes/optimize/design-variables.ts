import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { blockName, perPoint } from '../optimize-ports';

export default defineNode({
  id: 'optimize.variables',
  title: 'Design Variables',
  help: 'A density from 0 to 1 for each cell, which Optimize changes. Maps and responses follow from it.',
  keywords: ['density', 'start', 'unknowns', 'block'],
  light: true,
  inputs: {
    start: port.field({
      optional: true,
      advanced: true,
      min: 0,
      max: 1,
      help: 'If empty, the volume that is asked for; or 1, if none is.',
    }),
    move: port.number({
      default: 0.2,
      min: 0,
      max: 1,
      slider: [0.02, 0.5],
      help: 'The most that one changes in an iteration. BESO and Evolution ignore it.',
    }),
    least: port.number({
      default: 0,
      min: 0,
      max: 0.9,
      advanced: true,
      help: 'The density of a void. BESO needs about 0.001.',
    }),
    name: blockName('density'),
    perPoint,
  },
  outputs: { design: port.design({ help: 'For a map, or a response.' }) },
  run: (settings) => ({ design: mapDesign({ is: 'variables', ...settings }) }),
});
