// The scaffold of Barnett, Angeles, Pasini and Sijpkens, "A Heuristic Algorithm for Slicing in the Rapid
// Freeze Prototyping of Sculptured Bodies": all that is under or beside the part, out to a margin.

import { unite } from '../../geometry/plane/clipper';
import { EMPTY_REGION, type Region } from '../../geometry/plane/region';

/**
 * For each layer, the union of its region with all those above. An offset distributes over a union, so
 * the regions can be grown beforehand and in parallel, and only this is left to do in order.
 */
export async function uniteDownward(
  regions: readonly Region[],
  progress: (share: number) => Promise<void>,
): Promise<Region[]> {
  const shadows: Region[] = [];
  for (const region of regions.toReversed()) {
    shadows.push(unite(shadows.at(-1) ?? EMPTY_REGION, region));
    await progress(shadows.length / regions.length);
  }
  return shadows.toReversed();
}
