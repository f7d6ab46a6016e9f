import * as oracle from 'clipper2-ts';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../src/base/arrays';
import { combine, offset, uniteRings } from '../../src/geometry/plane/clipper';
import { islandsOf } from '../../src/geometry/plane/islands';
import { regionArea, ringsOf, type Region } from '../../src/geometry/plane/region';
import {
  anyRegion,
  between,
  circleRing,
  edgesOf,
  rectangle,
  rectangleRing,
} from '../support/plane';

const square = rectangle(0, 0, 100, 100);

describe('offset', () => {
  test('gives the analytic areas of a square', () => {
    expect(regionArea(offset(square, 10))).toBe(14_400);
    expect(regionArea(offset(square, -10))).toBe(6400);
    expect(regionArea(offset(square, 10, 'round'))).toBeCloseTo(14_000 + 100 * Math.PI, 0);
  });

  test('a 5 mm square inset by 20 is empty', () => {
    expect(offset(rectangle(0, 0, 5, 5), -20).ends).toHaveLength(0);
    expect(offset(rectangle(0, 0, 5, 5), -20, 'round').ends).toHaveLength(0);
  });

  test('splits a dumbbell at its neck', () => {
    const rings = [
      rectangleRing(0, 0, 10, 10),
      rectangleRing(20, 0, 10, 10),
      rectangleRing(5, 4.5, 20, 1),
    ];
    expect(offset(uniteRings(rings), -0.75).ends).toHaveLength(2);
  });

  test('agrees with the TypeScript port of Clipper2', () => {
    const toPaths = (region: Region) =>
      ringsOf(region).map((ring) =>
        oracle.makePath([...ring].map((value) => Math.round(1e4 * value))),
      );
    fc.assert(
      fc.property(anyRegion, between(-3, 3), (region, distance) => {
        const paths = oracle.inflatePaths(
          toPaths(region),
          1e4 * distance,
          oracle.JoinType.Miter,
          oracle.EndType.Polygon,
          2,
        );
        expect(regionArea(offset(region, distance))).toBeCloseTo(oracle.areaPaths(paths) / 1e8, 1);
      }),
    );
  });

  test('keeps negative coordinates, and refuses those that it cannot hold', () => {
    expect(
      edgesOf(offset(rectangle(-30, -30, 10, 10), 1))
        .flat(2)
        .toSorted()
        .at(-1),
    ).toBe(-31);
    expect(() => offset(rectangle(1e6, 0, 10, 10), 1)).toThrow(/1,000,000 mm from the origin/);
  });
});

test('booleans obey inclusion and exclusion', () => {
  fc.assert(
    fc.property(anyRegion, anyRegion, (first, second) => {
      const [either, both, only, one] = (
        ['union', 'intersection', 'difference', 'exclusion'] as const
      ).map((operation) => regionArea(combine(operation, first, second)));
      expect(either + both).toBeCloseTo(regionArea(first) + regionArea(second), 1);
      expect(only + both).toBeCloseTo(regionArea(first), 1);
      expect(one + both).toBeCloseTo(either, 1);
    }),
  );
});

test('nested rings fall into islands with their own holes', () => {
  const region = uniteRings([20, -15, 10, -5].map((radius) => circleRing(0, 0, radius)));
  const islands = islandsOf(region);
  expect(islands.map((island) => island.ends.length)).toEqual([2, 2]);
  expect(sum(islands, regionArea)).toBeCloseTo(regionArea(region), 6);
});
