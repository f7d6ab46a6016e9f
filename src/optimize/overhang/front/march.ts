// The ordered upwind method in one subdomain: the earliest waiting node is accepted, and updates those that it is linked to.

import { MinHeap } from '../../../base/heap';
import { EDGE, LINK, TRIANGLE, type Links } from './links';
import { Arrival, updateFromEdge, updateFromTriangle } from './local-update';

/** All by node, counted from the subdomain's first ghost. */
export interface Subdomain extends Links {
  /** The number of its first ghost among all nodes, and the range of its own. */
  readonly base: number;
  readonly first: number;
  readonly end: number;
  /** The best time so far, and that at which the node was last accepted. It waits while the first is less. */
  readonly times: Float64Array;
  readonly accepted: Float64Array;
  /** 1 over the speed, or 0 for a node whose time is given. */
  readonly slowness: Float64Array;
  /** Three a node: the way to each parent; and the weights of the last two, and the time of the step in solid. */
  readonly parents: Int32Array;
  readonly weights: Float64Array;
}

/** A time must be better by this much, or rounding would open nodes again and again. */
const GAIN = 1e-12;

const best = new Arrival();
const trial = new Arrival();
const corners = new Float64Array(3);
/** The ways from the accepted node to the parents of `best`. */
const ways = new Int32Array(3);
const heap = new MinHeap();

/** No node is earlier than a corner that it is updated from. That keeps the order of acceptance, whatever the anisotropy. */
function keepTrial(latest: number, latestWay: number, secondWay: number, thirdWay: number): void {
  if (!(Math.max(trial.time, latest) < best.time)) return;
  const isHeld = trial.time < latest;
  best.time = isHeld ? latest : trial.time;
  best.second = isHeld ? 0 : trial.second;
  best.third = isHeld ? 0 : trial.third;
  best.cost = isHeld ? 0 : trial.cost;
  ways[0] = isHeld ? latestWay : 0;
  ways[1] = secondWay;
  ways[2] = thirdWay;
}

/** A step takes at least its rise, and at least the least from its face, which rules out most faces before they are solved. */
function tryFaces(
  { data, accepted }: Subdomain,
  node: number,
  link: number,
  slowness: number,
): void {
  const time = accepted[node];
  const least = time + slowness * data[link + 2];
  let at = link + LINK;
  for (const end = at + EDGE * (data[link + 3] | 0); at < end; at += EDGE) {
    const way = data[at] | 0;
    const other = accepted[node + way];
    if (other >= best.time || Math.min(least, other + slowness * data[at + 1]) >= best.time - GAIN)
      continue;
    if ((other < time ? other : time) + slowness * data[at + EDGE - 1] >= best.time - GAIN)
      continue;
    trial.time = best.time;
    updateFromEdge(trial, data, at + 2, time, other - time, slowness);
    keepTrial(Math.max(time, other), other > time ? way : 0, way, 0);
  }
  corners[0] = time;
  for (const end = at + TRIANGLE * (data[link + 4] | 0); at < end; at += TRIANGLE) {
    const secondWay = data[at] | 0;
    const thirdWay = data[at + 1] | 0;
    const second = (corners[1] = accepted[node + secondWay]);
    if (second >= best.time) continue;
    const third = (corners[2] = accepted[node + thirdWay]);
    const latest = Math.max(time, second, third);
    if (
      latest >= best.time ||
      Math.min(least, second + slowness * data[at + 2], third + slowness * data[at + 3]) >=
        best.time - GAIN
    )
      continue;
    if (Math.min(time, second, third) + slowness * data[at + TRIANGLE - 1] >= best.time - GAIN)
      continue;
    trial.time = best.time;
    updateFromTriangle(trial, data, at + 5, corners, slowness, data[at + 4]);
    keepTrial(
      latest,
      latest === time ? 0 : latest === second ? secondWay : thirdWay,
      secondWay,
      thirdWay,
    );
  }
}

function accept(part: Subdomain, node: number, limit: number): void {
  const { starts, data, times, slowness, parents, weights, first, end } = part;
  const time = (part.accepted[node] = times[node]);
  const pattern = starts.length === 2 ? 0 : part.base + node;
  for (
    let link = starts[pattern];
    link < starts[pattern + 1];
    link += (LINK + EDGE * data[link + 3] + TRIANGLE * data[link + 4]) | 0
  ) {
    const way = data[link] | 0;
    const target = node + way;
    if (target < first || target >= end || times[target] <= time + GAIN || slowness[target] === 0)
      continue;

    const known = (best.time = times[target] - GAIN);
    trial.cost = data[link + 1];
    trial.time = time + slowness[target] * trial.cost;
    trial.second = trial.third = 0;
    keepTrial(time, 0, 0, 0);
    tryFaces(part, node, link, slowness[target]);
    if (!(best.time < known)) continue;

    times[target] = best.time;
    for (let parent = 0; parent < 3; parent++) parents[3 * target + parent] = ways[parent] - way;
    weights[3 * target] = best.second;
    weights[3 * target + 1] = best.third;
    weights[3 * target + 2] = best.cost;
    if (best.time < limit) heap.push(target, best.time);
  }
}

/** Accepts all that arrive before a limit. One that a ghost has made earlier is accepted again, which rolls back just what it touches. */
export function march(part: Subdomain, limit: number): void {
  const { times, accepted } = part;
  for (let node = 0; node < times.length; node++)
    if (times[node] < accepted[node] && times[node] < limit) heap.push(node, times[node]);
  while (heap.size > 0) {
    const node = heap.pop();
    if (times[node] < accepted[node]) accept(part, node, limit);
  }
}
