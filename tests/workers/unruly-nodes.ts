// Nodes that misbehave in the ways that the pool must survive.

import { existsSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { range } from '../../src/base/arrays';
import { defineNode, defineTask, port } from '../../src/graph/authoring';
import { createRegistry } from '../../src/graph/registry';

function dieUnlessMarked(mark: string): void {
  if (mark !== '' && existsSync(mark)) return;
  if (mark !== '') writeFileSync(mark, '');
  process.exit(3);
}

export const squareTask = defineTask('test.square', (item: number, mark?: string) => {
  if (item === 5 && mark !== undefined) dieUnlessMarked(mark);
  return item * item;
});

/** Returns only once two threads have come to it, so it hangs unless the items are spread. */
export const meetTask = defineTask('test.meet', (_: number, arrivals: Int32Array) => {
  Atomics.add(arrivals, 0, 1);
  while (Atomics.load(arrivals, 0) < 2) Atomics.wait(arrivals, 0, 1, 10);
  return threadId;
});

/** Never yields, and shows that it is alive by counting. */
export const spinTask = defineTask('test.spin', (_: number, beats: Int32Array) => {
  for (;;) Atomics.add(beats, 0, 1);
});

export const bigTask = defineTask('test.big', (length: number) => new Float64Array(length).fill(7));

const squares = defineNode({
  id: 'squares',
  title: 'Squares',
  help: '',
  inputs: { mark: port.text({ optional: true, help: '' }) },
  outputs: { values: port.number({ list: true, help: '' }) },
  run: async ({ mark }, { map }) => ({ values: await map(squareTask, range(20), mark) }),
});

export const registry = createRegistry([{ ...squares, category: 'test' }]);
