import { Delaunay } from 'd3-delaunay';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { regionArea, regionBox, ringArea, type Region } from '../../src/geometry/plane/region';
import { RegionIndex } from '../../src/geometry/plane/region-index';
import { cellRing, isHidden, powerDiagram } from '../../src/geometry/power/diagram';
import { cellTrimmer, livingSites, trimWalls } from '../../src/geometry/power/trim';
import {
  anyRegion,
  between,
  distanceTo,
  edgesOf,
  isInside,
  rectangle,
  type Point,
} from '../support/plane';

type Site = readonly [x: number, y: number, weight: number];

const some = (site: fc.Arbitrary<Site>) =>
  fc.array(site, { minLength: 1, maxLength: 60, size: 'max' });
const whole = (max: number) => fc.nat(max);

const LAYOUTS: Record<string, fc.Arbitrary<Site[]>> = {
  scattered: some(fc.tuple(between(-10, 50), between(-10, 50), between(0, 150))),
  'on a grid, some doubled': some(
    fc.tuple(whole(4), whole(4), whole(1)).map(([x, y, heavy]) => [10 * x, 10 * y, 100 * heavy]),
  ),
  'on one line': some(
    fc.tuple(whole(40), whole(3)).map(([step, weight]) => [0.7 * step, 3 + 0.9 * step, weight]),
  ),
  'on one circle': some(
    whole(23).map((step) => [
      20 + 9 * Math.cos((step * Math.PI) / 12),
      20 + 9 * Math.sin((step * Math.PI) / 12),
      0,
    ]),
  ),
  'nearly doubled': some(
    fc
      .tuple(whole(2), whole(2), whole(3))
      .map(([x, y, nudge]) => [15 * x + 1e-12 * nudge, 15 * y, 0]),
  ),
};

function build(list: readonly Site[], region: Region) {
  const sites = Float64Array.from(list.flatMap(([x, y]) => [x, y]));
  const weights = Float64Array.from(list, (site) => site[2]);
  const diagram = powerDiagram(sites, weights, regionBox(region));
  return { sites, weights, diagram, cells: range(list.length).map(cellTrimmer(diagram, region)) };
}

const power = ([x, y, weight]: Site, point: Point) =>
  (x - point[0]) ** 2 + (y - point[1]) ** 2 - weight;

describe.each(Object.entries(LAYOUTS))('sites %s', (_, anySites) => {
  test("the cells' areas sum to the region's", () => {
    fc.assert(
      fc.property(anySites, anyRegion, (list, region) => {
        expect(sum(build(list, region).cells, regionArea)).toBeCloseTo(regionArea(region), 1);
      }),
    );
  });

  test('a point lies in the cell of least power', () => {
    const square = rectangle(0, 0, 40, 40);
    fc.assert(
      fc.property(
        anySites,
        fc.array(fc.tuple(between(0.1, 39.9), between(0.1, 39.9)), { minLength: 10 }),
        (list, points) => {
          const outlines = build(list, square).cells.map(edgesOf);
          for (const point of points.filter((place) => distanceTo(place, outlines.flat()) > 1e-3)) {
            const owners = list.filter((_site, index) => isInside(point, outlines[index]));
            const least = Math.min(...list.map((site) => power(site, point)));
            expect(owners.map((site) => power(site, point))).toEqual([expect.closeTo(least, 3)]);
          }
        },
      ),
    );
  });

  test('walls lie in the region, where their two sites tie for least power', () => {
    fc.assert(
      fc.property(anySites, anyRegion, (list, region) => {
        const { sites, weights, diagram, cells } = build(list, region);
        const walls = trimWalls(diagram, new RegionIndex(region));
        const edges = edgesOf(region);
        const strays = range(walls.sides.length).filter((side) => {
          const [x, y, toX, toY] = walls.points.subarray(4 * (side >> 1));
          const middle: Point = [(x + toX) / 2, (y + toY) / 2];
          const excess =
            power(list[walls.sides[side]], middle) -
            Math.min(...list.map((site) => power(site, middle)));
          return excess > 1e-3 || !(isInside(middle, edges) || distanceTo(middle, edges) < 1e-6);
        });
        const living = livingSites(diagram, { sites, weights }, walls, region);
        expect(strays).toEqual([]);
        expect(cells.filter((cell, site) => regionArea(cell) > 0.01 && !living[site])).toEqual([]);
      }),
    );
  });
});

test('zero weights give the Voronoi diagram, and a constant added to all changes nothing', () => {
  const square = rectangle(0, 0, 40, 40);
  const points = fc.uniqueArray(fc.tuple(between(0, 40), between(0, 40)), {
    minLength: 5,
    maxLength: 50,
    selector: String,
  });
  fc.assert(
    fc.property(points, between(-1e4, 1e4), (list, constant) => {
      const peer = Delaunay.from(list).voronoi([0, 0, 40, 40]);
      const expected = list.map((_, site) =>
        Math.abs(ringArea(Float64Array.from(peer.cellPolygon(site).flat()))),
      );
      const { cells } = build(
        list.map(([x, y]) => [x, y, constant]),
        square,
      );
      expect(cells.map(regionArea)).toEqual(expected.map((area) => expect.closeTo(area, 0)));
    }),
    { numRuns: 50 },
  );
});

test('a light site among heavy ones is hidden, and of two equal sites the first has the cell', () => {
  const { diagram } = build(
    [
      [0, 0, 90],
      [10, 0, 90],
      [5, 9, 90],
      [5, 3, 0],
      [0, 0, 90],
    ],
    rectangle(0, 0, 10, 10),
  );
  expect(range(5).map((site) => isHidden(diagram, site))).toEqual([
    false,
    false,
    false,
    true,
    true,
  ]);
});

test('a large square grid gives unit cells', () => {
  const list = range(10_000).map((index): Site => [
    1000.1 + (index % 100),
    Math.floor(index / 100),
    0,
  ]);
  const sites = Float64Array.from(list.flatMap(([x, y]) => [x, y]));
  const diagram = powerDiagram(
    sites,
    new Float64Array(10_000),
    regionBox(rectangle(1000, 0, 100, 100)),
  );
  const inner = range(10_000).filter(
    (index) => index % 100 > 0 && index % 100 < 99 && index > 100 && index < 9900,
  );
  expect(inner.filter((site) => Math.abs(ringArea(cellRing(diagram, site)) - 1) > 1e-5)).toEqual(
    [],
  );
});
