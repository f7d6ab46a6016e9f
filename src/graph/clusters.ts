// A cluster seen from outside: a node whose ports are the parameters and results within it.

import { own } from '../base/plain-data';
import { labelOf } from '../base/wording';
import { definitionOf, interfaceName } from './check';
import { defineNode } from './define-node';
import {
  EMPTY_SHEET,
  findNode,
  parseAddress,
  type Cluster,
  type GraphDocument,
  type GraphNode,
  type Sheet,
} from './document';
import type { Port } from './ports';
import type { RegisteredNode, Registry } from './registry';

export const CLUSTER_PREFIX = 'cluster.';
/** The parameter that takes anything, and stands for whatever is wired to the cluster. */
export const INLET_TYPE = 'input.port';
export const OUTLET_TYPE = 'output.result';

export type ClusterFile = Partial<Sheet>;

/** A cluster that comes with Dauber. Its file is a graph as the editor saves it, at today's versions. */
export function shippedCluster(
  id: string,
  { title = id, description = '', nodes = [], notes = [], groups = [] }: ClusterFile,
): Cluster {
  const complete = nodes.map((node) => ({
    ...node,
    values: node.values ?? {},
    wires: node.wires ?? {},
  }));
  return { ...EMPTY_SHEET, id, title, description, nodes: complete, notes, groups };
}

export function portNodes(
  { nodes }: Sheet,
  registry: Registry,
  role: 'parameter' | 'result',
): GraphNode[] {
  return nodes
    .filter((node) => registry.get(node.type)?.role === role)
    .toSorted((a, b) => a.at[1] - b.at[1]);
}

function asOuterPort(node: GraphNode, spec: Port): Port {
  const { advanced: _advanced, spare: _spare, ...plain } = spec;
  return { ...plain, label: labelOf(interfaceName(node)) };
}

/** An inlet is like the first input that it feeds; another parameter is like its own value. */
function inputPort(node: GraphNode, cluster: Cluster, registry: Registry): Port {
  const fed = cluster.nodes.flatMap((other) =>
    Object.entries(other.wires)
      .filter(([, wire]) => parseAddress(wire).node === node.id)
      .map(([key]) => ({
        spec: own(definitionOf(other, registry)?.inputs ?? {}, key),
        value: own(other.values, key),
      })),
  );
  const itself = definitionOf(node, registry)?.inputs.value ?? {
    type: 'any' as const,
    help: 'Anything.',
  };
  const spec = (node.type === INLET_TYPE && fed[0]?.spec) || itself;
  const initial =
    own(node.values, 'value') ??
    (node.type === INLET_TYPE ? fed[0]?.value : undefined) ??
    spec.default;
  return { ...asOuterPort(node, spec), default: initial };
}

function outputPort(node: GraphNode, cluster: Cluster, registry: Registry): Port {
  const address = parseAddress(own(node.wires, 'value') ?? '');
  const source = findNode(cluster, address.node);
  const spec = own((source && definitionOf(source, registry)?.outputs) || {}, address.port);
  return asOuterPort(node, spec ?? { type: 'any', help: 'Anything.' });
}

function clusterNode(cluster: Cluster, registry: Registry): RegisteredNode {
  const ports = (role: 'parameter' | 'result', describe: typeof inputPort) =>
    Object.fromEntries(
      portNodes(cluster, registry, role).map((node) => [
        node.id,
        describe(node, cluster, registry),
      ]),
    );
  const definition = defineNode({
    id: CLUSTER_PREFIX + cluster.id,
    title: cluster.title || labelOf(cluster.id),
    help: cluster.description || 'A cluster of nodes. Double-click it to open it.',
    inputs: ports('parameter', inputPort),
    outputs: ports('result', outputPort),
    run() {
      throw new Error('A cluster is unfolded, not run.');
    },
  });
  return { ...definition, category: 'cluster', cluster };
}

const extended = new WeakMap<readonly Cluster[], { base: Registry; registry: Registry }>();

/** The registry with a document's own clusters, which take the place of shipped ones of the same id. */
export function withClusters(
  base: Registry,
  { clusters }: Pick<GraphDocument, 'clusters'>,
): Registry {
  const known = extended.get(clusters);
  if (clusters.length === 0 || known?.registry === base) return base;
  if (known?.base === base) return known.registry;

  const registry = new Map(base);
  const pending = new Map(clusters.map((cluster) => [CLUSTER_PREFIX + cluster.id, cluster]));
  // Inner clusters come first, since the outer ones' ports take after theirs.
  const register = (type: string): void => {
    const cluster = pending.get(type);
    if (!cluster) return;
    pending.delete(type);
    for (const node of cluster.nodes) register(node.type);
    registry.set(type, clusterNode(cluster, registry));
  };
  for (const type of pending.keys()) register(type);
  extended.set(clusters, { base, registry });
  return registry;
}
