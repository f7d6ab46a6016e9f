import { OPTIMIZED, runBuilt } from '../support/built';
import type { NodeSketch, Sketches } from '../support/engine';
import { chainOf, stiffest } from '../support/studies';
import { printHeading, printRow, withScratchFolder } from '../support/suites';
import { median } from './measure';

const MAPS: NodeSketch[] = [
  ['optimize.filter', { radius: 2.4 }],
  ['optimize.projection', { sharpness: 2 }],
];

function study(grid: string, iterations: number, [type, values]: NodeSketch | [] = []): Sketches {
  const isConstraint = type === 'overhang.quadratic' || type === 'overhang.adaptive';
  return stiffest(
    {
      problem: ['mechanics.beam', { case: 'cantilever', grid }],
      ...chainOf(type && !isConstraint ? [...MAPS, [type, values]] : MAPS, { move: 0.1 }),
      ...(isConstraint && { held: [type, values, { design: 'design.design' }] }),
      driver: ['optimize.mma', { tolerance: 0 }],
    },
    { iterations },
    { driver: 'driver.driver', ...(isConstraint && { constraint1: 'held.response' }) },
  );
}

/** Whole runs on one thread. The constraints are in force for at least two thirds of theirs. */
export const benchOverhangs = () =>
  withScratchFolder(async (folder) => {
    const steps: (NodeSketch | [])[] = [
      [],
      ['overhang.layer-filter'],
      ['overhang.quadratic', { build: 'right' }],
      ['overhang.adaptive', { build: 'right' }],
      ['overhang.front-filter'],
    ];
    printHeading([
      'Grid',
      'A plain iteration, ms',
      'Layer filter',
      'Quadratic',
      'Adaptive',
      'Front',
    ]);
    for (const [grid, iterations, rounds] of [
      ['150x50', 150, 3],
      ['48x24x24', 90, 1],
    ] as const) {
      const times = steps.map((): number[] => []);
      for (let round = 0; round < rounds; round++) {
        for (const [index, step] of steps.entries()) {
          const { seconds } = await runBuilt(
            study(grid, iterations, step),
            { seconds: OPTIMIZED.seconds },
            folder,
          );
          times[index].push(seconds);
        }
      }
      const [plain, ...others] = times.map(median);
      printRow([grid, 1000 * plain, ...others.map((seconds) => seconds / plain)]);
    }
  });
