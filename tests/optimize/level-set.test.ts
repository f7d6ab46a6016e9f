import { expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { angleBetweenLines } from '../../src/geometry/field/direction-field';
import type { GridValues } from '../../src/geometry/field/grid-field';
import { vertexAt } from '../../src/geometry/mesh/mesh';
import { piecesOf } from '../../src/mechanics/restraint';
import type { NodeSketch } from '../support/engine';
import { pathsOver, tensorStudy } from '../support/papers/fibers';
import { meanOf, runStudy } from '../support/studies';

const COARSE = { cell: 2.5, iterations: 220 };

function countHoles({ grid, values }: GridValues): number {
  const [columns, rows] = grid.counts;
  const isAtEdge = (cell: number) =>
    cell % columns === 0 ||
    cell % columns === columns - 1 ||
    cell < columns ||
    cell >= columns * (rows - 1);
  return piecesOf(
    grid,
    Uint8Array.from(values, (value) => Number(value < 0.5)),
  ).filter((cells) => !cells.some(isAtEdge)).length;
}

test('a pulled plate comes near a perfect bar, and cannot beat it', async () => {
  const { objective, density } = await runStudy(tensorStudy('pull', COARSE));
  expect(objective).toBeGreaterThan(0.64);
  expect(objective).toBeLessThan(1.15 * 0.807);
  expect(meanOf(density)).toBeCloseTo(0.5, 3);
});

test('in a bent one the fibers are firm and follow the stress, and even paths cost little', async () => {
  const settings = { penalty: 1, loadCase: 'down' };
  const wires = {
    problem: 'problem.problem',
    density: 'optimize.density',
    direction: 'optimize.direction',
  };
  const { density, outputs } = await runStudy({
    ...tensorStudy('down', COARSE),
    ...pathsOver('optimize.density', ['fiber.even', { lineWidth: 0.75 }], 'down'),
    own: ['mechanics.analyze', settings, wires] as NodeSketch,
    principal: ['fiber.principal', { ...settings, rule: 'largest' }, wires] as NodeSketch,
  });
  const { stress, direction } = outputs('principal');
  const lengths = density.others?.find(({ name }) => name === 'vector length')?.values ?? [];
  const solid = range(800).filter((cell) => density.values[cell] > 0.9);
  const mean = (measure: (cell: number) => number) =>
    sum(solid, (cell) => stress.values[cell] ** 2 * measure(cell)) /
    sum(solid, (cell) => stress.values[cell] ** 2);
  expect(
    mean((cell) =>
      angleBetweenLines(
        vertexAt(direction.directions, cell),
        vertexAt(density.directions ?? [], cell),
      ),
    ),
  ).toBeLessThan(10);
  expect(mean((cell) => lengths[cell])).toBeGreaterThan(0.95);
  expect(outputs('printed').compliance / outputs('own').compliance).toBeLessThan(1.05);
});

test('holes open in the solid start, and fewer with more smoothing', async () => {
  const [fine, smooth] = await Promise.all(
    [1e-4, 1e-2].map((smoothing) =>
      runStudy(
        tensorStudy('down', { cell: 2, iterations: 130, shape: { smoothing, perPoint: false } }),
      ),
    ),
  );
  expect(countHoles(fine.density)).toBeGreaterThan(countHoles(smooth.density));
});
