// Which of a graph's values the view can show.

import type { Picture } from '../../base/picture';
import type { Chart, Table } from '../../base/table';
import { findNode, sourcesOf, type GraphDocument } from '../../graph/document';
import type { NodeStates } from '../../graph/states';
import { isList, kindOf, type Tree, type Value } from '../../graph/values';
import { isDrawable, type Drawable } from '../../viewport/drawings';

export type Shown = Drawable | Chart | Table | Picture;

/** The stages of a print. Each shows the first or the last node of the graph that makes its kind. */
export const STAGES = [
  { title: 'Model', kinds: ['mesh', 'elements', 'curves', 'points'], takesLast: true },
  { title: 'Layers', kinds: ['layers', 'region'], takesLast: false },
  { title: 'Cells', kinds: ['cells', 'partition'], takesLast: true },
  { title: 'Chart', kinds: ['chart'], takesLast: true },
  { title: 'Loads', kinds: ['domain', 'problem'], takesLast: true },
  { title: 'Result', kinds: ['grid'], takesLast: true },
  { title: 'Toolpath', kinds: ['paths', 'toolpath'], takesLast: true },
];

/** More than this many values of one list are not drawn. */
const MOST_DRAWN = 2000;

/** Node ids, each after all that feed it. */
export function inFlowOrder(document: GraphDocument): string[] {
  const order = new Set<string>();
  const entered = new Set<string>();
  for (const pending = document.nodes.map(({ id }) => id).toReversed(); pending.length > 0;) {
    const node = findNode(document, pending[pending.length - 1]);
    if (node && !entered.has(node.id)) {
      entered.add(node.id);
      pending.push(...sourcesOf(node).filter((id) => !entered.has(id)));
    } else {
      pending.pop();
      if (node) order.add(node.id);
    }
  }
  return [...order];
}

function isShown(value: Value): value is Shown {
  return isDrawable(value) || ['chart', 'table', 'picture'].includes(kindOf(value));
}

const found = new WeakMap<object, Shown[]>();

/** It is asked on every change of any state, and a list may be long, so the answer is kept. */
function shownIn(tree: Tree): Shown[] {
  if (!isList(tree)) return isShown(tree) ? [tree] : [];
  const shown = found.get(tree) ?? tree.flatMap(shownIn).slice(0, MOST_DRAWN);
  found.set(tree, shown);
  return shown;
}

/** The first of a node's outputs that can be shown. */
export function shownOf(states: NodeStates, id: string): Shown[] {
  const outputs = Object.values(states.get(id)?.outputs ?? {});
  return outputs.map(({ tree }) => shownIn(tree)).find((values) => values.length > 0) ?? [];
}

/** A field on a grid is the result of an analysis, where any other is a means to something else. */
function sortOf(value: Shown): string {
  return 'values' in value && 'grid' in value ? 'grid' : value.kind;
}

/** The chart that the node which made a value gives with it, such as the history of a design. */
export function chartBeside(states: NodeStates, value: Shown | undefined): Chart[] {
  if (value?.kind !== 'field') return [];
  const outputs = [...states.values()].map((state) =>
    Object.values(state.outputs ?? {}).map(({ tree }) => tree),
  );
  return (outputs.find((trees) => trees.includes(value)) ?? [])
    .flatMap(shownIn)
    .filter((other) => other.kind === 'chart');
}

export const LOADS_STAGE = STAGES.findIndex(({ title }) => title === 'Loads');

export function stageValues(states: NodeStates, order: readonly string[], stage: number): Shown[] {
  const { kinds, takesLast } = STAGES[stage];
  const candidates = order
    .map((id) => shownOf(states, id))
    .filter((values) => values.length > 0 && kinds.includes(sortOf(values[0])));
  const solids = candidates.filter(([first]) => first.kind === 'mesh');
  return (solids.length > 0 ? solids : candidates).at(takesLast ? -1 : 0) ?? [];
}

/**
 * The last stage that has anything. The model says more than several results on one grid, which hide each other, or
 * than a lone region, which it is usually made from.
 */
export function usualStage(states: NodeStates, order: readonly string[]): number {
  const staged = STAGES.map((_, stage) => stageValues(states, order, stage));
  const last = staged.findLastIndex((values) => values.length > 0);
  if (last < 0) return 0;
  const sort = sortOf(staged[last][0]);
  const saysLittle = sort === 'region' || (sort === 'grid' && staged[last].length > 1);
  return saysLittle && staged[0][0]?.kind === 'mesh' ? 0 : last;
}
