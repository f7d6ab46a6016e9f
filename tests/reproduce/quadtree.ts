import { join } from 'node:path';
import { range } from '../../src/base/arrays';
import { OPTIMIZED, runBuilt } from '../support/built';
import type { Sketches } from '../support/engine';
import { ALL } from '../support/mechanics';
import { bracketOf, treeNode, treeStudy } from '../support/papers/quadtree';
import { beamOf, problemOf } from '../support/studies';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

const RESULTS = {
  ...OPTIMIZED,
  gray: 'optimize.grayness',
  rounded: 'roundedAnalysis.compliance',
  volume: 'rounded.volume',
};

/** A tenth of the load, at places along the top edge. A list of them makes an analysis for each. */
const STRAY: Sketches = {
  saved: ['field.import', { file: 'design.vtk' }],
  ...problemOf(
    ['mechanics.box', { size: [512, 256, 1], cell: 1, flat: true }],
    ['mechanics.material', { preset: 'unit' }],
    [
      ['mechanics.support', { size: [0, ALL, 0] }],
      [
        'mechanics.force',
        {
          at: range(16).map((place) => [32 * place + 16, 256, 0]),
          size: [0, 0, 0],
          force: [0, -0.1, 0],
        },
      ],
    ],
  ),
  stray: [
    'mechanics.analyze',
    { penalty: 3 },
    { problem: 'problem.problem', density: 'saved.field' },
  ],
};

export const reproduceQuadtree = () =>
  withScratchFolder(async (folder) => {
    const rules = [
      ['off', 136.1],
      ['unbalanced', 143.3],
      ['balanced', 165.7],
    ] as const;
    const rows = rules.map(async ([refinement, published]) => {
      const study = treeStudy(beamOf('cantilever', '512x256'), {
        side: 64,
        levels: 4,
        rule: { refinement },
      });
      const { end, gray, rounded, volume, iterations } = await runBuilt(
        study,
        RESULTS,
        join(folder, refinement),
      );
      const { strays } = await runBuilt(
        STRAY,
        { strays: 'stray.compliance' },
        join(folder, refinement),
      );
      return [
        refinement,
        end,
        published,
        gray.toFixed(3),
        String(iterations),
        rounded,
        volume.toFixed(3),
        Math.max(...[strays].flat()),
      ];
    });
    const bracket = runBuilt(
      treeStudy(
        bracketOf(32),
        { side: 32, levels: 3, skin: 2 },
        {
          ...treeNode('uniform', 'quadtree.uniform', { level: 1 }),
          volume: ['optimize.volume', {}, { design: 'design.design', limit: 'uniform.volume' }],
          driver: ['optimize.oc', { tolerance: 1e-4 }],
          ...treeNode('greedy', 'quadtree.greedy', {}, { volume: 'uniform.volume' }),
        },
      ),
      {
        ...RESULTS,
        budget: 'uniform.volume',
        uniform: 'uniformAnalysis.compliance',
        greedy: 'greedyAnalysis.compliance',
      },
      join(folder, 'bracket'),
    );
    const [table, { budget, uniform, greedy, end, rounded }] = await Promise.all([
      Promise.all(rows),
      bracket,
    ]);
    printHeading([
      'Filter',
      'Compliance',
      'Published',
      'Grayness',
      'Iterations',
      'Rounded',
      'Its volume',
      'Worst under a stray force',
    ]);
    table.forEach(printRow);
    printHeading([
      'Bracket at a volume of',
      'Uniform',
      'Greedy',
      'Optimized',
      'Rounded',
      'Times stiffer',
    ]);
    printRow([budget.toFixed(3), uniform, greedy, end, rounded, uniform / end]);
  });
