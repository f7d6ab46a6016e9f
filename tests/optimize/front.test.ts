import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { createRandom } from '../../src/base/random';
import { byAxis, type Triple } from '../../src/geometry/box';
import type { GridValues } from '../../src/geometry/field/grid-field';
import { cellCenter, indicesOf } from '../../src/geometry/grid/grid';
import {
  DelayFinder,
  delayOfDensity,
  delaysOf,
  densityAtDelay,
  speedOf,
} from '../../src/optimize/overhang/front/filter';
import { Front } from '../../src/optimize/overhang/front/front';
import { cubeSimplices, meshLinks } from '../../src/optimize/overhang/front/links';
import {
  Arrival,
  describeEdge,
  describeTriangle,
  nappesThrough,
  stepTime,
  updateFromEdge,
  updateFromTriangle,
  type Speed,
} from '../../src/optimize/overhang/front/local-update';
import type { FrontSettings } from '../../src/optimize/overhang/specs';
import { dauber, scratchFolder } from '../support/cli';
import { setFlags } from '../support/command';
import { densityOn } from '../support/densities';
import { gridOf, withWorkspace } from '../support/mechanics';
import { tripleProduct } from '../support/meshes';

const USUAL: FrontSettings = {
  build: 'up',
  overhang: 45,
  fade: 2,
  voidSpeed: 0.5,
  smoothness: 10,
  sink: 0,
};
const delaysIn = (design: GridValues, settings: Partial<FrontSettings> = {}) =>
  withWorkspace((workspace) =>
    new DelayFinder(design, { ...USUAL, ...settings }, workspace).delays(design.values),
  );

test('delay and density map to each other as worked out', () => {
  expect([0, 2, 4].map((delay) => densityAtDelay(USUAL, delay))).toEqual(
    [1.0000045, 0.500672, 0.069315].map((value) => expect.closeTo(value, 6)),
  );
  expect([0.5, 0.01].map((density) => delayOfDensity(USUAL, density) / 2)).toEqual(
    [1.001352, 2.450434].map((value) => expect.closeTo(value, 6)),
  );
  expect(densityAtDelay(USUAL, delayOfDensity(USUAL, 0.3))).toBeCloseTo(0.3, 12);
});

test.each([20, 45, 70])(
  'at %i° a solid stays, gray fades as it rises, and a void over a slab is late by its height',
  async (overhang) => {
    const grid = gridOf([5, 4, 9]);
    const [solid, gray, slab] = await Promise.all(
      [() => 1, () => 0.5, (_x: number, _y: number, z: number) => z < 3].map((shape) =>
        delaysIn(densityOn(grid, shape), { overhang }),
      ),
    );
    expect(Math.max(...solid)).toBeLessThan(1e-4);
    expect(densityAtDelay(USUAL, gray[6 * 20 + 7])).toBeCloseTo(0.06898, 5);
    expect(slab[7 * 20]).toBeCloseTo(5, 4);
  },
);

test('a local update is never later than a dense search of its triangle, also one that leans as the cone does', () => {
  const random = createRandom(5);
  for (const trial of range(600)) {
    const isLattice = trial % 2 === 0;
    const speed = speedOf([0, 0, 1], isLattice ? 45 : 20 + 50 * random());
    const steps = range(3).map(() =>
      byAxis(() => (isLattice ? Math.floor(5 * random()) - 2 : 4 * random() - 2)),
    );
    const [times, slowness] = [
      Float64Array.from(range(3), () => (isLattice ? Math.floor(3 * random()) / 2 : random())),
      1 + Math.round(4 * random()) / 4,
    ];
    // A triangle in the plane of the node makes no tetrahedron with it.
    if (tripleProduct(steps) === 0) continue;
    const best = new Arrival();
    range(3).forEach((first) => {
      const second = (first + 1) % 3;
      best.time = Math.min(best.time, times[first] + slowness * stepTime(speed, steps[first]));
      updateFromEdge(
        best,
        Float64Array.from(describeEdge(speed, steps[first], steps[second])),
        0,
        times[first],
        times[second] - times[first],
        slowness,
      );
    });
    for (const sense of nappesThrough(speed, steps))
      updateFromTriangle(
        best,
        Float64Array.from(describeTriangle(speed, steps[0], steps[1], steps[2])),
        0,
        times,
        slowness,
        sense,
      );

    const timeAt = (weights: number[]) =>
      weights.reduce((total, weight, corner) => total + weight * times[corner], 0) +
      slowness *
        stepTime(
          speed,
          byAxis((axis) =>
            weights.reduce((total, weight, corner) => total + weight * steps[corner][axis], 0),
          ),
        );
    const dense = Math.min(
      ...range(41).flatMap((y) =>
        range(41 - y).map((z) => timeAt([1 - (y + z) / 40, y / 40, z / 40])),
      ),
    );
    expect(dense - best.time).toBeGreaterThan(-1e-7);
    expect(dense - best.time).toBeLessThan(0.3);
  }
});

describe('a point seed grows a round cone', () => {
  /** By sector of azimuth, how far the angle at which a delay of 2 is reached is from the right one, at a height. */
  function coneErrors(
    speed: Speed,
    points: readonly { step: Triple; time: number }[],
    height: number,
  ): number[] {
    const errors = range(16).map((): number[] => []);
    for (const { step, time } of points) {
      const rise = step.reduce((total, part, axis) => total + part * speed.build[axis], 0);
      if (Math.abs(rise - height) > 1.5 || Math.abs(time - rise - 2) > 0.7) continue;
      const run = Math.sqrt(Math.hypot(...step) ** 2 - rise ** 2);
      const angle = Math.atan(run / time) - Math.atan(1 / speed.lean);
      errors[Math.round((8 * Math.atan2(step[1], step[0])) / Math.PI + 16) % 16].push(
        Math.abs((180 * angle) / Math.PI),
      );
    }
    return errors.map((sector) => (sector.length > 0 ? Math.max(...sector) : Infinity));
  }

  async function onLattice(overhang: number, height: number) {
    const half = Math.ceil((height + 6) * Math.tan((overhang * Math.PI) / 180));
    const design = densityOn(
      gridOf([2 * half + 1, 2 * half + 1, height + 10]),
      (x, y, z) => z > 0 || (x === half && y === half),
    );
    const [seed, speed] = [half * (2 * half + 2), speedOf([0, 0, 1], overhang)];
    return withWorkspace((workspace) => {
      const finder = new DelayFinder(
        { ...design, inside: design.inside.map((_, cell) => Number(cell === seed)) },
        { ...USUAL, overhang, fade: 1000, smoothness: 100, sink: -0.5 },
        workspace,
      );
      const points = [...finder.delays(design.values)].map((delay, cell) => {
        const step = byAxis(
          (axis) => cellCenter(design.grid, cell)[axis] - cellCenter(design.grid, seed)[axis],
        );
        return {
          step,
          time: delay + step.reduce((total, part, axis) => total + part * speed.build[axis], 0),
        };
      });
      return Math.max(...coneErrors(speed, points, height));
    });
  }

  test.each([
    [30, 24],
    [45, 20],
    [60, 16],
  ])('within 3° of %i° at every azimuth, %i cells up', async (overhang, height) => {
    expect(await onLattice(overhang, height)).toBeLessThan(3);
  });

  test('better on a finer grid', async () => {
    expect(await onLattice(60, 12)).toBeLessThan(await onLattice(60, 5));
  });

  test('on tetrahedra with shaken corners, about a direction that is tilted', async () => {
    const random = createRandom(5);
    const [counts, speed] = [[21, 21, 9] as const, speedOf([0.1, 0.05, 1], 45)];
    const places = range(21 * 21 * 9).map((node) =>
      byAxis((axis) => indicesOf(counts, node)[axis] + 0.3 * (random() - 0.5)),
    );
    const isNearCone = (node: number) =>
      Math.hypot(places[node][0] - 9, places[node][1] - 10) < places[node][2] + 5;
    const simplices = places.flatMap((_, node) =>
      isNearCone(node) && indicesOf(counts, node).every((index, axis) => index + 1 < counts[axis])
        ? cubeSimplices([1, 21, 441], node)
        : [],
    );
    const seed = 9 + 21 * 10;
    const times = await withWorkspace((workspace) => {
      const front = new Front(workspace, meshLinks(places, simplices, speed), places.length, {
        parts: 1,
        band: 0,
      });
      front.slowness.fill(1)[seed] = 0;
      front.times.fill(Infinity)[seed] = 0;
      front.propagate();
      return front.times;
    });
    const points = places.map((place, node) => ({
      step: byAxis((axis) => place[axis] - places[seed][axis]),
      time: times[node],
    }));
    expect(Math.max(...coneErrors(speed, points, 5))).toBeLessThan(3);
  });
});

test('subdomains roll back, and give the times of one domain, none of which is early', async () => {
  const random = createRandom(5);
  const design = densityOn(
    gridOf([30, 8, 14]),
    (x, y, z) => 0.5 + 0.5 * Math.sin(x / 4 + z / 3) * Math.cos(y / 3 + 0.2 * random()),
  );
  const [whole, split] = await withWorkspace((workspace) =>
    [1, 5].map((parts) => {
      const finder = new DelayFinder(design, { ...USUAL, overhang: 60 }, workspace, parts);
      return { delays: finder.delays(design.values), rollbacks: finder.front.rollbacks };
    }),
  );
  expect(split.rollbacks).toBeGreaterThan(0);
  expect(
    Math.max(...split.delays.map((delay, cell) => Math.abs(delay - whole.delays[cell]))),
  ).toBeLessThan(1e-9);
  expect(Math.min(...whole.delays)).toBeGreaterThan(-1e-9);
});

test('a design is the same to the last bit with one thread or three', async () => {
  const folder = scratchFolder();
  const settings = setFlags({
    method: 'front',
    grid: '48x16x16',
    'front/optimize.iterations': 4,
    'front/printable.blend': 0.5,
  });
  for (const jobs of ['1', '3'])
    await dauber(folder, ['run', 'self-supporting', ...settings, '--jobs', jobs, '--out', jobs]);
  expect(readFileSync(join(folder, '3', 'design.vtk'), 'utf8')).toBe(
    readFileSync(join(folder, '1', 'design.vtk'), 'utf8'),
  );
});

test('the delay grades a ledge by its length', async () => {
  const { values } = await withWorkspace((workspace) =>
    delaysOf(
      densityOn(gridOf([20, 12]), (x, y) => x < 3 || (y === 11 && x < 13)),
      USUAL,
      workspace,
    ),
  );
  expect([values[0], values[11 * 20 + 12] - values[11 * 20 + 7]]).toEqual([
    expect.closeTo(0, 6),
    expect.closeTo(5, 6),
  ]);
});
