// The lightest path through every node of a graph or, failing that, the longest, by a genetic algorithm.

import { range } from '../../base/arrays';
import { createRandom } from '../../base/random';
import { Walker, type Graph, type Walk } from './walk';

export interface GeneticSettings {
  readonly population: number;
  readonly generations: number;
  readonly seed: number;
}

const CROSSOVER_RATE = 0.35;
const MUTATION_RATE = 0.2;
/** The search ends after so many generations in which the weight fell by less than `LEAST_GAIN`. */
const PATIENCE = 50;
const LEAST_GAIN = 5e-6;
/** How often mending may turn a path around: for a child, and for each node in one of the first few walks. */
const CHILD_TURNS = 4;
const FOUNDER_TURNS = 4;
const THOROUGH_FOUNDERS = 4;

function isBetter(first: Walk, second: Walk): boolean {
  return first.length === second.length
    ? first.weight < second.weight - LEAST_GAIN
    : first.length > second.length;
}

function swap(order: Int32Array, first: number, second: number): void {
  const node = order[first];
  order[first] = order[second];
  order[second] = node;
}

/** Partially mapped crossover: the child takes a stretch from a mate, and what that displaces moves to where it came from. */
export function crossOver(child: Int32Array, mate: Int32Array, from: number, to: number): void {
  const places = new Int32Array(child.length);
  for (let place = 0; place < child.length; place++) places[child[place]] = place;
  for (let place = Math.min(from, to); place <= Math.max(from, to); place++) {
    const other = (places[child[place]] = places[mate[place]]);
    swap(child, place, other);
  }
}

/** The best walk of each generation. */
export function evolveWalks(
  graph: Graph,
  { population, generations, seed }: GeneticSettings,
): Walk[] {
  const random = createRandom(seed);
  const walker = new Walker(graph, random);
  const anyPlace = (count = graph.length) => Math.floor(random() * count);
  const bestOf = (some: readonly Walk[]) =>
    some.reduce((best, walk) => (isBetter(walk, best) ? walk : best));

  const nodes = Int32Array.from(range(graph.length));
  let walks = range(population).map((founder) => {
    for (let place = 1; place < nodes.length; place++) swap(nodes, place, anyPlace(place + 1));
    return walker.mend(
      nodes,
      founder < THOROUGH_FOUNDERS ? FOUNDER_TURNS * graph.length : CHILD_TURNS,
    );
  });
  const select = () => bestOf([walks[anyPlace(population)], walks[anyPlace(population)]]);
  const breed = (): Walk => {
    const parent = select();
    const crosses = random() < CROSSOVER_RATE;
    const mutates = random() < MUTATION_RATE;
    const mate = crosses ? select() : parent;
    if (mate === parent && !mutates) return parent;
    const child = parent.order.slice();
    if (mate !== parent) crossOver(child, mate.order, anyPlace(), anyPlace());
    if (mutates) swap(child, anyPlace(), anyPlace());
    return walker.mend(child, CHILD_TURNS);
  };

  const history = [bestOf(walks)];
  // Three nodes have no more paths than the founders will have found.
  while (
    graph.length > 3 &&
    history.length <= generations &&
    history.at(-1) !== history.at(-1 - PATIENCE)
  ) {
    walks = [history[history.length - 1], ...range(population - 1).map(breed)];
    history.push(bestOf(walks));
  }
  return history;
}
