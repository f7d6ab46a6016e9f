// An independent SIMP code in Python, on CHOLMOD, which is not part of the project.

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { DAUBER } from '../bench/measure';

export type Settings = Record<string, string | number>;

export function simp(
  verb: 'check' | 'solve',
  name: string,
  file: string,
  settings: Settings = {},
): Record<string, number> {
  const script = resolve(process.env.DAUBER_SIMP ?? '../shared/tools/simp.py');
  if (!existsSync(script))
    throw new Error(`There is no ${script}. Set DAUBER_SIMP as docs/benchmarks.md describes.`);
  const flags = Object.entries(settings).flatMap(([key, value]) => [`--${key}`, String(value)]);
  return JSON.parse(
    execFileSync('/usr/bin/python3', [script, verb, name, file, ...flags], { encoding: 'utf8' }),
  );
}

export function runCommand(graph: string, settings: Settings, folder: string): string[] {
  const flags = Object.entries(settings).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
  return [...DAUBER, 'run', graph, ...flags, '--out', folder, '--json'];
}

/** The outputs of `dauber run`. */
export function runExample(
  graph: string,
  settings: Settings,
  folder: string,
): Record<string, number> {
  const [command, ...words] = runCommand(graph, settings, folder);
  return JSON.parse(
    execFileSync(command, words, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }),
  ).outputs;
}
