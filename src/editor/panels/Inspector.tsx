import { RotateCcw, Trash2, Unplug, X } from 'lucide-react';
import { useMemo } from 'react';
import { own } from '../../base/plain-data';
import type { GraphNode } from '../../graph/document';
import { disconnect, removeNodes, setValue } from '../../graph/edits';
import { portLabel, takesLiteral, type Port } from '../../graph/ports';
import { summarize, type Tree } from '../../graph/values';
import { IconButton } from '../../viewport/IconButton';
import { currentDefinition, edit, select } from '../state/document';
import { useNodeState } from '../state/evaluation';
import { InputField } from '../widgets/InputField';
import { WireChooser } from '../widgets/WireChooser';
import { Baking } from './Baking';

/** `spec` is absent for an input that was saved but that the node does not have. */
function InputSetting({ node, portKey, spec }: { node: GraphNode; portKey: string; spec?: Port }) {
  const address = { node: node.id, port: portKey };
  const label = portLabel(portKey, spec);
  const wire = own(node.wires, portKey);
  const isEditable = !wire && spec && takesLiteral(spec);
  const note = wire ? `from ${wire}` : JSON.stringify(node.values[portKey]);

  return (
    <div className={spec?.multiline ? 'setting tall' : 'setting'}>
      <span className="label">{label}</span>
      {isEditable ? (
        <InputField node={node} portKey={portKey} spec={spec} />
      ) : wire || !spec ? (
        <span className="note">{note}</span>
      ) : (
        <WireChooser address={address} label={label} spec={spec} />
      )}
      {isEditable && !spec.fixed && (
        <WireChooser address={address} label={label} spec={spec} isCompact />
      )}
      {wire ? (
        <IconButton
          icon={Unplug}
          label={`Unwire ${label}`}
          onClick={() => edit((graph) => disconnect(graph, address))}
        />
      ) : (
        <IconButton
          icon={RotateCcw}
          label={`Reset ${label}`}
          disabled={!Object.hasOwn(node.values, portKey)}
          onClick={() => edit((graph) => setValue(graph, address))}
        />
      )}
      <small>{spec?.help}</small>
    </div>
  );
}

function OutputSummary({
  label,
  spec,
  tree,
  isDerived,
}: {
  label: string;
  spec: Port;
  tree?: Tree;
  isDerived: boolean;
}) {
  const absent = isDerived ? 'made when it is wired' : '—';
  const text = useMemo(() => (tree === undefined ? absent : summarize(tree)), [tree, absent]);
  return (
    <div className="setting" title={spec.help}>
      <span className="label">{label}</span>
      <span className="note">
        {text} {tree !== undefined && spec.unit}
      </span>
    </div>
  );
}

export function Inspector({ node }: { node: GraphNode }) {
  const definition = currentDefinition(node);
  const outputs = useNodeState(node.id)?.outputs;
  const inputs = definition?.inputs ?? {};
  const usual = Object.keys(inputs).filter((key) => !inputs[key].spare);
  const keys = new Set([...usual, ...Object.keys(node.values), ...Object.keys(node.wires)]);

  return (
    <div className="inspector" data-category={definition?.category}>
      <header>
        <h2>{definition?.title ?? node.type}</h2>
        <code title="Its id, as in --set NODE.PORT">{node.id}</code>
        <IconButton
          icon={Trash2}
          label="Delete node"
          onClick={() => edit((graph) => removeNodes(graph, [node.id]))}
        />
        <IconButton icon={X} label="Back to the controls" onClick={() => select([])} />
      </header>
      <p className="help">{definition?.help}</p>
      {definition?.bake && <Baking node={node} bake={definition.bake} />}
      {[...keys].map((key) => (
        <InputSetting key={key} node={node} portKey={key} spec={own(inputs, key)} />
      ))}
      {definition && <h3>Outputs</h3>}
      {Object.entries(definition?.outputs ?? {}).map(([key, spec]) => (
        <OutputSummary
          isDerived={!definition?.runOutputs[key]}
          key={key}
          label={portLabel(key, spec)}
          spec={spec}
          tree={outputs?.[key]?.tree}
        />
      ))}
    </div>
  );
}
