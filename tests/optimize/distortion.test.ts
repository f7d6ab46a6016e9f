import { expect, test } from 'vitest';
import { evaluate, graphOf } from '../support/engine';
import { buildStudy, halfBeam } from '../support/papers/distortion';
import { chainOf, gradientError, meanOf, runStudy } from '../support/studies';

const PENALTIES = [
  ['distortion.overhang', { width: 1.5 }],
  ['distortion.overheating', { width: 1.5, layers: 4 }],
  ['distortion.measure', { layers: 4, penalty: 2 }],
] as const;

test.each(
  PENALTIES.flatMap(
    ([type, values]) =>
      [
        [type, '9x7', 'left', values],
        [type, '5x4x6', 'down', values],
      ] as const,
  ),
)(
  '%s has the gradient of central differences on %s, built %s',
  async (type, grid, build, values) => {
    const error = await gradientError({
      problem: ['mechanics.beam', { grid }],
      ...chainOf([]),
      response: [type, { ...values, build }, { design: 'design.design' }],
    });
    expect(error).toBeLessThan(1e-5);
  },
);

test('self-support takes the overhangs away, and distortion control the warping, for little stiffness', async () => {
  const runs = [];
  for (const weights of [
    [0, 0, 0],
    [40, 0.3, 0],
    [40, 0.3, 0.1],
  ])
    runs.push(
      await runStudy(
        buildStudy(halfBeam(1.25), {
          volume: 0.5,
          width: 1.9,
          layers: 10,
          weights,
          iterations: 90,
        }),
      ),
    );
  const [free, supported, controlled] = runs.map(({ outputs, objective }) => ({
    objective,
    peak: outputs('simulate').peakMove,
    unsupported: outputs('check').unsupported,
  }));
  expect(supported.unsupported).toBeLessThan(free.unsupported / 4);
  expect(controlled.peak).toBeLessThan(0.9 * Math.min(supported.peak, free.peak));
  expect(controlled.objective / free.objective).toBeLessThan(1.3);
  expect(meanOf(runs[2].density)).toBeCloseTo(0.5, 2);
}, 120_000);

test('a simulation says what it lacks', async () => {
  const { errors } = await evaluate(graphOf({ bare: ['distortion.simulate'] }));
  expect(errors).toEqual([expect.stringContaining('Wire either a Domain or a Density')]);
});
