import { createContext, useContext, useEffect, useRef, type PointerEvent } from 'react';
import { own } from '../../base/plain-data';
import type { GraphNode } from '../../graph/document';
import { isList } from '../../graph/values';
import type { Row } from './layout';
import { useHoveredSocket, useSocketValue } from './SocketTip';

/** Makes an element a socket that wires can start and end at. Returns how to undo that. */
export type RegisterSocket = (
  element: HTMLElement,
  nodeId: string,
  row: Omit<Row, 'spec'>,
) => () => void;

export const SocketRegistry = createContext<RegisterSocket>(() => () => undefined);

const hideTip = () => useHoveredSocket.setState({ hovered: undefined });

export function Socket({ node, row }: { node: GraphNode; row: Row }) {
  const { side, key, spec } = row;
  const register = useContext(SocketRegistry);
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const socket = element.current;
    if (!socket) return undefined;
    socket.addEventListener('pointerdown', hideTip);
    const unregister = register(socket, node.id, { side, key });
    return () => {
      unregister();
      if (useHoveredSocket.getState().hovered?.nodeId === node.id) hideTip();
    };
  }, [register, node.id, side, key]);

  const tree = useSocketValue(node, row);
  const isTypedList =
    side === 'input' && spec?.type !== 'vector' && Array.isArray(own(node.values, key));
  const hasList = tree === undefined ? spec?.list === true || isTypedList : isList(tree);
  const showTip = ({ buttons, clientX: x, clientY: y }: PointerEvent) => {
    if (buttons === 0)
      useHoveredSocket.setState({ hovered: { nodeId: node.id, row, at: { x, y } } });
  };
  return (
    <span
      ref={element}
      className={`socket ${side}${hasList ? ' list' : ''}`}
      data-type={spec?.type ?? 'any'}
      data-port={key}
      onPointerEnter={showTip}
      onPointerLeave={hideTip}
    />
  );
}
