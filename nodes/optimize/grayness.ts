import { defineNode, port } from '../../src/graph/authoring';
import { design, response } from '../optimize-ports';
import { easedResponse, easingInputs } from '../orient-ports';

export default defineNode({
  id: 'optimize.grayness',
  title: 'Grayness',
  help: 'How far a design is from solid and void: 0 for those alone, and 1 if all is half dense. It cannot fall below what the filter blurs along the surface.',
  keywords: ['discreteness', 'black and white', 'constraint'],
  light: true,
  inputs: {
    design,
    limit: port.number({
      default: 0.15,
      min: 0,
      max: 1,
      slider: [0.05, 0.5],
      help: 'The most that it may be, as a constraint.',
    }),
    ...easingInputs,
  },
  outputs: { response },
  run: (inputs) => easedResponse(inputs.design, { is: 'grayness' }, inputs),
});
