import { describe, expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { dotOf, totalOf } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import type { Table } from '../../src/base/table';
import type { Field } from '../../src/geometry/field/field';
import type { GridValues } from '../../src/geometry/field/grid-field';
import type { Build } from '../../src/geometry/grid/builds';
import { bakeDesign, bakedOutcome } from '../../src/optimize/bake';
import { grayness } from '../../src/optimize/meters/grayness';
import { createTriangularFilter, createViolation } from '../../src/optimize/overhang/adaptive';
import { overhangOf, propsFor } from '../../src/optimize/overhang/courses';
import { tightened } from '../../src/optimize/overhang/phases';
import {
  checkPrintability,
  solidOf,
  unsupportedCells,
} from '../../src/optimize/overhang/printability';
import { createDetector } from '../../src/optimize/overhang/quadratic';
import { gridValuesOf } from '../../src/optimize/shape';
import { densityOn, isInTee } from '../support/densities';
import { evaluate, example, graphOf, type NodeSketch, type Sketches } from '../support/engine';
import { ALL, gridOf } from '../support/mechanics';
import { chainOf, meanOf, problemOf, runStudy, stiffest } from '../support/studies';

test.each([
  ['cantilever', '150x60', 71.894],
  ['cantilever', '240x60', 269.324],
  ['mbb', '240x80', 130.75],
  ['mbb', '150x50', 129.131],
  ['cantilever', '150x50', 118.612],
])('the solid %s of %s gives %f', async (name, grid, right) => {
  const { outputs, warnings } = await evaluate(
    graphOf({
      beam: ['mechanics.beam', { case: name, grid }],
      solid: ['mechanics.analyze', {}, { problem: 'beam.problem' }],
    }),
  );
  expect([outputs('solid').compliance, warnings]).toEqual([expect.closeTo(right, 2), []]);
});

describe('the detector', () => {
  const count = ({ grid, values }: GridValues, build: Build = 'up', overhang = 45, layers = 1) =>
    dotOf(values, createDetector(grid, build, { overhang, layers, threshold: 0 })(values));

  test('finds 6 cells of a T, and none when that is upside down', () => {
    const tee = densityOn(gridOf([15, 8]), isInTee);
    expect([count(tee), count(tee, 'down')]).toEqual([6, 0]);
  });

  test('finds none just when printing loses none', () => {
    const random = createRandom(3);
    const designs = range(300).map(() => densityOn(gridOf([6, 5]), () => random() < 0.7));
    expect(designs.map((design) => count(design) === 0)).toEqual(
      designs.map((design) => totalOf(unsupportedCells(design, 'up', 45)) === 0),
    );
    expect(new Set(designs.map((design) => count(design) === 0)).size).toBe(2);
  });

  test('in a solid passes a chain along a face diagonal, and no cell of one along the body diagonal', () => {
    const grid = gridOf([6, 6, 6]);
    expect([
      count(densityOn(grid, (x, y, z) => x === z && y === 0)),
      count(densityOn(grid, (x, y, z) => x === z && y === z)),
    ]).toEqual([0, 5]);
  });

  test.each([
    [45, 1, '-1,1 0,1 1,1', 45],
    [30, 2, '-1,2 0,1 1,2', 26.565],
    [60, 2, '-3,2 -2,2 -1,1 0,1 1,1 2,2 3,2', 56.31],
  ])(
    'at %i° over %i layers has the props %s, which pass a ramp of %f° and no flatter',
    (overhang, layers, listed, enforced) => {
      const grid = gridOf([120, 60]);
      const props = propsFor(grid, 'up', overhang, layers);
      expect(props.map(([across, , depth]) => `${across},${depth}`).join(' ')).toBe(listed);
      expect(overhangOf(props, grid, 'up')).toBeCloseTo(enforced, 2);
      const ramp = (angle: number) =>
        count(
          densityOn(grid, (x, y) => x <= 2 + y * Math.tan((angle * Math.PI) / 180) + 1e-9),
          'up',
          overhang,
          layers,
        );
      expect([ramp(enforced - 0.01), ramp(enforced + 5) > 0]).toEqual([0, true]);
    },
  );
});

describe('the adaptive measure', () => {
  const violationOf = ({ grid, values }: GridValues, hasOwnTerm = false) =>
    createViolation(grid, 'up', { norm: 60, steepness: 150, allowance: 0.03 })(values, hasOwnTerm);

  test.each([
    [0, 1.018479],
    [1, 0.002787],
    [2, 0.00020679],
    [3, 0],
  ])('of a cell on %i solid props is %f', (props, right) => {
    expect(
      violationOf(densityOn(gridOf([3, 2]), (x, y) => (y === 1 ? x === 1 : x < props))).value,
    ).toBeCloseTo(right, 6);
  });

  test('of a uniform block comes from its sides alone', () => {
    expect(violationOf(densityOn(gridOf([150, 50]), () => 1)).value).toBeCloseTo(0.020265, 6);
    const [narrow, wide] = [5, 50].map(
      (width) => violationOf(densityOn(gridOf([width, 9]), () => 0.4)).value,
    );
    expect(wide).toBeCloseTo(narrow, 12);
  });

  test('as published has a gradient that only adds material, and lacks just the own term', () => {
    const design = densityOn(gridOf([3, 2]), (x, y) => (y === 0 ? 0.2 : x === 1 ? 0.81 : 0));
    const [published, exact] = [false, true].map(
      (hasOwnTerm) => violationOf(design, hasOwnTerm).gradient,
    );
    const correction = 3 ** (1 / 60);
    expect(Math.max(...published)).toBe(0);
    expect(Array.from(exact, (slope, cell) => slope - published[cell])).toEqual([
      0,
      0,
      0,
      0,
      expect.closeTo(correction * (0.9 + 0.61 / 1.8), 9),
      0,
    ]);
  });

  test('has a filter that spreads a spike over 7, 5, 3 and 1 cells toward the plate', () => {
    const spike = densityOn(gridOf([15, 12]), (x, y) => -Number(x === 7 && y === 6));
    const spread = createTriangularFilter(spike.grid, 'up', 3.5)(spike.values);
    expect(
      range(12).map(
        (y) => spread.subarray(15 * y, 15 * y + 15).filter((value) => value < 0).length,
      ),
    ).toEqual([0, 0, 0, 1, 3, 5, 7, 0, 0, 0, 0, 0]);
  });

  test('has a limit that falls as published', () => {
    expect(
      [10, 50, 100].map((iterations) => tightened({ tightening: 1.3, rest: 0.1 }, iterations)),
    ).toEqual([0.79231, 0.3424, 0.16528].map((share) => expect.closeTo(share, 5)));
  });
});

describe('a run', () => {
  async function runExample(settings: Parameters<typeof example>[1]) {
    const { outputs, results, errors } = await evaluate(
      example('self-supporting', { grid: '60x24', radius: 1.8, ...settings }),
      undefined,
      ['export', 'compliance', 'direction'],
    );
    expect(errors).toEqual([]);
    return {
      design: gridValuesOf(outputs('square').density as Field, 'Density'),
      build: results.get('build') as Build,
      compliance: Number(results.get('compliance')),
      outputs,
    };
  }
  const lostShare = (design: GridValues, build: Build, overhang = 45) =>
    totalOf(unsupportedCells(design, build, overhang)) / totalOf(solidOf(design.values));
  const freeBeam = (name: string) =>
    runStudy(
      stiffest({
        problem: ['mechanics.beam', { case: name, grid: '60x24' }],
        ...chainOf([['optimize.filter', { radius: 1.8 }]]),
      }),
    );

  test.each([
    ['layer', 'up', 45],
    ['layer', 'auto', 30],
    ['length-scale', 'up', 45],
    ['front', 'up', 60],
    ['quadratic', 'auto', 45],
    ['adaptive', 'auto', 60],
  ])(
    'by %s, built %s at %i°, prints, keeps its volume and costs little',
    async (method, wanted, overhang) => {
      const [{ design, build, compliance }, free] = await Promise.all([
        runExample({ case: 'cantilever', method, build: wanted, overhang }),
        freeBeam('cantilever'),
      ]);
      expect(lostShare(design, build, overhang)).toBeLessThanOrEqual(0.01);
      expect(grayness(design.values, design.inside)).toBeLessThan(0.1);
      expect(Math.abs(meanOf(design) - 0.5)).toBeLessThan(0.01);
      expect(compliance / free.objective).toBeLessThan(1.3);
      expect(design.grid.counts).toEqual([60, 24, 1]);
    },
  );

  test.each([0.45, 0.5, 0.55])(
    'by the adaptive constraint, forced upward at a volume of %f, tightens until it prints',
    async (volume) => {
      const settings = { case: 'cantilever', grid: '60x20', radius: 2.4, volume };
      const { design } = await runExample({ ...settings, method: 'adaptive', build: 'up' });
      expect(lostShare(design, 'up')).toBeLessThanOrEqual(0.01);
    },
  );

  test('with no limit does not print, and cutting off what falls would take much of its volume', async () => {
    expect(lostShare((await freeBeam('mbb')).density, 'up')).toBeGreaterThan(0.1);
  });

  test('by the quadratic constraint goes through three phases, ends solid and void, and keeps its direction when baked', async () => {
    const { design, outputs } = await runExample({
      case: 'cantilever',
      method: 'quadratic',
      build: 'auto',
    });
    const history = outputs('quadratic/optimize').history as Table;
    expect([...new Set(history.columns.find(({ name }) => name === 'phase')?.values)]).toEqual([
      1, 2, 3,
    ]);
    expect([new Set(design.values), totalOf(design.values)]).toEqual([new Set([0, 1]), 720]);
    // Three props under a square cell.
    const { columns } = outputs('quadratic/optimize').figures as Table;
    expect(columns.find(({ name }) => name === 'enforced overhang')?.values[0]).toBeCloseTo(45, 9);
    expect(bakedOutcome(bakeDesign(design, history), design.grid).build).toBe(design.build);
  });

  const column = (isUpright: boolean, more: Sketches): Sketches => {
    const turned = (x: number, y: number) => (isUpright ? [y, x, 0] : [x, y, 0]);
    const conditions: NodeSketch[] = [
      ['mechanics.support', { size: turned(0, ALL) }],
      ['mechanics.force', { at: turned(36, 8), size: [0, 0, 0], force: turned(0, -1) }],
    ];
    return {
      ...problemOf(
        ['mechanics.box', { size: turned(36, 16).with(2, 1), cell: 1, flat: true }],
        ['mechanics.material'],
        conditions,
      ),
      ...more,
    };
  };

  test('turns its choice of direction with the problem', async () => {
    const held: Sketches = {
      ...chainOf([['optimize.filter', { radius: 1.5 }], ['optimize.projection']]),
      held: ['overhang.quadratic', {}, { design: 'design.design' }],
    };
    const runs = await Promise.all(
      [false, true].map((isUpright) =>
        runStudy(
          stiffest(column(isUpright, held), { iterations: 40 }, { constraint1: 'held.response' }),
        ),
      ),
    );
    expect([
      ['right', 'up'],
      ['left', 'down'],
    ]).toContainEqual(runs.map(({ results }) => results.build));
  });

  test('that leaves a zone in mid-air says so and marks it, and Keep Printable carries that zone', async () => {
    const floating: Sketches = {
      ...problemOf(
        ['mechanics.box', { size: [30, 20, 1], cell: 1, flat: true }],
        ['mechanics.material'],
        [
          ['mechanics.support', { size: [ALL, 0, 0] }],
          ['mechanics.force', { at: [3, 20, 0], size: [2, 0, 0], force: [0, -1, 0] }],
          ['mechanics.keep', { at: [24, 16, 0], size: [6, 2, 0] }],
        ],
      ),
      ...chainOf(
        [['optimize.filter', { radius: 1.5 }], ['optimize.projection'], ['overhang.layer-filter']],
        { move: 0.1 },
      ),
      volume: ['optimize.volume', { limit: 0.35 }, { design: 'design.design' }],
      held: ['overhang.keep-printable', { limit: 0.03 }, { design: 'design.design' }],
    };
    const [loose, kept] = await Promise.all(
      [{}, { constraint1: 'held.response' }].map((wires) =>
        runStudy(stiffest(floating, {}, wires as Record<string, string>)),
      ),
    );
    expect(loose.warnings.join()).toMatch(
      /Built up, \d+ cells .* mid-air, as at \(2\d\.5; 1\d\.5\)/,
    );
    expect(loose.density.others?.at(-1)?.values[24 + 30 * 16]).toBe(1);
    expect(kept.warnings).toEqual([]);
  });

  test('with a length scale has no thinner member than that, and a larger one leaves fewer', async () => {
    const scaled = (solidRadius: number) =>
      runStudy(
        stiffest(
          {
            problem: ['mechanics.beam', { case: 'cantilever', grid: '60x30' }],
            ...chainOf([], { move: 0.05 }),
            harder: ['optimize.schedule', { to: 30, rate: 1.02, every: 1 }],
            scale: [
              'cluster.length-scale',
              { solidRadius, voidRadius: 2 },
              { design: 'design.design', sharpness: 'harder.schedule' },
            ],
            objective: ['optimize.compliance', {}, { design: 'scale.stiff' }],
            volume: ['optimize.volume', { limit: 0.45 }, { design: 'scale.heavy' }],
          },
          { iterations: 220 },
        ),
      );
    const [fine, coarse] = (await Promise.all([2, 4].map(scaled))).map(({ density }) => density);
    const thin = (design: GridValues, solidRadius: number) =>
      checkPrintability(design, design.inside, {
        build: 'right',
        overhang: 45,
        solidRadius,
        voidRadius: 0,
      }).thin;
    expect([thin(fine, 2) < 0.3, thin(coarse, 3) < thin(fine, 3)]).toEqual([true, true]);
    expect(0.45 - meanOf(fine)).toBeLessThan(0.015);
  });
});
