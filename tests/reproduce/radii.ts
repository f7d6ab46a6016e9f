// More cases of Pellens and others: the layer filter alone, and unequal radii.

import { OPTIMIZED } from '../support/built';
import { chainStudy } from '../support/papers/length-scale';
import { printHeading, printRow } from '../support/suites';
import { withRunner } from './runner';

const RESULTS = {
  ...OPTIMIZED,
  narrow: 'check.narrow',
  thin: 'check.thin',
  unbridged: 'check.unbridged',
  gray: 'check.grayness',
};

const chainSuite = (cases: [chain: string, solidRadius: number, voidRadius: number][]) =>
  withRunner(async (run) => {
    const baseline = await run('baseline', chainStudy('baseline', 'right'));
    printHeading([
      'Chain',
      'Solid radius',
      'Void radius',
      'Over the baseline',
      'Too narrow, %',
      'Too thin, %',
      'Unsupported, %',
      'Gray',
    ]);
    for (const [chain, solidRadius, voidRadius] of cases) {
      const { end, narrow, thin, unbridged, gray } = await run(
        `${chain}-${solidRadius}-${voidRadius}`,
        chainStudy(chain, 'right', { solidRadius, voidRadius }),
        RESULTS,
      );
      const ratio = (end / baseline.end).toFixed(3);
      printRow([chain, `${solidRadius}`, `${voidRadius}`, ratio, narrow, thin, unbridged, gray]);
    }
  });

export const reproduceRadii = chainSuite([
  ['layers', 3, 3],
  ['combined', 6, 3],
  ['combined', 3, 6],
  ['combined', 6, 6],
]);
