// An independent SIMP code in Python, on CHOLMOD, which is not part of the project.

import { execFileSync } from 'node:child_process';
import type { Settings } from './command';
import { givenPath } from './suites';

export function simp(
  verb: 'check' | 'solve',
  name: string,
  file: string,
  settings: Settings = {},
): Record<string, number> {
  const script = givenPath('DAUBER_SIMP');
  const flags = Object.entries(settings).flatMap(([key, value]) => [`--${key}`, String(value)]);
  return JSON.parse(execFileSync(script, [verb, name, file, ...flags], { encoding: 'utf8' }));
}
