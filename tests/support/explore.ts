import { registry } from '../../nodes';
import { range, sum } from '../../src/base/arrays';
import {
  USUAL,
  type Goal,
  type Inputs,
  type Plan,
  type Row,
  type Span,
} from '../../src/explore/plan';
import { sweep } from '../../src/explore/sweep';
import { evaluateVariant, resultNames } from '../../src/explore/variants';
import type { GraphDocument } from '../../src/graph/document';
import type { Engine } from '../../src/graph/engine';
import type { Json } from '../../src/graph/values';
import { createEngine, files, graphOf, type NodeSketch } from './engine';

export const span = (name: string, from: number, to: number, more: Partial<Span> = {}): Span => ({
  name,
  from,
  to,
  count: USUAL.count,
  isWhole: false,
  ...more,
});
export const goal = (name: string, sense: Goal['sense'] = 'minimize', aim = 0): Goal => ({
  name,
  sense,
  aim,
});

type Evaluate = (number: number, inputs: Inputs) => Promise<Row>;

async function collect(
  plan: Plan,
  results: string[],
  evaluate: Evaluate,
  known: readonly Row[] = [],
): Promise<Row[]> {
  const rows = new Map(known.map((row) => [row.number, row]));
  const run: Evaluate = async (number, inputs) => {
    const row = await evaluate(number, inputs);
    rows.set(number, row);
    return row;
  };
  await sweep(plan, { results, known: rows, atOnce: 3, signal: new AbortController().signal, run });
  return [...rows.values()].toSorted((first, second) => first.number - second.number);
}

/** Its results are named f and g. A variant fails where it gives none. */
export function sweepFunction(
  plan: Plan,
  compute: (inputs: number[]) => Json[] | undefined,
  known?: readonly Row[],
) {
  const evaluate: Evaluate = async (number, inputs) => {
    const outputs = compute(inputs as number[]);
    return {
      number,
      inputs,
      outputs: outputs ?? [null, null],
      warnings: [],
      ...(!outputs && { error: 'No.' }),
    };
  };
  return collect(plan, ['f', 'g'], evaluate, known);
}

export function sweepGraph(document: GraphDocument, plan: Plan, engine: Engine = createEngine()) {
  const subject = { document, files, names: plan.ranges.map(({ name }) => name) };
  return collect(
    plan,
    resultNames(document, registry),
    async (number, inputs) => (await evaluateVariant(engine, subject, { number, inputs })).row,
  );
}

/** Zitzler, Deb and Thiele's first problem. Its front is g = 1 - √f. */
export function zdt1(count: number, population: number, generations: number) {
  const names = range(count).map((index) => `x${index}`);
  const total = (index: number) => (index === 1 ? 'x1.value' : `sum${index}.value`);
  const document = graphOf({
    ...Object.fromEntries(
      names.map((name): [string, NodeSketch] => [name, ['input.slider', { value: 0.5, max: 1 }]]),
    ),
    ...Object.fromEntries(
      range(count)
        .slice(2)
        .map((index): [string, NodeSketch] => [
          `sum${index}`,
          ['math.expression', {}, { a: total(index - 1), b: `x${index}.value` }],
        ]),
    ),
    distance: [
      'math.expression',
      { formula: '1 + 9 * a / b', b: count - 1 },
      { a: total(count - 1) },
    ],
    second: [
      'math.expression',
      { formula: 'b * (1 - sqrt(a / b))' },
      { a: 'x0.value', b: 'distance.value' },
    ],
    f: ['output.result', { goal: 'minimize' }, { value: 'x0.value' }],
    g: ['output.result', { goal: 'minimize' }, { value: 'second.value' }],
  });
  const plan: Plan = {
    method: 'evolve',
    ranges: names.map((name) => span(name, 0, 1)),
    goals: [goal('f'), goal('g')],
    population,
    generations,
    seed: 1,
  };
  return { document, plan };
}

/** The mean distance from points of the true front to the nearest that was found. */
export function distanceFromZdt1(front: readonly Row[]): number {
  const nearest = (f: number) =>
    Math.min(
      ...front.map(({ outputs }) =>
        Math.hypot(Number(outputs[0]) - f, Number(outputs[1]) - 1 + Math.sqrt(f)),
      ),
    );
  return sum(range(101), (step) => nearest(step / 100)) / 101;
}

/** A quick graph that reads a model, writes a file, and fails where `x` is negative. */
export const SCALED = graphOf({
  model: ['input.file', { value: 'sample:mushroom' }],
  x: ['input.slider', { value: 1, min: 0.5, max: 2 }],
  count: ['input.slider', { value: 1, min: 1, max: 4, step: 1 }],
  label: ['input.text', { value: 'a' }],
  load: ['cluster.load', {}, { file: 'model.value', scale: 'x.value' }],
  row: ['array.linear', {}, { geometry: 'load.mesh', count: 'count.value' }],
  measure: ['mesh.measure', {}, { mesh: 'load.mesh' }],
  volume: ['output.result', {}, { value: 'measure.volume' }],
  text: ['output.result', {}, { value: 'label.value' }],
  export: ['output.mesh', {}, { mesh: 'load.mesh' }],
});
