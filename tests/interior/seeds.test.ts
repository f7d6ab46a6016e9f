import { expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { constantField } from '../../src/geometry/field/field';
import { layersAt } from '../../src/geometry/layers/layers';
import { regionFromRings } from '../../src/geometry/plane/region';
import { areaDomain, sizeSampler, volumeDomain } from '../../src/interior/domain';
import { scatterSeeds, type SeedSettings } from '../../src/interior/seeds';
import { triples } from '../support/meshes';
import { circleRing, rectangle } from '../support/plane';

const square = areaDomain(rectangle(0, 0, 100, 100), 0);
const scatter = (changes: Partial<SeedSettings>, domain = square) =>
  triples(
    scatterSeeds(domain, {
      pattern: 'poisson',
      count: 100,
      spacing: () => 1,
      seed: 1,
      relaxations: 12,
      ...changes,
    }),
  );

function gaps(points: number[][]): number[] {
  const gapOf = (point: number[]) => (other: number[]) =>
    other === point ? Infinity : Math.hypot(...point.map((part, axis) => part - other[axis]));
  return points.map((point) => Math.min(...points.map(gapOf(point))));
}

test.each(['random', 'poisson', 'relaxed'] as const)(
  '%s seeds keep to a ring, and follow their seed',
  (pattern) => {
    const ring = areaDomain(regionFromRings([circleRing(0, 0, 20), circleRing(0, 0, -12)]), 3);
    const points = scatter({ pattern, count: 30 }, ring);
    expect(
      points.filter(([x, y, z]) => Math.hypot(x, y) > 11.9 && Math.hypot(x, y) < 20.01 && z === 3),
    ).toHaveLength(30);
    expect(scatter({ pattern, count: 30 }, ring)).toEqual(points);
    expect(scatter({ pattern, count: 30, seed: 2 }, ring)).not.toEqual(points);
  },
);

test('Poisson seeds keep apart, and relaxed ones farther', () => {
  const [random, poisson, relaxed] = (['random', 'poisson', 'relaxed'] as const).map((pattern) =>
    Math.min(...gaps(scatter({ pattern }))),
  );
  expect(random).toBeLessThan(3);
  expect(poisson).toBeGreaterThan(6.5);
  expect(relaxed).toBeGreaterThan(poisson);
});

test("Lloyd's method takes four seeds in a square to the middles of its quarters", () => {
  const places = scatter({ pattern: 'relaxed', count: 4, relaxations: 200 }).map(([x, y]) =>
    Math.hypot(Math.abs(x - 50) - 25, Math.abs(y - 50) - 25),
  );
  expect(Math.max(...places)).toBeLessThan(3);
});

test('a grid fills a square, and a cube', () => {
  expect(gaps(scatter({ pattern: 'grid' }))).toEqual(Array(100).fill(10));
  const levels = range(30).map((level) => ({ z: level + 1, height: 1 }));
  const block = volumeDomain(
    layersAt(
      levels,
      levels.map(() => rectangle(0, 0, 30, 30)),
    ),
  );
  expect(gaps(scatter({ pattern: 'grid', count: 27 }, block))).toEqual(Array(27).fill(10));
  expect(Math.min(...gaps(scatter({ count: 27 }, block)))).toBeGreaterThan(7);
});

test.each(['random', 'poisson', 'relaxed'] as const)(
  'twice the spacing holds a quarter of the %s seeds',
  (pattern) => {
    const points = scatter({ pattern, count: 1000, spacing: (x) => (x < 50 ? 1 : 2) });
    expect(Math.abs(points.filter(([x]) => x < 50).length - 800)).toBeLessThan(40);
  },
);

test('a spacing that is not positive is refused', () => {
  expect(() => scatter({ spacing: sizeSampler(constantField(-2), 'Spacing') })).toThrow(
    /Spacing must be above 0, but is -2/,
  );
});
