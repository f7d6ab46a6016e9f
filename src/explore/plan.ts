// What an exploration is to try, as plain data. It is stored with its results.

import { InputError } from '../base/errors';
import { formatList, formatNumber, quote } from '../base/wording';
import type { Json } from '../graph/values';

const MOST_VARIANTS = 100_000;
/** Ranking a generation takes the square of this. */
const MOST_POPULATION = 1000;
export const MOST_TARGET_TRIES = 60;
export const USUAL = {
  count: 5,
  samples: 30,
  population: 24,
  generations: 20,
  tolerance: 0.01,
  seed: 1,
};

export interface Span {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** How many values a grid takes. */
  readonly count: number;
  readonly isWhole: boolean;
}

/** The values that one input may take. */
export type Range = Span | { readonly name: string; readonly options: readonly Json[] };

export const SENSES = ['minimize', 'maximize', 'target', 'at-most', 'at-least'] as const;

/** What is wanted of one result. The first two senses have no use for `aim`. */
export interface Goal {
  readonly name: string;
  readonly sense: (typeof SENSES)[number];
  readonly aim: number;
}

/** One value for each input that is varied. */
export type Inputs = readonly Json[];

export type Plan = { readonly ranges: readonly Range[]; readonly goals: readonly Goal[] } & (
  | { readonly method: 'grid' }
  | { readonly method: 'hypercube'; readonly samples: number; readonly seed: number }
  /** The ranges are then its columns, each with one option for each case. */
  | { readonly method: 'cases' }
  /** `tolerance` is a share of the aim. */
  | { readonly method: 'target'; readonly tolerance: number }
  | {
      readonly method: 'evolve';
      readonly population: number;
      readonly generations: number;
      readonly seed: number;
    }
);

/** What came of one variant. `outputs` follow the graph's results, with null for one that it did not reach. */
export interface Row {
  /** From 1. */
  readonly number: number;
  readonly inputs: Inputs;
  readonly outputs: readonly Json[];
  readonly error?: string;
  readonly warnings: readonly string[];
}

/** It gives variants to try, and gets their rows. The same rows always lead it the same way, which is how it resumes. */
export type Strategy = Generator<Inputs[], void, readonly Row[]>;

export function isLimit({ sense }: Goal): boolean {
  return sense === 'at-most' || sense === 'at-least';
}

export function gridCount(range: Range): number {
  if ('options' in range) return range.options.length;
  return Math.min(
    range.count,
    range.from === range.to ? 1 : range.isWhole ? Math.abs(range.to - range.from) + 1 : Infinity,
  );
}

/** A search may end sooner. */
export function variantCount(plan: Plan): number {
  switch (plan.method) {
    case 'grid':
      return plan.ranges.reduce((product, range) => product * gridCount(range), 1);
    case 'hypercube':
      return plan.samples;
    case 'cases':
      return gridCount(plan.ranges[0]);
    case 'target':
      return MOST_TARGET_TRIES;
    case 'evolve':
      return plan.population * plan.generations;
  }
}

function checkRange(range: Range, index: number, all: readonly Range[]): void {
  const name = quote(range.name);
  if (all.findIndex((other) => other.name === range.name) < index)
    throw new InputError(`${name} is varied twice.`);
  if (!Number.isInteger(gridCount(range)) || gridCount(range) < 1)
    throw new InputError(`${name} needs one value or more.`);
  if ('options' in range) return;
  if (!Number.isFinite(range.to - range.from))
    throw new InputError(`The range of ${name} is too wide.`);
  if (range.isWhole && ![range.from, range.to].every(Number.isInteger))
    throw new InputError(`${name} takes whole numbers, so its range must begin and end on one.`);
}

function checkSearch(plan: Plan): void {
  const { ranges, goals } = plan;
  if (
    plan.method === 'target' &&
    (ranges.length > 1 ||
      'options' in ranges[0] ||
      goals.length !== 1 ||
      goals[0].sense !== 'target')
  )
    throw new InputError(
      'Hitting a target takes one input with a range of numbers, and one result with a target.',
    );
  if (plan.method === 'target' && !(plan.tolerance > 0))
    throw new InputError('The tolerance must be over 0.');
  if (plan.method !== 'evolve') return;
  if (goals.every(isLimit))
    throw new InputError(
      'A search needs a result to minimize, to maximize or to bring to a target.',
    );
  if (plan.population < 4 || plan.population > MOST_POPULATION)
    throw new InputError(`The population must be from 4 to ${formatNumber(MOST_POPULATION)}.`);
}

/** `results` are the names of the graph's results. */
export function checkPlan(plan: Plan, results: readonly string[]): void {
  if (plan.ranges.length === 0) throw new InputError('Nothing is varied. Choose an input.');
  plan.ranges.forEach(checkRange);
  const stray = plan.goals.find(({ name }) => !results.includes(name));
  if (stray)
    throw new InputError(
      `The graph has no result ${quote(stray.name)}. Its results are ${formatList(results) || 'none'}.`,
    );
  checkSearch(plan);
  const count = variantCount(plan);
  if (count > MOST_VARIANTS)
    throw new InputError(
      `That is ${formatNumber(count, 0)} variants, and the limit is ${formatNumber(MOST_VARIANTS)}. Take fewer.`,
    );
  if (!Number.isInteger(count) || count < 1)
    throw new InputError('The number of variants must be a whole number from 1.');
}
