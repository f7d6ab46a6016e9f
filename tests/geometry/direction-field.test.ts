import { expect, test } from 'vitest';
import { anglesOf } from '../../src/geometry/field/direction-field';

test.each([
  [[1, 0, 0], 90, 0],
  [[0, 1, 0], 90, 90],
  [[-1, 1, 0], 90, 135],
  [[1, 1, Math.SQRT2], 45, 45],
  [[1, 0, -1], 135, 0],
])('a fiber along %j, or against it, is at %d° from Z and %d° from X', (way, polar, azimuth) => {
  const angles = anglesOf(Float64Array.from([...way, ...way.map((part) => -part)]));
  expect(angles.map(({ values }) => [...values])).toEqual(
    [polar, azimuth].map((angle) => [expect.closeTo(angle, 9), expect.closeTo(angle, 9)]),
  );
});

test('an upright fiber and a cell with none have angles of 0', () => {
  const angles = anglesOf(Float64Array.of(0, 0, 1, 0, 0, -1, 0, 0, 0));
  expect(angles.flatMap(({ values }) => [...values].map(Math.abs))).toEqual([0, 0, 0, 0, 0, 0]);
});
