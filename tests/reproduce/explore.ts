import { paretoFront, scorerOf } from '../../src/explore/ranking';
import { DAUBER, reportOf } from '../support/command';
import { distanceFromZdt1, sweepGraph, zdt1 } from '../support/explore';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

export const reproduceSearch = () =>
  withScratchFolder(async (folder) => {
    const { document, plan } = zdt1(30, 100, 150);
    const front = paretoFront(await sweepGraph(document, plan), scorerOf(plan.goals, ['f', 'g']));
    printHeading(['ZDT1, 30 inputs: variants on the front', 'Mean distance from the true front']);
    printRow([String(front.length), distanceFromZdt1(front).toFixed(4)]);

    const search = [
      ...DAUBER,
      'sweep',
      'target-mass',
      '--vary',
      'seeds',
      '--seek',
      '--out',
      folder,
    ];
    const { variants, best } = reportOf(search).outputs;
    printHeading(['Tries for 40 g', 'Seeds', 'Mass, g']);
    printRow([String(variants), String(best[0].seeds), best[0].mass]);
  });
