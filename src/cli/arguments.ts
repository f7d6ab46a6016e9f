import { parseArgs } from 'node:util';
import { formatList, quote } from '../base/wording';

/** The call itself is wrong, as opposed to the graph that it names. */
export class UsageError extends Error {}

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

GRAPH is a .json or .ont file, G-code that Dauber wrote, or the name of an example, such as "print".
Exit codes: 0 for success, 1 for a graph that failed, 2 for a wrong call.`;

const OPTIONS = {
  set: { type: 'string', multiple: true },
  out: { type: 'string' },
  jobs: { type: 'string' },
  port: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

type Flag = keyof typeof OPTIONS;

const COMMANDS = {
  serve: { takesGraph: false, flags: ['port'] },
  run: { takesGraph: true, flags: ['set', 'out', 'jobs', 'json'] },
  check: { takesGraph: true, flags: ['set', 'json'] },
  pack: { takesGraph: true, flags: ['set', 'out', 'json'] },
  nodes: { takesGraph: false, flags: ['json'] },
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
}

function wholeNumber(flag: Flag, text: string | undefined, min: number, max: number) {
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
    jobs: wholeNumber('jobs', values.jobs, 1, 256),
    port: wholeNumber('port', values.port, 0, 65_535),
    json: values.json ?? false,
  };
}
