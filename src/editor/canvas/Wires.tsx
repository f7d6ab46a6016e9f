import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { own } from '../../base/plain-data';
import { findNode, parseAddress, type GraphDocument, type PortAddress } from '../../graph/document';
import { currentDefinition, useEditor, useGraph } from '../state/document';
import { socketPosition, type Point, type Side } from './layout';
import { wirePath } from './wire-path';
import { fullId, useEvaluation } from '../state/evaluation';

/** The input whose wire is in the user's hand, and so is not drawn in its place. */
export const useLifted = create<{ input?: PortAddress }>(() => ({}));

function findSocket(document: GraphDocument, { node: id, port }: PortAddress, side: Side) {
  const node = findNode(document, id);
  if (!node) return undefined;
  const ports = currentDefinition(node)?.[side === 'input' ? 'inputs' : 'outputs'] ?? {};
  return { at: socketPosition(document, node, side, port), type: own(ports, port)?.type ?? 'any' };
}

export function Wires() {
  const document = useGraph();
  const selection = useEditor((state) => state.selection);
  const lifted = useLifted((state) => state.input);
  const lists = useEvaluation(
    useShallow(({ states }) => {
      const wires = document.nodes.flatMap((node) => Object.values(node.wires));
      return wires.filter((wire) => {
        const { node, port } = parseAddress(wire);
        return Array.isArray(states.get(fullId(node))?.outputs?.[port]?.tree);
      });
    }),
  );

  const paths = document.nodes.flatMap((node) =>
    Object.entries(node.wires).map(([port, wire]) => {
      const source = parseAddress(wire);
      const from = findSocket(document, source, 'output');
      if (!from || (lifted?.node === node.id && lifted.port === port)) return null;
      const isLit = selection.includes(node.id) || selection.includes(source.node);
      return (
        <path
          key={`${node.id}.${port}`}
          className={['wire', isLit && 'lit', lists.includes(wire) && 'list']
            .filter(Boolean)
            .join(' ')}
          data-type={from.type}
          d={wirePath(from.at, socketPosition(document, node, 'input', port), node.at[1])}
        />
      );
    }),
  );
  return <svg className="wires">{paths}</svg>;
}

/** The wire between a socket and the pointer. */
export function LooseWire({
  anchor,
  side,
  pointer,
}: {
  anchor: PortAddress;
  side: Side;
  pointer: Point;
}) {
  const socket = findSocket(useGraph(), anchor, side);
  if (!socket) return null;
  const path = side === 'output' ? wirePath(socket.at, pointer) : wirePath(pointer, socket.at);
  return (
    <svg className="wires">
      <path className="wire lit" data-type={socket.type} d={path} />
    </svg>
  );
}
