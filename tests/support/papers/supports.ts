// The published cases of the three patents, as graphs. Each is the half MBB beam, which their drawings suggest.

import type { Json } from '../../../src/graph/values';
import type { NodeSketch, Sketches } from '../engine';
import { ALL } from '../mechanics';
import { chainOf, problemOf, stiffest } from '../studies';

function halfBeam(
  length: number,
  cell: number,
  material: NodeSketch = ['mechanics.material', { preset: 'unit' }],
): Sketches {
  return problemOf(
    ['mechanics.box', { size: [length, length / 3, 1], cell, flat: true }],
    material,
    [
      ['mechanics.support', { size: [0, ALL, ALL], holds: 'x' }],
      ['mechanics.support', { at: [length, 0, 0], size: [0, 0, 0], holds: 'y' }],
      ['mechanics.force', { at: [0, length / 3, 0], size: [0, 0, 0], force: [0, -1, 0] }],
    ],
  );
}

/** The plain trace, and one named `limited`. */
export function traceStudy(
  share: number,
  length = 198,
  values: Record<string, Json> = {},
): Sketches {
  const [settings, problem] = [{ radius: 3, ...values }, 'problem.problem'];
  return {
    ...halfBeam(length, 1, ['mechanics.material', { modulus: 2000, poisson: 0.39 }]),
    plain: ['optimize.pareto', settings, { problem }],
    limited: ['optimize.pareto', { ...settings, share }, { problem, reference: 'plain.table' }],
  };
}

/** The columns under the design that `density` names, cast at its smoothed surface. The node is named `columns`. */
export function columnsUnder(density: string, direction?: string): Sketches {
  return {
    shape: ['optimize.shape', {}, { density }],
    columns: [
      'orient.cost',
      { direction: [0, 1, 0] },
      { mesh: 'shape.mesh', ...(direction && { direction }) },
    ],
  };
}

export function undercutStudy({
  limit = Infinity,
  gray = Infinity,
  cell = 0.05,
  iterations = 450,
}): Sketches {
  const design = 'design.design';
  return stiffest(
    {
      ...halfBeam(6, cell),
      ...chainOf([['optimize.filter', { method: 'pde', radius: 3 * cell }]], { move: 0.1 }),
      objective: ['optimize.compliance', { penalty: 5 }, { design }],
      driver: ['optimize.mma'],
      undercut: ['overhang.undercut', { limit: Math.min(limit, 1e9) }, { design }],
      gray: ['optimize.grayness', { limit: Math.min(gray, 1) }, { design }],
      measure: ['overhang.measure', {}, { density: 'optimize.density' }],
      ...columnsUnder('optimize.density'),
    },
    { iterations },
    {
      driver: 'driver.driver',
      ...(limit < Infinity && { constraint1: 'undercut.response' }),
      ...(gray < Infinity && { constraint2: 'gray.response' }),
    },
  );
}

/** In the domain of the beam. With an `overhang`, Undercut Limit finds its own limit. */
export function slopedCantilever(overhang?: number): Sketches {
  const isLimited = overhang !== undefined;
  return {
    ...undercutStudy(isLimited ? { limit: 0, gray: 0.15 } : {}),
    ...problemOf(
      ['mechanics.box', { size: [6, 2, 1], cell: 0.05, flat: true }],
      ['mechanics.material', { preset: 'unit' }],
      [
        ['mechanics.support', { size: [0, ALL, ALL] }],
        ['mechanics.force', { at: [6, 1, 0], size: [0, 0, 0], force: [0, -1, 0] }],
      ],
    ),
    ...(isLimited && {
      undercut: ['overhang.undercut', { overhang }, { design: 'design.design' }],
    }),
  };
}

export interface JointCase {
  /** In degrees. With none, there is no limit. */
  readonly start?: number;
  readonly move?: number;
  readonly cell?: number;
  readonly every?: number;
  readonly limit?: number;
  readonly volume?: number;
  readonly radius?: number;
  readonly reference?: number;
}

export function jointStudy({
  start,
  move = 10,
  cell = 0.02,
  every = 25,
  limit = 0.3,
  volume = 0.5,
  radius = 0.35,
  reference = 1,
}: JointCase): Sketches {
  const [design, turn] = ['design.design', ((start ?? 0) * Math.PI) / 180];
  return stiffest(
    {
      ...halfBeam(3, cell),
      ...chainOf(
        [
          ['optimize.filter', { method: 'pde', radius }],
          ['optimize.projection', {}, { sharpness: 'harder.schedule' }],
        ],
        { move: 0.1 },
      ),
      harder: ['optimize.schedule', { to: 18, rate: 1.25, every, delay: 2 * every }],
      objective: ['optimize.compliance', { law: 'ramp', penalty: 8 }, { design }],
      volume: ['optimize.volume', { limit: volume }, { design }],
      way: ['overhang.direction', { start: [Math.cos(turn), Math.sin(turn), 0], move }],
      undercut: [
        'overhang.undercut',
        { limit, reference, overhang: 45, over: 0 },
        { design, direction: 'way.direction' },
      ],
      along: ['vector.split', {}, { vector: 'optimize.growth' }],
      ...columnsUnder('optimize.density', start === undefined ? undefined : 'optimize.growth'),
    },
    { iterations: 16 * every },
    start === undefined ? {} : { constraint1: 'undercut.response' },
  );
}

/** The patent gives the cells and the radius. The side of 200 and the arms of 80 are a guess. */
export function elbowJointStudy(settings: JointCase): Sketches {
  const corners = [
    [0, 0, 0],
    [200, 0, 0],
    [200, 80, 0],
    [80, 80, 0],
    [80, 200, 0],
    [0, 200, 0],
  ];
  return {
    ...jointStudy({ ...settings, limit: 0.1, radius: 24, reference: 200 }),
    corners: ['curve.points', { coordinates: corners }],
    outline: ['curve.polyline', { closed: true }, { points: 'corners.points' }],
    ...problemOf(
      ['mechanics.voxelize', { cell: 1.6, thickness: 1 }, { shape: 'outline.curve' }],
      ['mechanics.material', { modulus: 68_900, poisson: 0.3 }],
      [
        ['mechanics.support', { at: [0, 200, 0], size: [ALL, 0, 0] }],
        ['mechanics.force', { at: [200, 80, 0], size: [0, 0, 0], force: [0, -750, 0] }],
      ],
    ),
  };
}
