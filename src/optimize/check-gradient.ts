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
  /** How many variables are tried. */
  readonly count: number;
  /** At which the schedules are read. */
  readonly iteration: number;
  readonly seed: number;
}

/**
 * Compares a response's gradient with central differences, at a random design. The error for a step is the
 * greatest among the variables, over the greatest of their derivatives.
 */
export function checkGradient(
  problem: Problem,
  response: Response,
  { steps, count, iteration, seed }: GradientCheck,
  host: Host,
) {
  return Workspace.lend(host, async (workspace) => {
    const [model, random] = [new Model({ problem, workspace }, [response]), createRandom(seed)];
    const { least, most } = model.bounds;
    const variables = least.map(
      (lowest, index) => lowest + (0.25 + 0.5 * random()) * (most[index] - lowest),
    );
    const moment = { iteration, accuracy: { ...EXACT, tolerance: 1e-10 } };
    const valueWith = async (index: number, step: number) =>
      (await model.evaluate(variables.with(index, variables[index] + step), moment, true))[0].value;

    const [{ gradient }] = await model.evaluate(variables, moment);
    const tried = range(count).map(() => Math.floor(random() * variables.length));
    const scale = Math.max(...tried.map((index) => Math.abs(gradient[index]))) || 1;
    const errors = new Float64Array(steps.length);
    for (const [row, step] of steps.entries()) {
      for (const index of tried) {
        const difference =
          ((await valueWith(index, step)) - (await valueWith(index, -step))) / (2 * step);
        errors[row] = Math.max(errors[row], Math.abs(difference - gradient[index]) / scale);
      }
    }
    const table = createTable([
      { name: 'step', values: Float64Array.from(steps) },
      { name: 'error', values: errors },
    ]);
    return { table, error: Math.min(...errors), hasHeuristics: model.network.hasHeuristics };
  });
}
