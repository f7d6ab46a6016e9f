// What bin/dauber.js starts: the command line in the main thread, and a worker in any other.

import { isMainThread } from 'node:worker_threads';
import { registry } from '../../nodes';
import { threadLink } from '../workers/node-threads';
import { serveJobs } from '../workers/serve';
import { main } from './main';

if (isMainThread) {
  // A reader such as `head` may close the pipe early, which is no fault of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.exitCode = await main(process.argv.slice(2));
} else {
  serveJobs(threadLink(), registry);
}
