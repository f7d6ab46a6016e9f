import { expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import type { GridValues } from '../../src/geometry/field/grid-field';
import { standUp } from '../../src/optimize/stand-up';
import { gridOf } from '../support/mechanics';

const design: GridValues = {
  grid: { dimensions: 3, counts: [1, 2, 3], origin: [0, 0, 0], cell: [1, 1, 1] },
  inside: new Uint8Array(6).fill(1),
  values: new Float64Array(6).fill(1),
  name: 'density',
  unit: '',
  build: 'right',
  growth: [0.8, 0.6, 0],
};

test('the way that a design grows turns with it', () => {
  expect(standUp(design, { up: 0, scale: 1 })).toMatchObject({
    grid: { counts: [2, 3, 1] },
    build: 'up',
    growth: [0.6, 0, 0.8],
  });
  expect(standUp(design, { up: 2, scale: 1 })).toMatchObject({
    build: 'right',
    growth: [0.8, 0.6, 0],
  });
});

test('a design that is stood on another axis takes its directions along', () => {
  const [grid, inside] = [gridOf([2, 3, 4], [1, 2, 3]), new Uint8Array(24).fill(1)];
  const steered = {
    grid,
    inside,
    values: Float64Array.from(range(24)),
    name: 'density',
    unit: '',
    directions: Float64Array.from(range(24).flatMap(() => [0, 0.6, 0.8])),
  };
  const stood = standUp(steered, { up: 0, scale: 2, center: [100, 100] });
  expect(stood.grid).toMatchObject({ counts: [3, 4, 2], cell: [4, 6, 2], origin: [94, 88, 0] });
  expect([
    stood.values[1],
    stood.values[3],
    stood.values[12],
    ...(stood.directions?.slice(0, 3) ?? []),
  ]).toEqual([2, 6, 1, 0.6, 0.8, 0]);
});
