// A front over all subdomains. They are fixed by the size of the mesh alone, so any number of threads gives the same bits.

import { range } from '../../../base/arrays';
import { helpWithPart, type Workspace } from '../../../mechanics/solver/workspace';
import { EDGE, LINK, TRIANGLE, type Links } from './links';
import { march, type Subdomain } from './march';

/** A subdomain as words: its three numbers, and then the address and the length of each array. */
const WORDS = 17;

function subdomainAt({ buffer }: WebAssembly.Memory, address: number): Subdomain {
  const words = new Int32Array(buffer, address, WORDS);
  const numbers = (array: number) =>
    new Float64Array(buffer, words[3 + 2 * array], words[4 + 2 * array]);
  const wholes = (array: number) =>
    new Int32Array(buffer, words[3 + 2 * array], words[4 + 2 * array]);
  const [base, first, end] = words;
  return {
    base,
    first,
    end,
    starts: wholes(0),
    data: numbers(1),
    times: numbers(2),
    accepted: numbers(3),
    slowness: numbers(4),
    parents: wholes(5),
    weights: numbers(6),
  };
}

/** A job is the limit of the round, and then its subdomains. */
function marchPart(memory: WebAssembly.Memory, job: number, part: number): void {
  march(
    subdomainAt(memory, job + 8 + 4 * WORDS * part),
    new Float64Array(memory.buffer, job, 1)[0],
  );
}

/** For an idle thread. Gives whether there was a subdomain to take. */
export function helpMarch(memory: WebAssembly.Memory): boolean {
  return helpWithPart(memory, marchPart);
}

/** The farthest that a link, or a corner of its faces, is from the node that it updates. */
function reachOf({ data }: Links): number {
  let reach = 0;
  for (
    let link = 0;
    link < data.length;
    link += LINK + EDGE * data[link + 3] + TRIANGLE * data[link + 4]
  )
    reach = Math.max(reach, Math.abs(data[link]));
  return reach;
}

export class Front {
  /** By node. */
  readonly times: Float64Array;
  readonly slowness: Float64Array;
  /** How many nodes a ghost has made wait again, in the last propagation. */
  rollbacks = 0;
  private readonly parents: Int32Array;
  private readonly weights: Float64Array;
  private readonly parts: readonly Subdomain[];
  private readonly job: Float64Array;
  /** Each node before its parents. */
  private order?: Int32Array;

  /** `band` is how far in time the subdomains go before they compare their ghosts. */
  constructor(
    private readonly workspace: Workspace,
    links: Links,
    count: number,
    private readonly split: { readonly parts: number; readonly band: number },
  ) {
    const wholes = (length: number) => {
      const { buffer, byteOffset } = workspace.allocate(Math.ceil(length / 2));
      return new Int32Array(buffer, byteOffset, length);
    };
    const [starts, data] = [wholes(links.starts.length), workspace.allocate(links.data.length)];
    starts.set(links.starts);
    data.set(links.data);
    this.times = new Float64Array(count);
    this.slowness = workspace.allocate(count);
    this.parents = wholes(3 * count);
    this.weights = workspace.allocate(3 * count);
    this.job = workspace.allocate(1 + Math.ceil((WORDS * split.parts) / 2));

    const words = new Int32Array(this.job.buffer, this.job.byteOffset + 8, WORDS * split.parts);
    const reach = reachOf(links);
    this.parts = range(split.parts).map((part) => {
      const [first, end] = [part, part + 1].map((edge) => Math.round((edge * count) / split.parts));
      const [base, top] = [Math.max(first - reach, 0), Math.min(end + reach, count)];
      const [times, accepted] = [workspace.allocate(top - base), workspace.allocate(top - base)];
      const arrays = {
        starts,
        data,
        times,
        accepted,
        slowness: this.slowness.subarray(base, top),
        parents: this.parents.subarray(3 * base),
        weights: this.weights.subarray(3 * base),
      };
      words.set(
        [
          base,
          first - base,
          end - base,
          ...Object.values(arrays).flatMap(({ byteOffset, length }) => [byteOffset, length]),
        ],
        WORDS * part,
      );
      return { base, first: first - base, end: end - base, ...arrays };
    });
    if (split.parts > 1) workspace.callForHelp();
  }

  /** `times` must hold those that are given, and infinity elsewhere. */
  propagate(): void {
    const { parts, job, split } = this;
    this.order = undefined;
    this.rollbacks = 0;
    for (const { times, accepted, base } of parts) {
      times.set(this.times.subarray(base, base + times.length));
      accepted.fill(Infinity);
    }
    for (let earliest = this.exchange(); earliest < Infinity; earliest = this.exchange()) {
      job[0] = parts.length > 1 ? earliest + split.band : Infinity;
      this.workspace.shareParts(job.byteOffset, parts.length, marchPart);
    }
  }

  /**
   * Turns a gradient by the times into one by the slownesses, in place; for a node whose time is given, it stays that by its
   * time. The point from which each node was reached counts as fixed, which is exact since it is the best one.
   */
  reverse(gradient: Float64Array): void {
    const [order, { parents, weights }] = [(this.order ??= this.sortByDependence()), this];
    for (let index = 0; index < order.length; index++) {
      const node = order[index];
      const demand = gradient[node];
      gradient[node + parents[3 * node]] +=
        demand * (1 - weights[3 * node] - weights[3 * node + 1]);
      gradient[node + parents[3 * node + 1]] += demand * weights[3 * node];
      gradient[node + parents[3 * node + 2]] += demand * weights[3 * node + 1];
      gradient[node] = demand * weights[3 * node + 2];
    }
  }

  /** Tells each subdomain the accepted times of its ghosts, and gives the earliest time that still waits. */
  private exchange(): number {
    const all = this.times;
    for (const { accepted, first, end, base } of this.parts)
      all.set(accepted.subarray(first, end), base + first);
    let earliest = Infinity;
    for (const { times, accepted, base } of this.parts) {
      for (let node = 0; node < times.length; node++) {
        if (all[base + node] < times[node]) {
          if (accepted[node] < Infinity) this.rollbacks++;
          times[node] = all[base + node];
        }
        if (times[node] < accepted[node] && times[node] < earliest) earliest = times[node];
      }
    }
    return earliest;
  }

  /** A node comes once all that depend on it have. */
  private sortByDependence(): Int32Array {
    const { parents, slowness, times } = this;
    const [dependents, order] = [new Int32Array(times.length), new Int32Array(times.length)];
    const hasParents = (node: number) => slowness[node] > 0 && times[node] < Infinity;
    for (let entry = 0, node = 0; node < times.length; node++)
      for (let parent = 0; parent < 3; parent++, entry++)
        if (hasParents(node)) dependents[node + parents[entry]]++;

    let length = 0;
    for (let node = 0; node < times.length; node++)
      if (dependents[node] === 0 && hasParents(node)) order[length++] = node;
    for (let index = 0; index < length; index++) {
      for (let entry = 3 * order[index]; entry < 3 * order[index] + 3; entry++) {
        const parent = order[index] + parents[entry];
        if (--dependents[parent] === 0 && hasParents(parent)) order[length++] = parent;
      }
    }
    return order.subarray(0, length);
  }
}
