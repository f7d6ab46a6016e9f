import { describe, expect, test } from 'vitest';
import { totalOf } from '../../src/base/numbers';
import type { Triple } from '../../src/geometry/box';
import type { Field } from '../../src/geometry/field/field';
import type { GridValues } from '../../src/geometry/field/grid-field';
import type { Json } from '../../src/graph/values';
import { isotropic, MATERIALS } from '../../src/mechanics/material';
import { piecesOf } from '../../src/mechanics/restraint';
import { topologicalSensitivity } from '../../src/mechanics/topological';
import {
  interiorSensitivity,
  SupportGauge,
  type SupportRules,
} from '../../src/optimize/pareto/support-gauge';
import { gridValuesOf } from '../../src/optimize/shape';
import { densityOn } from '../support/densities';
import { evaluate, graphOf } from '../support/engine';
import { ALL, gridOf, withSetting } from '../support/mechanics';
import { columnsUnder, traceStudy } from '../support/papers/supports';
import { problemOf } from '../support/studies';

const material = isotropic({ ...MATERIALS.unit, poisson: 0.39 });

test.each([
  ['a pull', 2, [1, -0.39, 0], 3],
  ['two pulls', 2, [0.61, 0.61, 0], 4],
  ['shear', 2, [0, 0, 2.78], 8],
  ['a pull on a solid', 3, [1, -0.39, -0.39, 0, 0, 0], 1.984],
] as const)('the topological sensitivity under %s', (_, dimensions, strains, right) => {
  expect(topologicalSensitivity(material, dimensions, Float64Array.from(strains))[0]).toBeCloseTo(
    right,
    3,
  );
});

test('a small hole raises the compliance by that much for its area', async () => {
  const plate = problemOf(
    ['mechanics.box', { size: [160, 160, 1], cell: 1, flat: true }],
    ['mechanics.material', { preset: 'unit' }],
    [
      ['mechanics.support', { size: [0, ALL, 0], holds: 'x' }],
      ['mechanics.support', { size: [0, 0, 0], holds: 'y' }],
      ['mechanics.force', { at: [160, 80, 0], size: [0, ALL, 0], force: [160, 0, 0] }],
    ],
  );
  const { outputs } = await evaluate(
    graphOf({
      ...plate,
      hole: ['field.formula', { formula: 'sqrt((x - 80)^2 + (y - 80)^2) - 7.5' }],
      cut: ['mechanics.analyze', {}, { problem: 'problem.problem', density: 'hole.field' }],
    }),
  );
  expect((Number(outputs('cut').compliance) - 160 * 160) / (3 * Math.PI * 64)).toBeCloseTo(1, 0.6);
});

describe('supports on cells', () => {
  const measure = ({ grid, values }: GridValues, rules: Partial<SupportRules> = {}) =>
    withSetting(grid, (setting) =>
      new SupportGauge(setting, {
        build: grid.dimensions === 2 ? [0, 1, 0] : [0, 0, 1],
        overhang: 45,
        fill: 1,
        spans: [],
        spansVolume: false,
        ...rules,
      }).measure(values),
    );
  const holeShare = async (radius: number, build: Triple = [0, 1, 0]) => {
    const [side, middle] = [2 * radius + 12, radius + 5.5];
    const { grid, values } = densityOn(
      gridOf([side, side]),
      (x, y) => Math.hypot(x - middle, y - middle) > radius,
    );
    const whole = await measure({ ...densityOn(grid, () => 1) }, { build });
    return (
      ((
        await measure(
          densityOn(grid, (x, y) => values[x + side * y]),
          { build },
        )
      ).volume -
        whole.volume) /
      (Math.PI * radius * radius)
    );
  };
  const C_SHAPE = densityOn(gridOf([60, 30]), (x, y) => x < 8 || y < 8 || (y >= 20 && x < 40));

  test('fill 0.8183 of a round hole, in any direction', async () => {
    expect(Math.abs((await holeShare(40)) / 0.8183 - 1)).toBeLessThan(0.05);
    expect(Math.abs((await holeShare(40, [0.4, 1, 0])) / 0.8183 - 1)).toBeLessThan(0.05);
  });

  test.each([
    [30, 1],
    [60, 0],
  ])('under a staircase of %i° are those of its slope', async (slope, share) => {
    const rise = Math.tan((slope * Math.PI) / 180);
    const { volume } = await measure(
      densityOn(gridOf([60, 120]), (x, y) => y + 0.5 > rise * (x + 0.5) && x < 56),
    );
    expect(Math.abs(volume / ((56 * 56 * rise) / 2) - share)).toBeLessThan(0.07);
  });

  test('are most sensitive under an arm and where they land, and less within a short span', async () => {
    const { sensitivity, volume } = await measure(C_SHAPE);
    expect(
      [20 * 60 + 24, 7 * 60 + 24, 7 * 60 + 50, 4 * 60 + 24].map((cell) => sensitivity[cell]),
    ).toEqual([1, 1, 0, 0.7233].map((value) => expect.closeTo(value, 4)));
    expect(interiorSensitivity(0)).toBeCloseTo(1, 12);
    const spanned = await measure(C_SHAPE, { spans: [90, 8], spansVolume: true });
    expect([
      spanned.sensitivity[20 * 60 + 11] < 0.7,
      spanned.sensitivity[20 * 60 + 24],
      spanned.volume < 0.8 * volume,
    ]).toEqual([true, expect.closeTo(1, 9), true]);
  });
});

describe('a trace', () => {
  async function trace(share: number, values: Record<string, Json> = {}) {
    const sketches = traceStudy(share, 120, { radius: 2.5, step: 0.025 });
    const { outputs, errors, warnings } = await evaluate(
      graphOf({
        ...sketches,
        limited: [sketches.limited[0], { ...sketches.limited[1], ...values }, sketches.limited[2]],
        ...columnsUnder('limited.density'),
      }),
    );
    expect(errors).toEqual([]);
    const designsOf = (id: string) =>
      (outputs(id).designs as Field[]).map((field) => gridValuesOf(field, 'Density'));
    return {
      outputs,
      warnings,
      designsOf,
      ratio: Number(outputs('limited').support) / Number(outputs('plain').support),
    };
  }

  test('keeps each volume to a cell, in one piece, and saves support on the smoothed shape too', async () => {
    const [{ designsOf, ratio, outputs }, loose] = [await trace(0.5), await trace(1)];
    designsOf('limited').forEach(({ values, grid }, step) =>
      expect([totalOf(values), piecesOf(grid, Uint8Array.from(values)).length]).toEqual([
        4800 - 120 * step,
        1,
      ]),
    );
    expect(ratio).toBeLessThan(0.55);
    expect(outputs('limited').softness).toBeGreaterThan(Number(outputs('plain').softness));
    expect(
      Number(outputs('columns').support) / Number(loose.outputs('columns').support),
    ).toBeLessThan(0.7);
  });

  test('with a bound that never binds is the plain one, and with one that cannot be kept says so', async () => {
    const run = async (most: number) => {
      const { plain, limited, ...rest } = traceStudy(1, 60, { radius: 2 });
      return evaluate(
        graphOf({
          ...rest,
          plain,
          limited: [
            limited[0],
            { radius: 2, most, direction: [0, most > 1 ? 1 : -1, 0] },
            plain[2],
          ],
        }),
      );
    };
    const { outputs } = await run(1e6);
    expect(outputs('limited').designs).toEqual(outputs('plain').designs);
    expect((await run(0)).warnings.join()).toMatch(/supports end at .* over their limit/);
  });
});
