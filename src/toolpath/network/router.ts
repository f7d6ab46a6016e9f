import { sortIntoBuckets, type Buckets } from '../../base/buckets';
import { MinHeap } from '../../base/heap';
import type { WallNetwork } from './network';

/** Shortest routes along the walls and the boundary of a network (Dijkstra). */
export class Router {
  /** By junction, the link ends that are there; those of walls first. */
  readonly ends: Buckets;
  private readonly distances: Float64Array;
  private readonly previous: Int32Array;
  /** By junction, the last search that reached it, so that nothing is cleared between searches. */
  private readonly reached: Uint32Array;
  private readonly queue = new MinHeap();
  private search = 0;

  constructor(private readonly network: WallNetwork) {
    const { junctions, junctionCount } = network;
    this.ends = sortIntoBuckets(junctionCount, (put) => {
      for (let end = 0; end < junctions.length; end++) put(junctions[end], end);
    });
    this.distances = new Float64Array(junctionCount);
    this.previous = new Int32Array(junctionCount);
    this.reached = new Uint32Array(junctionCount);
  }

  /** The junctions from `start` to the nearest one that is wanted, both included; none if there is no way. */
  routeToNearest(start: number, isWanted: (junction: number) => boolean): number[] | undefined {
    const { network, distances, queue } = this;
    const { starts, items } = this.ends;
    this.search++;
    queue.clear();
    this.reach(start, -1, 0);

    while (queue.size > 0) {
      const distance = queue.leastKey;
      const junction = queue.pop();
      if (distance > distances[junction]) continue;
      if (isWanted(junction)) return this.traceBack(junction);
      for (let place = starts[junction]; place < starts[junction + 1]; place++) {
        const next = network.junctions[items[place] ^ 1];
        this.reach(next, junction, distance + network.distance(junction, next));
      }
    }
    return undefined;
  }

  private reach(junction: number, from: number, distance: number): void {
    if (this.reached[junction] === this.search && this.distances[junction] <= distance) return;
    this.reached[junction] = this.search;
    this.distances[junction] = distance;
    this.previous[junction] = from;
    this.queue.push(junction, distance);
  }

  private traceBack(end: number): number[] {
    const route: number[] = [];
    for (let junction = end; junction >= 0; junction = this.previous[junction])
      route.push(junction);
    return route.toReversed();
  }
}
