import { useMemo } from 'react';
import { create } from 'zustand';
import { own } from '../../base/plain-data';
import { describePort } from '../../graph/accept';
import { parseAddress, type GraphNode } from '../../graph/document';
import { portLabel } from '../../graph/ports';
import { isList, summarize, type Tree } from '../../graph/values';
import { useNode } from '../state/document';
import { useOutput } from '../state/evaluation';
import type { Point, Row } from './layout';

const WIDTH = 280;
const MOST_ITEMS = 4;

export const useHoveredSocket = create<{ hovered?: { nodeId: string; row: Row; at: Point } }>(
  () => ({}),
);

/** What is on a socket now, if it is an output or a wired input. */
export function useSocketValue(
  node: GraphNode | undefined,
  { side, key }: Pick<Row, 'side' | 'key'>,
): Tree | undefined {
  const source =
    side === 'output'
      ? { node: node?.id ?? '', port: key }
      : parseAddress(own(node?.wires ?? {}, key) ?? '');
  return useOutput(source);
}

function describeTree(tree: Tree): string[] {
  if (!isList(tree) || summarize(tree).startsWith('[')) return [summarize(tree)];
  return [
    summarize(tree),
    ...tree.slice(0, MOST_ITEMS).map((item, index) => `${index}: ${summarize(item)}`),
  ];
}

function Tip({ nodeId, row, at }: { nodeId: string; row: Row; at: Point }) {
  const node = useNode(nodeId);
  const tree = useSocketValue(node, row);
  const { side, key, spec } = row;
  const isTyped = side === 'input' && node && !own(node.wires, key);
  const literal = isTyped ? (own(node.values, key) ?? spec?.default) : undefined;
  const lines = useMemo(() => (tree === undefined ? [] : describeTree(tree)), [tree]);

  return (
    <div
      className="socket-tip popover"
      role="tooltip"
      style={{
        left: Math.min(at.x + 14, innerWidth - WIDTH - 8),
        top: Math.min(at.y + 14, innerHeight - 170),
        maxWidth: WIDTH,
      }}
    >
      <b>{portLabel(key, spec)}</b>{' '}
      {spec && (
        <span className="help">
          {describePort(spec)}
          {spec.list === true && ', as a list'}
          {spec.unit && ` (${spec.unit})`}
        </span>
      )}
      <p className="help">{spec?.help}</p>
      {(literal === undefined ? lines : [JSON.stringify(literal).slice(0, 200)]).map((line) => (
        <p key={line} className="value">
          {line}
        </p>
      ))}
    </div>
  );
}

export function SocketTip() {
  const { hovered } = useHoveredSocket();
  return hovered && <Tip {...hovered} />;
}
