import { create } from 'zustand';
import { registry } from '../../../nodes';
import { own } from '../../base/plain-data';
import { definitionOf } from '../../graph/check';
import { findNode, parseAddress, type GraphDocument, type PortAddress } from '../../graph/document';
import { useDocument, useEditor } from '../state/document';
import { socketPosition, type Point, type Side } from './layout';
import { wirePath } from './wire-path';

/** The input whose wire is in the user's hand, and so is not drawn in its place. */
export const useLifted = create<{ input?: PortAddress }>(() => ({}));

function findSocket(document: GraphDocument, { node: id, port }: PortAddress, side: Side) {
  const node = findNode(document, id);
  if (!node) return undefined;
  const ports = definitionOf(node, registry)?.[side === 'input' ? 'inputs' : 'outputs'] ?? {};
  return { at: socketPosition(document, node, side, port), type: own(ports, port)?.type ?? 'any' };
}

export function Wires() {
  const document = useDocument();
  const selection = useEditor((state) => state.selection);
  const lifted = useLifted((state) => state.input);

  const paths = document.nodes.flatMap((node) =>
    Object.entries(node.wires).map(([port, wire]) => {
      const source = parseAddress(wire);
      const from = findSocket(document, source, 'output');
      if (!from || (lifted?.node === node.id && lifted.port === port)) return null;
      const isLit = selection.includes(node.id) || selection.includes(source.node);
      return (
        <path
          key={`${node.id}.${port}`}
          className={isLit ? 'wire lit' : 'wire'}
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
  const socket = findSocket(useDocument(), anchor, side);
  if (!socket) return null;
  const path = side === 'output' ? wirePath(socket.at, pointer) : wirePath(pointer, socket.at);
  return (
    <svg className="wires">
      <path className="wire lit" data-type={socket.type} d={path} />
    </svg>
  );
}
