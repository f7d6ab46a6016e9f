import { availableParallelism } from 'node:os';
import { OPTIMIZED, runBuilt } from '../support/built';
import { sequenceStudy } from '../support/papers/space-time';
import { chainOf, stiffest } from '../support/studies';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

/** The finished part, and its twenty stages. */
const SOLVES = 21;

/** Both have 6,642 unknowns, and all cores. */
export const benchSpaceTime = () =>
  withScratchFolder(async (folder) => {
    const beam = stiffest({
      problem: ['mechanics.beam', { case: 'cantilever', grid: '80x40' }],
      ...chainOf([['optimize.filter', { radius: 3 }]]),
    });
    const plain = await runBuilt(beam, OPTIMIZED, folder, availableParallelism());
    const { seconds, iterations } = await runBuilt(
      sequenceStudy({ importance: 0.5 }),
      OPTIMIZED,
      folder,
      availableParallelism(),
    );
    printHeading([
      'A plain iteration, ms',
      'A solve of the stages, ms',
      'Ratio',
      'The whole study, s',
    ]);
    printRow([
      1000 * plain.seconds,
      (1000 * seconds) / SOLVES,
      seconds / SOLVES / plain.seconds,
      seconds * iterations,
    ]);
  });
