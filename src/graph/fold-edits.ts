// The edits that fold nodes into a cluster, and put a cluster's nodes back in its place.

import { InputError } from '../base/errors';
import { mapValues, own, without } from '../base/plain-data';
import { definitionOf } from './check';
import { clusterAsDocument, clusterAt } from './cluster-edits';
import { CLUSTER_PREFIX, INLET_TYPE, OUTLET_TYPE, portNodes, withClusters } from './clusters';
import { findCycles } from './cycles';
import {
  EMPTY_SHEET,
  findNode,
  parseAddress,
  type GraphDocument,
  type GraphNode,
} from './document';
import { freeId, removeNodes } from './edits';
import { pasteItems } from './fragments';
import type { Registry } from './registry';

const PORT_MARGIN = 260;
const PORT_PITCH = 72;

/** By wire, a node for each distinct one, named after a port of that wire, in a column beside `others`. */
function portColumn(
  others: readonly GraphNode[],
  type: string,
  wires: readonly (readonly [name: string, wire: string])[],
  [x, y]: GraphNode['at'],
) {
  const column = new Map<string, GraphNode>();
  for (const [name, wire] of wires) {
    if (column.has(wire)) continue;
    const id = freeId({ ...EMPTY_SHEET, nodes: [...others, ...column.values()] }, name);
    column.set(wire, {
      id,
      type,
      version: 1,
      at: [x, y + PORT_PITCH * column.size],
      values: id === name ? {} : { name },
      wires: type === OUTLET_TYPE ? { value: wire } : {},
    });
  }
  return column;
}

/** The ports for the wires that enter and leave the folded nodes, and the top left corner of those. */
function portsAround(folded: readonly GraphNode[], rest: readonly GraphNode[]) {
  const isInside = (wire: string) => folded.some(({ id }) => id === parseAddress(wire).node);
  const entering = folded
    .flatMap((node) => Object.entries(node.wires))
    .filter(([, wire]) => !isInside(wire));
  const leaving = rest
    .flatMap((node) => Object.values(node.wires))
    .filter(isInside)
    .map((wire) => [parseAddress(wire).port, wire] as const);

  const left = Math.min(...folded.map(({ at }) => at[0]));
  const right = Math.max(...folded.map(({ at }) => at[0]));
  const top = Math.min(...folded.map(({ at }) => at[1]));
  const inlets = portColumn(folded, INLET_TYPE, entering, [left - PORT_MARGIN, top]);
  const withInlets = [...folded, ...inlets.values()];
  const outlets = portColumn(withInlets, OUTLET_TYPE, leaving, [right + PORT_MARGIN, top]);
  return { inlets, outlets, corner: [left, top] as const };
}

/** Each wire that has one of `ports` is replaced by what `wireFrom` gives for that port's id. */
function redirect(
  nodes: readonly GraphNode[],
  ports: ReadonlyMap<string, GraphNode>,
  wireFrom: (id: string) => string,
): GraphNode[] {
  const replace = (wire: string) => {
    const port = ports.get(wire);
    return port ? wireFrom(port.id) : wire;
  };
  return nodes.map((node) => ({ ...node, wires: mapValues(node.wires, replace) }));
}

/** Folds nodes into a new cluster. The graph's own parameters and results stay outside. */
export function foldNodes(document: GraphDocument, builtIn: Registry, ids: readonly string[]) {
  const registry = withClusters(builtIn, document);
  const isPort = (node: GraphNode) =>
    ['parameter', 'result'].includes(definitionOf(node, registry)?.role ?? '');
  const folded = document.nodes.filter((node) => ids.includes(node.id) && !isPort(node));
  if (folded.length === 0)
    throw new InputError('Select the nodes to fold. Inputs and results stay outside a cluster.');

  const rest = document.nodes.filter((node) => !folded.includes(node));
  const { inlets, outlets, corner } = portsAround(folded, rest);
  const type = freeId(EMPTY_SHEET, `${CLUSTER_PREFIX}custom`, [...registry.keys()]);
  const inner = redirect(folded, inlets, (inlet) => `${inlet}.value`);
  const cluster = {
    ...EMPTY_SHEET,
    id: type.slice(CLUSTER_PREFIX.length),
    title: 'Cluster',
    nodes: [...inlets.values(), ...inner, ...outlets.values()],
  };

  const id = freeId(document, 'cluster');
  const wires = Object.fromEntries([...inlets].map(([wire, inlet]) => [inlet.id, wire]));
  const instance: GraphNode = { id, type, version: 1, at: corner, values: {}, wires };
  const result = {
    ...document,
    nodes: [...redirect(rest, outlets, (outlet) => `${id}.${outlet}`), instance],
    clusters: [...document.clusters, cluster],
  };
  if (findCycles(result).some((cycle) => cycle.includes(id))) {
    throw new InputError(
      'A wire leaves these nodes and comes back to them. Select the nodes in between too.',
    );
  }
  const foldedIds = folded.map((node) => node.id);
  return { document: removeNodes(result, foldedIds), id };
}

/** Gives the input `key` of a node what a use of a cluster has for one of its ports. */
function feed(node: GraphNode, key: string, instance: GraphNode, port: GraphNode): GraphNode {
  const wire = own(instance.wires, port.id);
  if (wire) return { ...node, wires: { ...node.wires, [key]: wire } };

  const value = own(instance.values, port.id) ?? own(port.values, 'value');
  const values = value === undefined ? node.values : { ...node.values, [key]: value };
  return { ...node, values, wires: without(node.wires, key) };
}

/** Puts the nodes of a cluster in the place of one use of it. */
export function unfoldNode(document: GraphDocument, builtIn: Registry, id: string) {
  const registry = withClusters(builtIn, document);
  const instance = findNode(document, id);
  const cluster = clusterAt(document, builtIn, [id]);
  if (!instance || !cluster) throw new InputError('Select a cluster to unfold.');
  if (instance.mode)
    throw new InputError(
      `The cluster is ${instance.mode}, and its nodes would not be. Turn it on before you unfold it.`,
    );

  const pasted = pasteItems(document, builtIn, clusterAsDocument(document, cluster), instance.at);
  const newId = (old: string) => pasted.ids.get(old) ?? old;
  const outlets = portNodes(cluster, registry, 'result').map((node) => newId(node.id));
  const parameters = portNodes(cluster, registry, 'parameter');
  const inlets = new Map(
    parameters.filter(({ type }) => type === INLET_TYPE).map((node) => [newId(node.id), node]),
  );

  const pastOutlet = (wire: string) => {
    const { node, port } = parseAddress(wire);
    const outlet = node === id ? findNode(pasted.document, newId(port)) : undefined;
    return own(outlet?.wires ?? {}, 'value') ?? wire;
  };
  const rewire = (node: GraphNode, [key, given]: [string, string]): GraphNode => {
    const wire = pastOutlet(given);
    const inlet = inlets.get(parseAddress(wire).node);
    if (inlet) return feed(node, key, instance, inlet);
    return { ...node, wires: { ...node.wires, [key]: wire } };
  };
  const nodes = pasted.document.nodes.map((node) => {
    const parameter = parameters.find((port) => newId(port.id) === node.id);
    const fed = parameter ? feed(node, 'value', instance, parameter) : node;
    return Object.entries(node.wires).reduce(rewire, fed);
  });

  const gone = [id, ...outlets, ...inlets.keys()];
  const ids = [...pasted.ids.values()].filter((other) => !gone.includes(other));
  return { document: removeNodes({ ...pasted.document, nodes }, gone), ids };
}
