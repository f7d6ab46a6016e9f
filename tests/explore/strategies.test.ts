import { describe, expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import { checkPlan, type Plan } from '../../src/explore/plan';
import { dominates, frontsOf, paretoFront, scorerOf } from '../../src/explore/ranking';
import { verdictOf } from '../../src/explore/sweep';
import { createEngine, example } from '../support/engine';
import { distanceFromZdt1, goal, span, sweepFunction, sweepGraph, zdt1 } from '../support/explore';

const RESULTS = ['f', 'g'];
const inputsOf = async (plan: Plan) =>
  (await sweepFunction(plan, () => [0, 0])).map(({ inputs }) => inputs);

test('a grid has round values, its ends, and no whole number twice', async () => {
  const ranges = [span('a', 0.1, 0.4, { count: 4 }), span('b', 2, 1, { count: 9, isWhole: true })];
  expect(await inputsOf({ method: 'grid', ranges, goals: [] })).toEqual(
    [0.1, 0.2, 0.3, 0.4].flatMap((a) => [
      [a, 2],
      [a, 1],
    ]),
  );
});

test('a Latin hypercube has one variant in each slab, shares options evenly, and follows its seed', async () => {
  const plan = {
    method: 'hypercube',
    ranges: [
      span('a', 0, 30),
      span('b', 1, 30, { isWhole: true }),
      { name: 'c', options: ['x', 'y', 'z'] },
    ],
    goals: [],
    samples: 30,
    seed: 4,
  } as const;
  const variants = await inputsOf(plan);
  const sorted = (index: number) =>
    variants
      .map((inputs) => Math.floor(Number(inputs[index])))
      .toSorted((first, second) => first - second);
  expect(sorted(0)).toEqual(range(30));
  expect(sorted(1)).toEqual(range(31).slice(1));
  expect(variants.filter((inputs) => inputs[2] === 'y')).toHaveLength(10);
  expect(await inputsOf(plan)).toEqual(variants);
  expect(await inputsOf({ ...plan, seed: 5 })).not.toEqual(variants);
});

test('a plan past the limit is refused with its count', () => {
  const ranges = ['a', 'b', 'c'].map((name) => span(name, 0, 1, { count: 1000 }));
  expect(() => checkPlan({ method: 'grid', ranges, goals: [] }, RESULTS)).toThrow(
    /1,000,000,000 variants.*100,000/,
  );
});

test('fronts are those that peeling by brute force gives', () => {
  const random = createRandom(2);
  let rest = range(200).map(() => ({
    score: {
      costs: range(3).map(() => Math.floor(8 * random())),
      excess: Math.max(0, Math.floor(20 * random()) - 16),
    },
  }));
  for (const front of frontsOf(rest)) {
    const others = rest;
    expect(new Set(front)).toEqual(
      new Set(others.filter((item) => !others.some((other) => dominates(other.score, item.score)))),
    );
    rest = rest.filter((item) => !front.includes(item));
  }
  expect(rest).toEqual([]);
});

describe('a search', () => {
  const mixed: Plan = {
    method: 'evolve',
    ranges: [
      span('a', 0, 10),
      span('b', 0, 20, { isWhole: true }),
      { name: 'c', options: [5, 0, 9] },
    ],
    goals: [goal('f', 'maximize'), goal('g', 'at-most', 3)],
    population: 20,
    generations: 30,
    seed: 1,
  };
  const compute = ([a, b, c]: number[]) => (a > 8 ? undefined : [a - Math.abs(b - 13) - c, a]);

  test('recovers the front of ZDT1, built as a graph', async () => {
    const { document, plan } = zdt1(6, 40, 60);
    const front = paretoFront(await sweepGraph(document, plan), scorerOf(plan.goals, RESULTS));
    expect(distanceFromZdt1(front)).toBeLessThan(0.01);
  });

  test('finds the best number, integer and choice at a limit, among variants that fail, and tries none twice', async () => {
    const rows = await sweepFunction(mixed, compute);
    const [best] = verdictOf(mixed, RESULTS, rows).best;
    expect(best.inputs).toEqual([expect.closeTo(2.975, 1), 13, 0]);
    expect(best.inputs[0]).toBeLessThanOrEqual(3);
    expect(new Set(rows.map(({ inputs }) => inputs.join())).size).toBe(rows.length);
  });

  test('goes on from any rows that it has, to the same end', async () => {
    const whole = await sweepFunction(mixed, compute);
    const known = whole.slice(0, 170).filter(({ number }) => number !== 165);
    let calls = 0;
    const counted = (inputs: number[]) => (calls++, compute(inputs));
    expect(await sweepFunction(mixed, counted, known)).toEqual(whole);
    expect(calls).toBe(whole.length - known.length);
  });

  test('ends when a small space is used up, and says so if nothing meets the limits', async () => {
    const plan = { ...mixed, ranges: [span('a', 4, 6, { isWhole: true })] };
    const rows = await sweepFunction(plan, ([a]) => [a, a]);
    expect(rows).toHaveLength(3);
    expect(verdictOf(plan, RESULTS, rows).fault).toMatch(/No variant meets the limits/);
  });
});

describe('a target', () => {
  const seek = (aim: number, isWhole = false, tolerance = 0.001): Plan => ({
    method: 'target',
    ranges: [span('a', 0, 100, { isWhole })],
    goals: [goal('f', 'target', aim)],
    tolerance,
  });

  test.each<[string, Plan, (a: number) => number | undefined]>([
    ['a steep curve', seek(50), (a) => (a / 20) ** 6],
    ['a hump between the first tries', seek(0.9), (a) => 1 / (1 + ((a - 37) / 5) ** 2)],
    ['noisy steps', seek(40, true, 0.01), (a) => 20 + a / 3 + 2 * Math.sin(a * a)],
    ['a range that fails in part', seek(70), (a) => (a > 72 ? undefined : a)],
    ['zero', seek(0), (a) => a * a - 2],
  ])('is hit on %s', async (_, plan, curve) => {
    const rows = await sweepFunction(plan, ([a]) =>
      curve(a) === undefined ? undefined : [curve(a) ?? 0, 0],
    );
    expect(verdictOf(plan, RESULTS, rows).fault).toBeUndefined();
    expect(rows.length).toBeLessThan(40);
  });

  test('that is out of reach is reported with the nearest', async () => {
    const rows = await sweepFunction(seek(500), ([a]) => [a, 0]);
    expect(verdictOf(seek(500), RESULTS, rows).fault).toMatch(/nearest that f came to 500 is 100/);
  });

  test('mass is hit within 1% by a seed count', async () => {
    const plan: Plan = {
      method: 'target',
      ranges: [span('seeds', 5, 80, { isWhole: true })],
      goals: [goal('mass', 'target', 5)],
      tolerance: 0.01,
    };
    const rows = await sweepGraph(
      example('target-mass', { 'load.scale': 0.55, 'slice.layerHeight': 0.3 }),
      plan,
    );
    const [best] = verdictOf(plan, ['mass'], rows).best;
    expect(Math.abs(Number(best.outputs[0]) / 5 - 1)).toBeLessThan(0.01);
  });
});

test('100 variants of a late parameter slice once', async () => {
  const engine = createEngine();
  const [evaluate, ran] = [engine.evaluate.bind(engine), new Map<string, Set<unknown>>()];
  engine.evaluate = async (...call) => {
    const states = await evaluate(...call);
    for (const [id, { outputs }] of states) ran.set(id, (ran.get(id) ?? new Set()).add(outputs));
    return states;
  };
  const plan: Plan = {
    method: 'grid',
    ranges: [span('machine.temperature', 160, 259, { count: 100 })],
    goals: [],
  };
  const rows = await sweepGraph(example('print', { scale: 0.25 }), plan, engine);
  expect(rows.filter(({ error }) => !error)).toHaveLength(100);
  expect([
    ran.get('slicer/slice')?.size,
    ran.get('slicer/link')?.size,
    ran.get('gcode')?.size,
  ]).toEqual([1, 1, 100]);
});
