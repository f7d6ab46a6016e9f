import { describe, expect, test, vi } from 'vitest';
import { FiberLaw } from '../../src/mechanics/fiber-law';
import type { NodeSketch, Sketches } from '../support/engine';
import { ALL } from '../support/mechanics';
import { LEFT, pointLoad } from '../support/papers/fibers';
import { chainOf, gradientError, problemOf } from '../support/studies';

describe('gradients match central differences', () => {
  const sketchesFor = (
    flat: boolean,
    maps: NodeSketch[],
    [type, values]: NodeSketch,
    perPoint = false,
  ): Sketches => ({
    ...problemOf(
      ['mechanics.box', { size: [6, 4, 2], cell: 1, flat }],
      ['fiber.material', { preset: 'continuous-carbon' }],
      [
        LEFT,
        pointLoad([6, 0, 1], [0, -50, 0], { loadCase: 'down' }),
        pointLoad([6, 4, 0], [80, 10, 0], { loadCase: 'pull' }),
        ['mechanics.gravity', { acceleration: [0, -2e5, 0] }],
        ['mechanics.keep', { at: [5.5, 0.5, 0], size: [1, 1, ALL] }],
      ],
    ),
    ...chainOf([['optimize.filter', { radius: 1.6 }], ['optimize.projection'], ...maps], {
      perPoint,
    }),
    response: [type, values, { design: 'design.design' }],
  });

  test.each<[boolean, NodeSketch[], boolean?]>([
    [true, [['fiber.angle']]],
    [true, [['fiber.angle', { radius: 2 }]]],
    [false, [['fiber.angle', { radius: 1.5, up: 'x' }]]],
    [false, [['fiber.angle', { up: 'y', tilt: 20 }]], true],
    [true, [['fiber.tensor']], true],
    [false, [['fiber.steer']], true],
    [false, []],
  ])('for the compliance and the failure index (flat: %s) of %j', async (flat, maps, perPoint) => {
    for (const type of ['optimize.compliance', 'optimize.failure'])
      expect(await gradientError(sketchesFor(flat, maps, [type], perPoint)), type).toBeLessThan(
        1e-5,
      );
  });

  test.each(['sum', 'worst'])('for the %s of two responses', async (rule) => {
    const sketches = sketchesFor(
      true,
      [['fiber.angle']],
      ['optimize.compliance', { loadCase: 'down' }],
    );
    const both: NodeSketch = [
      'optimize.combine-responses',
      { rule, scales: [2, 0.5] },
      { response0: 'first.response', response1: 'second.response' },
    ];
    expect(
      await gradientError({
        ...sketches,
        first: sketches.response,
        second: ['optimize.failure', {}, { design: 'design.design' }],
        response: both,
      }),
    ).toBeLessThan(1e-5);
  });

  test("through the wall's angle, without which they do not, unless the wall is isotropic", async () => {
    const errorWith = (material: NodeSketch, type = 'optimize.compliance') =>
      gradientError(
        {
          material,
          core: ['fiber.infill-material', {}, { material: 'material.material' }],
          problem: ['mechanics.beam', { grid: '30x12' }, { material: 'material.material' }],
          ...chainOf([
            [
              'fiber.wall-and-core',
              { wall: 1.2, radius: 3, angle: 30, every: 1 },
              { core: 'core.material' },
            ],
          ]),
          response: [type, {}, { design: 'design.design' }],
        },
        { iteration: 2, count: 4 },
      );
    const beads: NodeSketch = ['fiber.material', { preset: 'beads' }];
    expect(
      Math.max(await errorWith(beads), await errorWith(beads, 'optimize.volume')),
    ).toBeLessThan(1e-5);
    const spy = vi
      .spyOn(FiberLaw.prototype, 'reverse')
      .mockImplementation((moments) => moments.map(() => 0));
    const [anisotropic, plain] = [await errorWith(beads), await errorWith(['mechanics.material'])];
    spy.mockRestore();
    expect([anisotropic > 1e-3, plain < 1e-5]).toEqual([true, true]);
  });
});
