import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { createFile } from '../../src/formats/file';
import { encodeText } from '../../src/formats/text';
import { readVtk, writeVtk } from '../../src/formats/vtk';
import { createField, samplerOf } from '../../src/geometry/field/field';
import { meshVolume, type Mesh } from '../../src/geometry/mesh/mesh';
import { regionArea } from '../../src/geometry/plane/region';
import { embedFile } from '../../src/graph/edits';
import { bakeDesign } from '../../src/optimize/bake';
import { dauber, scratchFolder } from '../support/cli';
import {
  evaluate,
  example,
  graphOf,
  withSettings,
  type NodeSketch,
  type Sketches,
} from '../support/engine';
import { ALL, gridOf } from '../support/mechanics';
import { beadsOf, lengthOf, pointAlong } from '../support/plane';
import { runWith } from '../support/run-node';
import { chainOf, meanOf, runStudy, stiffest } from '../support/studies';

const CONE: NodeSketch = ['optimize.filter', { radius: 2.4 }];
const beam = (maps = [CONE]): Sketches => ({ problem: ['mechanics.beam'], ...chainOf(maps) });

test.each([
  ['density', 233.71],
  ['sensitivity', 216.81],
])('the half MBB beam with the %s filter gives %d', async (filter, published) => {
  const { outputs, files } = await evaluate(example('beam', { filter }));
  expect(Math.abs(Number(outputs('optimize').objective) / published - 1)).toBeLessThan(0.005);
  expect(meanOf(readVtk(files[0]))).toBeCloseTo(0.5, 3);
});

test('the design is the same to the last bit with one thread or three', async () => {
  const folder = scratchFolder();
  const run = async (jobs: string) => {
    const { stdout } = await dauber(folder, [
      'run',
      'beam',
      '--set',
      'grid=40x20x20',
      '--set',
      'iterations=12',
      '--jobs',
      jobs,
      '--out',
      jobs,
      '--json',
    ]);
    return [
      JSON.parse(stdout).outputs.compliance,
      readFileSync(join(folder, jobs, 'design.vtk'), 'utf8'),
    ];
  };
  expect(await run('3')).toEqual(await run('1'));
});

test('MMA and the PDE filter come near optimality criteria and the cone', async () => {
  const mma = await runStudy(
    stiffest(
      { ...beam(), driver: ['optimize.mma'] },
      { iterations: 300 },
      { driver: 'driver.driver' },
    ),
  );
  expect(Math.abs(mma.objective / 233.71 - 1)).toBeLessThan(0.02);
  const pde = await runStudy(stiffest(beam([['optimize.filter', { method: 'pde', radius: 2.4 }]])));
  expect(Math.abs(pde.objective / 233.71 - 1)).toBeLessThan(0.1);
  expect([meanOf(mma.density), meanOf(pde.density)]).toEqual([
    expect.closeTo(0.5, 3),
    expect.closeTo(0.5, 3),
  ]);
});

test('the least volume under a limit on compliance is the same design from the other side', async () => {
  const { objective, warnings } = await runStudy({
    ...beam(),
    volume: ['optimize.volume', {}, { design: 'design.design' }],
    stiff: ['optimize.compliance', { limit: 233.71 }, { design: 'design.design' }],
    optimize: [
      'optimize.run',
      { iterations: 300 },
      { problem: 'problem.problem', objective: 'volume.response', constraint0: 'stiff.response' },
    ],
  });
  expect([objective, warnings]).toEqual([expect.closeTo(0.5, 1.6), []]);
});

test('a projection that sharpens ends nearly black and white, and not before its schedule does', async () => {
  const { results, iterations, density } = await runStudy(
    stiffest(
      {
        ...beam([CONE, ['optimize.projection', {}, { sharpness: 'harder.schedule' }]]),
        harder: ['optimize.schedule', { to: 32, every: 30 }],
      },
      { iterations: 250 },
    ),
  );
  expect(results.grayness).toBeLessThan(0.03);
  expect(iterations).toBeGreaterThan(150);
  expect(meanOf(density)).toBeCloseTo(0.5, 2);
});

test('zones stay as they are, and symmetry holds under a load that has none', async () => {
  const { density } = await runStudy(
    stiffest(
      {
        box: ['mechanics.box', { size: [40, 20, 2], cell: 1, flat: true }],
        wall: ['mechanics.support', { size: [0, ALL, 0] }],
        load: ['mechanics.force', { at: [40, 0, 0], size: [0, 0, 0], force: [0, -10, 0] }],
        hole: ['mechanics.keep', { at: [10, 10, 0], size: [6, 18, 0], density: 0 }],
        boss: ['mechanics.keep', { at: [38, 10, 0], size: [4, 4, 0] }],
        problem: [
          'mechanics.problem',
          {},
          {
            domain: 'box.domain',
            condition0: 'wall.condition',
            condition1: 'load.condition',
            condition2: 'hole.condition',
            condition3: 'boss.condition',
          },
        ],
        ...chainOf([['optimize.symmetry', { across: 'y' }], CONE]),
      },
      { iterations: 30 },
    ),
  );
  const at = (column: number, row: number) => density.values[column + 40 * row];
  expect([at(7, 1), at(12, 18), at(36, 8), at(39, 11), meanOf(density)]).toEqual([
    0,
    0,
    1,
    1,
    expect.closeTo(0.5, 3),
  ]);
  for (const cell of range(800))
    expect(density.values[cell]).toBeCloseTo(at(cell % 40, 19 - Math.floor(cell / 40)), 10);
});

test('a limit that cannot be met is a warning, and a driver that does not fit is an error', async () => {
  const limited: Sketches = {
    ...beam(),
    stiff: ['optimize.compliance', { limit: 50 }, { design: 'design.design' }],
    driver: ['optimize.oc'],
  };
  const { warnings } = await runStudy(
    stiffest(limited, { iterations: 10 }, { constraint1: 'stiff.response' }),
  );
  expect(warnings.join()).toMatch(/compliance ends at .* over its limit of 50/);
  await expect(
    runStudy(stiffest(limited, {}, { constraint1: 'stiff.response', driver: 'driver.driver' })),
  ).rejects.toThrow(/needs just one constraint/);
});

test('a list of limits is a run for each, and a bundle of them is one run', async () => {
  const limits: Sketches = {
    ...beam(),
    volume: ['optimize.volume', { limit: [0.5, 0.3] }, { design: 'design.design' }],
    all: ['optimize.bundle', {}, { response0: 'volume.response' }],
  };
  const { outputs } = await evaluate(graphOf(stiffest(limits, { iterations: 5 })));
  expect(outputs('optimize').density.map(meanOf)).toEqual([
    expect.closeTo(0.5, 3),
    expect.closeTo(0.3, 3),
  ]);
  expect(
    meanOf(
      (await runStudy(stiffest(limits, { iterations: 30 }, { constraint0: 'all.response' })))
        .density,
    ),
  ).toBeCloseTo(0.3, 2);
});

test('a baked design comes back with its history, and is not optimized', async () => {
  const { objective, density, results } = await runStudy(stiffest(beam(), { iterations: 20 }));
  const baked = embedFile(
    graphOf(stiffest(beam())),
    { node: 'optimize', port: 'baked' },
    bakeDesign(density, results.history),
  );
  const { outputs, warnings } = await evaluate(baked);
  expect(outputs('optimize')).toMatchObject({
    objective,
    iterations: 20,
    history: results.history,
  });
  expect(warnings).toEqual([expect.stringContaining('is baked')]);
  expect((await evaluate(withSettings(baked, { 'problem.grid': '90x20' }))).errors).toEqual([
    expect.stringContaining('was baked for another domain'),
  ]);
});

describe('a density that is a half on a circle of 8 mm', () => {
  const grid = gridOf([24, 24], [1, 1, 3]);
  const values = Float64Array.from(range(576), (cell) =>
    Math.min(
      Math.max(0.5 + (8 - Math.hypot((cell % 24) - 11.5, Math.floor(cell / 24) - 11.5)) / 4, 0),
      1,
    ),
  );
  const cells = {
    grid,
    values,
    inside: new Uint8Array(576).fill(1).fill(0, 0, 3),
    name: 'density',
    unit: '',
  };

  test('becomes a smooth disc, as a mesh and as a region', async () => {
    const { results } = await runWith('optimize.shape', {
      density: createField({ is: 'grid', ...cells }),
    });
    expect(meshVolume(results.mesh as Mesh) / (64 * Math.PI * 3)).toBeCloseTo(1, 1.4);
    const section = await runWith('field.section', { field: results.field }, { z: 1.5 });
    expect(regionArea(section.results.region) / (64 * Math.PI)).toBeCloseTo(1, 2);
  });

  test('comes back from VTK', () => {
    const read = readVtk(createFile('disc.vtk', writeVtk(cells, 'ASCII\nDATASET')));
    expect({ ...read, values }).toEqual(cells);
    expect(samplerOf(createField({ is: 'grid', ...read }))(20, 12, 1)).toBeCloseTo(0.5, 1.5);
  });

  test.each([
    [/it is not a legacy VTK file/, (text: string) => text.slice(5)],
    [/should count 576 cells/, (text: string) => text.replace('CELL_DATA 576', 'CELL_DATA 57')],
    [/the limit is/, (text: string) => text.replace('DIMENSIONS 25 25', 'DIMENSIONS 25000 25000')],
    [/ASCII/, (text: string) => text.replace('\nASCII', '\nBINARY')],
    [/cut short|ends/, (text: string) => text.slice(0, 600)],
  ])('is refused if damaged: %s', (message, damage) => {
    const text = damage(new TextDecoder().decode(writeVtk(cells, 'disc')));
    expect(() => readVtk(createFile('disc.vtk', encodeText(text)))).toThrow(message);
  });
});

test.each(['lines', 'gyroid'])(
  'stress grades %s infill: there is more of it at the root of a cantilever than at its tip',
  async (pattern) => {
    const { outputs, errors } = await evaluate(
      graphOf({
        box: ['solid.box', { width: 120, depth: 30, height: 3 }],
        cells: ['mechanics.voxelize', {}, { shape: 'box.mesh' }],
        wall: ['mechanics.support', { at: [-60, 0, 0], size: [0, ALL, ALL] }],
        load: ['mechanics.force', { at: [60, 0, 0], size: [0, ALL, ALL], force: [0, -20, 0] }],
        problem: [
          'mechanics.problem',
          {},
          { domain: 'cells.domain', condition0: 'wall.condition', condition1: 'load.condition' },
        ],
        analyze: ['mechanics.analyze', {}, { problem: 'problem.problem' }],
        percent: [
          'field.remap',
          { start: 0, end: 3, atStart: 10, atEnd: 60 },
          { field: 'analyze.field' },
        ],
        slice: ['region.slice', {}, { mesh: 'box.mesh' }],
        fill: ['toolpath.fill', { pattern }, { layers: 'slice.layers', density: 'percent.field' }],
      }),
    );
    expect(errors).toEqual([]);
    const beads = outputs('fill').paths.layers.flatMap(({ moves }) => beadsOf(moves));
    const lengthNear = (x: number) =>
      sum(
        beads.filter((bead) => Math.abs(pointAlong(bead, 0.5)[0] - x) < 20),
        lengthOf,
      );
    expect(lengthNear(-40)).toBeGreaterThan(1.6 * lengthNear(40));
  },
);

test('two sets of variables under one name are refused, even if only their starts differ', async () => {
  const study = stiffest({
    problem: ['mechanics.beam', { grid: '12x4' }],
    ...chainOf([], { start: 0.3 }),
    other: ['optimize.variables', { start: 0.6 }],
    volume: ['optimize.volume', { limit: 0.5 }, { design: 'other.design' }],
  });
  await expect(runStudy(study)).rejects.toThrow('Two nodes give variables');
});
