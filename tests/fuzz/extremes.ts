// Sets the examples' numbers to their ends, in the built product, and watches its memory. A run may be refused, or
// take long, since it can be stopped; but it may not crash, nor fill the memory.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { registry } from '../../nodes';
import { range } from '../../src/base/arrays';
import { mapValues } from '../../src/base/plain-data';
import type { Port } from '../../src/graph/ports';
import { BIN } from '../support/command';
import { example, EXAMPLES } from '../support/engine';
import { printRow, runSuites, withScratchFolder } from '../support/suites';

type Trial = readonly [example: string, setting: string];

const MOST_MEGABYTES = 2000;

/** Runs a trial and gives its faults. If strict, every error, warning and overlong run is one. */
async function attempt(
  [name, setting]: Trial,
  seconds: number,
  folder: string,
  isStrict: boolean,
): Promise<string[]> {
  const child = spawn(
    process.execPath,
    [BIN, 'run', name, '--set', setting, '--jobs', '1', '--json', '--out', folder],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  let [text, megabytes] = ['', 0];
  child.stdout.on('data', (data) => (text += data));
  const end = performance.now() + 1000 * seconds;
  const watch = setInterval(() => {
    if (child.exitCode !== null) return;
    megabytes =
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1] ?? 0) /
      1000;
    if (megabytes > MOST_MEGABYTES || performance.now() > end) child.kill('SIGKILL');
  }, 100);
  const [, signal] = await once(child, 'close').finally(() => clearInterval(watch));

  if (megabytes > MOST_MEGABYTES) return ['It fills the memory.'];
  if (signal === 'SIGKILL') return isStrict ? [`It takes over ${seconds} s.`] : [];
  if (signal) return ['It crashes.'];

  const { errors, warnings } = JSON.parse(text);
  return isStrict
    ? [...errors, ...warnings]
    : errors.filter((error: string) => error.includes('unexpectedly'));
}

const tryAll = (trials: Trial[], seconds: number, isStrict: boolean) =>
  withScratchFolder(async (folder) => {
    printRow([`${trials.length} runs`]);
    const work = async () => {
      for (let trial = trials.shift(); trial; trial = trials.shift())
        for (const message of await attempt(trial, seconds, folder, isStrict))
          printRow([...trial, message]);
    };
    await Promise.all(range(availableParallelism()).map(work));
  });

function sliderEnds(name: string): Trial[] {
  const usual = mapValues(registry.get('input.slider')?.inputs ?? {}, (spec) => spec.default);
  return example(name)
    .nodes.filter(({ type }) => type === 'input.slider')
    .flatMap(({ id, values }) => {
      const { min, max, value } = { ...usual, ...values };
      return [min, max]
        .filter((end) => end !== value)
        .map((end): Trial => [name, `${id}.value=${end}`]);
    });
}

/** The greatest value and the least positive one, where they are beyond the port's slider. */
function absurdValues({ type, min = 0, max = 1e6, slider }: Port): number[] {
  if (!slider) return [];
  const tiny = type === 'integer' ? [] : [1e-6];
  return [max, ...(min > 0 ? [min] : tiny)].filter(
    (value) => value < slider[0] || value > slider[1],
  );
}

/** Each input of each type of node, in the first example that has one. */
function absurdTrials(): Trial[] {
  const nodes = EXAMPLES.map((name) => ({ name, ...example(name) }))
    .toSorted((first, second) => first.nodes.length - second.nodes.length)
    .flatMap(({ name, nodes: some }) => some.map((node) => ({ ...node, name })));
  return nodes
    .filter(({ type }, index) => nodes.findIndex((other) => other.type === type) === index)
    .flatMap(({ name, id, type }) =>
      Object.entries(registry.get(type)?.inputs ?? {}).flatMap(([key, spec]) =>
        absurdValues(spec).map((value): Trial => [name, `${id}.${key}=${value}`]),
      ),
    );
}

await runSuites({
  absurd: () => tryAll(absurdTrials(), 5, false),
  sliders: () => tryAll(EXAMPLES.flatMap(sliderEnds), 40, true),
});
