import { OPTIMIZED, runBuilt } from '../support/built';
import { treeStudy } from '../support/papers/quadtree';
import { beamOf, chainOf, stiffest } from '../support/studies';
import { printHeading, printRow, withScratchFolder } from '../support/suites';

/** A hundred iterations of each, in which the tree goes through all its sharpnesses. */
export const benchQuadtree = () =>
  withScratchFolder(async (folder) => {
    const beam = beamOf('cantilever', '512x256');
    const plain = await runBuilt(
      stiffest({ ...beam, ...chainOf([['optimize.filter', { radius: 4 }]]) }),
      OPTIMIZED,
      folder,
    );
    const tree = await runBuilt(
      treeStudy(beam, { side: 64, levels: 4, every: 15 }),
      OPTIMIZED,
      folder,
    );
    printHeading(['A plain iteration, ms', 'Of a quadtree, ms', 'Ratio']);
    printRow([1000 * plain.seconds, 1000 * tree.seconds, tree.seconds / plain.seconds]);
  });
