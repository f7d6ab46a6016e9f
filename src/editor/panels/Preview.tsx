import { lazy, Suspense, useMemo, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { registry } from '../../../nodes';
import { createFile } from '../../formats/file';
import { findNode } from '../../graph/document';
import type { NodeStates } from '../../graph/states';
import { unfold } from '../../graph/unfold';
import { isKind, isList, leavesOf, type Tree } from '../../graph/values';
import { GENERIC_PRINTER } from '../../toolpath/printer/profiles';
import { MOST_TABLE_ROWS, PictureView, tableText, TableView } from '../../viewport/DataViews';
import { isDrawable } from '../../viewport/drawings';
import { Viewport } from '../../viewport/Viewport';
import { rowsOf } from '../canvas/Faces';
import { download, fileStem } from '../export-actions';
import {
  currentDefinition,
  currentDocument,
  select,
  useDocument,
  useEditor,
  useGraph,
} from '../state/document';
import { fullId, useEvaluation, useNodeState } from '../state/evaluation';
import { PoseChooser } from './PoseChooser';
import {
  chartBeside,
  inFlowOrder,
  LOADS_STAGE,
  shownOf,
  STAGES,
  stageValues,
  usualStage,
  type Shown,
} from './preview-values';
import { useTransformGizmo } from './transform-gizmo';
import { placerFor } from './placing';

const ChartView = lazy(() => import('../../viewport/ChartView'));

/** A chart, a table or a picture among the values, or else a panel's list as a table. */
function Overlay({ values, listed }: { values: readonly Shown[]; listed?: Tree }) {
  const flat = values.find((value) => !isDrawable(value));
  const text = useMemo(() => {
    if (flat?.kind === 'table') return tableText(flat);
    if (listed === undefined || !isList(listed) || values.length > 0) return undefined;
    return {
      headings: ['Index', 'Value'],
      rows: rowsOf(listed, MOST_TABLE_ROWS),
      rowCount: leavesOf(listed).length,
    };
  }, [flat, listed, values.length]);

  if (flat?.kind === 'picture') return <PictureView picture={flat} />;
  if (flat?.kind === 'chart')
    return (
      <Suspense>
        <ChartView chart={flat} />
      </Suspense>
    );
  return text && <TableView {...text} />;
}

async function savePicture(picture: Blob): Promise<void> {
  download(
    createFile(`${fileStem(currentDocument())}.png`, new Uint8Array(await picture.arrayBuffer())),
  );
}

function useValues<Item>(pick: (states: NodeStates) => Item[]): Item[] {
  return useEvaluation(useShallow(({ states }) => pick(states)));
}

/** A choice holds for one document, or it would hide the result of the next that is opened. */
function useWantedStage(): [number, (stage: number) => void] {
  const openings = useEditor((state) => state.openings);
  const [choice, setChoice] = useState<{ openings: number; stage: number }>();
  return [
    choice?.openings === openings ? choice.stage : STAGES.length - 1,
    (stage) => setChoice({ openings, stage }),
  ];
}

/** Decides what the view shows: the selected nodes, or else a stage of the whole graph; and those kept in it. */
export function Preview() {
  const real = unfold(useDocument(), registry).document;
  const graph = useGraph();
  const selection = useEditor((state) => state.selection);
  const order = useMemo(() => inFlowOrder(real), [real]);
  const [wanted, setWanted] = useWantedStage();

  const available = useValues((states) =>
    STAGES.map((_, stage) => stageValues(states, order, stage).length > 0),
  );
  const [usual] = useValues((states) => [usualStage(states, order)]);
  const stage = available[wanted] ? wanted : usual;
  const selected = useValues((states) => selection.flatMap((id) => shownOf(states, fullId(id))));
  const kept = useValues((states) =>
    graph.nodes.flatMap((node) => (node.preview ? shownOf(states, fullId(node.id)) : [])),
  );
  const staged = useValues((states) => stageValues(states, order, stage));
  const model = useValues((states) =>
    stageValues(states, order, 0).filter((value) => value.kind === 'mesh'),
  );
  const [printer] = useValues((states) =>
    order
      .flatMap((id) => leavesOf(states.get(id)?.outputs?.printer?.tree ?? []))
      .filter((value) => isKind(value, 'printer'))
      .slice(-1),
  );

  const alone = selection.length === 1 ? findNode(graph, selection[0]) : undefined;
  const panelValue = useNodeState(
    alone && currentDefinition(alone)?.face === 'panel' ? alone.id : '',
  )?.outputs?.value?.tree;
  const shown = selected.length > 0 ? selected : staged;
  const isPlacing = selected.some((value) => value.kind === 'condition');
  const loaded = useValues((states) => (isPlacing ? stageValues(states, order, LOADS_STAGE) : []));
  const [history] = useValues((states) => chartBeside(states, shown[0]));
  const values = useMemo(
    () => [...shown, ...loaded, ...kept].filter(isDrawable),
    [shown, loaded, kept],
  );
  const highlighted = useMemo(() => selected.filter(isDrawable), [selected]);

  const showStage = (index: number) => {
    setWanted(index);
    select([]);
  };
  const tabs = STAGES.map(
    ({ title }, index) =>
      available[index] && (
        <button
          key={title}
          aria-pressed={selected.length === 0 && index === stage}
          onClick={() => showStage(index)}
        >
          {title}
        </button>
      ),
  );
  return (
    <Viewport
      values={values}
      selected={highlighted}
      model={model}
      printer={printer ?? GENERIC_PRINTER}
      gizmo={useTransformGizmo(alone)}
      onPick={placerFor(alone)}
      tabs={tabs}
      onPicture={(picture) => void savePicture(picture)}
    >
      {!history && <PoseChooser />}
      {history && (
        <div className="inset">
          <Suspense>
            <ChartView chart={history} isSmall />
          </Suspense>
        </div>
      )}
      <Overlay values={panelValue === undefined ? shown : selected} listed={panelValue} />
    </Viewport>
  );
}
