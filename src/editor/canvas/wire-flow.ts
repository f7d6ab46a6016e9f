import type { ClassicPreset, GetSchemes } from 'rete';
import { Flow, type SocketData } from 'rete-connection-plugin';
import { registry } from '../../../nodes';
import { own } from '../../base/plain-data';
import { findNode, parseAddress, type PortAddress } from '../../graph/document';
import { connect, disconnect } from '../../graph/edits';
import { currentGraph, edit } from '../state/document';
import { openSearch, pointer } from './view';

export type Schemes = GetSchemes<
  ClassicPreset.Node,
  ClassicPreset.Connection<ClassicPreset.Node, ClassicPreset.Node>
>;

function addressOf(socket: SocketData): PortAddress {
  return { node: socket.nodeId, port: socket.key };
}

function isSameSocket(first: SocketData, second: SocketData): boolean {
  return first.nodeId === second.nodeId && first.key === second.key && first.side === second.side;
}

/**
 * One gesture with a wire, by dragging or by two clicks. It starts at a free socket, or lifts the
 * wire off a wired input, and it changes the document only when it ends.
 */
export class WireFlow extends Flow<Schemes, unknown[]> {
  private anchor?: SocketData;
  private lifted?: SocketData;

  constructor(private readonly onLift: (input: PortAddress | undefined) => void) {
    super();
  }

  getPickedSocket(): SocketData | undefined {
    return this.anchor;
  }

  async pick({ socket, event }: { socket: SocketData; event: 'up' | 'down' }): Promise<void> {
    const { anchor, lifted } = this;
    if (!anchor) {
      if (event === 'down') this.begin(socket);
      return;
    }
    if (event === 'up' && isSameSocket(socket, anchor) && !lifted) return;

    this.end();
    if (socket.side === anchor.side || (lifted && isSameSocket(socket, lifted))) return;
    const [output, input] = anchor.side === 'output' ? [anchor, socket] : [socket, anchor];
    edit((graph) => {
      const freed = lifted ? disconnect(graph, addressOf(lifted)) : graph;
      return connect(freed, registry, addressOf(output), addressOf(input));
    });
  }

  /** Esc ends the gesture with no change. */
  abandon(): void {
    this.end();
  }

  drop(): void {
    const { anchor, lifted } = this;
    this.end();
    if (lifted) edit((graph) => disconnect(graph, addressOf(lifted)));
    else if (
      anchor &&
      pointer.at &&
      !document.elementFromPoint(pointer.at.x, pointer.at.y)?.closest('.node')
    ) {
      openSearch(pointer.at, { ...addressOf(anchor), side: anchor.side });
    }
  }

  private begin(socket: SocketData): void {
    const node = findNode(currentGraph(), socket.nodeId);
    const wire = socket.side === 'input' && node ? own(node.wires, socket.key) : undefined;
    this.anchor = socket;
    if (!wire) return;

    const source = parseAddress(wire);
    this.anchor = { ...socket, side: 'output', nodeId: source.node, key: source.port };
    this.lifted = socket;
    this.onLift(addressOf(socket));
  }

  private end(): void {
    this.anchor = this.lifted = undefined;
    this.onLift(undefined);
  }
}
