// Runs a plan to its end, wherever its variants are evaluated.

import { withChildSignal } from '../base/abort';
import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { createRandom } from '../base/random';
import { formatNumber, quote } from '../base/wording';
import { evolve } from './evolve';
import { variantCount, type Inputs, type Plan, type Row, type Strategy } from './plan';
import { numberIn, paretoFront, scorerOf } from './ranking';
import { gridOf, inputsAt, latinHypercube } from './sampling';
import { seekTarget } from './target';

export interface SweepOptions {
  /** The names of the graph's results. */
  readonly results: readonly string[];
  /** By number, the rows of an earlier run of the same plan. */
  readonly known: ReadonlyMap<number, Row>;
  readonly atOnce: number;
  readonly signal: AbortSignal;
  /** Evaluates a variant, and stores its row. */
  run(number: number, inputs: Inputs, signal: AbortSignal): Promise<Row>;
}

function* strategyOf(plan: Plan, results: readonly string[]): Strategy {
  const { ranges, goals } = plan;
  const [first] = ranges;
  if (plan.method === 'grid') yield gridOf(ranges);
  else if (plan.method === 'hypercube')
    yield latinHypercube(ranges.length, plan.samples, createRandom(plan.seed)).map((shares) =>
      inputsAt(ranges, shares),
    );
  else if (plan.method === 'cases')
    yield range(variantCount(plan)).map((row) =>
      ranges.map((column) => ('options' in column ? column.options[row] : null)),
    );
  else if (plan.method === 'evolve') yield* evolve(plan, scorerOf(goals, results));
  else if ('from' in first)
    yield* seekTarget(first, goals[0], results.indexOf(goals[0].name), plan.tolerance);
}

function runBatch(batch: readonly Inputs[], before: number, options: SweepOptions): Promise<Row[]> {
  const rows = Array<Row>(batch.length);
  // All the loops draw from this one iterator, so each variant is taken once.
  const waiting = batch.entries();
  const work = async (signal: AbortSignal) => {
    for (const [index, inputs] of waiting) {
      signal.throwIfAborted();
      const number = before + index + 1;
      const known = options.known.get(number);
      if (known && JSON.stringify(known.inputs) !== JSON.stringify(inputs))
        throw new InputError(
          `The stored variant ${number} is not the one that this plan gives. Start a new sweep.`,
        );
      rows[index] = known ?? (await options.run(number, inputs, signal));
    }
  };
  return withChildSignal(options.signal, (signal) =>
    Promise.all(range(options.atOnce).map(() => work(signal))).then(() => rows),
  );
}

function checkNumbers({ goals }: Plan, results: readonly string[], rows: readonly Row[]): void {
  const sound = rows.filter(({ error }) => error === undefined);
  const stray = goals.find(({ name }) =>
    sound.every((row) => numberIn(row, results.indexOf(name)) === undefined),
  );
  if (stray && sound.length > 0)
    throw new InputError(
      `The result ${quote(stray.name)} is not a number, so it cannot be a goal.`,
    );
}

/** Rejects when the signal aborts. */
export async function sweep(plan: Plan, options: SweepOptions): Promise<void> {
  const strategy = strategyOf(plan, options.results);
  let count = 0;
  let step = strategy.next([]);
  while (!step.done) {
    const rows = await runBatch(step.value, count, options);
    if (count === 0) checkNumbers(plan, options.results, rows);
    count += rows.length;
    step = strategy.next(rows);
  }
}

/** The best rows of a sweep that has ended, and why they fall short if they do. */
export function verdictOf(
  plan: Plan,
  results: readonly string[],
  rows: readonly Row[],
): { best: Row[]; fault?: string } {
  if (rows.every(({ error }) => error !== undefined))
    return { best: [], fault: `Every variant failed. ${rows[0]?.error}` };
  if (plan.goals.length === 0) return { best: [] };
  const scorer = scorerOf(plan.goals, results);
  const best = paretoFront(rows, scorer);
  if (best.length === 0)
    return { best, fault: 'No variant meets the limits. Widen the ranges, or ease the limits.' };
  if (plan.method !== 'target' || scorer(best[0]).costs[0] <= plan.tolerance) return { best };
  const [{ name, aim }] = plan.goals;
  const nearest = formatNumber(numberIn(best[0], results.indexOf(name)) ?? NaN);
  return {
    best,
    fault: `The nearest that ${name} came to ${aim} is ${nearest}. Widen the range, or the tolerance.`,
  };
}
