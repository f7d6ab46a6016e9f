import { defineNode, port } from '../../src/graph/authoring';
import { mapDesign } from '../../src/optimize/study';
import { design, mappedDesign, sharpness } from '../optimize-ports';

export default defineNode({
  id: 'optimize.projection',
  title: 'Projection',
  help: 'Pushes a filtered design toward solid and void.',
  keywords: ['heaviside', 'threshold', 'tanh', 'sharpen', 'beta'],
  light: true,
  inputs: {
    design,
    sharpness,
    threshold: port.schedule({
      default: 0.5,
      min: 0,
      max: 1,
      slider: [0, 1],
      help: 'A higher one thins the design, and a lower one thickens it.',
    }),
  },
  outputs: { design: mappedDesign },
  run: ({ design: source, ...settings }) => ({
    design: mapDesign({ is: 'projection', ...settings }, source),
  }),
});
