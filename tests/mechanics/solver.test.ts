import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { dotOf, meanOfParts } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import type { Triple } from '../../src/geometry/box';
import {
  cellCount,
  indicesOf,
  nodeCount,
  nodeCounts,
  nodePlace,
  type Grid,
} from '../../src/geometry/grid/grid';
import { isotropic, MATERIALS, stiffnessIn } from '../../src/mechanics/material';
import {
  channelsOf,
  conduction,
  elasticity,
  helmholtz,
  type Physics,
} from '../../src/mechanics/physics';
import { EXACT, Solver, type System } from '../../src/mechanics/solver/solver';
import { gridOf, relativeError, solveByTextbook, withWorkspace } from '../support/mechanics';

const GRIDS = [
  gridOf([1, 1]),
  gridOf([13, 7], [1, 2.5, 3]),
  gridOf([3, 22], [0.4, 0.3, 1]),
  gridOf([1, 1, 1]),
  gridOf([5, 7, 3], [2, 1, 0.7]),
  gridOf([9, 1, 4]),
];
const PHYSICS = { elasticity, conduction, helmholtz };

function unknownsWhere(
  grid: Grid,
  { fields }: Physics,
  isWanted: (indices: Triple) => boolean,
): Uint32Array {
  return Uint32Array.from(
    range(fields * nodeCount(grid)).filter((unknown) =>
      isWanted(indicesOf(nodeCounts(grid), Math.floor(unknown / fields))),
    ),
  );
}

function randomMaterial(size: number, random: () => number): Float64Array {
  const root = range(size).map((row) =>
    range(size).map((column) => random() - 0.5 + Number(row === column)),
  );
  return Float64Array.from(range(size * size), (entry) =>
    sum(range(size), (inner) => root[Math.floor(entry / size)][inner] * root[entry % size][inner]),
  );
}

function solve(
  system: System,
  channels: Float64Array[],
  loads: Float64Array,
  start?: Float64Array,
  steps = EXACT.steps,
) {
  return withWorkspace(async (workspace) => {
    const solver = new Solver(workspace, system);
    const [load, solution] = [solver.createVector(), solver.createVector()];
    solver.setMaterial(channels);
    solver.write(load, loads);
    if (start) solver.write(solution, start);
    await solver.solve(load, solution, { tolerance: 1e-10, steps });
    return {
      values: solver.read(solution),
      energies: solver.pair(solution, solution),
      steps: solver.steps,
    };
  });
}

describe.each(GRIDS)('on $counts cells of $cell', (grid) => {
  describe.each(Object.entries(PHYSICS))('%s', (_, physicsIn) => {
    const physics = physicsIn(grid.dimensions);
    const [size, count] = [physics.strains.length, cellCount(grid)];
    const held = unknownsWhere(grid, physics, ([column]) => column === 0);
    const randomLoads = (random: () => number) =>
      new Float64Array(physics.fields * nodeCount(grid)).map(() => random() - 0.5);

    test('one material, scaled cell by cell, gives what the textbook does', async () => {
      const random = createRandom(1);
      const [material, loads] = [randomMaterial(size, random), randomLoads(random)];
      const scales = new Float64Array(count).map(() => 0.01 + random());
      const { values } = await solve({ grid, physics, material, held }, [scales], loads);
      const right = solveByTextbook(
        grid,
        physics,
        (cell) => material.map((entry) => entry * scales[cell]),
        held,
        loads,
      );
      expect(relativeError(values, right)).toBeLessThan(1e-7);
    });

    test.each([true, false])(
      'so does a material for each Gauss point, which is not their mean (scaled: %s)',
      async (isScaled) => {
        const [random, points] = [createRandom(4), 1 << grid.dimensions];
        const [material, loads] = [randomMaterial(size, random), randomLoads(random)];
        const scales = new Float64Array(points * count).map(() => 0.05 + random());
        const materials = [...scales].map((scale) =>
          isScaled ? material.map((entry) => entry * scale) : randomMaterial(size, random),
        );
        const channels = isScaled
          ? [scales]
          : channelsOf(physics).map(([row, column]) =>
              Float64Array.from(materials, (own) => own[row * size + column]),
            );
        const system = { grid, physics, held, material: isScaled ? material : undefined };
        const { values, energies } = await solve({ ...system, isPerPoint: true }, channels, loads);
        expect(
          relativeError(
            values,
            solveByTextbook(
              grid,
              physics,
              (cell, point) => materials[point * count + cell],
              held,
              loads,
            ),
          ),
        ).toBeLessThan(1e-7);
        expect(
          sum(range(channels.length), (channel) => dotOf(channels[channel], energies[channel])) /
            dotOf(loads, values),
        ).toBeCloseTo(1, 7);
        expect(
          relativeError(
            (
              await solve(
                system,
                channels.map((channel) => meanOfParts(channel, points)),
                loads,
              )
            ).values,
            values,
          ),
        ).toBeGreaterThan(1e-4);
      },
    );

    test("a tensor for each cell does too, and the cells' energies add up to the work", async () => {
      const random = createRandom(2);
      const [materials, loads] = [
        range(count).map(() => randomMaterial(size, random)),
        randomLoads(random),
      ];
      const channels = channelsOf(physics).map(([row, column]) =>
        Float64Array.from(materials, (material) => material[row * size + column]),
      );
      const { values, energies } = await solve({ grid, physics, held }, channels, loads);
      expect(
        relativeError(
          values,
          solveByTextbook(grid, physics, (cell) => materials[cell], held, loads),
        ),
      ).toBeLessThan(1e-7);
      const energy = sum(range(channels.length), (channel) =>
        sum(range(count), (cell) => channels[channel][cell] * energies[channel][cell]),
      );
      expect(
        energy / sum(range(loads.length), (unknown) => loads[unknown] * values[unknown]),
      ).toBeCloseTo(1, 7);
    });
  });
});

test.each([gridOf([37, 21], [1, 0.6, 2]), gridOf([11, 9, 14], [1, 1.7, 0.8])])(
  'the patch test: a linear displacement of the skin of $counts cells holds inside',
  async (grid) => {
    const [physics, random] = [elasticity(grid.dimensions), createRandom(3)];
    const slopes = range(3).map(() => range(4).map(() => random() - 0.5));
    const right = Float64Array.from(range(physics.fields * nodeCount(grid)), (unknown) => {
      const place = [...nodePlace(grid, Math.floor(unknown / physics.fields)), 1];
      return sum(range(4), (axis) => slopes[unknown % physics.fields][axis] * place[axis]);
    });
    const held = unknownsWhere(grid, physics, (indices) =>
      range(grid.dimensions).some((axis) => indices[axis] % grid.counts[axis] === 0),
    );
    const start = new Float64Array(right.length);
    for (const unknown of held) start[unknown] = right[unknown];
    const material = randomMaterial(physics.strains.length, random);
    const { values } = await solve(
      { grid, physics, material, held },
      [new Float64Array(cellCount(grid)).fill(1)],
      new Float64Array(right.length),
      start,
    );
    expect(relativeError(values, right)).toBeLessThan(1e-8);
  },
);

describe('a cantilever', () => {
  function cantilever(grid: Grid, stiffnessAt: (indices: Triple) => number) {
    const physics = elasticity(grid.dimensions);
    const system = {
      grid,
      physics,
      material: stiffnessIn(isotropic(MATERIALS.unit), grid.dimensions),
      held: unknownsWhere(grid, physics, ([column]) => column === 0),
    };
    const loads = new Float64Array(physics.fields * nodeCount(grid));
    loads[loads.length - 1] = -1;
    const scales = new Float64Array(cellCount(grid)).map((_, cell) =>
      stiffnessAt(indicesOf(grid.counts, cell)),
    );
    return { system, loads, scales };
  }

  test.each([
    [gridOf([61, 19]), 1e-9],
    [gridOf([61, 19]), 0],
    [gridOf([19, 7, 7]), 1e-9],
  ])('of ribs one cell thick is right, among voids or with none (%#)', async (grid, floor) => {
    const { system, loads, scales } = cantilever(grid, (indices) =>
      indices.filter((index) => index % 6 === 0).length >= 2 ? 1 : floor,
    );
    const { values } = await solve(system, [scales], loads);
    const right = solveByTextbook(
      grid,
      system.physics,
      (cell) => system.material.map((entry) => entry * scales[cell]),
      system.held,
      loads,
    );
    expect(values[loads.length - 1] / right[loads.length - 1]).toBeCloseTo(1, 7);
  });

  test('takes hardly more steps with 27 times the cells, and none from its own solution', async () => {
    const [small, large] = [gridOf([15, 7, 7]), gridOf([45, 21, 21])].map((grid) =>
      cantilever(grid, () => 1),
    );
    const first = await solve(small.system, [small.scales], small.loads);
    expect((await solve(large.system, [large.scales], large.loads)).steps).toBeLessThan(
      1.5 * first.steps,
    );
    expect(
      (await solve(small.system, [small.scales], small.loads, first.values)).steps,
    ).toBeLessThan(2);
  });

  test('that runs out of steps says so', async () => {
    const { system, loads, scales } = cantilever(gridOf([61, 19]), () => 1);
    await expect(solve(system, [scales], loads, undefined, 1)).rejects.toThrow(
      /did not converge in 1 step/,
    );
  });
});
