// Deb, Pratap, Agarwal and Meyarivan, "A fast and elitist multiobjective genetic algorithm: NSGA-II". A front that is
// too large loses its most crowded member one at a time, after Kukkonen and Deb, which spreads it more evenly.

import { range } from '../base/arrays';
import { clamp, power } from '../base/math';
import { createRandom } from '../base/random';
import type { Plan, Range, Strategy } from './plan';
import { frontsOf, type Score, type Scorer } from './ranking';
import { inputsAt, latinHypercube } from './sampling';

/** A share of each range. */
type Genes = readonly number[];

interface Member {
  readonly genes: Genes;
  readonly score: Score;
  rank: number;
  room: number;
}

const CROSSOVER_RATE = 0.9;
/** The distribution indices: the larger, the nearer a child is to its parents. */
const CROSSOVER_INDEX = 15;
const MUTATION_INDEX = 20;
/** For each child that is wanted. A small space runs out of new ones. */
const MOST_ATTEMPTS = 50;

function measureRoom(front: readonly Member[]): void {
  for (const member of front) member.room = 0;
  for (const goal of front[0].score.costs.keys()) {
    const sorted = front.toSorted(
      (first, second) => first.score.costs[goal] - second.score.costs[goal],
    );
    const costs = sorted.map(({ score }) => score.costs[goal]);
    const width = costs[costs.length - 1] - costs[0] || 1;
    sorted.forEach(
      (member, index) =>
        (member.room += ((costs[index + 1] ?? Infinity) - (costs[index - 1] ?? -Infinity)) / width),
    );
  }
}

function survivorsOf(members: readonly Member[], count: number): Member[] {
  const survivors: Member[] = [];
  for (const [rank, front] of frontsOf(members).entries()) {
    if (survivors.length === count) break;
    measureRoom(front);
    while (survivors.length + front.length > count) {
      const least = Math.min(...front.map(({ room }) => room));
      front.splice(
        front.findLastIndex(({ room }) => room === least),
        1,
      );
      measureRoom(front);
    }
    survivors.push(...front.map((member) => ({ ...member, rank })));
  }
  return survivors;
}

class Breeder {
  constructor(
    private readonly ranges: readonly Range[],
    private readonly random: () => number,
  ) {}

  childOf(members: readonly Member[]): Genes {
    const { ranges, random } = this;
    const [mother, father] = [this.winnerOf(members), this.winnerOf(members)];
    const crosses = random() < CROSSOVER_RATE;
    return ranges.map((of, index) => {
      const isMixed = crosses && random() < 0.5;
      const mutates = random() * Math.max(ranges.length, 2) < 1;
      // Options have no order, so they are neither blended nor nudged.
      if ('options' in of) return mutates ? random() : (isMixed ? father : mother)[index];
      const gene = isMixed ? this.blend(mother[index], father[index]) : mother[index];
      const leastStep = of.isWhole ? 1 / (Math.abs(of.to - of.from) + 1) : 0;
      return clamp(mutates ? gene + this.nudge(leastStep) : gene, 0, 1);
    });
  }

  private winnerOf(members: readonly Member[]): Genes {
    const [first, second] = range(2).map(() => members[Math.floor(this.random() * members.length)]);
    const isFirst =
      first.rank === second.rank ? first.room >= second.room : first.rank < second.rank;
    return (isFirst ? first : second).genes;
  }

  /** Simulated binary crossover. */
  private blend(first: number, second: number): number {
    const draw = this.random();
    const spread = power(draw <= 0.5 ? 2 * draw : 1 / (2 - 2 * draw), 1 / (CROSSOVER_INDEX + 1));
    return (first + second + (this.random() < 0.5 ? spread : -spread) * (first - second)) / 2;
  }

  /** Polynomial mutation. */
  private nudge(leastStep: number): number {
    const size = Math.max(1 - power(this.random(), 1 / (MUTATION_INDEX + 1)), leastStep);
    return this.random() < 0.5 ? size : -size;
  }
}

export function* evolve(
  { ranges, population, generations, seed }: Extract<Plan, { method: 'evolve' }>,
  scorer: Scorer,
): Strategy {
  const random = createRandom(seed);
  const breeder = new Breeder(ranges, random);
  const tried = new Set<string>();
  const isNew = (genes: Genes) => {
    const key = JSON.stringify(inputsAt(ranges, genes));
    if (tried.has(key)) return false;
    tried.add(key);
    return true;
  };

  let members: Member[] = [];
  let children: Genes[] = latinHypercube(ranges.length, population, random).filter(isNew);
  for (let generation = 0; generation < generations && children.length > 0; generation++) {
    const rows = yield children.map((genes) => inputsAt(ranges, genes));
    const born = children.map((genes, index) => ({
      genes,
      score: scorer(rows[index]),
      rank: 0,
      room: 0,
    }));
    members = survivorsOf([...members, ...born], population);

    children = [];
    for (
      let attempt = 0;
      attempt < MOST_ATTEMPTS * population && children.length < population;
      attempt++
    ) {
      const child = breeder.childOf(members);
      if (isNew(child)) children.push(child);
    }
  }
}
