import { useEffect, useRef } from 'react';
import { useShallow } from 'zustand/shallow';
import { registry } from '../../../nodes';
import { labelOf } from '../../base/wording';
import { definitionOf, interfaceName } from '../../graph/check';
import type { GraphNode } from '../../graph/document';
import { portLabel, takesLiteral } from '../../graph/ports';
import { useEditor, useNode } from '../state/document';
import { useNodeState } from '../state/evaluation';
import { InputField } from '../widgets/InputField';
import { ParameterField } from '../widgets/ParameterField';
import { ResultValue } from '../widgets/ResultValue';
import { layOutNode, usedOutputs, type Row } from './layout';
import { Socket } from './Socket';
import { StatusMark } from './StatusMark';

/** Keeps Rete from taking a press on a field for the start of a drag. */
function useUndraggableFields() {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = card.current;
    const shield = (event: Event) => {
      if ((event.target as Element).closest('input, select, button, textarea'))
        event.stopPropagation();
    };
    element?.addEventListener('pointerdown', shield);
    return () => element?.removeEventListener('pointerdown', shield);
  }, []);
  return card;
}

function PortRow({ node, row }: { node: GraphNode; row: Row }) {
  const { side, key, spec } = row;
  const isEditable =
    side === 'input' && spec && takesLiteral(spec) && !Object.hasOwn(node.wires, key);
  return (
    <div className={`row ${side}`}>
      <Socket nodeId={node.id} row={row} />
      <span className="label">{portLabel(key, spec)}</span>
      {isEditable && <InputField node={node} portKey={key} spec={spec} isCompact />}
    </div>
  );
}

export function NodeCard({ id }: { id: string }) {
  const node = useNode(id);
  const used = useEditor(useShallow((state) => usedOutputs(state.history.present, id)));
  const isSelected = useEditor((state) => state.selection.includes(id));
  const state = useNodeState(id);
  const card = useUndraggableFields();
  if (!node) return <div ref={card} />;

  const definition = definitionOf(node, registry);
  const { headerRow, rows } = layOutNode(node, used);
  const title = headerRow ? labelOf(interfaceName(node)) : (definition?.title ?? node.type);
  return (
    <div
      ref={card}
      className={isSelected ? 'node selected' : 'node'}
      data-node={id}
      data-status={state?.status ?? 'unused'}
      data-category={definition?.category}
    >
      <header title={definition?.help}>
        {headerRow && <Socket nodeId={id} row={headerRow} />}
        <span className="title">{title}</span>
        <StatusMark state={state} showsTime={!headerRow} />
        {state?.progress !== undefined && <progress value={state.progress} />}
      </header>
      <div className="body">
        {rows.map((row) => (
          <PortRow key={`${row.side} ${row.key}`} node={node} row={row} />
        ))}
        {headerRow && (
          <div className="row wide">
            {headerRow.side === 'output' ? (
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
