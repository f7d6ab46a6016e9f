import { describe, expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { totalOf } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import type { GridValues } from '../../src/geometry/field/grid-field';
import { BUILDS } from '../../src/geometry/grid/builds';
import { createVolumeProjection, sharpenAbout } from '../../src/optimize/maps/keep-volume';
import { morph } from '../../src/optimize/maps/morph';
import { Network } from '../../src/optimize/network';
import { gridForAngle } from '../../src/optimize/overhang/angle-grid';
import { createLayerFilter } from '../../src/optimize/overhang/layer-filter';
import {
  checkPrintability,
  spread,
  unsupportedCells,
} from '../../src/optimize/overhang/printability';
import { resample, truncate } from '../../src/optimize/resample';
import { createSchedule } from '../../src/optimize/schedule';
import { mapDesign } from '../../src/optimize/study';
import { densityOn, isInTee } from '../support/densities';
import type { NodeSketch, Sketches } from '../support/engine';
import { gridOf, MOMENT, withSetting } from '../support/mechanics';
import { chainOf, gradientError } from '../support/studies';

const NOISE = densityOn(gridOf([20, 12]), createRandom(7));

const filtered = ({ grid, values }: GridValues, isCorrected = false) =>
  withSetting(grid, (setting) =>
    createLayerFilter(
      { is: 'layer-filter', build: 'up', norm: 40, softness: 1e-4, isCorrected },
      setting,
    ).forward([values], MOMENT),
  );

describe('morphology', () => {
  const smoothly = (values: Float64Array, operation: 'dilate' | 'erode', padded = false) =>
    withSetting(NOISE.grid, async (setting) => {
      const network = new Network(setting);
      const variables = mapDesign({ is: 'variables', name: 'density', move: 0, least: 0 });
      const stage = network.add(
        morph(variables, {
          operation,
          padded,
          radius: createSchedule([3]),
          sharpness: createSchedule([8]),
        }),
      );
      await network.forward(values, MOMENT);
      return stage.values;
    });
  const open = (design: GridValues, phase = 0) =>
    spread(spread(design.values, design, 3, phase), design, 3, 1 - phase);

  test('erodes a solid as it dilates a void, and with padding erodes from the edge', async () => {
    const dilated = await smoothly(
      NOISE.values.map((value) => 1 - value),
      'dilate',
    );
    (await smoothly(NOISE.values, 'erode')).forEach((value, cell) =>
      expect(value).toBeCloseTo(1 - dilated[cell], 12),
    );
    const eroded = await smoothly(
      NOISE.values.map(() => 1),
      'erode',
      true,
    );
    expect([eroded[10] < 0.1, eroded[130]]).toEqual([true, expect.closeTo(1, 12)]);
  });

  test('opens and closes once and for all, on the two sides of a design', () => {
    const blobs = densityOn(
      gridOf([40, 30]),
      (x, y) => Math.sin(x / 3) + Math.cos((x * y) / 60) > 0.1,
    );
    const [opened, closed] = [open(blobs), open(blobs, 1)];
    expect([open({ ...blobs, values: opened }), open({ ...blobs, values: closed }, 1)]).toEqual([
      opened,
      closed,
    ]);
    expect(
      blobs.values.every((value, cell) => opened[cell] <= value && value <= closed[cell]),
    ).toBe(true);
  });

  test.each([
    [4, 20],
    [5, 0],
  ])(
    'at a radius of 3, a bar or a slot %i wide breaks the rule in %i%% of the cells',
    (width, share) => {
      const rules = { build: 'up', overhang: 45, solidRadius: 3, voidRadius: 3 } as const;
      const [bar, slot] = [true, false].map((isBar) =>
        densityOn(gridOf([20, 10]), (x) => (x >= 8 && x < 8 + width) === isBar),
      );
      expect([
        checkPrintability(bar, bar.inside, rules).thin,
        checkPrintability(slot, slot.inside, rules).narrow,
      ]).toEqual([share, share]);
    },
  );
});

describe('printing layer by layer', () => {
  test('keeps a staircase of 45°, and loses 10 cells of a T', async () => {
    const [stairs, tee] = [
      densityOn(gridOf([15, 8]), (x, y) => x <= y),
      densityOn(gridOf([15, 8]), isInTee),
    ];
    expect([stairs, tee].map((design) => totalOf(unsupportedCells(design, 'up', 45)))).toEqual([
      0, 10,
    ]);
    expect(
      (await filtered(tee)).filter((value, cell) => tee.values[cell] && value < 0.5),
    ).toHaveLength(10);
  });

  test.each([30, 45, 60])('keeps a ramp of %i°, and not one that leans 5° more', (overhang) => {
    const lost = (angle: number) =>
      totalOf(
        unsupportedCells(
          densityOn(
            gridOf([130, 60]),
            (x, y) => x <= 2 + y * Math.tan((angle * Math.PI) / 180) + 1e-9,
          ),
          'up',
          overhang,
        ),
      );
    expect([lost(overhang), lost(overhang + 5) > 50]).toEqual([0, true]);
  });

  test('the smooth filter lets gray creep up to a half in 49 layers, and with its correction never', async () => {
    const block = densityOn(gridOf([121, 60]), (_, y) => y > 0);
    const [plain, corrected] = (await Promise.all([filtered(block), filtered(block, true)])).map(
      (values) => range(60).map((y) => values[60 + 121 * y]),
    );
    expect(plain[1]).toBeCloseTo(0.004975, 6);
    expect(plain.findIndex((value) => value > 0.5)).toBe(49);
    expect(Math.max(...corrected)).toBeLessThan(0.06);
  });
});

describe('volume is kept', () => {
  test.each([0, 1, 16, 64])('by the projection, at a sharpness of %i', async (sharpness) => {
    const values = NOISE.values.map((value) => value ** 2);
    const sharp = await createVolumeProjection({
      is: 'volume-projection',
      sharpness: createSchedule([sharpness]),
    }).forward([values], MOMENT);
    expect(totalOf(sharp) / totalOf(values)).toBeCloseTo(1, 8);
    expect([...sharpenAbout(Float64Array.of(0, 0.3, 1), 0.3, sharpness).sharp]).toEqual(
      [0, 0.3, 1].map((value) => expect.closeTo(value, 12)),
    );
    expect(sharp.every((value, cell) => Math.abs(value - values[cell]) < 1e-12)).toBe(
      sharpness === 0,
    );
  });

  test.each([
    ['up', 30, 29],
    ['up', 60, 87],
    ['right', 30, 87],
  ] as const)('on the grid for %s and %i°, which has %i rows', (build, overhang, rows) => {
    const { grid, values } = densityOn(gridOf([150, 50]), createRandom(8));
    const other = gridForAngle(grid, build, overhang);
    expect(other.counts).toEqual([150, rows, 1]);
    expect(totalOf(resample(values, grid, other)) / rows).toBeCloseTo(totalOf(values) / 50, 9);
  });

  test('by truncation, among equals too', () => {
    expect([...truncate(Float64Array.of(0.5, 0.9, 0.5, 0.5, 0), 2)]).toEqual([1, 1, 0, 0, 0]);
  });
});

describe('gradients match central differences', () => {
  const on = (grid: string, sketches: Sketches): Sketches => ({
    problem: ['mechanics.beam', { case: 'cantilever', grid }],
    response: ['optimize.compliance', {}, { design: 'design.design' }],
    ...sketches,
  });
  const STEPS = { steps: [1e-5, 1e-6, 1e-7] };

  test.each(BUILDS.flatMap((build) => [1, 8].map((sharpness) => [build, sharpness] as const)))(
    'in both branches of the combined chain, built %s at a sharpness of %i',
    async (build, sharpness) => {
      const sketches = on(build === 'back' || build === 'front' ? '5x4x4' : '12x8', {
        ...chainOf([], { least: sharpness > 1 ? 0.7 : 0 }),
        scale: [
          'cluster.printable-length-scale',
          { build, sharpness, solidRadius: 2, voidRadius: 1.5 },
          { design: 'design.design' },
        ],
        response: ['optimize.compliance', {}, { design: 'scale.stiff' }],
      });
      expect(await gradientError(sketches, STEPS)).toBeLessThan(1e-5);
      expect(
        await gradientError(
          { ...sketches, response: ['optimize.volume', {}, { design: 'scale.heavy' }] },
          STEPS,
        ),
      ).toBeLessThan(1e-5);
    },
  );

  test.each<[string, NodeSketch]>([
    ['12x8', ['overhang.layer-filter', { blend: 0.7 }]],
    ['12x8', ['optimize.volume-projection']],
    ['12x8', ['optimize.morph', { padded: true, sharpness: 1 }]],
    ['12x8', ['overhang.front-filter', { overhang: 30, fade: 4 }]],
    ['12x8', ['overhang.front-filter', { overhang: 60, build: 'left', fade: 6 }]],
    ['6x5x5', ['overhang.front-filter', {}]],
    ['6x5x5', ['overhang.front-filter', { direction: [0.3, -0.2, 1], sink: 1, overhang: 35 }]],
  ])('on %s through %j', async (grid, step) => {
    expect(await gradientError(on(grid, chainOf([step])), { ...STEPS, count: 20 })).toBeLessThan(
      1e-5,
    );
  });

  test.each<[string, NodeSketch]>([
    ['12x8', ['overhang.quadratic', { threshold: 0.99, mirrored: true }]],
    ['12x8', ['overhang.adaptive', {}]],
    ['6x5x5', ['overhang.adaptive', { build: 'right' }]],
  ])('on %s for %j', async (grid, [type, values]) => {
    const chain = chainOf([
      ['optimize.filter', { radius: 1.1 }],
      ['optimize.projection', { sharpness: 8, threshold: 0.55 }],
    ]);
    const error = await gradientError(
      on(grid, { ...chain, response: [type, values, { design: 'design.design' }] }),
      { ...STEPS, count: 30 },
    );
    expect([error > 0, error < 1e-6]).toEqual([true, true]);
  });
});
