// The studies of Dapogny and others.

import type { NodeSketch, Sketches, Values } from '../engine';
import { ALL } from '../mechanics';
import { columnOf, problemOf } from '../studies';

const POINT = [0, 0, 0];
const down = (at: number[]): NodeSketch => [
  'mechanics.force',
  { at, size: POINT, force: [0, -1, 0] },
];

/** The paper gives neither the size of the L nor the places of the beam's loads. */
const CASES = {
  cantilever: {
    size: [1, 0.5],
    limit: 40,
    conditions: [['mechanics.support', { size: [0, ALL, 0] }], down([1, 0.25, 0])],
  },
  ell: {
    size: [1, 1],
    limit: 150,
    conditions: [
      ['mechanics.support', { at: [0.2, 1, 0], size: [0.4, 0, 0] }],
      down([1, 0.2, 0]),
      ['mechanics.keep', { at: [1, 1, 0], size: [1.2, 1.2, 0], density: 0 }],
    ],
  },
  beam: {
    size: [3, 1],
    limit: 100,
    conditions: [
      ['mechanics.support', { size: [0, ALL, 0], holds: 'x' }],
      ['mechanics.support', { at: [3, 0, 0], size: POINT, holds: 'y', pad: 0.04 }],
      down([0.5, 1, 0]),
    ],
  },
} satisfies Record<string, { size: number[]; limit: number; conditions: NodeSketch[] }>;

export const MOLDED: NodeSketch = [
  'mechanics.material',
  { preset: 'unit', modulus: 1.93, poisson: 0.2 },
];

export interface Shaping {
  readonly name?: keyof typeof CASES;
  /** Cells along X. */
  readonly columns: number;
  readonly model: Values;
  readonly outline?: Values;
  readonly limit?: number;
  readonly thickness?: number;
  readonly iterations?: number;
  /** A design.vtk to begin from; or with `refinement`, to stay within. */
  readonly from?: string;
  readonly refinement?: number;
}

export function shapeStudy({
  name = 'cantilever',
  columns,
  model,
  from,
  refinement,
  thickness,
  iterations = 300,
  ...given
}: Shaping): Sketches {
  const { size, limit, conditions } = CASES[name];
  const [design, isWarm] = [{ design: 'design.design' }, from && !refinement];
  const domain: NodeSketch = refinement
    ? ['optimize.domain', { refinement }, { density: 'saved.field' }]
    : ['mechanics.box', { size: [...size, 1], cell: size[0] / columns, flat: true }];
  return {
    ...(from && { saved: ['field.import', { file: from }] }),
    ...(isWarm && { begun: ['optimize.field', { name: 'distance' }, { density: 'saved.field' }] }),
    ...problemOf(domain, MOLDED, conditions),
    outline: [
      'anisotropy.outline',
      { spacing: size[1] / 2, holes: isWarm ? 0 : 0.4, ...given.outline },
      isWarm ? { start: 'begun.field' } : {},
    ],
    design: ['anisotropy.model', model, { design: 'outline.design' }],
    objective: ['anisotropy.mass', {}, design],
    stiff: ['optimize.compliance', { limit: given.limit ?? limit }, design],
    thin: ['anisotropy.thickness', { thickness: thickness ?? 1 }, design],
    optimize: [
      'optimize.run',
      { iterations },
      {
        problem: 'problem.problem',
        objective: 'objective.response',
        constraint0: 'stiff.response',
        ...(thickness && { constraint1: 'thin.response' }),
      },
    ],
    compliance: columnOf('figures', 'compliance'),
    analyzed: columnOf('figures', 'mass as analyzed'),
    ...(thickness && {
      mean: columnOf('figures', 'thickness'),
      greatest: columnOf('figures', 'greatest thickness'),
    }),
  };
}

export const SHAPED = {
  start: 'optimize.start',
  mass: 'optimize.objective',
  analyzed: 'analyzed.last',
  compliance: 'compliance.last',
  iterations: 'optimize.iterations',
  seconds: 'optimize.secondsPerIteration',
};
export const THICKNESSES = { mean: 'mean.last', greatest: 'greatest.last' };
