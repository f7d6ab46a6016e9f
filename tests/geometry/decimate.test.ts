import { expect, test } from 'vitest';
import { subtract } from '../../src/geometry/plane/clipper';
import { decimateRegion } from '../../src/geometry/plane/decimate';
import { regionFromRings } from '../../src/geometry/plane/region';
import { circleRing, distanceTo, edgesOf, lengthOf, rectangleRing } from '../support/plane';

test('decimation keeps the spacing, the corners and the shape', () => {
  const dented = subtract(
    regionFromRings([circleRing(0, 0, 10, 3000)]),
    regionFromRings([rectangleRing(9.9, -0.05, 1, 0.1)]),
  );
  const thinned = decimateRegion(dented, { spacing: 0.2, cornerAngle: 45, tolerance: 0.05 });
  const edges = edgesOf(thinned);
  expect(edges.filter((edge) => lengthOf(edge) < 0.2).length).toBeLessThanOrEqual(5);
  expect(Math.max(...edgesOf(dented).map(([from]) => distanceTo(from, edges)))).toBeLessThan(0.002);
  const coarse = edgesOf(decimateRegion(dented, { spacing: 9, cornerAngle: 45, tolerance: 0.05 }));
  expect(
    Math.max(...edgesOf(dented).map(([from]) => distanceTo(from, coarse))),
  ).toBeLessThanOrEqual(0.0501);
});
