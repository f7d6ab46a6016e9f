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
  /** By junction, the ends of steps that are there. The boundary's corners have no entry. */
  readonly endsAt: readonly number[][];
}

function shortestFirst(network: WallNetwork): Uint32Array {
  const { junctions, wallCount } = network;
  // A key is a length in micrometers above the wall's number, so that a plain numeric sort will do.
  const keys = new Float64Array(wallCount);
  for (let wall = 0; wall < wallCount; wall++) {
    keys[wall] =
      Math.round(1000 * network.distance(junctions[2 * wall], junctions[2 * wall + 1])) *
        wallCount +
      wall;
  }
  keys.sort();
  const walls = new Uint32Array(wallCount);
  for (let place = 0; place < wallCount; place++) walls[place] = keys[place] % wallCount;
  return walls;
}

/**
 * A stroke must end at each junction with an odd number of walls, and needs to end nowhere else. So
 * pairing those junctions by routes gives the fewest strokes. Short walls pair their own ends first.
 */
function pairOddJunctions(network: WallNetwork, router: Router): number[][] {
  const { junctions } = network;
  const isOdd = new Uint8Array(network.junctionCount);
  for (let end = 0; end < 2 * network.wallCount; end++) isOdd[junctions[end]] ^= 1;
  const routes: number[][] = [];
  const add = (route: number[]) => {
    isOdd[route[0]] = isOdd[route[route.length - 1]] = 0;
    routes.push(route);
  };

  for (const wall of shortestFirst(network)) {
    const from = junctions[2 * wall];
    const to = junctions[2 * wall + 1];
    if (isOdd[from] && isOdd[to]) add([from, to]);
  }
  for (let start = 0; start < isOdd.length; start++) {
    // Every connected piece has an even number of odd junctions, so a route is always found.
    const route =
      isOdd[start] &&
      router.routeToNearest(start, (other) => other !== start && isOdd[other] === 1);
    if (route) add(route);
  }
  return routes;
}

/** The cosine of the angle between two walls at their junction; more than any if one is a route. */
function turnBetween(network: WallNetwork, first: number, second: number): number {
  if (second >= 2 * network.wallCount) return 2;
  const { points, junctions } = network;
  const at = junctions[first];
  const a = junctions[first ^ 1];
  const b = junctions[second ^ 1];
  const across = (points[2 * a] - points[2 * at]) * (points[2 * b] - points[2 * at]);
  const up = (points[2 * a + 1] - points[2 * at + 1]) * (points[2 * b + 1] - points[2 * at + 1]);
  return (across + up) / (network.distance(at, a) * network.distance(at, b));
}

/** Pairs the ends at a junction, which are in rising order: the straightest walls first, the route last. */
function pairEnds(network: WallNetwork, ends: readonly number[], partners: Int32Array): void {
  for (let left = ends.length; left > 0; left -= 2) {
    let bestFirst = 0;
    let bestSecond = 0;
    let least = Infinity;
    for (let one = 0; one < ends.length; one++) {
      for (let other = one + 1; other < ends.length && partners[ends[one]] < 0; other++) {
        const turn =
          partners[ends[other]] < 0 ? turnBetween(network, ends[one], ends[other]) : Infinity;
        if (turn >= least) continue;
        least = turn;
        bestFirst = ends[one];
        bestSecond = ends[other];
      }
    }
    partners[bestFirst] = bestSecond;
    partners[bestSecond] = bestFirst;
  }
}

/** Where two tours meet at a junction, exchanging partners makes them one. */
function mergeTours(endsAt: readonly number[][], partners: Int32Array): void {
  const tours = new DisjointSets(partners.length / 2);
  for (let end = 0; end < partners.length; end++) tours.join(end >> 1, partners[end] >> 1);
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
  const endsAt: number[][] = [];
  for (let end = 0; end < 2 * network.wallCount; end++) {
    while (endsAt.length <= network.junctions[end]) endsAt.push([]);
    endsAt[network.junctions[end]].push(end);
  }

  const routes = pairOddJunctions(network, router);
  routes.forEach((route, index) => {
    endsAt[route[0]].push(2 * (network.wallCount + index));
    endsAt[route[route.length - 1]].push(2 * (network.wallCount + index) + 1);
  });

  const partners = new Int32Array(2 * (network.wallCount + routes.length)).fill(-1);
  for (const ends of endsAt) pairEnds(network, ends, partners);
  mergeTours(endsAt, partners);
  return { routes, partners, endsAt };
}
