import { CircleStop, Flame, Undo2 } from 'lucide-react';
import { mapValues } from '../../base/plain-data';
import type { NodeDefinition } from '../../graph/define-node';
import type { GraphNode } from '../../graph/document';
import { embedFile, setValue } from '../../graph/edits';
import { edit } from '../state/document';
import { fullId, stopNode, useNodeState } from '../state/evaluation';

/** Stops a long node, stores what it has come to in the graph, or lets that go again. */
export function Baking({
  node,
  bake,
}: {
  node: GraphNode;
  bake: NonNullable<NodeDefinition['bake']>;
}) {
  const { status, outputs } = useNodeState(node.id) ?? {};
  const address = { node: node.id, port: bake.into };
  if (Object.hasOwn(node.wires, bake.into)) return null;
  if (Object.hasOwn(node.values, bake.into))
    return (
      <div className="actions">
        <button onClick={() => edit((graph) => setValue(graph, address))}>
          <Undo2 /> Unbake
        </button>
      </div>
    );

  const store = () =>
    outputs &&
    edit((graph) => embedFile(graph, address, bake.write(mapValues(outputs, ({ tree }) => tree))));
  return (
    <div className="actions">
      <button disabled={status !== 'running'} onClick={() => stopNode(fullId(node.id))}>
        <CircleStop /> Stop
      </button>
      <button
        disabled={!outputs}
        title="Saves the design as it is now with the graph"
        onClick={store}
      >
        <Flame /> Bake
      </button>
    </div>
  );
}
