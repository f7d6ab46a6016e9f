import { lazy, Suspense, useMemo, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { findNode, sourcesOf, type GraphDocument } from '../../graph/document';
import type { NodeStates } from '../../graph/engine';
import { isKind, leavesOf, type Value } from '../../graph/values';
import { isDrawable, type Drawable } from '../../viewport/drawings';
import { Viewport } from '../../viewport/Viewport';
import { select, useDocument, useEditor } from '../state/document';
import { useEvaluation } from '../state/evaluation';
import type { Chart } from '../../base/table';

/** The stages of a print. Each shows the first or the last node of the graph that makes its kind. */
const STAGES = [
  { title: 'Model', kinds: ['mesh'], takesLast: true },
  { title: 'Layers', kinds: ['layers', 'region'], takesLast: false },
  { title: 'Cells', kinds: ['cells'], takesLast: true, isOptional: true },
  { title: 'Chart', kinds: ['chart'], takesLast: true, isOptional: true },
  { title: 'Toolpath', kinds: ['paths', 'toolpath'], takesLast: true },
];

const ChartView = lazy(() => import('../../viewport/ChartView'));

type Shown = Drawable | Chart;

function isShown(value: Value): value is Shown {
  return isDrawable(value) || isKind(value, 'chart');
}

/** Node ids, each after all that feed it. */
function inFlowOrder(document: GraphDocument): string[] {
  const seen = new Set<string>();
  const order: string[] = [];
  const visit = (id: string): void => {
    const node = findNode(document, id);
    if (!node || seen.has(id)) return;
    seen.add(id);
    sourcesOf(node).forEach(visit);
    order.push(id);
  };
  for (const node of document.nodes) visit(node.id);
  return order;
}

function valuesOf(states: NodeStates, id: string): Value[] {
  return Object.values(states.get(id)?.outputs ?? {}).flatMap(({ tree }) => leavesOf(tree));
}

/** The first of a node's outputs that can be drawn. */
function drawablesOf(states: NodeStates, id: string): Shown[] {
  const outputs = Object.values(states.get(id)?.outputs ?? {});
  const drawn = outputs.map(({ tree }) => leavesOf(tree).filter(isShown));
  return drawn.find((values) => values.length > 0) ?? [];
}

function stageValues(states: NodeStates, order: readonly string[], stage: number): Shown[] {
  const { kinds, takesLast } = STAGES[stage];
  const candidates = order
    .map((id) => drawablesOf(states, id))
    .filter((values) => kinds.includes(values[0]?.kind));
  return candidates.at(takesLast ? -1 : 0) ?? [];
}

/** Decides what the 3D view shows: the selected nodes' geometry, or else a stage of the whole graph. */
export function Preview() {
  const document = useDocument();
  const selection = useEditor((state) => state.selection);
  const order = useMemo(() => inFlowOrder(document), [document]);
  const [wanted, setWanted] = useState(STAGES.length - 1);

  const available = useEvaluation(
    useShallow(({ states }) =>
      STAGES.map((_, stage) => stageValues(states, order, stage).length > 0),
    ),
  );
  const stage = available[wanted] ? wanted : Math.max(0, available.lastIndexOf(true));
  const selected = useEvaluation(
    useShallow(({ states }) => selection.flatMap((id) => drawablesOf(states, id))),
  );
  const staged = useEvaluation(useShallow(({ states }) => stageValues(states, order, stage)));
  const model = useEvaluation(useShallow(({ states }) => stageValues(states, order, 0)));
  const bed = useEvaluation(({ states }) =>
    order.flatMap((id) => valuesOf(states, id)).find((value) => isKind(value, 'bed')),
  );

  const tabs = STAGES.map(({ title, isOptional }, index) => (
    <button
      key={title}
      hidden={isOptional && !available[index]}
      aria-pressed={selected.length === 0 && index === stage && available[index]}
      disabled={!available[index]}
      onClick={() => {
        setWanted(index);
        if (selected.length > 0) select([]);
      }}
    >
      {title}
    </button>
  ));
  const shown = selected.length > 0 ? selected : staged;
  const values = useMemo(() => shown.filter(isDrawable), [shown]);
  const meshes = useMemo(() => model.filter(isDrawable), [model]);
  const chart = shown.find((value) => value.kind === 'chart');
  return (
    <Viewport values={values} model={meshes} bed={bed} tabs={tabs}>
      <Suspense>{chart && <ChartView chart={chart} />}</Suspense>
    </Viewport>
  );
}
