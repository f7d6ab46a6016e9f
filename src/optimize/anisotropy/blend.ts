// How much of each place is infill and how much is crust, by its distance from the outline.

import { clamp, cosineOf, sineOf } from '../../base/math';
import { partsOfDistances } from './distance';
import type { PrintedSpec } from './specs';

/** Falls from 1 to 0 as a share goes from -1 to 1. */
export function solidStep(share: number): number {
  return Math.abs(share) >= 1 ? Number(share < 0) : (1 - share - sineOf(180 * share) / Math.PI) / 2;
}

export function solidSlope(share: number): number {
  return Math.abs(share) >= 1 ? 0 : -(1 + cosineOf(180 * share)) / 2;
}

export function solidBend(share: number): number {
  return Math.abs(share) >= 1 ? 0 : (Math.PI / 2) * sineOf(180 * share);
}

/** Rises from 0 to 1 as a share does. */
const ramp = (share: number) => solidStep(1 - 2 * clamp(share, 0, 1));
const rampSlope = (share: number) => -2 * solidSlope(1 - 2 * share);

/** By site, with their derivatives by the distance to the outline. The rest is void. Offsets are crust all through. */
export function blendOf({ model, density }: PrintedSpec, distances: Float64Array, reach: number) {
  const { toOutline, toRim } = partsOfDistances(distances);
  const [bulk, bulkSlopes, crust, crustSlopes] = [0, 1, 2, 3].map(
    () => new Float64Array(toOutline.length),
  );
  const [whole, wholeSlopes, amount] =
    model === 'offset' ? [crust, crustSlopes, density] : [bulk, bulkSlopes, 1];
  for (let site = 0; site < toOutline.length; site++) {
    const share = toOutline[site] / reach;
    if (model !== 'crust-pattern') {
      whole[site] = amount * solidStep(share);
      wholeSlopes[site] = (amount * solidSlope(share)) / reach;
      continue;
    }
    bulk[site] = ramp(-Math.max(share, toRim[site] / reach));
    bulkSlopes[site] = toOutline[site] > toRim[site] ? -rampSlope(-share) / reach : 0;
    crust[site] = 1 - bulk[site] - ramp(share);
    crustSlopes[site] = -bulkSlopes[site] - rampSlope(share) / reach;
  }
  return { bulk, bulkSlopes, crust, crustSlopes };
}
