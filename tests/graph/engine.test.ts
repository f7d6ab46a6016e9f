import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { range } from '../../src/base/arrays';
import { InputError } from '../../src/base/errors';
import { defineNode, port } from '../../src/graph/authoring';
import type { Json } from '../../src/graph/values';
import {
  createEngine,
  evaluate,
  files,
  graphOf,
  idsWith,
  registryWith,
  type Sketches,
} from '../support/engine';

const number = port.number({ default: 0, help: 'A number.' });
const gate = { isOpen: true, starts: 0, stops: 0 };

const registry = registryWith(
  defineNode({
    id: 'add',
    title: 'Add',
    help: '',
    inputs: { a: number, b: number },
    outputs: { value: number },
    run({ a, b }, { warn }) {
      if (a === 13) throw new InputError('Thirteen is unlucky.');
      if (a === 7) warn('Seven is odd.');
      return { value: a === 99 ? Number.NaN : a + b };
    },
  }),
  defineNode({
    id: 'total',
    title: 'Total',
    help: '',
    inputs: { items: port.number({ list: true, help: '' }) },
    outputs: { value: number },
    run: ({ items }) => ({ value: items.reduce((total, item) => total + item, 0) }),
  }),
  defineNode({
    id: 'gated',
    title: 'Gated',
    help: '',
    inputs: { a: number },
    outputs: { value: number },
    async run({ a }, { progress }) {
      gate.starts++;
      try {
        while (!gate.isOpen) await sleep(1).then(() => progress(0.5));
      } catch (error) {
        gate.stops++;
        throw error;
      }
      return { value: a };
    },
  }),
);

const run = (sketches: Sketches, targets?: string[]) =>
  evaluate(graphOf(sketches, registry), createEngine(registry), targets);

describe('lists', () => {
  test.each<[string, Json, Json, Json]>([
    ['an item goes with each of a list', [1, 2, 3], 10, [11, 12, 13]],
    ['the shorter list repeats its last item', [1, 2, 3], [10, 20], [11, 22, 23]],
    [
      'each branch goes with all of a flat list',
      [[1], [2]],
      [10, 20],
      [
        [11, 21],
        [12, 22],
      ],
    ],
    [
      'branches go with branches',
      [[1, 2], [3]],
      [[10], [20, 30]],
      [
        [11, 12],
        [23, 33],
      ],
    ],
    ['an empty list gives an empty list', [], [1, 2], []],
  ])('%s', async (_, a, b, expected) => {
    expect((await run({ sum: ['add', { a, b }] })).outputs('sum').value).toEqual(expected);
  });

  test.each<[Json, Json]>([
    [5, 5],
    [[1, 2], 3],
    [
      [[1, 2], [4]],
      [3, 4],
    ],
  ])('a port that wants a list gets %j whole', async (items, expected) => {
    expect((await run({ sum: ['total', { items }] })).outputs('sum').value).toEqual(expected);
  });

  test('messages name the item', async () => {
    const { errors, warnings } = await run({
      odd: ['add', { a: [1, 7] }],
      bad: ['add', { a: [1, 13, 2] }],
    });
    expect(warnings).toEqual(['Add (odd): Item 2 of 2: Seven is odd.']);
    expect(errors).toEqual(['Add (bad): Item 2 of 3: Thirteen is unlucky.']);
  });

  test('List joins items and lists', async () => {
    const { outputs } = await run({
      list: ['list.join', { item2: 4, item0: [1, 2], item1: 'three' }],
    });
    expect(outputs('list').list).toEqual([1, 2, 'three', 4]);
  });
});

describe('failures', () => {
  test('an error stays on its node, blocks what depends on it, and spares the rest', async () => {
    const { states, errors } = await run({
      bad: ['add', { a: 13 }],
      good: ['add', { a: 1 }],
      after: ['add', {}, { a: 'bad.value', b: 'good.value' }],
      beside: ['add', {}, { a: 'good.value', b: 'good.value' }],
    });
    expect(errors).toEqual(['Add (bad): Thirteen is unlucky.']);
    expect([idsWith(states, 'blocked'), idsWith(states, 'done')]).toEqual([
      ['after'],
      ['beside', 'good'],
    ]);
  });

  test('a malformed output goes no further', async () => {
    expect((await run({ bad: ['add', { a: 99 }] })).errors).toEqual([
      expect.stringContaining('"value" is not a finite number'),
    ]);
  });

  test('a loop is one error, even where nothing asks for it', async () => {
    const { errors } = await run(
      {
        a: ['add', {}, { a: 'c.value' }],
        b: ['add', {}, { a: 'a.value' }],
        c: ['add', {}, { a: 'b.value' }],
      },
      [],
    );
    expect(errors).toEqual(['Add (a): The wires form a loop: a → b → c → a. Remove one of them.']);
  });

  test.each<[Record<string, Json>, Record<string, string>, string]>([
    [{}, { a: 'box.mesh' }, 'A needs a number, but Mesh of Box (box) gives a mesh'],
    [{}, { a: 'gone.value' }, 'no node has that id'],
    [{}, { a: 'box.constructor' }, 'the outputs of Box (box) are "mesh"'],
    [{ toString: 1 }, {}, 'It has no input "toString"'],
    [{ a: 'one' }, {}, 'A needs a number, but is set to "one"'],
    [{ a: null }, {}, 'A needs a number, but is set to null'],
  ])('%j %j is explained', async (values, wires, message) => {
    expect((await run({ box: ['solid.box'], sum: ['add', values, wires] })).errors).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test('an unknown or unfinished node matters only if it is wanted', async () => {
    const graph = {
      odd: ['future.thing'],
      slice: ['region.slice'],
      sum: ['add'],
    } satisfies Sketches;
    expect((await run(graph, ['sum'])).errors).toEqual([]);
    expect((await run(graph)).errors).toEqual([
      expect.stringContaining('no node of type "future.thing"'),
      'Slice (slice): Mesh needs a mesh. Wire it.',
    ]);
  });
});

test('a Switch pulls only the option that is chosen', async () => {
  const { states, outputs } = await run(
    {
      on: ['input.toggle', { value: true }],
      bad: ['add', { a: 13 }],
      good: ['add', { a: [1, 2] }],
      pick: [
        'logic.switch',
        {},
        { index: 'on.value', option0: 'bad.value', option1: 'good.value' },
      ],
    },
    ['pick'],
  );
  expect([outputs('pick').value, states.has('bad')]).toEqual([[1, 2], false]);
});

test('a chain of 3,000 nodes is evaluated', async () => {
  const chain = range(3000).map((index) => [
    `n${index}`,
    ['input.slider', { value: 1 }, index ? { value: `n${index - 1}.value` } : {}],
  ]);
  expect((await run(Object.fromEntries(chain), ['n2999'])).outputs('n2999').value).toBe(1);
});

describe('a newer evaluation', () => {
  async function supersede(firstValue: number, secondValue: number) {
    Object.assign(gate, { isOpen: false, starts: 0, stops: 0 });
    const engine = createEngine(registry);
    const graph = (a: number) => graphOf({ slow: ['gated', { a }] }, registry);
    const abort = new AbortController();
    const shares: unknown[] = [];
    const first = engine.evaluate(graph(firstValue), {
      files,
      targets: ['slow'],
      signal: abort.signal,
      onState: (_, state) => shares.push(state.progress),
    });
    await vi.waitUntil(() => shares.includes(0.5), 30_000);

    abort.abort();
    const second = evaluate(graph(secondValue), engine);
    await expect(first).rejects.toThrow('aborted');
    return { second, again: () => evaluate(graph(firstValue), engine) };
  }

  test('stops stale work, which is not cached', async () => {
    const { second, again } = await supersede(1, 2);
    await vi.waitUntil(() => gate.stops === 1, 30_000);
    gate.isOpen = true;
    expect((await second).outputs('slow').value).toBe(2);
    expect(idsWith((await again()).states, 'done')).toEqual(['slow']);
  });

  test('takes over work that it needs too', async () => {
    const { second } = await supersede(1, 1);
    await sleep(60);
    gate.isOpen = true;
    expect((await second).outputs('slow').value).toBe(1);
    expect(gate).toMatchObject({ starts: 1, stops: 0 });
  });
});
