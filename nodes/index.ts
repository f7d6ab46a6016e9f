import type { NodeDefinition } from '../src/graph/define-node';
import { createRegistry } from '../src/graph/registry';
import { shippedCluster, withClusters, type ClusterFile } from '../src/graph/clusters';

const files = import.meta.glob<NodeDefinition>('./*/*.ts', { eager: true, import: 'default' });

const clusters = import.meta.glob<ClusterFile>('./cluster/*.json', {
  eager: true,
  import: 'default',
});

const plainNodes = createRegistry(
  Object.entries(files).map(([path, node]) => ({ ...node, category: path.split('/')[1] })),
);

/** Every built-in node. A file in a folder here is a node, and the folder is its category. */
export const registry = withClusters(plainNodes, {
  clusters: Object.entries(clusters).map(([path, file]) =>
    shippedCluster(path.replace(/.*\/|\.json$/g, ''), file),
  ),
});
