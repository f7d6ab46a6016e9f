import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { range } from '../../src/base/arrays';
import { spawnThread } from '../../src/workers/node-threads';
import { WorkerPool } from '../../src/workers/pool';
import { scratchFolder } from '../support/cli';
import { bigTask, meetTask, spinTask, squareTask } from './unruly-nodes';

const SQUARES = range(20).map((item) => item * item);
const control = { signal: new AbortController().signal, onProgress: () => undefined };
const counter = () => new Int32Array(new SharedArrayBuffer(4));

function startPool(size: number, script = 'node_modules/.cache/dauber-tests/unruly-worker.js') {
  const pool = new WorkerPool(spawnThread(resolve(script)), size);
  onTestFinished(() => pool.close());
  return pool;
}

test('items are spread over the workers', async () => {
  const threads = await startPool(2).runTask(meetTask.name, [0, 1], counter(), control);
  expect(new Set(threads).size).toBe(2);
});

test('results keep their order, and progress rises to 1', async () => {
  const shares: number[] = [];
  const onProgress = (share: number) => shares.push(share);
  expect(
    await startPool(3).runTask(squareTask.name, range(20), undefined, { ...control, onProgress }),
  ).toEqual(SQUARES);
  expect(shares).toEqual(shares.toSorted((first, second) => first - second));
  expect(shares.at(-1)).toBe(1);
});

test('a node that waits for its items holds no worker', async () => {
  const pool = startPool(1);
  const results = await Promise.all(range(3).map(() => pool.runNode('squares', {}, control)));
  expect(results.map((result) => result.outputs.values)).toEqual([SQUARES, SQUARES, SQUARES]);
});

test('big results come in shared memory, and small ones do not', async () => {
  const [big, small] = (await startPool(1).runTask(
    bigTask.name,
    [100_000, 10],
    undefined,
    control,
  )) as Float64Array[];
  expect([big.buffer instanceof SharedArrayBuffer, big[99_999]]).toEqual([true, 7]);
  expect(small.buffer).toBeInstanceOf(ArrayBuffer);
});

test('work that never yields is really stopped, and the pool goes on', async () => {
  const pool = startPool(1);
  const [beats, abort] = [counter(), new AbortController()];
  const spinning = pool.runTask(spinTask.name, [0], beats, { ...control, signal: abort.signal });
  await vi.waitUntil(() => Atomics.load(beats, 0) !== 0, 30_000);
  abort.abort();
  await expect(spinning).rejects.toThrow('aborted');

  expect((await pool.runNode('squares', {}, control)).outputs.values).toEqual(SQUARES);
  const hasStopped = async () =>
    Atomics.load(beats, 0) === (await sleep(100).then(() => Atomics.load(beats, 0)));
  expect(await vi.waitUntil(hasStopped, 30_000)).toBe(true);
});

test.each([1, 2])(
  'a worker that dies is replaced, and its work is done again (%d in the pool)',
  async (size) => {
    const mark = join(scratchFolder(), 'died');
    expect((await startPool(size).runNode('squares', { mark }, control)).outputs.values).toEqual(
      SQUARES,
    );
  },
);

test.each([1, 2])('work that kills every worker fails alone (%d in the pool)', async (size) => {
  const pool = startPool(size);
  await expect(pool.runNode('squares', { mark: '' }, control)).rejects.toThrow(
    /worker died again and again/,
  );
  expect((await pool.runNode('squares', {}, control)).outputs.values).toEqual(SQUARES);
});

test('workers that cannot start are an error, not a hang', async () => {
  await expect(startPool(2, 'missing.js').runNode('squares', {}, control)).rejects.toThrow(
    /No worker starts/,
  );
});
