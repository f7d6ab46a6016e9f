import { expect, test } from 'vitest';
import { evaluate, graphOf } from '../support/engine';

async function run(type: string, values: object) {
  const { outputs, errors } = await evaluate(graphOf({ node: [type, values as never] }));
  return errors[0] ?? outputs('node');
}

test.each([
  ['1 + 2 * 3', 7],
  ['-a^2', -9],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['(-a)^2', 9],
  ['2 * a^2', 18],
  ['sin(30) + cos(60)', 1],
  ['atan2(1, 1)', 45],
  ['a > 2 ? max(a, 10) : 0', 10],
  ['hypot(a, b) * pi', 5 * Math.PI],
])('%s is %d', async (formula, value) => {
  expect(await run('math.expression', { formula, a: 3, b: 4 })).toEqual({
    value: expect.closeTo(value, 12),
  });
});

test.each([
  'constructor',
  'constructor(1)',
  'a.toString()',
  'a["x"]',
  '"text"',
  'this',
  '[1]',
  'a; b',
  '1 +',
  '',
  '1 / 0',
  'sqrt(-1)',
  'sin(1, 2)',
  '('.repeat(9000),
])('the formula %.20s gives one message', async (formula) => {
  expect(await run('math.expression', { formula })).toMatch(
    /^Expression \(node\): (?!.*(Maximum call|undefined))/,
  );
});

test.each([
  ['math.range', { start: 2, end: 10, count: 3 }, { values: [2, 6, 10] }],
  ['math.range', { start: 2, count: 1 }, { values: [2] }],
  ['math.series', { start: 1, step: -2, count: 3 }, { values: [1, -1, -3] }],
  ['math.operation', { a: [1, 2, 3], b: [10, 20] }, { value: [11, 22, 23] }],
  ['math.remap', { value: [0.5, 2], atStart: 10, atEnd: 0, limited: true }, { value: [5, 0] }],
  ['math.mapper', { value: [0, 0.5, 1], curve: [1, 0, 0.5] }, { value: [1, 0, 0.5] }],
  ['list.item', { list: [4, 5, 6], index: [0, -1] }, { item: [4, 6] }],
  ['list.length', { list: [[1], [2, 3]] }, { length: [1, 2] }],
  ['list.cull', { list: [1, 2, 3] }, { kept: [1, 3], culled: [2] }],
  [
    'list.sort',
    { keys: [10, 9, 100], items: ['a', 'b', 'c'] },
    { keys: [9, 10, 100], items: ['b', 'a', 'c'] },
  ],
  ['list.flatten', { tree: [[1], [[2], 3]] }, { list: [1, 2, 3] }],
  ['list.graft', { items: [1, 2] }, { tree: [[1], [2]] }],
  ['list.cross', { first: [1, 2], second: [3, 4] }, { first: [1, 1, 2, 2], second: [3, 4, 3, 4] }],
  ['vector.split', { vector: [2, 3, 6] }, { x: 2, y: 3, z: 6, length: 7 }],
  [
    'vector.operation',
    { a: [1, 0, 0], b: [0, 1, 0], operation: 'cross' },
    { vector: { xyz: [0, 0, 1] }, dot: 0 },
  ],
])('%s of %j', async (type, values, expected) => {
  expect(await run(type, values)).toMatchObject(expected);
});

test('random numbers follow their seed and fill their range evenly', async () => {
  const draw = async (seed: number): Promise<number[]> =>
    (await run('math.random', { min: 2, max: 4, count: 2000, seed })).values;
  const values = await draw(1);
  expect(await draw(1)).toEqual(values);
  expect(await draw(2)).not.toEqual(values);
  expect(values.filter((value) => value < 2 || value > 4)).toEqual([]);
  expect(values.filter((value) => value < 2.5).length / values.length).toBeCloseTo(0.25, 1);
});
