import { findNode, sourcesOf, type Sheet, type GraphNode } from './document';

/**
 * Loops of wires, each as the ids along it in the direction of flow. Every loop in the graph passes
 * through the first node of one of these.
 */
export function findCycles(document: Sheet): string[][] {
  const cycles: string[][] = [];
  const visited = new Set<string>();

  for (const root of document.nodes) {
    // The stack is explicit because a chain of nodes may be longer than the call stack is deep.
    const trail: { id: string; sources: string[] }[] = [];
    const onTrail = new Set<string>();
    const enter = (node: GraphNode | undefined) => {
      if (!node || visited.has(node.id)) return;
      visited.add(node.id);
      onTrail.add(node.id);
      trail.push({ id: node.id, sources: sourcesOf(node) });
    };

    for (enter(root); trail.length > 0;) {
      const source = trail[trail.length - 1].sources.pop();
      if (source === undefined) {
        onTrail.delete(trail.pop()?.id ?? '');
      } else if (onTrail.has(source)) {
        const ids = trail.map(({ id }) => id);
        cycles.push([source, ...ids.slice(ids.indexOf(source) + 1).toReversed()]);
      } else {
        enter(findNode(document, source));
      }
    }
  }
  return cycles;
}

export function describeCycle(ids: readonly string[]): string {
  return `The wires form a loop: ${[...ids, ids[0]].join(' → ')}. Remove one of them.`;
}
