// The pores of Zhai and Chen, "Path Planning of a Type of Porous Structures for Additive Manufacturing": a
// blob at each seed, with a size that follows the seed's Voronoi cell.

import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { createRandom } from '../base/random';
import { formatNumber } from '../base/wording';
import type { Sampler } from '../geometry/field/field';
import { distanceBetween, vertexAt } from '../geometry/mesh/mesh';

export interface PoreSettings {
  /** The distance to the skin, negative inside. */
  readonly shape: Sampler;
  readonly size: Sampler;
  /** The least share of its room that a blob draws for its reach. */
  readonly least: number;
  /** How far from 1 the scale along an axis may be. */
  readonly stretch: number;
  readonly seed: number;
}

const MOST_PORES = 100_000;

/** By seed, the distance to the nearest wall between two cells, which is halfway to its nearest neighbor. */
function wallDistances(seeds: Float64Array): Float64Array {
  const order = range(seeds.length / 3).toSorted(
    (first, second) => seeds[3 * first] - seeds[3 * second],
  );
  const distances = new Float64Array(order.length);
  order.forEach((seed, place) => {
    let nearest = Infinity;
    for (const way of [-1, 1]) {
      for (
        let other = place + way;
        Math.abs(seeds[3 * order[other]] - seeds[3 * seed]) < nearest;
        other += way
      )
        nearest = Math.min(nearest, distanceBetween(seeds, seed, order[other]));
    }
    distances[seed] = nearest / 2;
  });
  return distances;
}

/** The center and the three reaches of each blob. A seed with no room, or outside the shape, gets none. */
export function sizePores(
  seeds: Float64Array,
  { shape, size, least, stretch, seed }: PoreSettings,
): Float64Array {
  if (seeds.length > 3 * MOST_PORES)
    throw new InputError(`There are over ${formatNumber(MOST_PORES)} seeds, the limit for pores.`);
  const random = createRandom(seed);
  const blobs = [...wallDistances(seeds)].flatMap((wall, index) => {
    const center = vertexAt(seeds, index);
    const room = Math.min(wall, -shape(...center));
    const reach = room * size(...center) * (least + (1 - least) * random());
    const reaches = range(3).map(() => reach * (1 + stretch * (2 * random() - 1)));
    return room > 0 && reach > 0 ? [...center, ...reaches] : [];
  });
  return Float64Array.from(blobs);
}
