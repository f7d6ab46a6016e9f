import { expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { dotOf, totalOf } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import { angleBetweenLines } from '../../src/geometry/field/direction-field';
import { cellCenter, neighborFinder } from '../../src/geometry/grid/grid';
import { directionsOf } from '../../src/geometry/grid/tensors';
import { vertexAt } from '../../src/geometry/mesh/mesh';
import { createEdgeSlope, createSlopeSize, createTangents } from '../../src/optimize/fibers/walls';
import { createFilter } from '../../src/optimize/maps/filters';
import { createSchedule } from '../../src/optimize/schedule';
import { evaluate, graphOf } from '../support/engine';
import { gridOf, MOMENT, withSetting } from '../support/mechanics';
import { hybridProblem, hybridStudy } from '../support/papers/fibers';
import { runStudy } from '../support/studies';

const GRID = gridOf([140, 140]);

/** The cells of the wall that are well away from the edge of the grid, with their places from its middle. */
function wallOf(radius: number, isSolid: (x: number, y: number) => boolean) {
  return withSetting(GRID, async (setting) => {
    const places = range(140 * 140).map((cell) => cellCenter(GRID, cell).map((part) => part - 70));
    const slopes = await createEdgeSlope({ is: 'edge-slope', radius }, setting).forward(
      [Float64Array.from(places, ([x, y]) => Number(isSolid(x, y)))],
      MOMENT,
    );
    const sizes = await createSlopeSize({ is: 'slope-size', scale: radius / Math.sqrt(3) }).forward(
      [slopes],
      MOMENT,
    );
    const directions = directionsOf(await createTangents().forward([slopes], MOMENT), 2);
    return places.flatMap(([x, y], cell) =>
      sizes[cell] > 0.5 && Math.max(Math.abs(x), Math.abs(y)) < 45
        ? { x, y, along: vertexAt(directions, cell) }
        : [],
    );
  });
}

test.each([
  [5, 0],
  [10, 0],
  [15, 0],
  [10, 0.5],
])(
  'a radius of %d makes a wall 0.4 times as wide, on an edge that slants by %d',
  async (radius, slant) => {
    const width =
      (await wallOf(radius, (x, y) => x < slant * y)).length / (90 * Math.hypot(1, slant));
    expect(Math.abs(width - 0.4 * radius)).toBeLessThanOrEqual(1);
  },
);

test("a disc's wall runs around it, and has the area of its perimeter times its width", async () => {
  const wall = await wallOf(10, (x, y) => Math.hypot(x, y) < 35);
  const errors = wall.map(({ x, y, along }) => angleBetweenLines(along, [-y, x, 0]));
  expect(Math.abs(wall.length / (2 * Math.PI * 35 * 4) - 1)).toBeLessThan(0.1);
  expect(sum(errors, Number) / errors.length).toBeLessThan(3);
});

test('the PDE filter keeps constants and totals, and has its transpose as its reverse', () =>
  withSetting(gridOf([17, 9]), async (setting) => {
    const [filter, random] = [
      createFilter({ is: 'filter', method: 'pde', radius: createSchedule([4]) }, setting),
      createRandom(1),
    ];
    const [first, second] = [0, 1].map(() => new Float64Array(153).map(random));
    const smooth = await filter.forward([first], MOMENT);
    const [back] = await filter.reverse(second, [first], MOMENT);
    expect([totalOf(smooth), dotOf(smooth, second)]).toEqual([
      expect.closeTo(totalOf(first), 7),
      expect.closeTo(dotOf(first, back), 7),
    ]);
    for (const value of await filter.forward([first.map(() => 0.3)], MOMENT))
      expect(value).toBeCloseTo(0.3, 8);
  }));

test.each([
  ['mbb', '300x100', 87.768],
  ['cantilever', '200x100', 26.591],
  ['cantilever', '100x200', 6.568],
] as const)('the solid %s of %s gives %d', async (name, grid, right) => {
  const { outputs } = await evaluate(
    graphOf({
      ...hybridProblem(name, grid),
      solid: ['mechanics.analyze', {}, { problem: 'problem.problem' }],
    }),
  );
  expect(Math.abs(Number(outputs('solid').compliance) / right - 1)).toBeLessThan(1e-4);
});

test('in the end no core touches a void, and a raster along the beam is best', async () => {
  const [along, across] = await Promise.all(
    [0, 90].map((angle) =>
      runStudy(hybridStudy('cantilever', '120x60', { wall: 3, radius: 8.4, every: 20, angle })),
    ),
  );
  const [core, , outline] = along.density.others?.map(({ values }) => values) ?? [];
  const neighborOf = neighborFinder(along.density.grid);
  const isBare = (cell: number) =>
    range(4).some((side) =>
      neighborOf(cell, side) < 0 ? side > 0 : outline[neighborOf(cell, side)] < 0.5,
    );
  expect(range(7200).filter((cell) => core[cell] > 0.5).length).toBeGreaterThan(200);
  expect(range(7200).filter((cell) => core[cell] > 0.5 && isBare(cell))).toEqual([]);
  expect(along.objective).toBeLessThan(across.objective);
});
