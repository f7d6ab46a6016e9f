import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import { boundaryVoronoi, ringNumbers } from '../../src/geometry/plane/boundary-voronoi';
import { subtract } from '../../src/geometry/plane/clipper';
import { discRegion, ellipseRing } from '../../src/geometry/plane/discs';
import { fitEllipse } from '../../src/geometry/plane/ellipse';
import { islandsOf } from '../../src/geometry/plane/islands';
import { regionArea, regionFromRings, type Region } from '../../src/geometry/plane/region';
import { divideRegion, Track } from '../../src/geometry/plane/track';
import { chainSpirals } from '../../src/toolpath/continuous/chain';
import { dualCut } from '../../src/toolpath/partition/dual-cut';
import { crossOver, evolveWalks } from '../../src/toolpath/partition/genetic';
import { isNearlyRound, mergeByEllipse } from '../../src/toolpath/partition/merge';
import {
  measureSide,
  outlineOf,
  startOfSide,
  subregionsOf,
  uncut,
  type Partition,
} from '../../src/toolpath/partition/partition';
import { planRoute, turnWeight } from '../../src/toolpath/partition/route';
import type { Graph, Link } from '../../src/toolpath/partition/walk';
import { SETTINGS } from '../support/continuous';
import { BEAD, NINE_HOLES, numberedSlice } from '../support/holed-slices';
import { cross, rectangle, type Segment } from '../support/plane';

const areasOf = (partition: Partition) =>
  subregionsOf(partition).subregions.map((subregion) =>
    regionArea(outlineOf(partition, subregion)),
  );

/** The ends of the diagram's edges between two rings, if neither is the outline. */
function voronoiPoints(
  region: Region,
  isWanted: (first: number, second: number) => boolean,
): number[][] {
  const divided = divideRegion(region, BEAD / 2);
  const rings = ringNumbers(divided);
  return boundaryVoronoi(divided)
    .filter(({ first, second }) => isWanted(rings[first], rings[second]))
    .map(({ ends }) => ends.slice(0, 2));
}

describe('the Voronoi diagram of holes', () => {
  test('is a hyperbola between two unequal circles', () => {
    const holes = [
      { x: 20, y: 25, radius: 7 },
      { x: 38, y: 25, radius: 2 },
    ];
    const points = voronoiPoints(
      subtract(rectangle(0, 0, 60, 50), discRegion(holes)),
      (first, second) => first > 0 && second > 0,
    );
    expect(points.length).toBeGreaterThan(30);
    for (const [x, y] of points)
      expect(Math.hypot(x - 20, y - 25) - Math.hypot(x - 38, y - 25)).toBeCloseTo(5, 1);
  });

  test('is an ellipse around a hole that is off center in a disc', () => {
    const points = voronoiPoints(
      subtract(discRegion([{ x: 0, y: 0, radius: 20 }]), discRegion([{ x: 6, y: 0, radius: 5 }])),
      () => true,
    );
    expect(points.length).toBeGreaterThan(300);
    for (const [x, y] of points) expect(Math.hypot(x, y) + Math.hypot(x - 6, y)).toBeCloseTo(25, 1);
  });

  test('with sides, is the medial axis of a rectangle', () => {
    const edges = boundaryVoronoi(divideRegion(rectangle(0, 0, 30, 10), 0.2), true);
    const length = sum(edges, ({ ends: [fromX, fromY, toX, toY] }) =>
      Math.hypot(toX - fromX, toY - fromY),
    );
    expect(Math.abs(length - (20 + 20 * Math.SQRT2))).toBeLessThan(1);
  });
});

describe('the dual cut', () => {
  test('of the plate with nine holes has 12 inner cuts, 8 to the rim, and 12 subregions', () => {
    const partition = dualCut(NINE_HOLES, BEAD);
    const lengths = range(partition.cuts.length / 2).map(
      (cut) => measureSide(partition, 2 * cut).length,
    );
    expect(lengths.toSorted((first, second) => first - second)).toEqual(
      range(20).map((cut) => expect.closeTo(cut < 12 ? 4 : 7, 1)),
    );
    expect(areasOf(partition)).toHaveLength(12);
    expect(sum(areasOf(partition), Number)).toBeCloseTo(1345.53, 0);
  });

  test.each([1, 2, 7, 19, 30, 43])(
    'tiles slice %i with subregions that have no holes',
    (number) => {
      const region = numberedSlice(number);
      const partition = dualCut(region, BEAD);
      const [areas, islands] = [areasOf(partition), islandsOf(region).length];
      expect(Math.min(...areas)).toBeGreaterThan(0);
      expect(sum(areas, Number)).toBeCloseTo(regionArea(region), 6);
      expect(areas).toHaveLength(
        partition.cuts.length / 2 - (region.ends.length - islands) + islands,
      );
      const cuts = range(partition.cuts.length / 2).map((cut): Segment => [
        startOfSide(partition, 2 * cut),
        startOfSide(partition, 2 * cut + 1),
      ]);
      expect(cuts.filter((cut) => cuts.some((other) => cross(cut, other)))).toEqual([]);
    },
  );
});

/** A ring with some chords, so that it has a path through all its nodes. */
function randomGraph(seed: number, count: number): Graph {
  const random = createRandom(seed);
  const graph = range(count).map((): Link[] => []);
  const chords = range(count).map(() =>
    [random(), random()].map((share) => Math.floor(share * count)),
  );
  for (const [from, to] of [...range(count).map((node) => [node, (node + 1) % count]), ...chords]) {
    if (from === to || graph[from].some(({ node }) => node === to)) continue;
    const weight = 1 + 15 * random() ** 2;
    graph[from].push({ node: to, weight });
    graph[to].push({ node: from, weight });
  }
  return graph;
}

function heldKarp(graph: Graph): number {
  const count = graph.length;
  const least = new Float64Array(count << count).fill(Infinity);
  for (const node of range(count)) least[(1 << node) * count + node] = 0;
  least.forEach((weight, state) => {
    if (weight === Infinity) return;
    const visited = Math.floor(state / count);
    for (const link of graph[state % count].filter(({ node }) => !(visited & (1 << node)))) {
      const next = (visited | (1 << link.node)) * count + link.node;
      least[next] = Math.min(least[next], weight + link.weight);
    }
  });
  return Math.min(...least.slice(-count));
}

describe('the route', () => {
  test.each([
    [180, 1],
    [120, 16 / 9],
    [90, 4],
    [60, 16],
  ])('weighs a turn of %i° as %f', (degrees, weight) => {
    const angle = (degrees * Math.PI) / 180;
    expect(
      turnWeight([1, 1], [4, 1], [1 + 2 * Math.cos(angle), 1 + 2 * Math.sin(angle)]),
    ).toBeCloseTo(weight, 9);
  });

  test('crossover maps what it displaces', () => {
    const child = Int32Array.of(0, 1, 2, 3, 4, 5, 6, 7);
    crossOver(child, Int32Array.of(2, 6, 4, 0, 5, 7, 1, 3), 3, 5);
    expect([...child]).toEqual([3, 1, 2, 0, 5, 7, 6, 4]);
  });

  test.each(range(24).map((seed) => [seed, 4 + (seed % 12)]))(
    'in graph %i, of %i nodes, is within 2% of the lightest, and never gets worse',
    (seed, count) => {
      const graph = randomGraph(seed, count);
      const history = evolveWalks(graph, SETTINGS);
      const { order, length, weight } = history[history.length - 1];
      expect([length, new Set(order).size]).toEqual([count, count]);
      const links = range(count - 1).map((step) =>
        graph[order[step]].find(({ node }) => node === order[step + 1]),
      );
      expect(sum(links, (link) => link?.weight ?? Infinity)).toBeCloseTo(weight, 9);
      expect(weight).toBeLessThan(1.02 * heldKarp(graph));
      const costs = history.map((walk) => walk.weight - 1e6 * walk.length);
      expect(costs).toEqual(costs.toSorted((first, second) => second - first));
    },
  );

  test('misses two arms of a star, which join the middle and are still filled', () => {
    const corners = [
      [0, 0],
      [10, 0],
      [10, 10],
      [0, 10],
    ];
    const ways = [
      [0, -10],
      [10, 0],
      [0, 10],
      [-10, 0],
    ];
    const ring = corners.flatMap(([x, y], arm) => {
      const [[outX, outY], [nextX, nextY]] = [ways[arm], corners[(arm + 1) % 4]];
      return [x, y, x + outX, y + outY, nextX + outX, nextY + outY];
    });
    const star = {
      ...uncut(regionFromRings([Float64Array.from(ring)])),
      cuts: Uint32Array.of(0, 3, 3, 6, 6, 9, 9, 0),
    };
    const { partition, missed } = planRoute(star, SETTINGS);
    expect([missed, partition.route.length]).toEqual([2, 2]);
    expect(areasOf(partition).toSorted()).toEqual([100, 100, 300]);
    const lines = chainSpirals(partition, SETTINGS);
    expect(lines.map((line) => new Track(line).length / (500 / BEAD))).toEqual([
      expect.closeTo(1, 1),
    ]);
  });
});

describe('merging', () => {
  test.each([0, 25, 90, 130])('points on an ellipse turned by %i° give it back', (turn) => {
    const points = [...ellipseRing(103, -40, 2.5, 7, turn)];
    const { x, y, long, short, cosine, sine } = fitEllipse(
      points.slice(0, 2 * Math.floor(points.length / 3)),
    );
    const angle = ((turn + 90) * Math.PI) / 180;
    expect([
      x,
      y,
      long,
      short,
      Math.abs(cosine * Math.cos(angle) + sine * Math.sin(angle)),
    ]).toEqual([103, -40, 7, 2.5, 1].map((value) => expect.closeTo(value, 6)));
  });

  test.each([
    [2, true],
    [4, false],
  ])('a rectangle of %i to 1: %s', (length, merges) => {
    const points = range(20).flatMap((step) => [
      (length * step) / 20,
      0,
      length,
      step / 20,
      length - (length * step) / 20,
      1,
      0,
      1 - step / 20,
    ]);
    expect(isNearlyRound(points, 3)).toBe(merges);
  });

  test('keeps the area and the route, and closes around no hole', () => {
    const routed = planRoute(dualCut(NINE_HOLES, BEAD), SETTINGS).partition;
    expect(routed.route).toHaveLength(11);
    expect(mergeByEllipse(routed, 1).cuts).toEqual(routed.cuts);
    const merged = mergeByEllipse(routed, 3);
    const { subregions, leftOf } = subregionsOf(merged);
    expect(subregions.length).toBeLessThan(12);
    expect(sum(areasOf(merged), Number)).toBeCloseTo(regionArea(NINE_HOLES), 6);
    expect([...leftOf].filter((subregion, side) => subregion === leftOf[side ^ 1])).toEqual([]);
    const [from, to] = [0, 1].map((flip) => [...merged.route].map((side) => leftOf[side ^ flip]));
    expect(from.slice(1)).toEqual(to.slice(0, -1));
    expect(new Set([...from, ...to]).size).toBe(subregions.length);
  });
});
