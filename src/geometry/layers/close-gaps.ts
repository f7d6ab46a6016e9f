import { concatenate, range } from '../../base/arrays';
import { length2 } from '../../base/math';
import { PointGrid } from '../plane/point-grid';
import type { Ring } from '../plane/region';

/**
 * Joins open chains, each x, y pairs, into rings: every end goes to the nearest free start, short
 * gaps first. Returns the widest gap that it bridged.
 */
export function closeGaps(chains: readonly Float64Array[]): { rings: Ring[]; widestGap: number } {
  const starts = concatenate(
    Float64Array,
    chains.map((chain) => chain.subarray(0, 2)),
  );
  const freeStarts = new PointGrid(starts);
  const successors = new Int32Array(chains.length);
  let widestGap = 0;

  // An end whose nearest start is out of reach waits, so that it cannot take one from a closer end.
  let waiting = range(chains.length);
  for (let reach = 1e-4; waiting.length > 0; reach *= 4) {
    waiting = waiting.filter((chain) => {
      const [x, y] = chains[chain].subarray(-2);
      const nearest = freeStarts.nearest(x, y);
      const gap = length2(starts[2 * nearest] - x, starts[2 * nearest + 1] - y);
      if (gap > reach) return true;
      freeStarts.remove(nearest);
      successors[chain] = nearest;
      widestGap = Math.max(widestGap, gap);
      return false;
    });
  }

  const rings: Ring[] = [];
  const used = new Uint8Array(chains.length);
  for (let first = 0; first < chains.length; first++) {
    const pieces: Float64Array[] = [];
    for (let chain = first; !used[chain]; chain = successors[chain]) {
      used[chain] = 1;
      pieces.push(chains[chain]);
    }
    if (pieces.length > 0) rings.push(concatenate(Float64Array, pieces));
  }
  return { rings, widestGap };
}
