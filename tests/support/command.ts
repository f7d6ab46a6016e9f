// Calls of the built `dauber` command.

import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

export const BIN = resolve('bin/dauber.js');
export const DAUBER = [process.execPath, BIN];

export type Settings = Record<string, string | number>;

export function setFlags(settings: Settings): string[] {
  return Object.entries(settings).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
}

export function runCommand(graph: string, settings: Settings, folder: string): string[] {
  return [...DAUBER, 'run', graph, ...setFlags(settings), '--out', folder];
}

/** What a command prints with `--json`. Throws if it fails. */
export function reportOf([program, ...words]: readonly string[]) {
  return JSON.parse(
    execFileSync(program, [...words, '--json'], { encoding: 'utf8', stdio: 'pipe' }),
  );
}

/** The outputs of `dauber run`. */
export function runOutputs(
  graph: string,
  settings: Settings,
  folder: string,
): Record<string, number> {
  return reportOf(runCommand(graph, settings, folder)).outputs;
}
