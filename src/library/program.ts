// What bin/ starts: the library alone; or the command line in the main thread, and a worker in any other.

import { isMainThread } from 'node:worker_threads';
import { registry } from '../../nodes';
import { main } from '../cli/main';
import { threadLink } from '../workers/node-threads';
import { serveJobs } from '../workers/serve';
import * as library from './index';

// A file of nodes that imports the library gets this very one, whose errors and nodes the program knows.
Reflect.set(globalThis, Symbol.for('dauber.library'), library);

if ('isCommand' in import.meta && isMainThread) {
  // A reader such as `head` may close the pipe early, which is no fault of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.exitCode = await main(process.argv.slice(2));
} else if ('isCommand' in import.meta) {
  serveJobs(threadLink(), registry);
}
