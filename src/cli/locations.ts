import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Built, this module is in dist/node/; as source, in src/cli/. Both are two folders down.
const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

export const EXAMPLES_FOLDER = join(ROOT, 'graphs');
export const SITE_FOLDER = join(ROOT, 'dist', 'site');
export const SAMPLES_FOLDER = join(ROOT, 'public', 'samples');
export const LAUNCHER = join(ROOT, 'bin', 'dauber.js');
export const PROGRAM = join(ROOT, 'dist', 'node', 'program.js');

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version;
}
