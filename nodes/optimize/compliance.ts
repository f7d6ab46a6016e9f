import { defineNode, port } from '../../src/graph/authoring';
import { complianceInputs, response } from '../optimize-ports';

export default defineNode({
  id: 'optimize.compliance',
  title: 'Compliance',
  help: 'The work of the loads, F·U. The less it is, the stiffer the part.',
  keywords: ['stiffness', 'objective', 'simp', 'ramp', 'energy'],
  light: true,
  inputs: {
    ...complianceInputs,
    topological: port.boolean({
      default: false,
      advanced: true,
      help: 'For a Level Set: goes by what a small round hole would cost, and not by thinning the material.',
    }),
  },
  outputs: { response },
  run: ({ design, limit, topological, ...settings }) => ({
    response: {
      kind: 'response',
      design,
      limit,
      measure: { is: 'compliance', regime: 'elastic', isTopological: topological, ...settings },
    } as const,
  }),
});
