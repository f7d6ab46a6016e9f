import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  angleOf,
  cubeRoot,
  direction,
  exponential,
  logarithm,
  power,
  slopeAngle,
} from '../../src/base/math';
import { between } from '../support/plane';

test('direction agrees with the platform', () => {
  fc.assert(
    fc.property(between(-800, 800), (degrees) => {
      expect(direction(degrees).cosine).toBeCloseTo(Math.cos((degrees * Math.PI) / 180), 14);
      expect(direction(degrees).sine).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 14);
    }),
  );
});

test('direction is exact at right angles', () => {
  const pairs = [0, 90, 180, 270, -90].map(direction).map(({ cosine, sine }) => [cosine, sine + 0]);
  expect(pairs).toEqual([
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
    [0, -1],
  ]);
});

test('slope angles and cube roots agree with the platform', () => {
  fc.assert(
    fc.property(between(0, 100), between(0.001, 100), (rise, run) => {
      expect(slopeAngle(rise, run)).toBeCloseTo((Math.atan2(rise, run) * 180) / Math.PI, 12);
      expect(cubeRoot(run)).toBeCloseTo(Math.cbrt(run), 13);
    }),
  );
});

test('angles, exponentials, logarithms and powers agree with the platform', () => {
  fc.assert(
    fc.property(between(-40, 40), between(0.001, 500), (signed, positive) => {
      expect(angleOf(signed, 250 - positive)).toBeCloseTo(
        (Math.atan2(250 - positive, signed) * 180) / Math.PI,
        11,
      );
      expect(exponential(signed) / Math.exp(signed)).toBeCloseTo(1, 13);
      expect(logarithm(positive)).toBeCloseTo(Math.log(positive), 13);
      expect(power(positive, signed) / positive ** signed).toBeCloseTo(1, 11);
    }),
  );
});
