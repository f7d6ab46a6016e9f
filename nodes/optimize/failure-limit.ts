import { defineNode, port } from '../../src/graph/authoring';
import { complianceInputs, response } from '../optimize-ports';

export default defineNode({
  id: 'optimize.failure',
  title: 'Failure Limit',
  help: 'The greatest failure index in a design: by Tsai and Wu for fibers, and else by von Mises. Give it the Penalty and Floor of Compliance, and the two share their analysis.',
  keywords: ['tsai-wu', 'stress constraint', 'p-norm', 'strength', 'von mises'],
  light: true,
  inputs: {
    ...complianceInputs,
    loadCase: { ...complianceInputs.loadCase, help: 'If empty, the worst of all cases.' },
    limit: port.schedule({
      default: 1,
      min: 1e-6,
      slider: [0.2, 2],
      help: '1 is where it breaks, and 0.5 a safety factor of 2.',
    }),
    norm: port.number({
      default: 16,
      min: 2,
      max: 64,
      slider: [4, 16],
      advanced: true,
      help: 'A higher one looks more at the worst place alone, and converges more slowly.',
    }),
    relaxation: port.number({
      default: 0.5,
      min: 0.05,
      max: 2,
      advanced: true,
      help: 'The power of the density that each index is multiplied by, so that a void has none.',
    }),
  },
  outputs: { response },
  run: ({ design, limit, ...settings }) => ({
    response: {
      kind: 'response',
      design,
      limit,
      measure: { is: 'failure', regime: 'elastic', ...settings },
    } as const,
  }),
});
