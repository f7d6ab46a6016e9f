import { range, sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { byteSize, mapValues } from '../base/plain-data';
import { formatBytes, formatNumber } from '../base/wording';
import type { Port, Ports } from './ports';
import { isList, type Tree } from './values';

export type Trees = Readonly<Record<string, Tree>>;

const MOST_RUNS = 100_000;

/** The runs that a node needs for its inputs. */
export interface Matching {
  readonly runs: readonly Trees[];
  /** The numbers of the runs, nested as the outputs must be. */
  readonly shape: Shape;
}

type Shape = number | readonly Shape[];

function depthOf(tree: Tree): number {
  if (!isList(tree)) return 0;
  return 1 + tree.reduce((deepest: number, item) => Math.max(deepest, depthOf(item)), 0);
}

/** How many levels of list the engine must take off before the port can have its value. */
function excessDepth(tree: Tree, spec: Port): number {
  return spec.list === 'tree' ? 0 : depthOf(tree) - (spec.list ? 1 : 0);
}

/**
 * Loops over the lists that arrive at ports that want less. The most deeply nested inputs are looped
 * first, so a nested list against a flat one pairs each of its branches with all of the flat one.
 * Lists that are looped together run to the longest, repeating the last item of the others.
 */
export function matchLists(inputs: Trees, ports: Ports): Matching {
  const runs: Trees[] = [];

  const expand = (current: Trees): Shape => {
    const excess = mapValues(current, (tree, key) => excessDepth(tree, ports[key]));
    const deepest = Math.max(0, ...Object.values(excess));
    if (deepest === 0) {
      if (runs.length === MOST_RUNS) {
        throw new InputError(`Its lists ask for over ${formatNumber(MOST_RUNS)} runs, the limit.`);
      }
      return runs.push(mapValues(current, (tree, key) => (excess[key] < 0 ? [tree] : tree))) - 1;
    }

    const isLooped = (tree: Tree, key: string): tree is readonly Tree[] => excess[key] === deepest;
    const lengths = Object.entries(current).flatMap(([key, tree]) =>
      isLooped(tree, key) ? [tree.length] : [],
    );
    const count = lengths.includes(0) ? 0 : Math.max(...lengths);
    return range(count).map((index) =>
      expand(
        mapValues(current, (tree, key) =>
          isLooped(tree, key) ? tree[Math.min(index, tree.length - 1)] : tree,
        ),
      ),
    );
  };

  return { shape: expand(inputs), runs };
}

/** Nests the outputs of the runs as the inputs were nested. */
export function gatherOutputs(shape: Shape, results: readonly Trees[], ports: Ports): Trees {
  const gather = (part: Shape, key: string): Tree =>
    typeof part === 'number' ? results[part][key] : part.map((branch) => gather(branch, key));
  return mapValues(ports, (_, key) => gather(shape, key));
}

const MOST_ITEMS = 1_000_000;
const MOST_LOOPED_BYTES = 1e9;

/** Lists multiply, so what the runs of a node give is counted as it comes. */
export class Tally {
  private readonly items = new Map<string, number>();
  private bytes = 0;

  /** A node that only hands values on takes no more memory for that. */
  constructor(private readonly countsBytes: boolean) {}

  add(outputs: Trees): void {
    for (const [key, tree] of Object.entries(outputs)) {
      const count = (this.items.get(key) ?? 0) + itemsIn(tree);
      if (count > MOST_ITEMS)
        throw new InputError(
          `The lists come to over ${formatNumber(MOST_ITEMS)} items, the limit. Make one of them shorter.`,
        );
      this.items.set(key, count);
    }
    if (this.countsBytes) this.bytes += byteSize(outputs);
    if (this.bytes > MOST_LOOPED_BYTES)
      throw new InputError(
        `The results come to over ${formatBytes(MOST_LOOPED_BYTES)}, the limit. Make the list shorter.`,
      );
  }
}

function itemsIn(tree: Tree): number {
  return isList(tree) ? Math.max(sum(tree, itemsIn), 1) : 1;
}
