import { defineNode, port } from '../../src/graph/authoring';
import { change, driver } from '../optimize-ports';

export default defineNode({
  id: 'optimize.oc',
  title: 'Optimality Criteria',
  help: 'The quickest driver, for a compliance under one limit on volume.',
  keywords: ['oc', 'driver', 'optimizer', 'simp'],
  light: true,
  inputs: {
    tolerance: change,
    damping: port.number({
      default: 0.5,
      min: 0.05,
      max: 1,
      slider: [0.1, 1],
      advanced: true,
      help: 'The power of gain over cost by which a variable is scaled.',
    }),
  },
  outputs: { driver },
  run: (settings) => ({ driver: { kind: 'driver', is: 'criteria', ...settings } as const }),
});
