// An input as the shell and sweeps name it: NAME, NODE.PORT, or either of them inside CLUSTER/.

import { changeCluster, clusterAsDocument, clusterAt } from './cluster-edits';
import { portNodes } from './clusters';
import { findNode, formatAddress, INSIDE, type GraphDocument } from './document';
import { setValue } from './edits';
import { findSetting } from './parameters';
import type { Registry } from './registry';
import { unfold } from './unfold';
import type { Json } from './values';

export function locateSetting(document: GraphDocument, registry: Registry, name: string) {
  const steps = name.split(INSIDE);
  const cluster = clusterAt(document, registry, steps.slice(0, -1));
  const sheet = cluster ? clusterAsDocument(document, cluster) : document;
  const { address, spec } = findSetting(sheet, registry, cluster ? steps[steps.length - 1] : name);
  return { cluster, address, spec, node: findNode(sheet, address.node) };
}

/** With no value, the input goes back to its default. */
export function applySetting(
  document: GraphDocument,
  registry: Registry,
  name: string,
  value?: Json,
): GraphDocument {
  const { cluster, address } = locateSetting(document, registry, name);
  // One of a cluster's own inputs takes what its use gives it, whatever is set inside.
  const isPort =
    cluster &&
    address.port === 'value' &&
    portNodes(cluster, registry, 'parameter').some(({ id }) => id === address.node);
  if (isPort) {
    const use = name.slice(0, name.lastIndexOf(INSIDE));
    return applySetting(
      document,
      registry,
      formatAddress({ node: use, port: address.node }),
      value,
    );
  }
  const set = (graph: GraphDocument) => setValue(graph, address, value);
  return cluster ? changeCluster(document, registry, cluster, set) : set(document);
}

/** Whether it is an integer input, or a slider that feeds one. */
export function isWholeSetting(document: GraphDocument, registry: Registry, name: string): boolean {
  const { cluster, address, spec } = locateSetting(document, registry, name);
  const wire = name.slice(0, cluster ? name.lastIndexOf(INSIDE) + 1 : 0) + formatAddress(address);
  const feedsInteger = unfold(document, registry).document.nodes.some(({ type, wires }) =>
    Object.entries(registry.get(type)?.inputs ?? {}).some(
      ([key, input]) => input.type === 'integer' && wires[key] === wire,
    ),
  );
  return spec.type === 'integer' || feedsInteger;
}
