import type { Table } from '../../src/base/table';
import type { Field } from '../../src/geometry/field/field';
import { defineNode, port, portRow, rowValues } from '../../src/graph/authoring';
import { bakeDesign, bakedOutcome } from '../../src/optimize/bake';
import { optimize } from '../../src/optimize/optimize';
import { MOST_ITERATIONS } from '../../src/optimize/schedule';
import { gridValuesOf } from '../../src/optimize/shape';
import { unbundled } from '../../src/optimize/study';
import { problem, solverSteps } from '../mechanics-ports';
import { derivedDirection } from '../optimize-ports';
import { hostFor } from '../solver-host';

export default defineNode({
  id: 'optimize.run',
  title: 'Optimize',
  help: 'Moves material to where it makes an objective least, within some constraints. Stop it to keep the design so far, and bake that to use it.',
  keywords: ['topology optimization', 'generative', 'simp', 'lightweight', 'solve'],
  inputs: {
    problem,
    objective: port.response({ help: 'What to make least.' }),
    ...portRow(
      'constraint',
      port.response({
        optional: true,
        help: 'A response with a limit. Bundle Constraints makes one of many.',
      }),
    ),
    delivered: port.design({
      optional: true,
      advanced: true,
      help: 'The design to give out, if not the one that the objective reads.',
    }),
    driver: port.driver({
      optional: true,
      advanced: true,
      help: 'If not wired, the simplest that will do.',
    }),
    iterations: port.integer({
      default: 100,
      min: 0,
      max: MOST_ITERATIONS,
      slider: [10, 400],
      help: 'The most that it runs for.',
    }),
    steadiness: port.number({
      default: 0,
      min: 0,
      max: 1,
      advanced: true,
      help: 'It also stops once the limits are met, and five objectives in a row agree to this share.',
    }),
    solverSteps,
    baked: port.file({
      optional: true,
      advanced: true,
      takes: 'grid',
      help: 'A design that Bake has saved. With one, nothing is optimized.',
    }),
  },
  outputs: {
    density: port.field({ help: 'The design, from 0 to 1.' }),
    objective: port.number({ help: "The objective's last value." }),
    start: port.number({ advanced: true, help: 'Its value for the first design.' }),
    chart: port.chart({ advanced: true, help: 'Each response in each iteration.' }),
    history: port.table({
      advanced: true,
      help: 'The same, and the greatest change of a variable.',
    }),
    figures: port.table({
      advanced: true,
      help: 'One row, with the last value of each response and of each of its parts.',
    }),
    stages: port.table({
      advanced: true,
      help: 'What the responses that go by Stages have found for each.',
    }),
    iterations: port.integer({ advanced: true, help: 'How many it took.' }),
    settledAt: port.integer({
      advanced: true,
      help: 'The iteration from which the objective stays within 1% of its end.',
    }),
    converged: port.boolean({
      advanced: true,
      help: 'Whether it settled before it ran out of iterations.',
    }),
    active: port.text({
      list: true,
      advanced: true,
      help: 'The constraints that end at their limits, or over them. A baked design names none.',
    }),
    grayness: port.number({
      advanced: true,
      help: '0 for solid and void alone, and 1 if all is half dense.',
    }),
    build: port.text({
      advanced: true,
      help: 'The direction that it was made to be printed in, or else up.',
    }),
    growth: port.vector({
      advanced: true,
      help: 'The same as a vector, which Build Direction may have turned.',
    }),
    secondsPerIteration: port.number({ unit: 's', advanced: true, help: 'On this machine.' }),
  },
  derived: derivedDirection('density'),
  bake: {
    into: 'baked',
    write: ({ density, history }) =>
      bakeDesign(gridValuesOf(density as Field, 'Density'), history as Table),
  },
  run({ baked, ...inputs }, context) {
    const { now, warn, progress } = context;
    if (baked) {
      warn('This design is baked, and does not follow its inputs. Unbake it to optimize again.');
      return bakedOutcome(baked, inputs.problem.grid);
    }
    let share = 0;
    return optimize(
      { ...inputs, constraints: rowValues(inputs, 'constraint').flatMap(unbundled) },
      {
        ...hostFor(context, () => share),
        now,
        warn,
        report: (done, soFar) => progress((share = done), soFar),
      },
    );
  },
});
