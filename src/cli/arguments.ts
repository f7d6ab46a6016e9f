import { parseArgs } from 'node:util';
import { InputError } from '../base/errors';
import { formatList, quote } from '../base/wording';

/** The call itself is wrong, as opposed to the graph that it names. */
export class UsageError extends InputError {}

/** Runs a step whose faults are those of the call. */
export function asUsage<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
}

export const MOST_JOBS = 256;

export const USAGE = `Usage:
  dauber [--port N]       serve the editor on this machine, and print its address
  dauber run GRAPH        evaluate a graph and write its files
      --set NAME=VALUE    set an input by its name, or as NODE.PORT; may be repeated
      --out DIR           where the files go (default: the current folder)
      --jobs N            how many threads to use (default: one a core, up to 8)
      --json              print a report as JSON
  dauber check GRAPH      find what is wrong with a graph without running it; takes --set, --json
  dauber pack GRAPH       write it with its models to --out FILE.ont or FILE.json; takes --set, --json
  dauber nodes [--json]   list the nodes
  dauber sweep GRAPH      run variants into --out DIR, or go on with them; takes --set, --jobs, --json
      --vary NAME=FROM..TO:COUNT, NAME=A,B,C or NAME for all that its slider offers; may be repeated
      --samples N         take N variants by Latin hypercube, and not the whole grid
      --cases FILE.csv    take the rows of a table, which has a column for each input
      --target NAME=VALUE find the value of one input that gives this result, to --tolerance SHARE (0.01)
      --minimize NAME, --maximize NAME, --limit "NAME<=VALUE" or ">="
                          search for the best variants; takes --population N (24), --generations N (20)
      --seek              search for the goals that the graph's own results have
      --seed N            for --samples and searches (default: 1)
      --redis URL         hand the variants to workers
  dauber worker --redis URL [--jobs N]    evaluate the variants of any sweep that uses this Redis

All but the editor take --nodes FILE, a JavaScript module with nodes of your own; it may be repeated.
GRAPH is a .json or .ont file, G-code that Dauber wrote, or the name of an example, such as "print".
Exit codes: 0 for success, 1 for a graph that failed, 2 for a wrong call.`;

export const OPTIONS = {
  set: { type: 'string', multiple: true },
  nodes: { type: 'string', multiple: true },
  out: { type: 'string' },
  jobs: { type: 'string' },
  port: { type: 'string' },
  json: { type: 'boolean' },
  vary: { type: 'string', multiple: true },
  samples: { type: 'string' },
  cases: { type: 'string' },
  target: { type: 'string', multiple: true },
  tolerance: { type: 'string' },
  minimize: { type: 'string', multiple: true },
  maximize: { type: 'string', multiple: true },
  limit: { type: 'string', multiple: true },
  population: { type: 'string' },
  generations: { type: 'string' },
  seek: { type: 'boolean' },
  seed: { type: 'string' },
  redis: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

type Flag = keyof typeof OPTIONS;

export type Flags = ReturnType<typeof readFlags>['values'];

const PLAN_FLAGS = [
  'vary',
  'samples',
  'cases',
  'target',
  'tolerance',
  'minimize',
  'maximize',
  'limit',
  'population',
  'generations',
  'seek',
  'seed',
] as const;

export const COMMANDS = {
  serve: { takesGraph: false, flags: ['port'] },
  run: { takesGraph: true, flags: ['nodes', 'set', 'out', 'jobs', 'json'] },
  check: { takesGraph: true, flags: ['nodes', 'set', 'json'] },
  pack: { takesGraph: true, flags: ['nodes', 'set', 'out', 'json'] },
  nodes: { takesGraph: false, flags: ['nodes', 'json'] },
  sweep: {
    takesGraph: true,
    flags: ['nodes', 'set', 'out', 'jobs', 'json', 'redis', ...PLAN_FLAGS],
  },
  worker: { takesGraph: false, flags: ['nodes', 'jobs', 'redis'] },
} as const satisfies Record<string, { takesGraph: boolean; flags: readonly Flag[] }>;

type CommandName = keyof typeof COMMANDS;

export interface Call {
  readonly command: CommandName | 'help' | 'version';
  readonly graph: string;
  readonly settings: readonly (readonly [name: string, value: string])[];
  readonly out: string;
  readonly jobs?: number;
  readonly port: number | undefined;
  readonly json: boolean;
  /** As they were given. */
  readonly flags: Flags;
}

export function wholeNumber(flag: Flag, text: string | undefined, min: number, max: number) {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(`--${flag} needs a whole number from ${min} to ${max}, not ${quote(text)}.`);
}

function splitSetting(text: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new UsageError(`--set needs NAME=VALUE, not ${quote(text)}.`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

function readFlags(words: string[]) {
  try {
    return parseArgs({ args: words, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the flag; the rest is advice that does not apply here.
    const [cause] = (error as Error).message.split(/\.\s/);
    throw new UsageError(`${cause}. See dauber --help.`);
  }
}

function checkCommand(name: string, operands: string[], flags: string[]): CommandName {
  if (!Object.hasOwn(COMMANDS, name)) {
    const offered = formatList(Object.keys(COMMANDS));
    throw new UsageError(`There is no command ${quote(name)}. The commands are ${offered}.`);
  }
  const command = COMMANDS[name as CommandName];
  const stray = flags.find((flag) => !command.flags.some((allowed) => allowed === flag));
  if (stray) throw new UsageError(`"${name}" does not take --${stray}. See dauber --help.`);

  if (operands.length === (command.takesGraph ? 1 : 0)) return name as CommandName;
  throw new UsageError(
    operands.length === 0
      ? `"${name}" needs a graph, as in: dauber ${name} print`
      : `"${name}" does not take ${quote(operands[operands.length - 1])}. See dauber --help.`,
  );
}

export function parseCall(words: string[]): Call {
  const { values, positionals } = readFlags(words);
  const [name = 'serve', ...operands] = positionals;
  const asked = (['help', 'version'] as const).find((word) => values[word] || name === word);

  return {
    command: asked ?? checkCommand(name, operands, Object.keys(values)),
    graph: operands[0] ?? '',
    settings: (values.set ?? []).map(splitSetting),
    out: values.out ?? '.',
    jobs: wholeNumber('jobs', values.jobs, 1, MOST_JOBS),
    port: wholeNumber('port', values.port, 0, 65_535),
    json: values.json ?? false,
    flags: values,
  };
}
