import { CircleAlert, CirclePause, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { NodeState } from '../../graph/engine';

export function formatMilliseconds(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return milliseconds < 1 ? '<1 ms' : `${Math.round(milliseconds)} ms`;
}

/** A node's state and time, for its header. */
export function StatusMark({ state, showsTime }: { state?: NodeState; showsTime: boolean }) {
  if (!state) return null;
  const { status, error, warnings = [], milliseconds } = state;

  if (status === 'running' || status === 'waiting') {
    return <LoaderCircle className={`mark ${status}`} aria-label={status} />;
  }
  if (status === 'failed') {
    return (
      <span title={error}>
        <CircleAlert className="mark failed" aria-label="failed" />
      </span>
    );
  }
  if (status === 'blocked') {
    return (
      <span title="It depends on a node that failed.">
        <CirclePause className="mark" aria-label="blocked" />
      </span>
    );
  }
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
