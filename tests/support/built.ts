// Long graphs, run by the built product and as many at once as there are cores.

import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { writeGraph } from '../../src/graph/graph-file';
import { BIN } from './command';
import { graphOf, type Sketches } from './engine';

const waiting: (() => void)[] = [];
let idle = availableParallelism();

async function onOneCore<Result>(work: () => Promise<Result>): Promise<Result> {
  if (idle-- <= 0) await new Promise<void>((start) => waiting.push(start));
  try {
    return await work();
  } finally {
    idle++;
    waiting.shift()?.();
  }
}

/** Gives the outputs that `results` names, and leaves the design in `folder` as design.vtk. */
export async function runBuilt(
  sketches: Sketches,
  results: Record<string, string>,
  folder: string,
  jobs = 1,
): Promise<Record<string, number>> {
  const ends = Object.entries(results).map(([name, value]) => [
    `${name}Result`,
    ['output.result', { name }, { value }],
  ]);
  const design = sketches.optimize
    ? { written: ['output.vtk', { all: true }, { field: 'optimize.density' }] }
    : {};
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'graph.json'),
    writeGraph(graphOf({ ...sketches, ...design, ...Object.fromEntries(ends) })),
  );
  const words = [BIN, 'run', 'graph.json', '--jobs', String(jobs), '--json'];
  const { stdout } = await onOneCore(() =>
    promisify(execFile)(process.execPath, words, { cwd: folder }).catch((failure) => failure),
  );
  const { errors, outputs } = JSON.parse(stdout);
  if (errors.length > 0) throw new Error(errors.join());
  return outputs;
}

export const OPTIMIZED = {
  start: 'optimize.start',
  end: 'optimize.objective',
  iterations: 'optimize.iterations',
  seconds: 'optimize.secondsPerIteration',
};
