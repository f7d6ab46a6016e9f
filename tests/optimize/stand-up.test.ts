import { expect, test } from 'vitest';
import type { GridValues } from '../../src/geometry/field/grid-field';
import { standUp } from '../../src/optimize/stand-up';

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
