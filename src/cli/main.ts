import { readFileSync } from 'node:fs';
import { InputError, messageOf } from '../base/errors';
import { spawnThread } from '../workers/node-threads';
import { WorkerPool } from '../workers/pool';
import { parseCall, USAGE, UsageError, type Call } from './arguments';
import { MANIFEST, WORKER_SCRIPT } from './locations';
import { finish, jsonReport, printLine } from './output';

async function runGraph(call: Call): Promise<number> {
  // The workers load while this thread does; that is why the commands are imported late.
  const pool = new WorkerPool(spawnThread(WORKER_SCRIPT), Math.max(1, call.jobs - 1));
  pool.warmUp(2);
  try {
    return await (await import('./commands/run')).run(call, pool);
  } finally {
    pool.close();
  }
}

async function perform(call: Call): Promise<number> {
  switch (call.command) {
    case 'run':
      return runGraph(call);
    case 'check':
      return (await import('./commands/check')).check(call);
    case 'pack':
      return (await import('./commands/pack')).pack(call);
    case 'nodes':
      return (await import('./commands/nodes')).nodes(call);
    case 'serve':
      return (await import('./commands/serve')).serve(call);
    case 'version':
      printLine(JSON.parse(readFileSync(MANIFEST, 'utf8')).version);
      return 0;
    case 'help':
      printLine(USAGE);
      return 0;
  }
}

async function main(words: string[]): Promise<number> {
  try {
    return await perform(parseCall(words));
  } catch (error) {
    const isExpected = error instanceof UsageError || error instanceof InputError;
    const message = isExpected ? error.message : `Dauber failed unexpectedly. ${messageOf(error)}`;
    finish(jsonReport({ errors: [message] }), words.includes('--json'));
    return error instanceof UsageError ? 2 : 1;
  }
}

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Not awaited: the commands import this module's own chunk, and would wait for it in turn.
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
