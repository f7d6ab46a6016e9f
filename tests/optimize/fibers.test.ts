import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import type { Table } from '../../src/base/table';
import { angleBetweenLines } from '../../src/geometry/field/direction-field';
import type { GridValues } from '../../src/geometry/field/grid-field';
import { vertexAt } from '../../src/geometry/mesh/mesh';
import type { Json } from '../../src/graph/values';
import { nextStep } from '../../src/optimize/drivers/evolution';
import { createAngleFilter } from '../../src/optimize/fibers/angles';
import { evaluate, example, graphOf, type NodeSketch, type Sketches } from '../support/engine';
import { ALL, gridOf, MOMENT, withSetting } from '../support/mechanics';
import {
  angleStudy,
  BARE_BEAD,
  bracketStudy,
  EVOLUTION_CASES,
  evolutionStudy,
  LEFT,
  pointLoad,
  PRINT_PLANES,
  skinStudy,
} from '../support/papers/fibers';
import { chainOf, meanOf, problemOf, runStudy, stiffest } from '../support/studies';

const directionAt = ({ directions = new Float64Array(0) }: GridValues, cell: number) =>
  vertexAt(directions, cell);
const objectivesOf = ({ results }: Awaited<ReturnType<typeof runStudy>>) =>
  (results.history as Table).columns[1].values;
/** One solid cell, held no more than it must be. */
const PINS: NodeSketch[] = [
  ['mechanics.support', { size: [0, 0, 0] }],
  ['mechanics.support', { at: [1, 0, 0], size: [0, 0, 0], holds: 'yz' }],
  ['mechanics.support', { at: [0, 1, 0], size: [0, 0, 0], holds: 'z' }],
];

/** A uniform stress on the unit cell, by the traction on each of its faces. */
function tractions(stress: number[][], loadCase = ''): NodeSketch {
  const faces = range(stress.length).flatMap((axis) => [0, 1].map((side) => ({ axis, side })));
  return [
    'mechanics.force',
    {
      at: faces.map(({ axis, side }) => range(3).map((other) => (other === axis ? side : 0))),
      size: faces.map(({ axis }) => range(3).map((other) => (other === axis ? 0 : ALL))),
      force: faces.map(({ axis, side }) => stress[axis].map((part) => (side ? part : -part))),
      loadCase,
    },
  ];
}

function solidCell(
  flat: boolean,
  material: NodeSketch,
  loads: NodeSketch[],
  fibers: NodeSketch,
  iterations: number,
): Sketches {
  return {
    ...problemOf(['mechanics.box', { size: [1, 1, 1], cell: 1, flat }], material, [
      ...PINS,
      ...loads,
    ]),
    ...chainOf([fibers], { start: 1, move: 0 }),
    objective: ['optimize.compliance', {}, { design: 'design.design' }],
    optimize: [
      'optimize.run',
      { iterations },
      { problem: 'problem.problem', objective: 'objective.response', driver: 'driver.driver' },
    ],
  };
}

describe('angles', () => {
  test('start from the published compliances, and keep prescribed cells and the volume', async () => {
    expect(
      (await evaluate(example('fiber-angle', { 'optimize.iterations': 0 }))).outputs('optimize')
        .start,
    ).toBeCloseTo(334.268, 2);
    expect(
      (await runStudy(angleStudy([5, 3, 2], [LEFT, pointLoad([5, 0, 1], [0, -1, 0])], 0.4, {}, 0)))
        .objective,
    ).toBeCloseTo(39.967, 3);
    const { results, density } = await runStudy(skinStudy(60));
    expect([
      results.start,
      density.values[0],
      density.values[29 + 30 * 7],
      meanOf(density),
    ]).toEqual([expect.closeTo(425.144, 2), 0.6, 0.6, expect.closeTo(0.5, 2.7)]);
  });

  test.each([
    [60, 0],
    [85, 90],
  ])('in a pulled bar go from %d° to %d°', async (angle, end) => {
    const pull = tractions([
      [1, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ]);
    const { density } = await runStudy({
      ...solidCell(false, BARE_BEAD, [pull], ['fiber.angle', { angle, move: 4 }], 100),
      driver: ['optimize.mma', { tolerance: 1e-5 }],
    });
    expect(angleBetweenLines(directionAt(density, 0), [1, 0, 0])).toBeCloseTo(end, 0);
  });

  test('rank the print planes as published, and beat frozen ones', async () => {
    const [free, frozen] = await Promise.all(
      [12, 0].map((move) =>
        Promise.all(
          PRINT_PLANES.map(([size, conditions]) =>
            runStudy(angleStudy(size, conditions, 0.4, { move })),
          ),
        ),
      ),
    );
    const ends = free.map(({ objective }) => objective);
    expect(ends).toEqual(ends.toSorted((first, second) => first - second));
    [3.48, 4.28, 5.66].forEach((published, plane) =>
      expect(ends[plane]).toBeLessThan(Math.min(1.05 * published, frozen[plane].objective)),
    );
  });

  // Later the solver's own error grows, to 0.003 on average and 0.1 in a few cells.
  test('leave a design that mirrors about the middle layer', async () => {
    const { values } = (await runStudy(angleStudy(...PRINT_PLANES[0], 0.4, {}, 10))).density;
    const mirrored = (cell: number) => values[(cell % 200) + 200 * (5 - Math.floor(cell / 200))];
    expect(
      Math.max(...range(600).map((cell) => Math.abs(values[cell] - mirrored(cell)))),
    ).toBeLessThan(0.001);
  });

  test('about another axis are those of the model turned by hand, and stay square to it', async () => {
    const [size, conditions] = PRINT_PLANES[0];
    const upright = await runStudy(angleStudy(size, conditions, 0.4, {}, 8));
    const lying = await runStudy(
      angleStudy(
        [20, 6, 10],
        [LEFT, pointLoad([20, 3, 0], [0, 0, -1])],
        0.4,
        { up: 'y', angle: 90 },
        8,
      ),
    );
    expect(lying.objective / upright.objective).toBeCloseTo(1, 3);
    expect(
      range(1200)
        .map((cell) => directionAt(lying.density, cell)[1])
        .filter(Boolean),
    ).toEqual([]);
  });

  test('count opposite loads twice', async () => {
    const loads = [1, -1].map((sign) =>
      pointLoad([5, 0, 1], [0, sign, 0], { loadCase: String(sign) }),
    );
    expect(
      (await runStudy(angleStudy([5, 3, 2], [LEFT, ...loads], 0.4, {}, 0))).objective,
    ).toBeCloseTo(2 * 39.967, 2);
  });

  test('are filtered as lines, in which a void has no say', () =>
    withSetting(gridOf([3, 1]), async (setting) => {
      const filter = createAngleFilter({ is: 'angle-filter', radius: 1.5, penalty: 3 }, setting);
      const middleOf = async (angles: number[], density: number[]) =>
        (180 *
          (
            await filter.forward(
              [Float64Array.from(angles, (angle) => angle / 180), Float64Array.from(density)],
              MOMENT,
            )
          )[1] +
          360) %
        180;
      expect([
        await middleOf([85, 70, -85], [1, 0, 1]),
        await middleOf([265, 250, -85], [1, 0, 1]),
        await middleOf([20, 20, 60], [1, 1, 0]),
      ]).toEqual([90, 90, 20].map((angle) => expect.closeTo(angle, 9)));
    }));

  test.each<[RegExp, Sketches]>([
    [/already has directions/, chainOf([['fiber.angle'], ['optimize.filter']])],
    [/The fibers of a plate lie in it/, chainOf([['fiber.angle', { up: 'x' }]])],
    [/needs one density for each cell/, chainOf([['optimize.symmetry']], { perPoint: true })],
    [/moves only densities/, chainOf([['fiber.angle']])],
  ])('are refused where %s', async (message, design) => {
    await expect(
      runStudy(
        stiffest(
          { problem: ['mechanics.beam'], driver: ['optimize.oc'], ...design },
          {},
          { driver: 'driver.driver' },
        ),
      ),
    ).rejects.toThrow(message);
  });
});

describe('steered fibers', () => {
  test('align with a diagonal pull in eleven steps of 5°', async () => {
    const pull = tractions(range(3).map(() => [1 / 3, 1 / 3, 1 / 3]));
    const study = await runStudy({
      ...solidCell(
        false,
        ['fiber.material', { preset: 'unidirectional' }],
        [pull],
        ['fiber.steer', { turn: 5 }],
        30,
      ),
      driver: ['optimize.evolution', { rule: 'frozen' }],
    });
    expect(
      objectivesOf(study).findIndex((compliance) => Math.abs(1 / compliance - 100_000) < 1),
    ).toBe(11);
    expect(directionAt(study.density, 0).map(Math.abs)).toEqual(
      range(3).map(() => expect.closeTo(1 / Math.sqrt(3), 4)),
    );
  });

  test('have densities whose steps speed up and back off', () => {
    const steps = [1, 1, 1, -1].reduce(
      (all, drive) => [...all, nextStep(all[all.length - 1], drive, 1.2)],
      [0.01],
    );
    expect(steps.slice(1)).toEqual(
      [0.012, 0.0144, 0.01728, -0.0144].map((step) => expect.closeTo(step, 12)),
    );
  });

  test.each<Record<string, Json>>([{ rule: 'sign' }, { rule: 'euler', step: 0.05 }])(
    'evolve alike under 1,000 times the load, by %o',
    async (rule) => {
      const [size, [left, roller, plane], limit] = EVOLUTION_CASES.beam(18);
      const runWithLoad = (load: number) =>
        runStudy({
          ...evolutionStudy(
            [
              size,
              [left, roller, plane, pointLoad([0, 6, 0], [0, -load, 0], { size: [0, 0, ALL] })],
              limit,
            ],
            'steered',
            20,
          ),
          driver: ['optimize.evolution', rule],
        });
      const [light, heavy] = [await runWithLoad(1), await runWithLoad(1000)];
      expect(heavy.objective / light.objective / 1e6).toBeCloseTo(1, 3);
      expect(light.objective).toBeLessThan(0.5 * Number(light.results.start));
    },
  );

  const cellAt = (x: number, y: number, z: number) => x + 10 * y + 100 * z;

  test('are over twice as stiff as fixed ones in the cube, lie along its legs, and keep its mass', async () => {
    const [fixed, steered] = await Promise.all(
      (['fixed', 'steered'] as const).map((material) =>
        runStudy(evolutionStudy(EVOLUTION_CASES.cube(10), material, 50)),
      ),
    );
    const { density } = steered;
    expect(steered.objective).toBeLessThan(0.5 * fixed.objective);
    expect(Math.abs(meanOf(density) / 0.1 - 1)).toBeLessThan(0.001);
    expect(angleBetweenLines(directionAt(density, cellAt(4, 2, 2)), [10, 3.2, 3.2])).toBeLessThan(
      10,
    );
    expect(Math.hypot(...directionAt(density, cellAt(4, 2, 2)))).toBeCloseTo(1, 12);
  });

  // In a long run the sign rule lets rounding grow until it picks a twist, so this looks early.
  test("keep the cube's fourfold symmetry", async () => {
    const { density } = await runStudy(evolutionStudy(EVOLUTION_CASES.cube(10), 'steered', 10));
    const quarters = range(4).map((quarter) =>
      sum(
        range(250),
        (cell) =>
          density.values[
            cellAt(
              cell % 10,
              (Math.floor(cell / 10) % 5) + 5 * (quarter & 1),
              Math.floor(cell / 50) + 5 * (quarter >> 1),
            )
          ],
      ),
    );
    expect(Math.max(...quarters) / Math.min(...quarters)).toBeLessThan(1.005);
  });
});

test('a limit on failure holds in a fresh analysis, and costs little', async () => {
  const settings = { load: 560, cell: 2.5, iterations: 200 };
  const [free, limited] = await Promise.all(
    [false, true].map((isLimited) => runStudy(bracketStudy({ ...settings, isLimited }))),
  );
  const [before, after] = [free, limited].map(
    ({ outputs }) => 1 / Number(outputs('fresh').safetyFactor),
  );
  const reported = (limited.results.history as Table).columns[3].values.at(-1) ?? 0;
  expect(before).toBeGreaterThan(1.4);
  expect(after).toBeLessThan(1.01);
  expect(
    Math.abs(reported / Math.max(...(limited.density.others?.[0].values ?? [])) - 1),
  ).toBeLessThan(0.01);
  expect(limited.objective / free.objective).toBeLessThan(1.35);
});

test('the worse of two pulls turns fibers to 45°, where their sum is the same at every angle', async () => {
  const loads = [
    tractions(
      [
        [1, 0, 0],
        [0, 0, 0],
      ],
      'x',
    ),
    tractions(
      [
        [0, 0, 0],
        [0, 1, 0],
      ],
      'y',
    ),
  ];
  const material: NodeSketch = [
    'fiber.material',
    { along: 1, across: 0.1, poisson: 0.3, deriveShear: true },
  ];
  const runBy = (rule: string) =>
    runStudy({
      ...solidCell(true, material, loads, ['fiber.tensor', { angle: 20, length: 1 }], 600),
      ...Object.fromEntries(
        ['x', 'y'].map((loadCase) => [
          loadCase,
          ['optimize.compliance', { loadCase }, { design: 'design.design' }],
        ]),
      ),
      objective: [
        'optimize.combine-responses',
        { rule },
        { response0: 'x.response', response1: 'y.response' },
      ],
      driver: ['optimize.reaction-diffusion', { tolerance: 1e-7 }],
    });
  const worst = await runBy('worst');
  expect([worst.objective, angleBetweenLines(directionAt(worst.density, 0), [1, 0, 0])]).toEqual([
    expect.closeTo(5.5, 2),
    expect.closeTo(45, 1),
  ]);
  expect((await runBy('sum')).objective).toBeCloseTo(11, 3);
});

test('a design without directions says so when they are asked for', async () => {
  const { errors } = await evaluate(
    graphOf(
      stiffest(
        {
          problem: ['mechanics.beam'],
          ...chainOf([]),
          lines: ['fiber.space-lines', {}, { direction: 'optimize.direction' }],
        },
        { iterations: 1 },
      ),
    ),
  );
  expect(errors).toEqual([expect.stringContaining('The design has no directions')]);
});
