import { defineNode, port } from '../../src/graph/authoring';
import { analyzeHeat } from '../../src/mechanics/results';
import { analysisInputs } from '../mechanics-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'mechanics.analyze-heat',
  title: 'Analyze Heat',
  help: 'Finds the steady temperatures in a part that only conducts: its skin gives off no heat.',
  keywords: ['thermal', 'conduction', 'fea'],
  inputs: { ...analysisInputs },
  outputs: {
    temperature: port.field({ unit: '°C', help: 'At the centers of the cells.' }),
    peak: port.number({ unit: '°C', help: 'The highest.' }),
    compliance: port.number({
      unit: 'W·K',
      advanced: true,
      help: 'Each source times its temperature, summed.',
    }),
  },
  run: ({ problem, ...settings }, context) => analyzeHeat(problem, settings, hostFor(context)),
});
