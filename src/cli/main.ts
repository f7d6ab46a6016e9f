import { InputError, messageOf } from '../base/errors';
import { parseCall, USAGE, UsageError, type Call } from './arguments';
import { packageVersion } from './locations';
import { finish, jsonReport, printLine } from './output';
import { check } from './commands/check';
import { pack } from './commands/pack';
import { nodes } from './commands/nodes';
import { run } from './commands/run';
import { loadRegistry } from './own-nodes';

async function perform(call: Call): Promise<number> {
  const registry = await loadRegistry(call.flags.nodes);
  switch (call.command) {
    case 'run':
      return run(call, registry);
    case 'check':
      return check(call, registry);
    case 'pack':
      return pack(call, registry);
    case 'nodes':
      return nodes(call, registry);
    case 'sweep':
      return (await import('./commands/sweep')).sweepCommand(call, registry);
    case 'worker':
      return (await import('./commands/worker')).worker(call, registry);
    case 'serve':
      return (await import('./commands/serve')).serve(call);
    case 'version':
      printLine(packageVersion());
      return 0;
    case 'help':
      printLine(USAGE);
      return 0;
  }
}

/** Gives the exit code. */
export async function main(words: string[]): Promise<number> {
  try {
    return await perform(parseCall(words));
  } catch (error) {
    const isExpected = error instanceof InputError;
    const message = isExpected ? error.message : `Dauber failed unexpectedly. ${messageOf(error)}`;
    finish(jsonReport({ errors: [message] }), words.includes('--json'));
    return error instanceof UsageError ? 2 : 1;
  }
}
