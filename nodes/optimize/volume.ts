import { defineNode, port } from '../../src/graph/authoring';
import { design, response } from '../optimize-ports';

export default defineNode({
  id: 'optimize.volume',
  title: 'Volume',
  help: 'The share of the domain that a design fills, zones included.',
  keywords: ['mass', 'weight', 'fraction', 'constraint'],
  light: true,
  inputs: {
    design,
    limit: port.schedule({
      default: 0.4,
      min: 0,
      max: 1,
      slider: [0.05, 0.9],
      help: 'The most that it may be, as a constraint.',
    }),
  },
  outputs: { response },
  run: (inputs) => ({
    response: { kind: 'response', measure: { is: 'volume' }, ...inputs } as const,
  }),
});
