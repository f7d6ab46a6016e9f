import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import type { Triple } from '../../src/geometry/box';
import { samplerOf, type Field } from '../../src/geometry/field/field';
import { cellCenter, cellCount, type Grid } from '../../src/geometry/grid/grid';
import type { Json } from '../../src/graph/values';
import type { Condition } from '../../src/mechanics/conditions';
import { countOnes, wholeGrid, type Domain } from '../../src/mechanics/domain';
import { isotropic, MATERIALS } from '../../src/mechanics/material';
import { poseProblem } from '../../src/mechanics/problem';
import { analyzeHeat, stressResults } from '../../src/mechanics/results';
import { solveProblem } from '../../src/mechanics/solve-part';
import { evaluate, graphOf } from '../support/engine';
import { ALL, force, gridOf, HOST, support } from '../support/mechanics';
import { cube } from '../support/meshes';
import { runWith } from '../support/run-node';

const PLA = isotropic(MATERIALS.pla);
const SETTINGS = { loadCase: '', solverSteps: 2000 };
const ORIGIN: Triple = [0, 0, 0];
const FACES: Triple[] = [
  [0, ALL, ALL],
  [ALL, 0, ALL],
  [ALL, ALL, 0],
];
/** The three planes through the origin are planes of symmetry. */
const rollers = (dimensions: number) =>
  range(dimensions).map((axis) => support(ORIGIN, FACES[axis], [axis]));

async function analyze(domain: Domain, conditions: Condition[], loadCase = '') {
  const problem = poseProblem(domain, PLA, conditions);
  return stressResults(
    problem,
    await solveProblem(problem, 'elastic', { ...SETTINGS, loadCase }, HOST),
  );
}

function carve(grid: Grid, isInside: (center: Triple) => boolean): Domain {
  return {
    kind: 'domain',
    grid,
    inside: new Uint8Array(cellCount(grid)).map((_, cell) =>
      Number(isInside(cellCenter(grid, cell))),
    ),
  };
}

const at = (field: Field, ...place: Triple) => samplerOf(field)(...place);

describe.each([gridOf([10, 3], [4, 2, 5]), gridOf([10, 3, 5], [4, 2, 1])])(
  'a bar of 40 × 6 × 5 mm in $dimensions dimensions',
  (grid) => {
    const [bar, held] = [wholeGrid(grid), rollers(grid.dimensions)];
    const end = { at: [40, 0, 0] as Triple, size: FACES[0] };

    test('under 300 N has 10 MPa throughout, and stretches by FL/EA', async () => {
      const results = await analyze(bar, [...held, force(end.at, end.size, [300, 0, 0])]);
      expect([
        results.peakStress,
        at(results.tension, 3, 1, 1),
        at(results.compression, 3, 1, 1),
        results.safetyFactor,
      ]).toEqual([10, 10, 0, 5].map((value) => expect.closeTo(value, 5)));
      expect(results.compliance).toBeCloseTo((300 * 10 * 40) / 3500, 6);
    });

    test('is pushed inward by a pressure, and stressed by a support that moves', async () => {
      const pressed = await analyze(bar, [
        ...held,
        { kind: 'condition', is: 'pressure', place: end, pressure: 2, loadCase: '' },
      ]);
      expect(at(pressed.compression, 20, 3, 2)).toBeCloseTo(-2, 5);
      const pulled = await analyze(bar, [...held, support(end.at, end.size, [0], [0.04, 0, 0])]);
      expect(at(pulled.tension, 20, 3, 2)).toBeCloseTo(3.5, 5);
    });

    test('hanging by one end has the weight below each place as its stress', async () => {
      const { tension } = await analyze(bar, [
        ...held,
        { kind: 'condition', is: 'gravity', acceleration: [9.81, 0, 0], loadCase: '' },
      ]);
      expect(at(tension, 18, 3, 2.5) / (1.24e-6 * 9.81 * 22)).toBeCloseTo(1, 2);
    });

    test('shows the worst of its load cases, or the one that is named', async () => {
      const conditions = [
        ...held,
        force(end.at, end.size, [300, 0, 0], 'pull'),
        force(end.at, end.size, [-600, 0, 0], 'push'),
        force(end.at, end.size, [30, 0, 0]),
      ];
      expect((await analyze(bar, conditions)).peakStress).toBeCloseTo(19, 5);
      expect((await analyze(bar, conditions, 'pull')).peakStress).toBeCloseTo(11, 5);
      await expect(analyze(bar, conditions, 'twist')).rejects.toThrow(
        /No load is in the case "twist". There are "pull" and "push"/,
      );
    });

    test('that is warmed all over and cooled at one end rises by PL/2kA', async () => {
      const problem = poseProblem(bar, isotropic(MATERIALS.aluminum), [
        { kind: 'condition', is: 'temperature', place: end, temperature: 20 },
        {
          kind: 'condition',
          is: 'heat',
          place: { at: ORIGIN, size: [ALL, ALL, ALL] },
          power: 9,
          loadCase: '',
        },
      ]);
      expect((await analyzeHeat(problem, SETTINGS, HOST)).peak).toBeCloseTo(
        20 + (9 * 40) / (2 * 0.12 * 30),
        5,
      );
    });
  },
);

test("a slender cantilever bends as Timoshenko's beam does", async () => {
  const { peakMove } = await analyze(wholeGrid(gridOf([200, 20], [0.5, 0.5, 4])), [
    support(ORIGIN, FACES[0]),
    force([100, 0, 0], FACES[0], [0, -5, 0]),
  ]);
  const [bending, shear] = [
    (5 * 100 ** 3) / (3 * 3500 * (4000 / 12)),
    (1.2 * 5 * 100) / ((3500 / 2.72) * 40),
  ];
  expect(Math.abs(peakMove / (bending + shear) - 1)).toBeLessThan(0.01);
});

test('a solid cube in the compression test has a stress factor of 1 and a strain of p/E', async () => {
  const { results } = await runWith('mechanics.compression', { mesh: cube(100) }, { cell: 10 });
  expect([results.stressFactor, results.strain]).toEqual([
    expect.closeTo(1, 6),
    expect.closeTo(5 / 3500, 9),
  ]);
});

test("the stress beside a small round cavity follows Southwell's solution, which is 2.08 times at its rim", async () => {
  const [radius, poisson] = [10, 0.36];
  const eighth = carve(gridOf([48, 48, 48]), (center) => Math.hypot(...center) > radius);
  const pressure: Condition = {
    kind: 'condition',
    is: 'pressure',
    place: { at: [0, 0, 48], size: FACES[2] },
    pressure: 1,
    loadCase: '',
  };
  const { compression } = await analyze(eighth, [...rollers(3), pressure]);
  const factorAt = (distance: number) =>
    1 +
    ((4 - 5 * poisson) * (radius / distance) ** 3 + 9 * (radius / distance) ** 5) /
      (14 - 10 * poisson);
  expect(factorAt(radius)).toBeCloseTo(2.08, 2);
  // The steps of the cells scatter the stress along the rim, so it is averaged around the equator.
  const around = (distance: number) =>
    sum(
      range(10),
      (step) =>
        -at(compression, distance * Math.cos(step * 0.08), distance * Math.sin(step * 0.08), 0.5),
    ) / 10;
  for (const distance of [10.5, 11.5, 13.5, 20.5])
    expect(Math.abs(around(distance) / factorAt(distance) - 1)).toBeLessThan(0.05);
});

test('Voxelize fills a mesh or a region with cells that fit its box', async () => {
  const { outputs } = await evaluate(
    graphOf({
      ball: ['solid.sphere', { radius: 10 }],
      solid: ['mechanics.voxelize', { cell: 0.5, stretch: [1, 1, 2] }, { shape: 'ball.mesh' }],
      disc: ['region.disc', { radius: 10 }],
      plate: ['mechanics.voxelize', { cell: 0.25 }, { shape: 'disc.region' }],
    }),
  );
  const [solid, plate] = ['solid', 'plate'].map((id) => outputs(id).domain as Domain);
  expect([solid.grid.counts, plate.grid.counts]).toEqual([
    [40, 40, 20],
    [80, 80, 1],
  ]);
  expect(countOnes(solid.inside) / 4 / ((4000 * Math.PI) / 3)).toBeCloseTo(1, 1);
  expect(countOnes(plate.inside) / 16 / (100 * Math.PI)).toBeCloseTo(1, 1);
});

describe('a problem with no single solution is refused', () => {
  const [grid, clamp, load] = [
    gridOf([20, 10, 4]),
    support(ORIGIN, FACES[0]),
    force([20, 0, 0], FACES[0], [0, 0, -1]),
  ];
  const block = wholeGrid(grid);

  test.each<[RegExp, Domain, Condition[]]>([
    [/no supports and no loads/, block, []],
    [/has no supports/, block, [load]],
    [/has no load/, block, [clamp]],
    [/only where the part is held. Move them/, block, [clamp, force(ORIGIN, FACES[0], [0, 0, 1])]],
    [
      /force at \(40; 0; 0\) is on empty space/,
      block,
      [clamp, force([40, 0, 0], FACES[0], [0, 0, 1])],
    ],
    [
      /force .* is on empty space/,
      block,
      [
        clamp,
        load,
        {
          kind: 'condition',
          is: 'zone',
          place: { at: [20, 0, 0], size: [12, ALL, ALL] },
          density: 0,
        },
      ],
    ],
    [/let the part slide along Z/, block, [support(ORIGIN, FACES[0], [0, 1]), load]],
    [/let the part turn about Y/, block, [support(ORIGIN, [0, ALL, 0]), load]],
    [
      /A loose body of 360 cells near .* is not held/,
      carve(grid, ([x]) => Math.abs(x - 10) > 1),
      [clamp, load],
    ],
    [/A loose body/, carve(grid, ([x, y]) => x < 10 === y < 5), [clamp, load]],
    [/has a part along Z, but the domain is flat/, wholeGrid(gridOf([20, 10])), [clamp, load]],
  ])('%s', (message, domain, conditions) => {
    expect(() => poseProblem(domain, PLA, conditions)).toThrow(message);
  });

  test('but a crumb that carries nothing is left out, with a warning', () => {
    const warnings: string[] = [];
    const domain = carve(grid, ([x, y, z]) => y < 5 || (x === 9.5 && y === 9.5 && z === 0.5));
    expect(
      countOnes(poseProblem(domain, PLA, [clamp, load], (text) => warnings.push(text)).inside),
    ).toBe(400);
    expect(warnings).toEqual([expect.stringContaining('Left out 1 cell')]);
  });

  test.each<[RegExp, Record<string, Json>, Record<string, Json>]>([
    [/8,000,000 cells, and the limit is 2,000,000/, { grid: '200x200x200' }, {}],
    [/Grid must be two or three counts/, { grid: '60' }, {}],
    [/did not converge in 2 steps/, {}, { solverSteps: 2 }],
    [/no material/, {}, { density: 0.2 }],
  ])('and so is %s', async (message, beam, settings) => {
    const { errors } = await evaluate(
      graphOf({
        beam: ['mechanics.beam', beam],
        analyze: ['mechanics.analyze', settings, { problem: 'beam.problem' }],
      }),
    );
    expect(errors).toEqual([expect.stringMatching(message)]);
  });
});
