import {
  CircleAlert,
  CirclePause,
  CircleStop,
  LoaderCircle,
  RotateCw,
  TriangleAlert,
} from 'lucide-react';
import { useShallow } from 'zustand/shallow';
import { INSIDE } from '../../graph/document';
import { IconButton } from '../../viewport/IconButton';
import { fullId, resumeStopped, stopNode, useEvaluation, useNodeState } from '../state/evaluation';

function formatMilliseconds(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return milliseconds < 1 ? '<1 ms' : `${Math.round(milliseconds)} ms`;
}

/** The node's own messages or, for a cluster, those from inside it. */
function useMessages(id: string, isCluster: boolean, key: 'error' | 'warnings'): string[] {
  return useEvaluation(
    useShallow(({ states }) => {
      const inner = isCluster
        ? [...states.keys()].filter((other) => other.startsWith(fullId(id) + INSIDE))
        : [fullId(id)];
      return inner.flatMap((other) => states.get(other)?.[key] ?? []);
    }),
  );
}

/** A node's state and time, for its header. */
export function StatusMark({
  id,
  showsTime,
  isCluster,
}: {
  id: string;
  showsTime: boolean;
  isCluster: boolean;
}) {
  const { status, milliseconds } = useNodeState(id) ?? {};
  const errors = useMessages(id, isCluster, 'error');
  const warnings = useMessages(id, isCluster, 'warnings');

  switch (status) {
    case undefined:
    case 'off':
      return null;
    case 'waiting':
      return <LoaderCircle className="mark" aria-label="waiting" />;
    case 'running':
      return <IconButton icon={CircleStop} label="Cancel" onClick={() => stopNode(fullId(id))} />;
    case 'stopped':
      return <IconButton icon={RotateCw} label="Canceled. Run again" onClick={resumeStopped} />;
    case 'failed':
      return (
        <span title={errors.join('\n')}>
          <CircleAlert className="mark failed" aria-label="failed" />
        </span>
      );
    case 'blocked':
      return (
        <span title="It depends on a node that gave no result.">
          <CirclePause className="mark" aria-label="blocked" />
        </span>
      );
    default:
      return (
        <>
          {warnings.length > 0 && (
            <span title={warnings.join('\n')}>
              <TriangleAlert className="mark warned" aria-label="warning" />
            </span>
          )}
          {showsTime && milliseconds !== undefined && (
            <span
              className={`time ${status}`}
              title={status === 'cached' ? 'From the cache' : 'Just ran'}
            >
              {formatMilliseconds(milliseconds)}
            </span>
          )}
        </>
      );
  }
}
