// Evenly spaced streamlines, with the four ways of seeding them that Troelsgaard and others compare.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { MinHeap } from '../../base/heap';
import { clamp, length2 } from '../../base/math';
import { formatNumber } from '../../base/wording';
import { boxSize, byAxis, type Triple } from '../../geometry/box';
import { samplerOf, type Field } from '../../geometry/field/field';
import { cellCount, indicesOf } from '../../geometry/grid/grid';
import { NearestSearch } from '../../geometry/mesh/nearest-search';
import { treeOfPoints } from '../../geometry/mesh/nearest-tree';
import { Loom, type Tow, type TowRules } from './loom';
import { traceFrom, type Ground } from './trace';
import { movedAlong } from './vectors';

export const SEEDINGS = ['sideways', 'order', 'priority', 'farthest'] as const;

export interface Seeding {
  readonly seeding: (typeof SEEDINGS)[number];
  readonly priority?: Field;
}

const MOST_SEEDS = 4_000_000;
/** In mm. It keeps the first seeds off the very outline. */
const MARGIN = 1e-3;

/** Places to start from, column by column from the upper left. */
class Seeds {
  readonly isSpent: Uint8Array;
  /** Along Z, Y and X, of which the first runs fastest. */
  private readonly counts: Triple;
  private readonly corner: Triple;

  constructor(
    { box }: Ground,
    private readonly pitch: number,
  ) {
    this.counts = byAxis((axis) => Math.floor(boxSize(box)[2 - axis] / pitch) + 1);
    this.corner = [box.min[0] + MARGIN, box.max[1] - MARGIN, box.min[2]];
    if (cellCount({ counts: this.counts }) > MOST_SEEDS)
      throw new InputError(
        `That takes over ${formatNumber(MOST_SEEDS)} seeds, the limit. Make Spacing larger.`,
      );
    this.isSpent = new Uint8Array(cellCount({ counts: this.counts }));
  }

  pointOf(seed: number): Triple {
    const [plane, row, column] = indicesOf(this.counts, seed);
    const [x, y, z] = this.corner;
    return [x + column * this.pitch, y - row * this.pitch, z + plane * this.pitch];
  }

  /** Those that lie on a line which was too short would only give it again. */
  spendAlong(tow: Tow): void {
    const { counts, corner, pitch } = this;
    for (const point of tow) {
      const [plane, row, column] = range(3).map((axis) =>
        clamp(
          Math.round(Math.abs(point[2 - axis] - corner[2 - axis]) / pitch),
          0,
          counts[axis] - 1,
        ),
      );
      this.isSpent[plane + counts[0] * (row + counts[1] * column)] = 1;
    }
  }
}

class Weaver {
  readonly loom: Loom;
  private readonly seeds: Seeds;
  private readonly inside: readonly number[];
  private readonly isPlanar: boolean;

  constructor(
    private readonly ground: Ground,
    rules: TowRules,
  ) {
    this.isPlanar = boxSize(ground.box)[2] === 0;
    this.loom = new Loom(rules, this.isPlanar);
    this.seeds = new Seeds(ground, this.isPlanar ? rules.spacing / 2 : rules.spacing);
    this.inside = range(this.seeds.isSpent.length).filter((seed) =>
      ground.holds(this.seeds.pointOf(seed), this.seeds.pointOf(seed)),
    );
  }

  inOrder(priority?: Field): void {
    const sample = priority ? samplerOf(priority) : () => 0;
    const ranked = this.inside.map((seed) => ({ seed, rank: sample(...this.seeds.pointOf(seed)) }));
    for (const { seed } of ranked.toSorted((first, second) => second.rank - first.rank))
      this.trySeed(seed);
  }

  /** Beside each path in turn. When none has room beside it, the next seed in order starts anew. */
  sideways(): void {
    const { tows } = this.loom;
    let done = 0;
    for (const seed of this.inside) {
      this.trySeed(seed);
      for (; done < tows.length; done++)
        for (const point of tows[done])
          for (const beside of this.pointsBeside(point)) this.tryPoint(beside);
    }
  }

  /** A seed's distance only ever falls, so it is brought up to date only when it comes first. */
  farthestFirst(): void {
    const queue = new MinHeap();
    const measured = new Uint32Array(this.seeds.isSpent.length);
    const { seeds, loom } = this;
    const searches: NearestSearch[] = [];
    for (const seed of this.inside) if (loom.tows.length === 0) this.trySeed(seed);
    for (const seed of this.inside) queue.push(seed, -Infinity);
    while (queue.size > 0) {
      if (searches.length < loom.tows.length)
        searches.push(
          new NearestSearch(treeOfPoints(Float64Array.from(loom.tows[searches.length].flat()))),
        );
      const [known, seed] = [-queue.leastKey, queue.pop()];
      const point = seeds.pointOf(seed);
      if (measured[seed] === searches.length) this.trySeed(seed);
      else if (!seeds.isSpent[seed] && loom.hasRoomAt(point))
        queue.push(
          seed,
          -searches
            .slice(measured[seed])
            .reduce((least, search) => Math.min(least, search.distance(...point)), known),
        );
      measured[seed] = searches.length;
    }
  }

  private pointsBeside(point: Triple): Triple[] {
    const [x, y, z] = this.ground.directionAt(...point);
    const level = length2(x, y);
    const sense = x + 0.01 * y < 0 ? -1 : 1;
    const across: Triple =
      level > 1e-6 ? [(-sense * y) / level, (sense * x) / level, 0] : [0, 1, 0];
    const ways: Triple[] = this.isPlanar
      ? [across]
      : [across, [-z * across[1], z * across[0], x * across[1] - y * across[0]]];
    return ways.flatMap((way) =>
      [-1, 1].map((side) => movedAlong(point, way, side * this.loom.rules.spacing)),
    );
  }

  private trySeed(seed: number): void {
    if (!this.seeds.isSpent[seed]) this.tryPoint(this.seeds.pointOf(seed));
  }

  private tryPoint(point: Triple): void {
    const { loom, ground } = this;
    if (!loom.hasRoomAt(point) || !ground.holds(point, point)) return;
    const tow = traceFrom(point, ground, loom);
    if (!loom.finish(tow)) this.seeds.spendAlong(tow);
  }
}

/** In a plane, if the ground's box has no height. */
export function streamlines(ground: Ground, rules: TowRules, { seeding, priority }: Seeding): Loom {
  if (seeding === 'priority' && !priority)
    throw new InputError(
      'Seeding by priority needs a field. Wire a stress or a failure index to Priority.',
    );
  const weaver = new Weaver(ground, rules);
  if (seeding === 'sideways') weaver.sideways();
  else if (seeding === 'farthest') weaver.farthestFirst();
  else weaver.inOrder(seeding === 'priority' ? priority : undefined);
  return weaver.loom;
}
