import { DisjointSets } from '../../base/disjoint-sets';
import { length2 } from '../../base/math';
import type { PowerDiagram } from '../../geometry/power/diagram';

export type Edge = readonly [from: number, to: number];

/** The minimum spanning tree of the sites, by Kruskal's method on the diagram's Delaunay edges. */
export function spanningTree(
  sites: Float64Array,
  { starts, ends, neighbors }: PowerDiagram,
): Edge[] {
  const edges: { edge: Edge; length: number }[] = [];
  for (let site = 0; site < starts.length; site++) {
    for (const other of neighbors.subarray(starts[site], ends[site])) {
      if (other < site) continue;
      const length = length2(
        sites[2 * other] - sites[2 * site],
        sites[2 * other + 1] - sites[2 * site + 1],
      );
      edges.push({ edge: [site, other], length });
    }
  }
  const sets = new DisjointSets(starts.length);
  return edges
    .toSorted((first, second) => first.length - second.length)
    .map(({ edge }) => edge)
    .filter((edge) => sets.join(...edge));
}

/** Whether each site is an odd number of edges from the first, so that every edge joins unlike sites. */
export function oddDepths(count: number, tree: readonly Edge[]): boolean[] {
  const adjacent = Array.from({ length: count }, (): number[] => []);
  for (const [from, to] of tree) {
    adjacent[from].push(to);
    adjacent[to].push(from);
  }
  const odd = new Map([[0, false]]);
  for (const [site, isOdd] of odd) {
    for (const other of adjacent[site]) if (!odd.has(other)) odd.set(other, !isOdd);
  }
  return adjacent.map((_, site) => odd.get(site) ?? false);
}
