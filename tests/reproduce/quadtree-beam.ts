// Wu's half MBB beam of 12 × 4 coarse cells.

import { OPTIMIZED } from '../support/built';
import { treeChain, treeNode, treeStudy } from '../support/papers/quadtree';
import { beamOf } from '../support/studies';
import { printHeading, printRow } from '../support/suites';
import { withRunner } from './runner';

const BEAM = beamOf('mbb', '768x256');

export const reproduceGreedySteps = withRunner(async (run) => {
  printHeading(['Volume', 'Greedy steps', 'Published', 'Compliance']);
  for (const [volume, published] of [
    [0.2, 89],
    [0.3, 160],
    [0.4, 229],
    [0.5, 297],
  ]) {
    const { steps, compliance } = await run(
      `greedy${volume}`,
      {
        ...BEAM,
        ...treeChain({ side: 64, levels: 4 }),
        ...treeNode('greedy', 'quadtree.greedy', { volume }),
        written: ['output.vtk', {}, { field: 'greedy.density' }],
      },
      { steps: 'greedy.steps', compliance: 'greedyAnalysis.compliance' },
    );
    printRow([volume, String(steps), String(published), compliance]);
  }
});

/** Unbalanced trees. */
const beamSuite = (cases: [levels: number, volume: number][]) =>
  withRunner(async (run) => {
    printHeading(['Levels', 'Volume', 'Compliance', 'Grayness', 'Iterations', 'Rounded']);
    for (const [levels, volume] of cases) {
      const { end, gray, iterations, rounded } = await run(
        `beam${levels}-${volume}`,
        treeStudy(BEAM, { side: 64, levels, volume, rule: { refinement: 'unbalanced' } }),
        { ...OPTIMIZED, gray: 'optimize.grayness', rounded: 'roundedAnalysis.compliance' },
      );
      printRow([String(levels), volume, end, gray.toFixed(3), String(iterations), rounded]);
    }
  });

export const reproduceLevels = beamSuite([
  [4, 0.3],
  [3, 0.3],
  [5, 0.3],
]);
