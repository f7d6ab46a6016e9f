import { defineNode, port } from '../../src/graph/authoring';
import { design, response } from '../optimize-ports';
import { easedResponse, easingInputs } from '../orient-ports';

export default defineNode({
  id: 'optimize.perimeter',
  title: 'Outline Length',
  help: "The length of a design's outline, or in a solid its area, within the domain. A limit on it keeps a ceiling from turning into teeth.",
  keywords: ['perimeter limit', 'surface area', 'total variation', 'constraint'],
  light: true,
  inputs: {
    design,
    limit: port.number({
      optional: true,
      min: 0,
      help: 'The most that it may be, as a constraint.',
    }),
    ...easingInputs,
  },
  outputs: { response },
  run: (inputs) => easedResponse(inputs.design, { is: 'perimeter' }, inputs),
});
