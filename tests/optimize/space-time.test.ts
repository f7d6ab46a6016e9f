import { expect, test } from 'vitest';
import { totalOf } from '../../src/base/numbers';
import { samplerOf } from '../../src/geometry/field/field';
import { gridSampler, viewNamed, type GridValues } from '../../src/geometry/field/grid-field';
import { cellCenter, cellVolume } from '../../src/geometry/grid/grid';
import { refinePatch } from '../../src/geometry/nurbs/refine';
import { isotropic, MATERIALS } from '../../src/mechanics/material';
import { poseProblem } from '../../src/mechanics/problem';
import { splineDomain } from '../../src/mechanics/spline/domain';
import { Model } from '../../src/optimize/model';
import { measureBeads } from '../../src/toolpath/moves';
import { evaluate, graphOf, type Sketches } from '../support/engine';
import { ALL, force, MOMENT, support, withWorkspace } from '../support/mechanics';
import { sequenceStudy, splineProblem, type Sequencing } from '../support/papers/space-time';
import { chainOf, gradientError, runStudy, stiffest } from '../support/studies';

const coarse = (columns: number, changes: Partial<Sequencing> = {}) =>
  sequenceStudy({
    importance: 1,
    count: 5,
    radius: 3.3 / columns,
    refinement: { elements: [columns, columns / 2, 2] },
    ...changes,
  });
const timeOf = (design: GridValues) =>
  gridSampler({ grid: design.grid, values: viewNamed(design, 'time') });

test('the flat start gives flat and equal layers', async () => {
  const { density, outputs } = await runStudy(coarse(40, { iterations: 0 }));
  for (const height of [0.1, 0.3, 0.5])
    expect(timeOf(density)(0.9, height, 0)).toBeCloseTo(height / 0.6, 2);
  expect(outputs('spread').last).toBeLessThan(0.1);
});

/** The time at each cell, with a conductivity of 1 everywhere. */
async function evenTime(
  sketches: Sketches,
  problem?: ReturnType<typeof poseProblem>,
): Promise<GridValues> {
  const { outputs } = await evaluate(graphOf(sketches), undefined, ['even', 'problem']);
  return withWorkspace(async (workspace) => {
    const model = new Model(
      { problem: problem ?? outputs('problem').problem, workspace, warn: () => undefined },
      [outputs('even').response],
    );
    await model.evaluate(model.start(1).fill(1), MOMENT);
    return model.picture();
  });
}

test('an even conductivity gives the time of a cooling fin', async () => {
  const timeAt = timeOf(await evenTime(coarse(40)));
  expect([timeAt(0.5, 0.3, 0), timeAt(0.5, 0.6, 0)]).toEqual([
    expect.closeTo(0.26924, 3),
    expect.closeTo(0.35195, 3),
  ]);
});

test('in a U that is begun at one tip, the time has no low point at the other', async () => {
  const corners = [
    [0, 3],
    [0, 0],
    [3, 0],
    [3, 3],
    [1, 3],
    [1, 1],
    [2, 1],
    [2, 3],
  ];
  const patch = {
    bases: [
      { degree: 1, knots: [0, 0, 1 / 3, 2 / 3, 1, 1] },
      { degree: 1, knots: [0, 0, 1, 1] },
    ],
    points: Float64Array.from(corners.flatMap((corner) => [...corner, 0])),
    weights: Float64Array.from(corners, () => 1),
    thickness: 1,
  };
  const problem = poseProblem(
    splineDomain(refinePatch(patch, 2, [24, 4])),
    isotropic(MATERIALS.unit),
    [support([0, 0, 0], [ALL, 0, 0]), force([3, 3, 0], [0, 0, 0], [1, 0, 0])],
  );
  const timeAt = timeOf(
    await evenTime(coarse(4, { time: { at: [0.5, 3, 0], size: [1, 0, 0] } }), problem),
  );
  const along = [
    [0.5, 2.8],
    [0.5, 1.5],
    [1.5, 0.5],
    [2.5, 1.2],
    [2.5, 2],
    [2.5, 2.8],
  ].map(([x, y]) => timeAt(x, y, 0));
  expect(along).toEqual(along.toSorted((first, second) => first - second));
  expect(along[5]).toBeGreaterThan(5 * along[0]);
});

test('a solid block sags as a column does', async () => {
  const { outputs } = await runStudy({
    ...coarse(60, { iterations: 0, count: 2, variables: { start: 1 } }),
    material: ['mechanics.material', { preset: 'unit', poisson: 1e-6 }],
    sooner: ['optimize.schedule', { from: 200, to: 200 }],
  });
  const [half, whole] = outputs('sags').values;
  expect(whole).toBeCloseTo(1 / 6, 5);
  expect(half / (1 / 48)).toBeCloseTo(1, 1);
});

test.each(
  ['stiff', 'sag', 'paced', 'even', 'volume'].flatMap((id) =>
    (['annulus', 'solid'] as const).map((name) => [id, name] as const),
  ),
)('the response %s has the gradient of central differences on the %s', async (id, name) => {
  const sketches = coarse(4, {
    iterations: 0,
    name,
    isCoupled: true,
    radius: 0.5,
    time: { drain: 3 },
  });
  expect(await gradientError({ ...sketches, response: sketches[id] })).toBeLessThan(1e-5);
});

test('an optimized order keeps its volumes, sags less than flat layers, and can be made even and printed', async () => {
  const study = (changes: Partial<Sequencing>) => coarse(20, { iterations: 110, ...changes });
  const onResult = { density: 'optimize.density' };
  const free = await runStudy({
    ...study({ importance: 5 }),
    show: ['time.show', { count: 5 }, onResult],
  });
  const even = await runStudy({
    ...study({ importance: 0, even: 0.01 }),
    beads: ['time.layers', { scale: 20, lineWidth: 2, layerHeight: 0.3 }, onResult],
  });
  const [, , volumes] = free.results.stages.columns;
  volumes.values.forEach((volume, stage) =>
    expect(Math.abs(volume - (0.6 * (stage + 1)) / 5 + 5e-4)).toBeLessThan(5.1e-4),
  );
  expect(totalOf(free.outputs('sags').values)).toBeLessThan(
    0.7 * totalOf(even.outputs('sags').values),
  );
  expect(even.outputs('spread').last).toBeLessThan(free.outputs('spread').last / 3);
  expect(free.outputs('show').adrift).toBeLessThan(1);

  const { grid, values } = free.density;
  const layers = free.outputs('show').solids.map(samplerOf);
  values.forEach((value, cell) =>
    expect(layers.filter((sample) => sample(...cellCenter(grid, cell)) < 0)).toHaveLength(
      Number(value > 0.5),
    ),
  );

  const laid = totalOf(
    even.outputs('beads').toolpath.layers.map(({ moves }) => 0.3 * measureBeads(moves).area),
  );
  expect(
    laid / (8000 * cellVolume(grid) * even.density.values.filter((value) => value > 0.5).length),
  ).toBeCloseTo(1, 1);
}, 120_000);

test.each([
  [
    {
      ...splineProblem('cantilever', { elements: [4, 2, 1] }),
      ...chainOf([['overhang.layer-filter']]),
    },
    'cannot have a piece of the kind',
  ],
  [
    { ...coarse(4), domain: ['mechanics.box', { size: [1.2, 0.6, 1], cell: 0.1, flat: true }] },
    'works on splines',
  ],
  [
    { ...coarse(4), condition1: ['mechanics.gravity', { acceleration: [0, -9, 0] }] },
    'not the gravity',
  ],
  [coarse(4, { time: { at: [0, 9, 0] } }), 'off the patch'],
] as [Sketches, string][])(
  'what does not suit a spline is refused: %#',
  async (sketches, message) => {
    await expect(runStudy(stiffest(sketches))).rejects.toThrow(message);
  },
);
