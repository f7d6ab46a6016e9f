import { defineNode, port } from '../../src/graph/authoring';
import { penaltyInputs, shrinkage } from '../distortion-ports';
import { response } from '../optimize-ports';

export default defineNode({
  id: 'distortion.measure',
  title: 'Distortion',
  help: 'How far a design moves as each new layer shrinks, summed over the layers.',
  keywords: ['inherent strain', 'warping', 'powder bed', 'p-norm'],
  light: true,
  inputs: {
    ...penaltyInputs,
    shrinkage: { ...shrinkage, advanced: true },
    norm: port.number({
      default: 5,
      min: 2,
      max: 50,
      advanced: true,
      help: 'The greater this exponent is, the more it heeds only the worst place.',
    }),
  },
  outputs: { response },
  run: ({ design, ...rules }) => ({
    response: {
      kind: 'response',
      design,
      measure: { is: 'distortion', law: 'simp', ...rules },
    } as const,
  }),
});
