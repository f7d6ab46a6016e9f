import { range } from '../base/arrays';
import { createRandom } from '../base/random';
import { createTable } from '../base/table';
import type { Problem } from '../mechanics/problem';
import { EXACT } from '../mechanics/solver/solver';
import { Workspace, type Host } from '../mechanics/solver/workspace';
import { Model } from './model';
import type { Response } from './study';

export interface GradientCheck {
  readonly steps: readonly number[];
  /** How many variables of each block are tried. */
  readonly count: number;
  /** At which the schedules are read. */
  readonly iteration: number;
  readonly seed: number;
}

/** Densities keep clear of their bounds, and the other variables of 0, where some have no gradient. */
function randomVariables({ network: { blocks } }: Model, random: () => number): Float64Array {
  return Float64Array.from(
    blocks.flatMap(({ least, places }) =>
      [...places].map(() =>
        least < 0 ? 0.9 * random() - 0.1 : least + (0.25 + 0.5 * random()) * (1 - least),
      ),
    ),
  );
}

/** A constraint that would choose its direction in a run takes the first. */
function withBuild(response: Response): Response {
  const { measure } = response;
  return 'candidates' in measure
    ? { ...response, measure: { ...measure, build: measure.candidates[0] } }
    : response;
}

/**
 * Compares a response's gradient with central differences, at a random design. The error for a step is the
 * greatest among the variables, each over the greatest of the derivatives that were tried in its block.
 */
export function checkGradient(
  problem: Problem,
  response: Response,
  { steps, count, iteration, seed }: GradientCheck,
  host: Host,
) {
  return Workspace.lend(host, async (workspace) => {
    const model = new Model({ problem, workspace, warn: () => undefined }, [withBuild(response)]);
    const random = createRandom(seed);
    const variables = randomVariables(model, random);
    const moment = { iteration, accuracy: { ...EXACT, tolerance: 1e-13 } };
    const hasHeuristics = model.network.stages.some(({ map }) => map?.isHeuristic);
    const [{ gradient }] = await model.evaluate(variables, { ...moment, isExact: !hasHeuristics });
    const valueWith = (index: number, step: number) =>
      model.valueOf(0, variables.with(index, variables[index] + step), {
        ...moment,
        isExact: true,
        isFrozen: true,
      });

    const errors = new Float64Array(steps.length);
    for (const { first, places } of model.network.blocks.filter(
      (block) => block.places.length > 0,
    )) {
      const tried = range(count).map(() => first + Math.floor(random() * places.length));
      const scale = Math.max(...tried.map((index) => Math.abs(gradient[index]))) || 1;
      for (const [row, step] of steps.entries()) {
        for (const index of tried) {
          const difference =
            ((await valueWith(index, step)) - (await valueWith(index, -step))) / (2 * step);
          errors[row] = Math.max(errors[row], Math.abs(difference - gradient[index]) / scale);
        }
      }
    }
    const table = createTable([
      { name: 'step', values: Float64Array.from(steps) },
      { name: 'error', values: errors },
    ]);
    return { table, error: Math.min(...errors), hasHeuristics };
  });
}
