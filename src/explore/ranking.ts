// Which variants are better than which.

import { sum } from '../base/arrays';
import { isLimit, type Goal, type Row } from './plan';

export interface Score {
  /** Less is better in each. */
  readonly costs: readonly number[];
  /** By how much the limits are missed, each as a share of itself. It is infinite for a variant that failed. */
  readonly excess: number;
}

export type Scorer = (row: Row) => Score;

function costOf({ sense, aim }: Goal, value: number): number {
  if (sense === 'minimize' || sense === 'maximize') return sense === 'minimize' ? value : -value;
  const over = (value - aim) / (Math.abs(aim) || 1);
  return sense === 'target' ? Math.abs(over) : Math.max(0, sense === 'at-most' ? over : -over);
}

export function numberIn(row: Row, output: number): number | undefined {
  const value = row.outputs[output];
  return row.error === undefined && typeof value === 'number' ? value : undefined;
}

export function scorerOf(goals: readonly Goal[], results: readonly string[]): Scorer {
  const outputs = goals.map(({ name }) => results.indexOf(name));
  return (row) => {
    const all = goals.map((goal, index) => costOf(goal, numberIn(row, outputs[index]) ?? NaN));
    if (row.error !== undefined || all.some(Number.isNaN)) return { costs: [], excess: Infinity };
    return {
      costs: all.filter((_, index) => !isLimit(goals[index])),
      excess: sum([...goals.keys()], (index) => (isLimit(goals[index]) ? all[index] : 0)),
    };
  };
}

/** Meeting the limits comes before any cost. */
export function dominates(first: Score, second: Score): boolean {
  if (first.excess > 0 || second.excess > 0) return first.excess < second.excess;
  return (
    first.costs.every((cost, index) => cost <= second.costs[index]) &&
    first.costs.some((cost, index) => cost < second.costs[index])
  );
}

function compareScores(first: Score, second: Score): number {
  if (first.excess !== second.excess) return first.excess < second.excess ? -1 : 1;
  const index = first.costs.findIndex((cost, at) => cost !== second.costs[at]);
  return index < 0 ? 0 : first.costs[index] - second.costs[index];
}

/** The best front first, and at most `most` of them. In this order, nothing is dominated by what comes after it. */
export function frontsOf<Item extends { score: Score }>(
  items: readonly Item[],
  most = Infinity,
): Item[][] {
  const fronts: Item[][] = [];
  for (const item of items.toSorted((first, second) => compareScores(first.score, second.score))) {
    const home = fronts.find(
      (front) => !front.findLast((other) => dominates(other.score, item.score)),
    );
    if (home) home.push(item);
    else if (fronts.length < most) fronts.push([item]);
  }
  return fronts;
}

/** The rows that meet the limits and that no other beats, by their first cost. */
export function paretoFront(rows: readonly Row[], scorer: Scorer): Row[] {
  const feasible = rows
    .map((row) => ({ row, score: scorer(row) }))
    .filter(({ score }) => score.excess === 0);
  return (frontsOf(feasible, 1)[0] ?? []).map(({ row }) => row);
}
