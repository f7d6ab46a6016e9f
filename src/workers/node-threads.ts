// Both ends of a worker under Node.

import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker } from 'node:worker_threads';
import type { SpawnWorker, WorkerLink } from './protocol';

/** Threads inherit Node's flags, but not all that a user's script was started with suit them. */
const isForScript = (flag: string) =>
  /^--(input-type|import|loader|require|eval|test)|^-[er]$/.test(flag);

export function spawnThread(script: string): SpawnWorker {
  return ({ onMessage, onDeath }) => {
    const worker = new Worker(script, {
      execArgv: process.execArgv.some(isForScript) ? [] : undefined,
    });
    worker.on('message', onMessage);
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`It exited with code ${code}.`));
    return {
      post: (message) => worker.postMessage(message),
      terminate: () => void worker.terminate(),
    };
  };
}

export function threadLink(): WorkerLink {
  const port = parentPort;
  if (!port) throw new Error('This script runs only as a worker thread.');
  return {
    post: (message, transfer) => port.postMessage(message, transfer),
    listen: (handler) => port.on('message', handler),
    breathe: () => setImmediate(),
  };
}
