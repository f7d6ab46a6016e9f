import type { NodeDefinition } from '../src/graph/define-node';
import { createRegistry } from '../src/graph/registry';

const files = import.meta.glob<NodeDefinition>('./*/*.ts', { eager: true, import: 'default' });

/** Every built-in node. A file in a folder here is a node, and the folder is its category. */
export const registry = createRegistry(
  Object.entries(files).map(([path, node]) => ({ ...node, category: path.split('/')[1] })),
);
