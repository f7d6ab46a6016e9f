import { range } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import type { WallNetwork } from './network';
import type { Router } from './router';

/**
 * Closed tours that pass along each wall once. Their steps are the walls, and after them `routes`.
 * Step `k` has the ends `2k` and `2k + 1`; a tour that arrives at an end leaves by its `partner`.
 */
export interface Tours {
  readonly routes: readonly number[][];
  readonly partners: Int32Array;
  /** By junction, the ends of steps that are there. */
  readonly endsAt: readonly number[][];
}

/**
 * A stroke must end at each junction with an odd number of walls, and needs to end nowhere else. So
 * pairing those junctions by routes gives the fewest strokes. Short walls pair their own ends first.
 */
function pairOddJunctions(
  network: WallNetwork,
  router: Router,
  endsAt: readonly number[][],
): number[][] {
  const { junctions } = network;
  const isOdd = endsAt.map((ends) => ends.length % 2 === 1);
  const lengths = range(network.wallCount).map((wall) =>
    network.distance(junctions[2 * wall], junctions[2 * wall + 1]),
  );
  const routes: number[][] = [];
  const add = (route: number[]) => {
    isOdd[route[0]] = isOdd[route[route.length - 1]] = false;
    routes.push(route);
  };

  for (const wall of range(network.wallCount).toSorted((a, b) => lengths[a] - lengths[b])) {
    const [from, to] = [junctions[2 * wall], junctions[2 * wall + 1]];
    if (isOdd[from] && isOdd[to]) add([from, to]);
  }
  for (let start = 0; start < isOdd.length; start++) {
    // Every connected piece has an even number of odd junctions, so a route is always found.
    const route =
      isOdd[start] && router.routeToNearest(start, (other) => other !== start && isOdd[other]);
    if (route) add(route);
  }
  return routes;
}

/** Pairs the ends at a junction: the straightest walls first, and the last wall with the route. */
function pairEnds(
  network: WallNetwork,
  junction: number,
  ends: readonly number[],
  partners: Int32Array,
) {
  const { points, junctions } = network;
  const cosine = (first: number, second: number): number => {
    if (Math.max(first, second) >= 2 * network.wallCount) return 2;
    const [a, b] = [junctions[first ^ 1], junctions[second ^ 1]];
    const across = (points[2 * a] - points[2 * junction]) * (points[2 * b] - points[2 * junction]);
    const up =
      (points[2 * a + 1] - points[2 * junction + 1]) *
      (points[2 * b + 1] - points[2 * junction + 1]);
    return (across + up) / (network.distance(junction, a) * network.distance(junction, b));
  };

  for (let left = ends.length; left > 0; left -= 2) {
    let [bestFirst, bestSecond, least] = [0, 0, Infinity];
    for (const first of ends) {
      for (const second of ends) {
        if (second <= first || partners[first] >= 0 || partners[second] >= 0) continue;
        const turn = cosine(first, second);
        if (turn < least) [bestFirst, bestSecond, least] = [first, second, turn];
      }
    }
    partners[bestFirst] = bestSecond;
    partners[bestSecond] = bestFirst;
  }
}

/** Where two tours meet at a junction, exchanging partners makes them one. */
function mergeTours(endsAt: readonly number[][], partners: Int32Array): void {
  const tours = new DisjointSets(partners.length / 2);
  partners.forEach((partner, end) => tours.join(end >> 1, partner >> 1));
  for (const ends of endsAt) {
    for (const end of ends) {
      if (!tours.join(ends[0] >> 1, end >> 1)) continue;
      const [first, second] = [partners[ends[0]], partners[end]];
      partners[ends[0]] = end;
      partners[end] = ends[0];
      partners[first] = second;
      partners[second] = first;
    }
  }
}

export function planTours(network: WallNetwork, router: Router): Tours {
  const endsAt = range(network.junctionCount).map((): number[] => []);
  for (let end = 0; end < 2 * network.wallCount; end++) endsAt[network.junctions[end]].push(end);

  const routes = pairOddJunctions(network, router, endsAt);
  routes.forEach((route, index) => {
    endsAt[route[0]].push(2 * (network.wallCount + index));
    endsAt[route[route.length - 1]].push(2 * (network.wallCount + index) + 1);
  });

  const partners = new Int32Array(2 * (network.wallCount + routes.length)).fill(-1);
  endsAt.forEach((ends, junction) => pairEnds(network, junction, ends, partners));
  mergeTours(endsAt, partners);
  return { routes, partners, endsAt };
}
