// What releases have promised. `npm run freeze` adds to it, and nothing in it is ever rewritten.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { registry } from '../../nodes';
import { mapValues } from '../../src/base/plain-data';
import { COMMANDS } from '../../src/cli/arguments';
import { createFile } from '../../src/formats/file';
import type { Ports } from '../../src/graph/ports';
import type { Report } from '../../src/graph/report';
import { toJson } from '../../src/graph/values';
import * as library from '../../src/library';
import { readGraph } from '../../src/sharing/open';

export const FROZEN = 'tests/compatibility/frozen';

/** The folder of each. */
export const RELEASES = existsSync(FROZEN)
  ? readdirSync(FROZEN).map((version) => `${FROZEN}/${version}`)
  : [];

export const readFrozen = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
export const openFrozen = (path: string) =>
  readGraph(createFile(path, readFileSync(path)), registry);

/** The results that are no timings, and each file's hash. A file that is the graph itself has no content yet. */
export function digestOf({ results, files }: Pick<Report, 'results' | 'files'>) {
  return {
    outputs: Object.fromEntries(
      [...results]
        .filter(([name]) => !/seconds/i.test(name))
        .map(([name, tree]) => [name, toJson(tree)]),
    ),
    files: Object.fromEntries(
      files.map(({ name, bytes }) => [
        name,
        createHash('sha256').update(bytes).digest('hex').slice(0, 16),
      ]),
    ),
  };
}

const promisesOf = (ports: Ports) =>
  mapValues(ports, ({ type, list, optional, min, max, options, unit, default: usual }) => ({
    type,
    list,
    optional,
    min,
    max,
    options,
    unit,
    default: usual,
  }));

/** All that programs and saved graphs can name. */
export function presentInterface() {
  return {
    exports: Object.keys(library).toSorted(),
    portTypes: Object.keys(library.port),
    commands: mapValues(COMMANDS, ({ flags }) => flags),
    samples: readdirSync('public/samples'),
    nodes: Object.fromEntries(
      [...registry.values()].map(({ id, version, inputs, outputs }) => [
        id,
        { version, inputs: promisesOf(inputs), outputs: promisesOf(outputs) },
      ]),
    ),
  };
}

/** The call that made the frozen sweep. */
export const SWEEP_CALL = ['sweep', 'graph.json', '--vary', 'scale=0.5..1:2', '--out', '.'];
