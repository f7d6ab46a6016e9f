import { defineNode, port } from '../../src/graph/authoring';
import { describeLargeMove, solveProblem, stressResults } from '../../src/mechanics/analyze';
import { analysisInputs, hostFor } from '../mechanics-ports';

const stress = { unit: 'MPa', advanced: true } as const;

export default defineNode({
  id: 'mechanics.analyze',
  title: 'Analyze',
  help: 'Finds how far a part moves under its loads, and how hard it is stressed. It is linear and static.',
  keywords: ['fea', 'fem', 'stress', 'von mises', 'displacement', 'safety factor', 'simulate'],
  inputs: {
    ...analysisInputs,
    show: port.choice({
      options: ['stress', 'displacement', 'safety', 'tension', 'compression'],
      default: 'stress',
      help: 'Which field comes first, and so is drawn.',
    }),
  },
  outputs: {
    field: port.field({ help: 'The one that Show names.' }),
    peakStress: port.number({ unit: 'MPa', help: 'The greatest von Mises stress in any cell.' }),
    peakMove: port.number({ unit: 'mm', help: 'The greatest displacement.' }),
    safetyFactor: port.number({ help: 'The strength over the peak stress.' }),
    compliance: port.number({
      unit: 'N·mm',
      advanced: true,
      help: 'The work of the loads, F·U, summed over the cases.',
    }),
    stress: port.field({ ...stress, help: "Von Mises's, at the centers of the cells." }),
    displacement: port.field({ unit: 'mm', advanced: true, help: 'How far each place moves.' }),
    safety: port.field({ advanced: true, help: 'The strength over the stress, up to 15.' }),
    tension: port.field({ ...stress, help: 'The greatest principal stress.' }),
    compression: port.field({ ...stress, help: 'The least principal stress.' }),
  },
  async run({ problem, show, ...settings }, context) {
    const results = stressResults(
      problem,
      await solveProblem(problem, 'elastic', settings, hostFor(context)),
    );
    context.warn(describeLargeMove(problem, results.peakMove));
    return { field: results[show], ...results };
  },
});
