import { defineNode, port } from '../../src/graph/authoring';
import { describeLargeMove, reactionTable, stressResults } from '../../src/mechanics/results';
import { solveProblem } from '../../src/mechanics/solve-part';
import { elasticInputs } from '../mechanics-ports';
import { hostFor } from '../solver-host';

const stress = { unit: 'MPa', advanced: true } as const;

export default defineNode({
  id: 'mechanics.analyze',
  title: 'Analyze',
  help: 'Finds how far a part moves under its loads, and how hard it is stressed. It is linear and static.',
  keywords: [
    'fea',
    'fem',
    'stress',
    'von mises',
    'displacement',
    'safety factor',
    'failure index',
    'tsai-wu',
    'simulate',
  ],
  inputs: {
    ...elasticInputs,
    show: port.choice({
      options: ['stress', 'displacement', 'safety', 'failure', 'tension', 'compression'],
      default: 'stress',
      help: 'Which field comes first, and so is drawn.',
    }),
  },
  outputs: {
    field: port.field({ help: 'The one that Show names.' }),
    peakStress: port.number({ unit: 'MPa', help: 'The greatest von Mises stress in any cell.' }),
    peakMove: port.number({ unit: 'mm', help: 'The greatest displacement.' }),
    safetyFactor: port.number({
      help: 'How many times the loads the part bears: by von Mises, or with fibers by Tsai and Wu.',
    }),
    compliance: port.number({
      unit: 'N·mm',
      advanced: true,
      help: 'The work of the loads, F·U, summed over the cases.',
    }),
    stress: port.field({ ...stress, help: "Von Mises's, at the centers of the cells." }),
    displacement: port.field({ unit: 'mm', advanced: true, help: 'How far each place moves.' }),
    safety: port.field({ advanced: true, help: 'The same for each place, up to 15.' }),
    failure: port.field({
      advanced: true,
      help: 'Its inverse, the failure index: the share of what a place bears that it has.',
    }),
    tension: port.field({ ...stress, help: 'The greatest principal stress.' }),
    compression: port.field({ ...stress, help: 'The least principal stress.' }),
    reactions: port.table({
      advanced: true,
      help: 'The force of each support on the part, in each load case.',
    }),
  },
  async run({ problem, show, ...settings }, context) {
    const solved = await solveProblem(problem, 'elastic', settings, hostFor(context));
    const results = stressResults(problem, solved);
    context.warn(describeLargeMove(problem, results.peakMove));
    return { field: results[show], reactions: reactionTable(problem, solved), ...results };
  },
});
