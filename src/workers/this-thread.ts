import { setImmediate } from 'node:timers/promises';
import type { Registry } from '../graph/registry';
import type { SpawnWorker, ToWorker } from './protocol';
import { serveJobs } from './serve';

/** It breathes often, because the other workers wait on this thread for their next jobs. */
const BREATH_MILLISECONDS = 1;

/**
 * A worker that is no thread of its own. It starts at once and copies nothing, but it cannot be
 * stopped by force, so it suits a process that runs one graph and ends.
 */
export function spawnOnThisThread(registry: Registry): SpawnWorker {
  return ({ onMessage }) => {
    let receive: (message: ToWorker) => void;
    serveJobs(
      {
        post: (message) => queueMicrotask(() => onMessage(message)),
        listen: (handler) => (receive = handler),
        breathe: () => setImmediate(),
        breathMilliseconds: BREATH_MILLISECONDS,
        isInThread: true,
      },
      registry,
    );
    return {
      post: (message) => void setImmediate(message).then(receive),
      terminate: () => undefined,
    };
  };
}
