import { InputError } from '../../src/base/errors';
import { defineNode, port } from '../../src/graph/authoring';
import { checkGradient } from '../../src/optimize/check-gradient';
import { randomSeed } from '../common-ports';
import { problem } from '../mechanics-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'optimize.check-gradient',
  title: 'Check Gradient',
  help: "Compares a response's gradient with central differences at a random design. Use it on a small grid.",
  keywords: ['finite differences', 'sensitivity', 'adjoint', 'verify'],
  inputs: {
    problem,
    response: port.response({ help: 'With all the maps that it reads.' }),
    steps: port.number({
      list: true,
      default: [0.01, 0.001, 0.0001],
      min: 1e-12,
      max: 0.2,
      advanced: true,
      help: 'How far a variable is moved each way.',
    }),
    count: port.integer({
      default: 6,
      min: 1,
      max: 1000,
      slider: [1, 30],
      help: 'How many variables of each block are tried. Each takes two solves a step.',
    }),
    iteration: port.integer({
      default: 0,
      min: 0,
      advanced: true,
      help: 'At which schedules are read.',
    }),
    seed: randomSeed,
  },
  outputs: {
    table: port.table({ help: 'For each step, the greatest error over the greatest derivative.' }),
    error: port.number({ help: 'The least of those. Under 0.00001 is a true gradient.' }),
  },
  async run({ problem: posed, response, ...settings }, context) {
    if (settings.steps.length === 0) throw new InputError('Steps is empty. Give it at least one.');
    const { hasHeuristics, ...results } = await checkGradient(
      posed,
      response,
      settings,
      hostFor(context),
    );
    if (hasHeuristics)
      context.warn(
        'A sensitivity filter or a level set gives no true gradient, so the two will differ.',
      );
    return results;
  },
});
