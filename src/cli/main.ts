import { InputError, messageOf } from '../base/errors';
import { parseCall, USAGE, UsageError, type Call } from './arguments';
import { packageVersion } from './locations';
import { finish, jsonReport, printLine } from './output';
import { check } from './commands/check';
import { pack } from './commands/pack';
import { nodes } from './commands/nodes';
import { run } from './commands/run';

async function perform(call: Call): Promise<number> {
  switch (call.command) {
    case 'run':
      return run(call);
    case 'check':
      return check(call);
    case 'pack':
      return pack(call);
    case 'nodes':
      return nodes(call);
    case 'sweep':
      return (await import('./commands/sweep')).sweepCommand(call);
    case 'worker':
      return (await import('./commands/worker')).worker(call);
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
    const isExpected = error instanceof UsageError || error instanceof InputError;
    const message = isExpected ? error.message : `Dauber failed unexpectedly. ${messageOf(error)}`;
    finish(jsonReport({ errors: [message] }), words.includes('--json'));
    return error instanceof UsageError ? 2 : 1;
  }
}
