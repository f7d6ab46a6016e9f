// Opening a cluster, changing its inside, and saving it alone.

import { CLUSTER_PREFIX, portNodes, withClusters } from './clusters';
import { findNode, parseAddress, type Cluster, type GraphDocument, type Sheet } from './document';
import { dropUnusedFiles } from './edits';
import { copyItems } from './fragments';
import type { Registry } from './registry';

/** The cluster that a path of cluster nodes leads into; nothing for an empty or a broken path. */
export function clusterAt(
  document: GraphDocument,
  builtIn: Registry,
  path: readonly string[],
): Cluster | undefined {
  const registry = withClusters(builtIn, document);
  let sheet: Cluster | undefined;
  for (const id of path) {
    sheet = registry.get(findNode(sheet ?? document, id)?.type ?? '')?.cluster;
    if (!sheet) return undefined;
  }
  return sheet;
}

/** A cluster as a document of its own, so that every edit works inside it as it does outside. */
export function clusterAsDocument(
  { clusters, files }: GraphDocument,
  { id: _id, ...sheet }: Cluster,
): GraphDocument {
  return { ...sheet, clusters, files };
}

/** Forgets the wires and values of ports that a cluster no longer has. */
function dropLostPorts<Graph extends Sheet>(
  sheet: Graph,
  cluster: Cluster,
  registry: Registry,
): Graph {
  const has = (role: 'parameter' | 'result', key: string) =>
    portNodes(cluster, registry, role).some(({ id }) => id === key);
  const isInstance = (id: string) => findNode(sheet, id)?.type === CLUSTER_PREFIX + cluster.id;

  const nodes = sheet.nodes.map((node) => {
    const exists = ([key]: [string, unknown]) => !isInstance(node.id) || has('parameter', key);
    const isFed = ([, wire]: [string, string]) =>
      !isInstance(parseAddress(wire).node) || has('result', parseAddress(wire).port);
    const values = Object.entries(node.values);
    const wires = Object.entries(node.wires);
    if (values.every(exists) && wires.every(exists) && wires.every(isFed)) return node;
    return {
      ...node,
      values: Object.fromEntries(values.filter(exists)),
      wires: Object.fromEntries(wires.filter(exists).filter(isFed)),
    };
  });
  return nodes.every((node, index) => node === sheet.nodes[index]) ? sheet : { ...sheet, nodes };
}

/** Changes the inside of a cluster for all its uses. A shipped one becomes the document's own. */
export function changeCluster(
  document: GraphDocument,
  registry: Registry,
  before: Cluster,
  change: (inside: GraphDocument) => GraphDocument,
): GraphDocument {
  const inside = clusterAsDocument(document, before);
  const changed = change(inside);
  if (changed === inside) return document;

  const { clusters, files, ...sheet } = changed;
  const cluster = { ...sheet, id: before.id };
  const others = clusters
    .filter(({ id }) => id !== cluster.id)
    .map((other) => dropLostPorts(other, cluster, registry));
  // The inside cannot see which files the outside uses, so it may have dropped some that are needed.
  const allFiles = [
    ...files,
    ...document.files.filter(({ name }) => !files.some((file) => file.name === name)),
  ];
  const outside = dropLostPorts(document, cluster, registry);
  return dropUnusedFiles({
    ...outside,
    clusters: [...others, cluster],
    files: files === document.files ? files : allFiles,
  });
}

/** One use of a cluster with all that it needs, as a graph to save. */
export function clusterFile(document: GraphDocument, builtIn: Registry, id: string): GraphDocument {
  const cluster = clusterAt(document, builtIn, [id]);
  const alone = copyItems(document, [id]);
  const isShipped = cluster && !alone.clusters.includes(cluster);
  return {
    ...alone,
    title: cluster?.title ?? '',
    clusters: isShipped ? [...alone.clusters, cluster] : alone.clusters,
  };
}

/** Whether a graph is just one use of a cluster, as `clusterFile` makes it. */
export function isClusterFile({ nodes, clusters }: GraphDocument): boolean {
  return nodes.length === 1 && clusters.some(({ id }) => CLUSTER_PREFIX + id === nodes[0].type);
}
