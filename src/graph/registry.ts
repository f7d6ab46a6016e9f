import type { NodeDefinition } from './define-node';
import type { Cluster } from './document';

export interface RegisteredNode extends NodeDefinition {
  readonly category: string;
  /** What is inside, if it is a cluster. It is then unfolded before evaluation, and never runs itself. */
  readonly cluster?: Cluster;
}

export type Registry = ReadonlyMap<string, RegisteredNode>;

export function createRegistry(nodes: readonly RegisteredNode[]): Registry {
  const registry = new Map<string, RegisteredNode>();
  for (const node of nodes) {
    if (registry.has(node.id)) throw new Error(`Two nodes have the id "${node.id}".`);
    registry.set(node.id, node);
  }
  return registry;
}
