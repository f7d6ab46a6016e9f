import { expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { totalOf } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import type { Table } from '../../src/base/table';
import { mmaStepper } from '../../src/optimize/drivers/mma';
import { PRICE, solveSubproblem } from '../../src/optimize/drivers/mma-dual';
import { controlledSchedule, steppedSchedule } from '../../src/optimize/schedule';
import { besoCantilever, chainOf, meanOf, runStudy, TWO_PERCENT } from '../support/studies';

type Smooth = (variables: Float64Array) => { value: number; gradient: Float64Array };

function minimize(
  objective: Smooth,
  constraints: [Smooth, limit: number][],
  start: number[],
  [least, most]: number[],
): Float64Array {
  const all = (value: number) => new Float64Array(start.length).fill(value);
  const step = mmaStepper(
    { tolerance: 1e-7 },
    { least: all(least), most: all(most), move: all(most - least) },
  );
  let variables: Float64Array = Float64Array.from(start);
  for (let [iteration, isSettled] = [0, false]; iteration < 300 && !isSettled; iteration++) {
    const readings = constraints.map(([constraint, limit]) => ({
      ...constraint(variables),
      limit,
    }));
    ({ variables, isSettled } = step(variables, objective(variables), readings));
  }
  return variables;
}

function separable(term: (value: number, index: number) => [value: number, slope: number]): Smooth {
  return (variables) => ({
    value: variables.reduce((total, value, index) => total + term(value, index)[0], 0),
    gradient: variables.map((value, index) => term(value, index)[1]),
  });
}

test("MMA sizes Svanberg's cantilever as the analytic solution does", () => {
  const factors = [61, 37, 19, 7, 1];
  const deflection = separable((side, index) => [
    factors[index] / side ** 3,
    (-3 * factors[index]) / side ** 4,
  ]);
  const sides = minimize(
    separable((side) => [0.0624 * side, 0.0624]),
    [[deflection, 1]],
    [5, 5, 5, 5, 5],
    [1, 10],
  );
  const scale = Math.cbrt(sum(factors, (factor) => factor ** 0.25));
  expect([...sides]).toEqual(factors.map((factor) => expect.closeTo(scale * factor ** 0.25, 3)));
});

test('MMA meets forty constraints from a start that breaks them, and leaves the slack ones alone', () => {
  const budgets = range(40).map((group) => (group % 4 === 0 ? 50 : 1 + group / 10));
  const spending = (group: number) =>
    separable((value, index) => (index >> 1 === group ? [value, 1] : [0, 0]));
  const weightOf = (index: number) => (index & 1 ? 4 : 1);
  const objective = separable((value, index) => [
    weightOf(index) / value,
    -weightOf(index) / value ** 2,
  ]);
  const found = minimize(
    objective,
    budgets.map((budget, group) => [spending(group), budget]),
    range(80).map(() => 4),
    [0.1, 5],
  );
  expect([...found]).toEqual(
    budgets.flatMap((budget) =>
      [1, 2].map((thirds) => expect.closeTo(Math.min((thirds * budget) / 3, 5), 2)),
    ),
  );
});

test('the literal PID law undershoots its target, and swings back past it', () => {
  const { values } = controlledSchedule({
    target: 0.5,
    proportional: 0.2,
    integral: 0.04,
    derivative: 0.3,
    resets: false,
  });
  expect([...values.slice(0, 5), values[14], values[33]]).toEqual(
    [1, 0.9, 0.832, 0.7534, 0.6819, 0.333, 0.5382].map((value) => expect.closeTo(value, 3)),
  );
  expect([
    values.indexOf(Math.min(...values)),
    values.indexOf(Math.max(...values.slice(14))),
  ]).toEqual([14, 33]);
});

test('a stepped schedule leads to its end either way, or says that it never will', () => {
  const steps = { from: 1, to: 5, growth: 'multiply', rate: 2, every: 2, delay: 1 } as const;
  expect([...steppedSchedule(steps).values]).toEqual([1, 1, 1, 2, 2, 4, 4, 5]);
  expect([
    ...steppedSchedule({ ...steps, to: -2, growth: 'add', every: 1, delay: 0 }).values,
  ]).toEqual([1, -1, -2]);
  expect(() => steppedSchedule({ ...steps, from: 0 })).toThrow(/does not reach its end/);
});

test("BESO gives Bender's 30.94, and its solid cells follow the schedule", async () => {
  const { objective, iterations, density, results } = await runStudy(besoCantilever(TWO_PERCENT));
  const [, compliances, volumes] = (results.history as Table).columns.map(({ values }) => values);
  expect(compliances[0] / 2).toBeCloseTo(20.006, 2);
  expect(Math.abs(objective / 2 / 30.94 - 1)).toBeLessThan(0.01);
  expect(iterations).toBeGreaterThanOrEqual(40);
  expect(iterations).toBeLessThanOrEqual(55);
  expect(new Set(density.values)).toEqual(new Set([1, 0.001]));
  volumes.forEach((volume, iteration) =>
    expect(Math.abs(volume - Math.max(0.98 ** iteration, 0.5))).toBeLessThan(1 / 7200),
  );
});

test('BESO gives its sensitivities, which for a solid part sum to the penalty times the compliance', async () => {
  const study = besoCantilever(TWO_PERCENT);
  const { density, objective } = await runStudy({
    ...study,
    ...chainOf([], { least: 0.001 }),
    optimize: ['optimize.run', { iterations: 0 }, study.optimize[2]],
  });
  const { values = [] } = density.others?.find(({ name }) => name === 'sensitivity') ?? {};
  expect(totalOf(values) / objective).toBeCloseTo(3, 3);
});

test('BESO under PID control ends within 2% of that', async () => {
  const { objective, density } = await runStudy(besoCantilever(['optimize.pid']));
  expect(Math.abs(objective / 2 / 30.94 - 1)).toBeLessThan(0.02);
  expect(meanOf(density)).toBeCloseTo(0.5, 3);
});

test.each([1, 2, 3])(
  "MMA's subproblem is solved to optimality when only some of many constraints can be met (seed %i)",
  (seed) => {
    const random = createRandom(seed);
    const fill = (value: () => number) => Float64Array.from(range(200), value);
    const [lower, lows, highs, upper] = [-1, -0.5, 0.5, 1].map((value) => fill(() => value));
    const functions = range(31).map(() => ({
      rising: fill(() => 1e-3 * random() ** 4),
      falling: fill(() => 1e-3 * random() ** 4),
      constant: -0.1 + 0.04 * random(),
    }));
    const { multipliers, variables } = solveSubproblem(
      { functions, lower, upper, lows, highs },
      range(30).map(() => 1),
    );
    expect(new Set(multipliers.map((value) => Math.sign(value) + Number(value > PRICE))).size).toBe(
      3,
    );
    functions.slice(1).forEach(({ rising, falling, constant }, row) => {
      const value = sum(
        range(200),
        (at) => rising[at] / (1 - variables[at]) + falling[at] / (variables[at] + 1),
      );
      const slack = Math.max(multipliers[row] - PRICE, 0) - constant - value;
      expect(multipliers[row] > 0 ? Math.abs(slack) : -slack).toBeLessThan(1e-7);
    });
  },
);

test.each([
  [0.6, 26],
  [0.5, 35],
  [0.25, 69],
])('falling by 2 percent a step, a volume of %f is reached in iteration %i', (to, iteration) => {
  expect(
    steppedSchedule({ from: 1, to, growth: 'multiply', rate: 0.98, every: 1, delay: 0 }).values,
  ).toHaveLength(iteration + 1);
});
