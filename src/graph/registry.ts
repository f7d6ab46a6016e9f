import type { NodeDefinition } from './define-node';

export interface RegisteredNode extends NodeDefinition {
  readonly category: string;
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
