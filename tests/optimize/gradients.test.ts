import { describe, expect, test } from 'vitest';
import type { NodeSketch, Sketches } from '../support/engine';
import { ALL } from '../support/mechanics';
import { chainOf, gradientError } from '../support/studies';

const CONE: NodeSketch = ['optimize.filter', { radius: 2.6 }];
const CHAINS: Record<string, NodeSketch[]> = {
  'no map': [],
  'the density filter': [CONE],
  'the PDE filter': [['optimize.filter', { method: 'pde', radius: 3 }]],
  'a projection': [CONE, ['optimize.projection', { sharpness: 6, threshold: 0.4 }]],
  symmetry: [['optimize.symmetry', { across: 'xy' }], CONE],
  ...Object.fromEntries(
    ['intersect', 'unite', 'subtract', 'average'].map((operation) => [
      operation,
      [['optimize.filter', { radius: 2 }, { design: `${operation}.design` }]],
    ]),
  ),
};

/** Cells that are not cubes, with two load cases, weight, heat and both kinds of zone. */
function problemIn(flat: boolean): Sketches {
  const wall = { at: [0, 0, 0], size: [0, ALL, ALL] };
  const conditions: Sketches = {
    support: ['mechanics.support', wall],
    down: [
      'mechanics.force',
      { at: [10, 0, 0], size: [0, 0, ALL], force: [0, -1, 0], loadCase: 'down' },
    ],
    press: ['mechanics.pressure', { at: [8, 6, 0], size: [4, 0, ALL], loadCase: 'press' }],
    weight: ['mechanics.gravity', { acceleration: [2000, -9000, 0] }],
    sink: ['mechanics.temperature', { ...wall, temperature: 20 }],
    heat: ['mechanics.heat', { at: [7, 3, 0], size: [4, 4, ALL], power: 0.01 }],
    solid: ['mechanics.keep', { at: [9, 1, 0], size: [2, 2, ALL] }],
    hole: ['mechanics.keep', { at: [4, 3, 0], size: [2, 2, ALL], density: 0 }],
  };
  const wires = Object.keys(conditions).map((id, index) => [
    `condition${index}`,
    `${id}.condition`,
  ]);
  return {
    ...conditions,
    box: ['mechanics.box', { size: [10, 6, 3], cell: 1, stretch: [1, 1.2, 1.5], flat }],
    problem: ['mechanics.problem', {}, { domain: 'box.domain', ...Object.fromEntries(wires) }],
  };
}

/** A second block of variables, and a branch of the first, to combine with. */
const BRANCHES: Sketches = {
  first: ['optimize.variables'],
  other: ['optimize.variables', { name: 'other' }],
  blurred: ['optimize.filter', {}, { design: 'first.design' }],
  intersect: [
    'optimize.combine',
    { operation: 'intersect' },
    { first: 'first.design', second: 'other.design' },
  ],
  unite: [
    'optimize.combine',
    { operation: 'unite' },
    { first: 'first.design', second: 'blurred.design' },
  ],
  subtract: [
    'optimize.combine',
    { operation: 'subtract' },
    { first: 'blurred.design', second: 'other.design' },
  ],
  average: [
    'optimize.combine',
    { operation: 'average' },
    { first: 'first.design', second: 'first.design' },
  ],
};

describe.each([true, false])('gradients match central differences (flat: %s)', (flat) => {
  const errorOf = (maps: NodeSketch[], [type, values]: NodeSketch) =>
    gradientError({
      ...problemIn(flat),
      ...BRANCHES,
      ...chainOf(maps),
      response: [type, values, { design: 'design.design' }],
    });

  test.each(Object.entries(CHAINS))('through %s', async (_, maps) => {
    expect(await errorOf(maps, ['optimize.compliance'])).toBeLessThan(1e-5);
    expect(await errorOf(maps, ['optimize.volume'])).toBeLessThan(1e-5);
  });

  test.each<NodeSketch>([
    ['optimize.compliance', { law: 'ramp', penalty: 8 }],
    ['optimize.compliance', { penalty: 2.3, floor: 0.01, loadCase: 'press' }],
    ['optimize.thermal-compliance', {}],
  ])('of %s with %o', async (...response) => {
    expect(await errorOf([CONE], response)).toBeLessThan(1e-5);
  });

  test('but for the sensitivity filter', async () => {
    expect(
      await errorOf([['optimize.filter', { method: 'sensitivity' }]], ['optimize.compliance']),
    ).toBeGreaterThan(0.01);
  });
});
