// When a run starts its threads. Each compiles the kernels for itself, and on a machine with few cores
// that takes more from a short run than the thread gives back.

import { availableParallelism } from 'node:os';
import type { GraphDocument } from '../graph/document';
import type { FileSource } from '../graph/files';
import type { Registry } from '../graph/registry';
import { spawnThread } from '../workers/node-threads';
import { defaultPoolSize, WorkerPool } from '../workers/pool';
import { spawnOnThisThread } from '../workers/this-thread';
import { LAUNCHER } from './locations';
import type { SpawnWorker } from '../workers/protocol';
import { tuneCompiler } from './tune-compiler';

const FEW_CORES = 3;
/** A run with a larger file is not short, and neither is one that has lasted this long. */
const SMALL_FILE_BYTES = 1e6;
const SHORT_MILLISECONDS = 700;
/** Long enough to have begun on a small file, and too short for any code to be hot. */
const READING_MILLISECONDS = 15;

/** A pool that has this thread at once, and up to `jobs` in all. `files` then watches for large ones. */
export function startPool(
  real: GraphDocument,
  registry: Registry,
  source: FileSource,
  jobs?: number,
): { pool: WorkerPool; files: FileSource } {
  const cores = availableParallelism();
  const size = jobs ?? defaultPoolSize(cores);
  const mayBeShort = real.nodes.every(
    ({ type }) => registry.get(type)?.light || registry.get(type)?.brief,
  );

  // Changed flags void saved bytecode, both ours and Node's, so they wait for a thread that is starting.
  let isStarting = false;
  const tuneWhenFree = () => isStarting || tuneCompiler();
  const spawn: SpawnWorker = ({ onMessage, onDeath }) => {
    isStarting = true;
    const onFirstWord: typeof onMessage = (message) => {
      tuneCompiler();
      onMessage(message);
    };
    return spawnThread(LAUNCHER)({ onDeath, onMessage: onFirstWord });
  };
  const pool = new WorkerPool(spawn, 0);
  pool.addHelper(spawnOnThisThread(registry), mayBeShort || size === 1);

  const addThreads = () => pool.growTo(size);
  if (mayBeShort && jobs === undefined && cores <= FEW_CORES)
    setTimeout(addThreads, SHORT_MILLISECONDS).unref();
  else addThreads();
  setTimeout(tuneWhenFree, READING_MILLISECONDS).unref();

  const readPath = async (path: string) => {
    const file = await source.readPath(path);
    if (file.bytes.length > SMALL_FILE_BYTES) addThreads();
    return file;
  };
  return { pool, files: { ...source, readPath } };
}

/** A pool for long work that leaves this thread free, to answer signals and Redis. */
export function startThreads(jobs = defaultPoolSize(availableParallelism())): {
  pool: WorkerPool;
  size: number;
} {
  const pool = new WorkerPool(spawnThread(LAUNCHER), jobs);
  pool.warmUp(jobs);
  return { pool, size: jobs };
}
