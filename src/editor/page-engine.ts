import { registry } from '../../nodes';
import { Engine } from '../graph/engine';
import { defaultPoolSize, WorkerPool } from '../workers/pool';
import { spawnWebWorker } from '../workers/web-workers';

/** Less than on the command line, since a tab shares its memory with the drawing. */
const CACHE_BYTES = 512 << 20;

let started: Engine | undefined;

export const POOL_SIZE = defaultPoolSize(navigator.hardwareConcurrency);

/** The graph on view and the variants of a sweep share its workers and its cache. */
export function pageEngine(): Engine {
  if (started) return started;
  const createWorker = () =>
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const pool = new WorkerPool(spawnWebWorker(createWorker), POOL_SIZE);
  pool.warmUp(POOL_SIZE);
  return (started = new Engine({ registry, executor: pool, cacheBytes: CACHE_BYTES }));
}
