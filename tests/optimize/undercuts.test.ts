import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { totalOf } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import type { Table } from '../../src/base/table';
import type { Triple } from '../../src/geometry/box';
import type { GridValues } from '../../src/geometry/field/grid-field';
import type { Json, Vector } from '../../src/graph/values';
import { bakeDesign, bakedOutcome } from '../../src/optimize/bake';
import { unsupportedCells } from '../../src/optimize/overhang/printability';
import { blurredMesh, orientDesign } from '../../src/optimize/undercut/best-build';
import { surveyUndercuts, tooFlatShare } from '../../src/optimize/undercut/survey';
import { densityOn } from '../support/densities';
import type { Sketches } from '../support/engine';
import { atAngle, gridOf, withWorkspace } from '../support/mechanics';
import { block } from '../support/meshes';
import { jointStudy, undercutStudy } from '../support/papers/supports';
import { chainOf, gradientError, runStudy } from '../support/studies';

const survey = (design: GridValues, build: Triple, overhang?: number, isPadded = false) =>
  withWorkspace((workspace) =>
    surveyUndercuts(design, build, { overhang, sharpness: 10 }, isPadded, workspace),
  );
/** From 0 inside a hole to 1 outside, over some cells. */
const rim = (distance: number, width: number) => 0.5 + 0.5 * Math.tanh((2 * distance) / width);
const boxDistance = (x: number, y: number, width: number, height: number) =>
  Math.max(Math.abs(x) - width / 2, Math.abs(y) - height / 2);
const near = (value: number, right: number, share: number) => Math.abs(value / right - 1) < share;

describe('the undercut', () => {
  test('of a hole is its width or its height, and of two that are stacked, twice that', async () => {
    const holes = densityOn(
      gridOf([40, 40]),
      (x, y) => !(x >= 8 && x < 28 && y % 20 >= 6 && y % 20 < 13),
    );
    expect([
      (await survey(holes, atAngle(90))).sharp,
      (await survey(holes, atAngle(0))).sharp,
    ]).toEqual([expect.closeTo(40, 9), expect.closeTo(14, 9)]);
  });

  test.each([
    [90, 3],
    [23, 3],
    [200, 8],
  ])(
    'of a round hole is 2R, and less by angle, built toward %i° with a rim %i wide',
    async (angle, width) => {
      const hole = densityOn(gridOf([120, 120]), (x, y) =>
        rim(Math.hypot(x - 60, y - 60) - 40, width),
      );
      const [all, at45, at60] = await Promise.all(
        [undefined, 45, 60].map((overhang) => survey(hole, atAngle(angle), overhang)),
      );
      const found = [all.sharp, at45.sharp, at45.undercut, at60.undercut, all.perimeter];
      expect(
        [2, Math.SQRT2, 1.388, 0.93, 2 * Math.PI].map((right, index) =>
          near(found[index], 40 * right, 0.02),
        ),
      ).toEqual(found.map(() => true));
    },
  );

  test('of a round cavity is πR²', async () => {
    const cavity = densityOn(gridOf([44, 44, 44]), (x, y, z) =>
      rim(Math.hypot(x - 22, y - 22, z - 22) - 16, 3),
    );
    const [all, at45] = await Promise.all(
      [undefined, 45].map((overhang) => survey(cavity, [0.6, 0, 0.8], overhang)),
    );
    expect([
      near(all.sharp, 256 * Math.PI, 0.02),
      near(at45.sharp, 256 * 1.571, 0.03),
      near(at45.undercut, 256 * 1.546, 0.02),
    ]).toEqual([true, true, true]);
  });

  test('of any field, less that from the other side, is what crosses the border', async () => {
    const random = createRandom(1);
    const noise = densityOn(gridOf([9, 7]), () => random());
    const [up, down] = await Promise.all([90, 270].map((angle) => survey(noise, atAngle(angle))));
    const across = sum(range(9), (x) => noise.values[54 + x] - noise.values[x]);
    expect([up.undercut - down.undercut, up.sharp - down.sharp]).toEqual([
      expect.closeTo(across, 9),
      expect.closeTo(across, 9),
    ]);
  });

  test('misses a ceiling of steep teeth, which printing finds', async () => {
    const teeth = densityOn(gridOf([120, 90]), (x, y) =>
      rim((y - 20 - Math.sqrt(3) * Math.abs((x % 60) - 30)) / 2, 4),
    );
    expect((await survey(teeth, atAngle(90), 45)).sharp).toBeLessThan(
      0.1 * (await survey(teeth, atAngle(90))).sharp,
    );
    expect(totalOf(unsupportedCells(teeth, 'up', 45))).toBeGreaterThan(2000);
  });

  test.each([
    [90, 2.991],
    [0, 0.997],
    [45, Math.SQRT2],
  ])('of the border of a block, built toward %i°, is %f', async (angle, right) => {
    const { border, undercut, grayness } = await survey(
      densityOn(gridOf([30, 10]), () => 1),
      atAngle(angle),
      45,
    );
    expect([border / 10, undercut, grayness]).toEqual([
      expect.closeTo(right, 3),
      expect.closeTo(0, 12),
      0,
    ]);
  });

  test('of a round border follows its true normals, and padding counts it with the rest', async () => {
    const disc = densityOn(gridOf([100, 100]), (x, y) => Math.hypot(x - 49.5, y - 49.5) < 45);
    expect(
      near(
        (await survey({ ...disc, inside: Uint8Array.from(disc.values) }, atAngle(70), 45)).border,
        1.388 * 45,
        0.02,
      ),
    ).toBe(true);
    const plate = densityOn(gridOf([90, 40]), (x, y) => rim(Math.hypot(x - 45, y - 20) - 10, 3));
    const [apart, padded] = [
      await survey(plate, atAngle(90), 45),
      await survey(plate, atAngle(90), 45, true),
    ];
    expect(near(padded.undercut, apart.undercut + apart.border, 0.05)).toBe(true);
  });
});

describe('turning alone', () => {
  const SETTINGS = { overhang: 45, sharpness: 10, borderWeight: 0, step: 30 };

  test('finds 31.5° for a hole of 4 × 1', async () => {
    const slot = densityOn(gridOf([340, 100]), (x, y) =>
      rim(boxDistance(x - 169.5, y - 49.5, 320, 80), 1.5),
    );
    const measured = await Promise.all(
      [0, 45, 90].map(async (angle) => (await survey(slot, atAngle(angle), 45)).undercut / 80),
    );
    expect([0.997, 1.768, 3.989].map((right, index) => near(measured[index], right, 0.02))).toEqual(
      [true, true, true],
    );
    const { build, undercut } = await withWorkspace((workspace) =>
      orientDesign(slot, { ...SETTINGS, starts: [atAngle(60)] }, workspace),
    );
    expect([
      Math.abs((180 * Math.atan2(build[1], build[0])) / Math.PI - 31.5) < 3,
      near(undercut / 80, 0.859, 0.05),
    ]).toEqual([true, true]);
  });

  test('stands a cube on its corner', async () => {
    const { build } = await withWorkspace((workspace) =>
      orientDesign(
        blurredMesh(block([0, 0, 0], [20, 20, 20]), 1),
        { ...SETTINGS, starts: [[0.3, 0.2, 1]] },
        workspace,
      ),
    );
    expect(build.map(Math.abs)).toEqual(range(3).map(() => expect.closeTo(Math.sqrt(1 / 3), 1)));
  });
});

describe('gradients match central differences, by the densities and by the angles', () => {
  const directed = { design: 'design.design', direction: 'way.direction' };
  const responses: [string, Record<string, Json>, Record<string, string>][] = [
    ['overhang.undercut', {}, directed],
    ['overhang.undercut', { overhang: 45, padded: true, reference: 3 }, directed],
    ['overhang.border', { overhang: 30 }, directed],
    ['optimize.grayness', {}, { design: 'design.design' }],
    ['optimize.perimeter', {}, { design: 'design.design' }],
  ];
  test.each(
    responses.flatMap(
      (response) =>
        [
          ['10x6', 0, response],
          ['5x4x4', 8, response],
        ] as const,
    ),
  )('on %s at a sharpness of %i, for %j', async (grid, sharpness, response) => {
    const sketches: Sketches = {
      problem: ['mechanics.beam', { grid }],
      ...chainOf([
        ['optimize.filter', { method: 'pde', radius: 2 }],
        ['optimize.projection', { sharpness }],
      ]),
      way: ['overhang.direction', { start: [0.6, 1, 0.4] }],
      response,
    };
    expect(await gradientError(sketches, { steps: [1e-4, 1e-5, 1e-6] })).toBeLessThan(1e-5);
  });
});

describe('a run', () => {
  test('meets limits on the undercut and the grayness, and needs far less support', async () => {
    const [free, limited] = await Promise.all(
      [{}, { limit: 2, gray: 0.22 }].map((limits) =>
        runStudy(undercutStudy({ ...limits, cell: 0.1, iterations: 180 })),
      ),
    );
    const { undercut, sharp, grayness } = limited.outputs('measure');
    expect([
      Number(undercut) < 2.02,
      near(Number(sharp), Number(undercut), 0.1),
      Number(grayness) < 0.2222,
    ]).toEqual([true, true, true]);
    expect(limited.outputs('columns').support).toBeLessThan(
      0.7 * Number(free.outputs('columns').support),
    );
  });

  const COARSE = { cell: 0.05, every: 10 };

  test('turns a beam to its long axis at little cost, and keeps that direction when baked', async () => {
    const [free, joint] = await Promise.all(
      [{}, { start: 90 }].map((settings) => runStudy(jointStudy({ ...COARSE, ...settings }))),
    );
    const { xyz } = joint.results.growth as Vector;
    expect([
      Math.abs(xyz[1]) < Math.sin(Math.PI / 12),
      joint.objective / free.objective < 1.1,
    ]).toEqual([true, true]);
    expect(
      bakedOutcome(bakeDesign(joint.density, joint.results.history as Table), joint.density.grid)
        .growth.xyz,
    ).toEqual(xyz.map((part) => expect.closeTo(part, 5)));
  });

  test('with a limit that is slack leaves the direction and the design alone', async () => {
    const [free, slack] = await Promise.all(
      [{}, { start: 70, limit: 50 }].map((settings) =>
        runStudy(jointStudy({ ...COARSE, every: 3, ...settings })),
      ),
    );
    expect([(slack.results.growth as Vector).xyz, slack.objective / free.objective]).toEqual([
      atAngle(70).map((part) => expect.closeTo(part, 9)),
      expect.closeTo(1, 3),
    ]);
    expect(slack.results.active).toEqual(['volume']);
  });

  test('with no limit given lowers one until little is too flat', async () => {
    const study = jointStudy({ ...COARSE, every: 15, start: 0, move: 0 });
    const { density, warnings } = await runStudy({
      ...study,
      undercut: ['overhang.undercut', { overhang: 45 }, study.undercut[2]],
    });
    expect([
      tooFlatShare(density, [1, 0, 0], 45) < 0.1,
      warnings.filter((warning) => warning.includes('Optimize')),
    ]).toEqual([true, []]);
  });
});
