import { useMemo } from 'react';
import type { GraphNode } from '../../graph/document';
import { summarize } from '../../graph/values';
import { useNodeState } from '../state/evaluation';

export function ResultValue({ node }: { node: GraphNode }) {
  const state = useNodeState(node.id);
  const tree = state?.outputs?.value?.tree;
  const text = useMemo(
    () => (tree === undefined || typeof tree === 'string' ? tree : summarize(tree)),
    [tree],
  );
  const isStale = state?.status === 'waiting' || state?.status === 'running';
  const { unit } = node.values;
  return (
    <output className={isStale ? 'result stale' : 'result'} title={text}>
      {text ?? '—'}
      {text !== undefined && typeof unit === 'string' && <span className="unit">{unit}</span>}
    </output>
  );
}
