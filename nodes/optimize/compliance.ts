import { defineNode } from '../../src/graph/authoring';
import { complianceInputs, response } from '../mechanics-ports';

export default defineNode({
  id: 'optimize.compliance',
  title: 'Compliance',
  help: 'The work of the loads, F·U. The less it is, the stiffer the part.',
  keywords: ['stiffness', 'objective', 'simp', 'ramp', 'energy'],
  light: true,
  inputs: { ...complianceInputs },
  outputs: { response },
  run: ({ design, limit, ...settings }) => ({
    response: {
      kind: 'response',
      design,
      limit,
      measure: { is: 'compliance', regime: 'elastic', ...settings },
    } as const,
  }),
});
