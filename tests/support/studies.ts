// Studies as small graphs.

import type { Field } from '../../src/geometry/field/field';
import type { GridValues } from '../../src/geometry/field/grid-field';
import type { Json } from '../../src/graph/values';
import { gridValuesOf } from '../../src/optimize/shape';
import { evaluate, graphOf, type NodeSketch, type Sketches } from './engine';

export function beamOf(name: string, grid: string): Sketches {
  return { problem: ['mechanics.beam', { case: name, grid }] };
}

/** A column of one of the tables that Optimize gives. */
export function columnOf(table: string, heading: string): NodeSketch {
  return ['list.column', { name: heading }, { table: `optimize.${table}` }];
}

/** Variables and a row of maps, the last of which is named `design`. */
export function chainOf(
  maps: readonly NodeSketch[],
  variables: Record<string, Json> = {},
): Sketches {
  const idOf = (index: number) => (index === maps.length ? 'design' : `step${index}`);
  const sketches = maps.map(([type, values, wires], index) => [
    idOf(index + 1),
    [type, values, { design: `${idOf(index)}.design`, ...wires }],
  ]);
  return { [idOf(0)]: ['optimize.variables', variables], ...Object.fromEntries(sketches) };
}

export function problemOf(
  domain: NodeSketch,
  material: NodeSketch,
  conditions: readonly NodeSketch[],
): Sketches {
  const ids = conditions.map((_, index) => `condition${index}`);
  return {
    domain,
    material,
    ...Object.fromEntries(conditions.map((condition, index) => [ids[index], condition])),
    problem: [
      'mechanics.problem',
      {},
      {
        domain: 'domain.domain',
        material: 'material.material',
        ...Object.fromEntries(ids.map((id) => [id, `${id}.condition`])),
      },
    ],
  };
}

/** The least compliance of `problem` and `design` in half the volume, unless the sketches say otherwise. */
export function stiffest(
  sketches: Sketches,
  settings: Record<string, Json> = {},
  wires: Record<string, string> = {},
): Sketches {
  return {
    objective: ['optimize.compliance', {}, { design: 'design.design' }],
    volume: ['optimize.volume', { limit: 0.5 }, { design: 'design.design' }],
    optimize: [
      'optimize.run',
      settings,
      {
        problem: 'problem.problem',
        objective: 'objective.response',
        constraint0: 'volume.response',
        ...wires,
      },
    ],
    ...sketches,
  };
}

export async function runStudy(sketches: Sketches) {
  const report = await evaluate(graphOf(sketches));
  if (report.errors.length > 0) throw new Error(report.errors.join());
  const results = report.outputs('optimize');
  return {
    ...report,
    results,
    objective: Number(results.objective),
    iterations: Number(results.iterations),
    density: gridValuesOf(results.density as Field, 'Density'),
  };
}

/** Of the response named `response`, against central differences. */
export async function gradientError(
  sketches: Sketches,
  settings: Record<string, Json> = {},
): Promise<number> {
  const report = await evaluate(
    graphOf({
      ...sketches,
      check: [
        'optimize.check-gradient',
        { steps: [1e-3, 1e-4, 1e-5], ...settings },
        { problem: 'problem.problem', response: 'response.response' },
      ],
    }),
  );
  if (report.errors.length > 0) throw new Error(report.errors.join());
  return Number(report.outputs('check').error);
}

export function meanOf({ values, inside }: GridValues): number {
  return (
    values.reduce((total, value) => total + value, 0) /
    inside.reduce((total, flag) => total + flag, 0)
  );
}

/** The cantilever of Bender's thesis, with the volume that a node gives. */
export function besoCantilever(pace: NodeSketch): Sketches {
  return stiffest(
    {
      problem: ['mechanics.beam', { case: 'cantilever', grid: '120x60' }],
      ...chainOf([['optimize.filter', { method: 'mean-sensitivity', radius: 3 }]], {
        least: 0.001,
      }),
      pace,
      volume: ['optimize.volume', {}, { design: 'design.design', limit: 'pace.schedule' }],
      driver: ['optimize.beso'],
    },
    {},
    { driver: 'driver.driver' },
  );
}

export const TWO_PERCENT: NodeSketch = [
  'optimize.schedule',
  { from: 1, to: 0.5, rate: 0.98, every: 1 },
];
