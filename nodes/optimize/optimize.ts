import { own } from '../../src/base/plain-data';
import { createFile } from '../../src/formats/file';
import { readVtk, writeVtk } from '../../src/formats/vtk';
import { createField, type Field } from '../../src/geometry/field';
import { defineNode, port, portRow } from '../../src/graph/authoring';
import { assess, optimize } from '../../src/optimize/optimize';
import { MOST_ITERATIONS } from '../../src/optimize/schedule';
import { gridValuesOf } from '../../src/optimize/shape';
import { hostFor, problem, solverSteps } from '../mechanics-ports';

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
        list: true,
        optional: true,
        help: 'A response with a limit, or a list of them.',
      }),
    ),
    driver: port.driver({
      optional: true,
      advanced: true,
      help: 'If not wired, Optimality Criteria where that will do, and else Moving Asymptotes.',
    }),
    iterations: port.integer({
      default: 100,
      min: 0,
      max: MOST_ITERATIONS,
      slider: [10, 400],
      help: 'The most that it runs for.',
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
    density: port.field({ help: 'The design that the objective reads, from 0 to 1.' }),
    objective: port.number({ help: 'Its value for that design.' }),
    chart: port.chart({ advanced: true, help: 'Each response in each iteration.' }),
    history: port.table({
      advanced: true,
      help: 'The same, and the greatest change of a variable.',
    }),
    iterations: port.integer({ advanced: true, help: 'How many it took.' }),
    converged: port.boolean({
      advanced: true,
      help: 'Whether it settled before it ran out of iterations.',
    }),
    grayness: port.number({
      advanced: true,
      help: '0 for solid and void alone, and 1 if all is half dense.',
    }),
    secondsPerIteration: port.number({ unit: 's', advanced: true, help: 'On this machine.' }),
  },
  bake: {
    into: 'baked',
    write: ({ density }) =>
      createFile('design.vtk', writeVtk(gridValuesOf(density as Field, 'Density'), 'design')),
  },
  async run(
    { problem: posed, objective, driver, iterations, solverSteps: steps, baked, ...rows },
    context,
  ) {
    const constraints = Object.keys(rows)
      .toSorted()
      .flatMap((key) => own(rows, key) ?? []);
    const study = {
      problem: posed,
      objective,
      constraints,
      driver,
      iterations,
      solverSteps: steps,
    };
    let share = 0;
    const host = hostFor(context, () => share);
    const { outcome, warnings } = await (baked
      ? assess(study, createField({ is: 'grid', ...readVtk(baked) }), host)
      : optimize(study, {
          ...host,
          now: context.now,
          report: (done, soFar) => context.progress((share = done), soFar),
        }));
    if (baked)
      context.warn(
        'This design is baked, and does not follow its inputs. Unbake it to optimize again.',
      );
    warnings.forEach(context.warn);
    return outcome;
  },
});
