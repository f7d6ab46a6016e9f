import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src/base/arrays';
import { totalOf } from '../../src/base/numbers';
import { createRandom } from '../../src/base/random';
import type { Field } from '../../src/geometry/field/field';
import { piecesOf } from '../../src/mechanics/restraint';
import { beamProblem } from '../../src/mechanics/standard-problems';
import { Layout } from '../../src/optimize/quadtree/layout';
import { createRefinement } from '../../src/optimize/quadtree/maps';
import { NEIGHBORS, type Refinement } from '../../src/optimize/quadtree/specs';
import { roundedTree, uniformTree } from '../../src/optimize/quadtree/trees';
import { gridValuesOf } from '../../src/optimize/shape';
import { measureBeads, type Paths } from '../../src/toolpath/moves';
import { evaluate, graphOf, type Sketches } from '../support/engine';
import { gridOf, MOMENT } from '../support/mechanics';
import { bracketOf, treeChain, treeNode, treeStudy } from '../support/papers/quadtree';
import { beamOf, gradientError, meanOf, runStudy } from '../support/studies';

const problemOn = (columns: number, rows: number) =>
  beamProblem('cantilever', gridOf([columns, rows]));
const layoutOf = (columns: number, rows: number, side: number, levels: number) =>
  new Layout(problemOn(columns, rows), { side, levels, skin: 0 });

test('the levels of a cell of 64 share out all that its frame leaves', () => {
  const layout = layoutOf(64, 64, 64, 5);
  expect(
    range(5).map((level) =>
      totalOf(layout.sizes.subarray(layout.firstOf(level), layout.firstOf(level + 1))),
    ),
  ).toEqual([244, 464, 832, 1280, 1024]);
  expect(
    range(6).map((levels) => totalOf(layout.densityOf(uniformTree(layout, levels))) / 4096),
  ).toEqual(
    [0.061523, 0.121094, 0.234375, 0.4375, 0.75, 1].map((share) => expect.closeTo(share, 6)),
  );
});

test('the published cantilever has 2,720 variables, and starts at 0.49', () => {
  const { sizes, volumes } = layoutOf(512, 256, 64, 4);
  const projected = 0.5 + Math.tanh(-0.01) / (2 * Math.tanh(0.5));
  expect([sizes.length, volumes.frame + projected * volumes.ribs]).toEqual([
    2720,
    expect.closeTo(0.3983, 4),
  ]);
});

test('the filter keeps equals, and is near the least of the others', async () => {
  const filter = createRefinement(
    {
      is: 'refinement',
      shape: { side: 16, levels: 2, skin: 0 },
      norm: 16,
      refinement: 'unbalanced',
      neighbors: 'edges',
    },
    { problem: problemOn(16, 16) },
  );
  expect([...(await filter.forward([Float64Array.of(0.5, 1, 0.5, 1e-3, 0.7)], MOMENT))]).toEqual(
    [0.5, 0.522136, 0.5, 1e-3 * 2 ** (1 / 16), 0.52199].map((value) => expect.closeTo(value, 5)),
  );
});

test.each([
  [4, 74.774],
  [8, 297.15],
  [16, 2003.3],
  [2, 40.055],
])('a uniform grid of cells of %i gives %f', async (side, right) => {
  const { outputs } = await evaluate(
    graphOf({
      ...beamOf('cantilever', '128x64'),
      ...treeChain({ side: 16, levels: 3 }),
      ...treeNode('uniform', 'quadtree.uniform', { level: Math.log2(16 / side) }),
    }),
  );
  expect(Math.abs(Number(outputs('uniformAnalysis').compliance) / right - 1)).toBeLessThan(0.001);
});

test.each(['off', 'unbalanced', 'balanced'])(
  'the gradient matches central differences, with the filter %s',
  async (refinement) => {
    const sketches: Sketches = {
      ...beamOf('cantilever', '32x16'),
      ...treeChain({ side: 16, levels: 3, rule: { refinement } }),
      response: ['optimize.compliance', {}, { design: 'design.design' }],
    };
    expect(await gradientError(sketches, { count: 60 })).toBeLessThan(1e-5);
  },
);

describe('ribs at random, once rounded', () => {
  const [layout, random] = [layoutOf(128, 96, 32, 3), createRandom(2)];
  const density = layout.densityOf(layout.sizes.map(() => Number(random() < 0.85)));
  const treeBy = (
    refinement: Refinement['refinement'],
    neighbors: Refinement['neighbors'] = 'edges',
  ) => roundedTree(layout, density, { refinement, neighbors });
  const orphansIn = (tree: Float64Array) =>
    range(tree.length).filter(
      (variable) => tree[variable] && tree[layout.parentOf(variable)] === 0,
    );
  const greatestStep = (tree: Float64Array) => {
    const depthAt = (x: number, y: number) =>
      sum(
        range(3),
        (level) => tree[layout.variableAt([level, x >> (2 - level), y >> (2 - level)])],
      );
    return Math.max(
      ...range(15).flatMap((x) =>
        range(11).flatMap((y) =>
          [depthAt(x + 1, y), depthAt(x, y + 1)].map((depth) => Math.abs(depth - depthAt(x, y))),
        ),
      ),
    );
  };

  test('all have their parents and are one piece, which they are not with the filter off', () => {
    const tree = treeBy('unbalanced');
    expect([
      orphansIn(tree),
      piecesOf(layout.problem.grid, Uint8Array.from(layout.densityOf(tree))).length,
      greatestStep(tree) > 1,
    ]).toEqual([[], 1, true]);
    expect(orphansIn(treeBy('off'))).not.toEqual([]);
  });

  test.each(NEIGHBORS)('are balanced by %s neighbors', (neighbors) => {
    expect(greatestStep(treeBy('balanced', neighbors))).toBe(1);
  });
});

describe('a run', () => {
  const CANTILEVER = beamOf('cantilever', '128x64');
  const SMALL = { side: 32, levels: 3, every: 30 };

  test('is softer the stricter its rule, mirrors about its middle, and beats a uniform and a greedy tree', async () => {
    const baselines = {
      ...treeNode('uniform', 'quadtree.uniform', { level: 2 }),
      ...treeNode('greedy', 'quadtree.greedy'),
    };
    const [off, unbalanced, balanced] = await Promise.all(
      ['off', 'unbalanced', 'balanced'].map((refinement, index) =>
        runStudy(
          treeStudy(CANTILEVER, { ...SMALL, rule: { refinement } }, index === 1 ? baselines : {}),
        ),
      ),
    );
    const [uniform, greedy] = ['uniform', 'greedy'].map((name) =>
      Number(unbalanced.outputs(`${name}Analysis`).compliance),
    );
    const ends = [off.objective, unbalanced.objective, balanced.objective, uniform];
    expect(ends).toEqual(ends.toSorted((first, second) => first - second));
    expect([
      greedy > unbalanced.objective,
      greedy < uniform,
      unbalanced.outputs('greedy').volume,
    ]).toEqual([true, true, expect.closeTo(0.395, 2)]);
    const { values } = gridValuesOf(unbalanced.outputs('rounded').density as Field, 'Density');
    expect(
      values.every((value, cell) => value === values[(cell % 128) + 128 * (63 - (cell >> 7))]),
    ).toBe(true);
  });

  test('loses no main rib at its last sharpening, whenever that comes', async () => {
    const [quick, slow] = await Promise.all(
      [25, 40].map((every) =>
        runStudy(treeStudy(CANTILEVER, { ...SMALL, every, rule: { refinement: 'unbalanced' } })),
      ),
    );
    expect(Math.abs(slow.objective / quick.objective - 1)).toBeLessThan(0.05);
  });

  test('refuses less than its frame, and gives the whole tree for more than that needs', async () => {
    const tiny = beamOf('cantilever', '32x16');
    await expect(runStudy(treeStudy(tiny, { side: 16, levels: 2, volume: 0.2 }))).rejects.toThrow(
      /frame alone fills 0.234/,
    );
    expect(
      meanOf(
        (await runStudy(treeStudy(tiny, { side: 16, levels: 2, volume: 0.9, every: 2 }))).density,
      ),
    ).toBeCloseTo(0.75, 3);
    await expect(
      runStudy({
        ...treeStudy(tiny, { side: 16, levels: 2 }),
        design: ['optimize.filter', {}, { design: 'step2.design' }],
      }),
    ).rejects.toThrow(/through Quadtree Ribs/);
  });

  test('on a curved outline has a skin, and its beads lay about its volume', async () => {
    const paths: Sketches = {
      beads: [
        'quadtree.paths',
        { beads: 2, thickness: 0.2 },
        { density: 'rounded.density', problem: 'problem.problem', design: 'design.design' },
      ],
    };
    const { outputs } = await runStudy(
      treeStudy(bracketOf(16), { side: 16, levels: 2, skin: 2, volume: 0.45, every: 4 }, paths),
    );
    const { grid, values } = gridValuesOf(outputs('rounded').density as Field, 'Density');
    expect(piecesOf(grid, Uint8Array.from(values))).toHaveLength(1);
    // Crossings are laid twice, as in any grid.
    const laid =
      measureBeads((outputs('beads').paths as Paths).layers[0].moves).area /
      (totalOf(values) * 0.45 ** 2);
    expect([laid > 1, laid < 1.3]).toEqual([true, true]);
  });
});
