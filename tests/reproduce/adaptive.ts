// Zou and Mou's choice of a plate, and their sweep of the last limit.

import { OPTIMIZED } from '../support/built';
import { ADAPTIVE, adaptiveStudy } from '../support/papers/adaptive';
import { columnOf } from '../support/studies';
import { printHeading, printRow } from '../support/suites';
import { withRunner } from './runner';

const RESULTS = {
  ...OPTIMIZED,
  build: 'optimize.build',
  lost: 'check.unsupported',
  phases: 'phases.values',
};

export const reproduceLastLimits = withRunner(async (run) => {
  printHeading([
    'Case',
    'Rest',
    'Built',
    'Chosen at',
    'Iterations',
    'Compliance',
    'Unsupported, %',
  ]);
  for (const given of ADAPTIVE) {
    for (const rest of [0.1, 0.3, 0.5, 0.7, 0.9]) {
      const { build, phases, iterations, end, lost } = await run(
        `${given.name}${rest}`,
        { ...adaptiveStudy(given, true, { rest }), phases: columnOf('history', 'phase') },
        RESULTS,
      );
      const chosenAt = [phases].flat().findIndex((phase, _, all) => phase > all[0]);
      printRow([given.name, rest, build, String(chosenAt), String(iterations), end, lost]);
    }
  }
});
