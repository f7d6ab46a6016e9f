import { Eye } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useShallow } from 'zustand/shallow';
import { labelOf } from '../../base/wording';
import { interfaceName } from '../../graph/check';
import type { GraphNode } from '../../graph/document';
import { portLabel, takesLiteral } from '../../graph/ports';
import { useDefinition, useEditor, useNode } from '../state/document';
import { useNodeState } from '../state/evaluation';
import { InputField } from '../widgets/InputField';
import { ParameterField } from '../widgets/ParameterField';
import { ResultValue } from '../widgets/ResultValue';
import { layOutNode, usedOutputs, type Row } from './layout';
import { Socket } from './Socket';
import { StatusMark } from './StatusMark';
import { MapperFace, PanelFace } from './Faces';

/** Keeps Rete from taking a press on a field for the start of a drag. */
function useUndraggableFields() {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = card.current;
    const shield = (event: Event) => {
      if ((event.target as Element).closest('input, select, button, textarea, .panel-face'))
        event.stopPropagation();
    };
    const listeners = new AbortController();
    element?.addEventListener('pointerdown', shield, listeners);
    element?.querySelector('.panel-face')?.addEventListener('wheel', shield, listeners);
    return () => listeners.abort();
  }, []);
  return card;
}

function PortRow({ node, row }: { node: GraphNode; row: Row }) {
  const { side, key, spec } = row;
  const isEditable =
    side === 'input' && spec && takesLiteral(spec) && !Object.hasOwn(node.wires, key);
  return (
    <div className={`row ${side}`}>
      <Socket node={node} row={row} />
      <span className="label">{portLabel(key, spec)}</span>
      {isEditable && <InputField node={node} portKey={key} spec={spec} isCompact />}
    </div>
  );
}

export function NodeCard({ id }: { id: string }) {
  const node = useNode(id);
  const used = useEditor(useShallow((state) => usedOutputs(state.graph, id)));
  const isSelected = useEditor((state) => state.selection.includes(id));
  const state = useNodeState(id);
  const definition = useDefinition(node);
  const card = useUndraggableFields();
  if (!node) return <div ref={card} />;

  const { headerRow, hasField, rows } = layOutNode(node, used);
  const title = headerRow ? labelOf(interfaceName(node)) : (definition?.title ?? node.type);
  return (
    <div
      ref={card}
      className={isSelected ? 'node selected' : 'node'}
      data-node={id}
      data-status={state?.status ?? 'unused'}
      data-mode={node.mode}
      data-category={definition?.category}
    >
      <header title={definition?.help}>
        {headerRow && <Socket node={node} row={headerRow} />}
        <span className="title">{title}</span>
        {node.preview && <Eye className="mark" aria-label="kept in the 3D view" />}
        <StatusMark id={id} showsTime={!headerRow} isCluster={definition?.cluster !== undefined} />
        {state?.status === 'running' && <progress value={state.progress} />}
      </header>
      <div className="body">
        {rows.map((row) => (
          <PortRow key={`${row.side} ${row.key}`} node={node} row={row} />
        ))}
        {definition?.face === 'panel' && <PanelFace node={node} />}
        {definition?.face === 'mapper' && <MapperFace node={node} />}
        {hasField && (
          <div className="row wide">
            {headerRow?.side === 'output' ? (
              <ParameterField node={node} />
            ) : (
              <ResultValue node={node} />
            )}
          </div>
        )}
      </div>
    </div>
  );
}
