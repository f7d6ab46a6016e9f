import { defineNode } from '../../src/graph/authoring';
import { complianceInputs, response } from '../optimize-ports';

export default defineNode({
  id: 'optimize.thermal-compliance',
  title: 'Thermal Compliance',
  help: 'Each heat source times its temperature. The less it is, the cooler the part.',
  keywords: ['heat', 'conduction', 'objective', 'cooling'],
  light: true,
  inputs: { ...complianceInputs },
  outputs: { response },
  run: ({ design, limit, ...settings }) => ({
    response: {
      kind: 'response',
      design,
      limit,
      measure: { is: 'compliance', regime: 'thermal', ...settings },
    } as const,
  }),
});
