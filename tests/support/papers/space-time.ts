// The studies of Yang and others.

import type { Sketches, Values } from '../engine';
import { ALL } from '../mechanics';
import { chainOf, columnOf, problemOf } from '../studies';

const POINT = [0, 0, 0];
const DOWN = [0, -1, 0];
const LEFT = { size: [0, ALL, ALL] };

/** Each has its domain, what holds it, and its forces. */
const CASES = {
  cantilever: [
    { size: [1.2, 0.6, 1], elements: [79, 39, 1] },
    LEFT,
    { at: [1.2, 0.6, 0], size: POINT, force: DOWN },
  ],
  annulus: [
    { shape: 'quarter-annulus', size: [1, 1, 1], elements: [79, 39, 1], degree: 3 },
    LEFT,
    { at: [1, 0, 0], size: POINT, force: [-1, 0, 0] },
  ],
  ell: [
    { shape: 'l-shape', inner: 0.4, size: [1, 1, 1], elements: [80, 39, 1] },
    { at: [0, 1, 0], size: [ALL, 0, 0] },
    { at: [1, 0.4, 0], size: POINT, force: DOWN },
  ],
  solid: [
    { shape: 'box', size: [1.2, 0.3, 0.6], elements: [39, 4, 19] },
    LEFT,
    { at: [1.2, 0, 0.6], size: [0, ALL, 0], force: [0, 0, -1] },
  ],
} satisfies Record<string, Values[]>;

export function splineProblem(name: keyof typeof CASES, refinement: Values = {}): Sketches {
  const [domain, support, force] = CASES[name];
  return problemOf(
    ['spline.domain', { ...domain, ...refinement }],
    ['mechanics.material', { preset: 'unit' }],
    [
      ['mechanics.support', support],
      ['mechanics.force', force],
    ],
  );
}

export interface Sequencing {
  readonly name?: keyof typeof CASES;
  readonly refinement?: Values;
  readonly importance: number;
  readonly count?: number;
  readonly volume?: number;
  readonly radius?: number;
  /** The limit on the unevenness of the layers. */
  readonly even?: number;
  readonly isCoupled?: boolean;
  readonly iterations?: number;
  readonly time?: Values;
  readonly variables?: Values;
}

export function sequenceStudy(given: Sequencing): Sketches {
  const {
    name = 'cantilever',
    importance,
    count = 20,
    volume = 0.6,
    radius = 0.045,
    even = ALL,
    iterations = 500,
  } = given;
  const [design, stages] = [{ design: 'design.design' }, { stages: 'stages.stages' }];
  return {
    ...splineProblem(name, given.refinement),
    harder: ['optimize.schedule', { from: 1, to: 7, growth: 'add', rate: 2, every: 20 }],
    sooner: [
      'optimize.schedule',
      { from: 10, to: 6.5 * count, growth: 'add', rate: 1.5 * count, every: 30 },
    ],
    ...chainOf(
      [
        ['optimize.filter', { method: 'shepard', radius }],
        ['optimize.projection', {}, { sharpness: 'harder.schedule' }],
      ],
      given.variables,
    ),
    time: [
      'time.field',
      { size: name === 'solid' ? [ALL, ALL, 0] : [ALL, 0, 0], ...given.time },
      given.isCoupled ? { density: 'design.design' } : {},
    ],
    stages: [
      'time.stages',
      { count },
      { ...design, time: 'time.time', sharpness: 'sooner.schedule' },
    ],
    stiff: ['optimize.compliance', { floor: 1e-6 }, design],
    sag: ['time.self-weight', { importance }, stages],
    objective: [
      'optimize.combine-responses',
      {},
      { response0: 'stiff.response', response1: 'sag.response' },
    ],
    volume: ['optimize.volume', { limit: volume }, design],
    paced: ['time.volumes', { volume }, stages],
    even: ['time.even-layers', { limit: even }, { time: 'time.time' }],
    optimize: [
      'optimize.run',
      { iterations, steadiness: 1e-5 },
      {
        problem: 'problem.problem',
        objective: 'objective.response',
        constraint0: 'volume.response',
        constraint1: 'paced.response',
        constraint2: 'even.response',
      },
    ],
    compliance: columnOf('figures', 'compliance'),
    gap: columnOf('figures', 'stage volumes'),
    unevenness: columnOf('figures', 'unevenness'),
    spread: columnOf('figures', 'spread'),
    sags: columnOf('stages', 'compliance'),
  };
}

export const SEQUENCED = {
  compliance: 'compliance.last',
  gap: 'gap.last',
  unevenness: 'unevenness.last',
  spread: 'spread.last',
  sags: 'sags.values',
  iterations: 'optimize.iterations',
  seconds: 'optimize.secondsPerIteration',
};

const ROOT = Math.SQRT1_2;

/** A quarter of a ring with radii of 10 and 20. */
export const ANNULUS_FILE = `# nurbs geometry v.2.1
2 2 1 0 0
PATCH 1
2 1
3 2
0 0 0 1 1 1
0 0 1 1
0 ${10 * ROOT} 10 0 ${20 * ROOT} 20
10 ${10 * ROOT} 0 20 ${20 * ROOT} 0
1 ${ROOT} 1 1 ${ROOT} 1
`;
