import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnIndex } from '../../src/geometry/mesh/column-index';
import { PointGrid } from '../../src/geometry/plane/point-grid';
import { regionFromRings, ringsOf } from '../../src/geometry/plane/region';
import { RegionIndex } from '../../src/geometry/plane/region-index';
import { simplifyRings } from '../../src/geometry/plane/simplify';
import { cube } from '../support/meshes';
import { anyRegion, between, cross, distanceTo, edgesOf, isInside } from '../support/plane';

const anyPoint = fc.tuple(between(-20, 60), between(-20, 60));

test('the point grid finds the nearest point that is left', () => {
  fc.assert(
    fc.property(fc.array(anyPoint, { maxLength: 200, size: 'max' }), anyPoint, (points, [x, y]) => {
      const grid = new PointGrid(Float64Array.from(points.flat()));
      const distances = points.map((point) => Math.hypot(point[0] - x, point[1] - y));
      for (const expected of distances.toSorted((first, second) => first - second)) {
        const nearest = grid.nearest(x, y);
        expect(distances[nearest]).toBeCloseTo(expected, 9);
        grid.remove(nearest);
      }
      expect(grid.nearest(x, y)).toBe(-1);
    }),
  );
});

test('the region index agrees with brute force', () => {
  fc.assert(
    fc.property(anyRegion, anyPoint, anyPoint, (region, from, to) => {
      const edges = edgesOf(region);
      fc.pre(distanceTo(from, edges) > 1e-3 && distanceTo(to, edges) > 1e-3);
      const index = new RegionIndex(region);
      const crosses = edges.some((edge) => cross(edge, [from, to], 0));
      expect(index.contains(...from)).toBe(isInside(from, edges));
      expect(index.containsSegment(...from, ...to)).toBe(isInside(from, edges) && !crosses);
    }),
    { numRuns: 400 },
  );
});

test('a column through a diagonal edge crosses each side once', () => {
  const crossings: number[][] = [];
  new ColumnIndex(cube(10)).cross(5, 5, (_, z, facing) => crossings.push([z + 0, facing]));
  expect(crossings.toSorted((first, second) => first[0] - second[0])).toEqual([
    [0, -1],
    [10, 1],
  ]);
});

test('a simplified ring loses points, and stays within the tolerance of them all', () => {
  let shortened = 0;
  fc.assert(
    fc.property(anyRegion, between(0.001, 1), (region, tolerance) => {
      for (const ring of ringsOf(region)) {
        // A ring that collapses is left out, and so is measured against itself.
        const kept = edgesOf(regionFromRings([simplifyRings([ring], tolerance)[0] ?? ring]));
        const strays = edgesOf(regionFromRings([ring])).map(([point]) => distanceTo(point, kept));
        expect(Math.max(...strays)).toBeLessThanOrEqual(tolerance + 1e-9);
        shortened += Number(kept.length < strays.length);
      }
    }),
  );
  expect(shortened).toBeGreaterThan(20);
});
