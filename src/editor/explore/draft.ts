// A plan while its form is being filled in.

import { create } from 'zustand';
import { registry } from '../../../nodes';
import { InputError } from '../../base/errors';
import { isLimit, USUAL, type Goal, type Plan, type Range } from '../../explore/plan';
import { ownGoals, ownRange } from '../../explore/variants';
import { interfaceName } from '../../graph/check';
import type { GraphDocument } from '../../graph/document';
import { nodesInRole } from '../../graph/parameters';

export const METHOD_TITLES = {
  grid: 'Every combination',
  hypercube: 'Latin hypercube',
  cases: 'Cases from a CSV file',
  target: 'Hit a target',
  evolve: 'Search for the best',
} satisfies Record<Plan['method'], string>;

export type Draft = typeof USUAL & {
  readonly method: Plan['method'];
  /** One for each input that could be varied. */
  readonly ranges: readonly Range[];
  readonly varied: readonly string[];
  readonly goals: readonly Goal[];
  readonly cases?: { readonly name: string; readonly columns: readonly Range[] };
};

/** The form as the user left it, and the inputs and goals of the graph that it was made from. */
export const useDraft = create<{ draft?: Draft; basis?: string }>(() => ({}));

/** A graph with goals is ready to be searched. Any other begins with nothing varied. */
export function draftFor(document: GraphDocument): Draft {
  const names = new Set(nodesInRole(document, registry, 'parameter').map(interfaceName));
  const ranges = [...names].flatMap((name) => ownRange(document, registry, name) ?? []);
  const goals = ownGoals(document, registry);
  const spans = ranges.filter((range) => 'from' in range).map(({ name }) => name);
  if (goals.every(isLimit)) return { ...USUAL, method: 'grid', ranges, goals, varied: [] };
  const isTarget = goals.length === 1 && goals[0].sense === 'target';
  return {
    ...USUAL,
    method: isTarget ? 'target' : 'evolve',
    ranges,
    goals,
    varied: isTarget ? spans.slice(0, 1) : spans,
  };
}

export function planOf({
  method,
  goals,
  cases,
  samples,
  population,
  generations,
  tolerance,
  seed,
  ...draft
}: Draft): Plan {
  const ranges = draft.ranges.filter(({ name }) => draft.varied.includes(name));
  switch (method) {
    case 'grid':
      return { method, ranges, goals };
    case 'hypercube':
      return { method, ranges, goals, samples, seed };
    case 'target':
      return { method, ranges, goals, tolerance };
    case 'evolve':
      return { method, ranges, goals, population, generations, seed };
    case 'cases':
      if (!cases) throw new InputError('Choose a CSV file with a column for each input.');
      return { method, ranges: cases.columns, goals };
  }
}
