// Making, opening and changing clusters.

import { InputError } from '../base/errors';
import { mapValues, own } from '../base/plain-data';
import { definitionOf } from './check';
import { CLUSTER_PREFIX, INLET_TYPE, OUTLET_TYPE, portNodes, withClusters } from './clusters';
import { findCycles } from './cycles';
import {
  EMPTY_SHEET,
  findNode,
  parseAddress,
  type Cluster,
  type GraphDocument,
  type GraphNode,
  type Sheet,
} from './document';
import { dropUnusedFiles, freeId, removeNodes } from './edits';
import { copyItems, pasteItems } from './fragments';
import type { Registry } from './registry';

const PORT_MARGIN = 260;
const PORT_PITCH = 72;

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
    const [values, wires] = [Object.entries(node.values), Object.entries(node.wires)];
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

/** A node for each distinct wire, named after a port of that wire, in a column at `x`. */
function portColumn(
  sheet: Sheet,
  type: string,
  wires: readonly (readonly [name: string, wire: string])[],
  [x, y]: GraphNode['at'],
) {
  const column = new Map<string, GraphNode>();
  for (const [name, wire] of wires) {
    if (column.has(wire)) continue;
    const id = freeId(
      sheet,
      name,
      [...column.values()].map((node) => node.id),
    );
    const at = [x, y + PORT_PITCH * column.size] as const;
    column.set(wire, {
      id,
      type,
      version: 1,
      at,
      values: id === name ? {} : { name },
      wires: type === OUTLET_TYPE ? { value: wire } : {},
    });
  }
  return column;
}

function freeClusterId(registry: Registry, wanted: string): string {
  let id = wanted;
  for (let number = 2; registry.has(CLUSTER_PREFIX + id); number++) id = `${wanted}${number}`;
  return id;
}

/** Folds nodes into a new cluster. The graph's own parameters and results stay outside. */
export function foldNodes(document: GraphDocument, builtIn: Registry, ids: readonly string[]) {
  const registry = withClusters(builtIn, document);
  const isPort = (node: GraphNode) =>
    ['parameter', 'result'].includes(definitionOf(node, registry)?.role ?? '');
  const folded = document.nodes.filter((node) => ids.includes(node.id) && !isPort(node));
  if (folded.length === 0)
    throw new InputError('Select the nodes to fold. Inputs and results stay outside a cluster.');

  const isInside = (wire: string) => folded.some(({ id }) => id === parseAddress(wire).node);
  const rest = document.nodes.filter((node) => !folded.includes(node));
  const [xs, top] = [folded.map(({ at }) => at[0]), Math.min(...folded.map(({ at }) => at[1]))];
  const entering = folded
    .flatMap((node) => Object.entries(node.wires))
    .filter(([, wire]) => !isInside(wire));
  const leaving = rest
    .flatMap((node) => Object.values(node.wires))
    .filter(isInside)
    .map((wire) => [parseAddress(wire).port, wire] as const);
  const inlets = portColumn({ ...EMPTY_SHEET, nodes: folded }, INLET_TYPE, entering, [
    Math.min(...xs) - PORT_MARGIN,
    top,
  ]);
  const outlets = portColumn(
    { ...EMPTY_SHEET, nodes: [...folded, ...inlets.values()] },
    OUTLET_TYPE,
    leaving,
    [Math.max(...xs) + PORT_MARGIN, top],
  );

  const redirect = (nodes: readonly GraphNode[], to: (wire: string) => string | undefined) =>
    nodes.map((node) => ({ ...node, wires: mapValues(node.wires, (wire) => to(wire) ?? wire) }));
  const inner = redirect(folded, (wire) => inlets.get(wire)?.id.concat('.value'));
  const cluster = {
    ...EMPTY_SHEET,
    id: freeClusterId(registry, 'custom'),
    title: 'Cluster',
    nodes: [...inlets.values(), ...inner, ...outlets.values()],
  };

  const id = freeId(document, 'cluster');
  const wires = Object.fromEntries([...inlets].map(([wire, inlet]) => [inlet.id, wire]));
  const instance: GraphNode = {
    id,
    type: CLUSTER_PREFIX + cluster.id,
    version: 1,
    at: [Math.min(...xs), top],
    values: {},
    wires,
  };
  const outer = redirect(rest, (wire) => outlets.get(wire)?.id.replace(/^/, `${id}.`));
  const result = {
    ...document,
    nodes: [...outer, instance],
    clusters: [...document.clusters, cluster],
  };
  if (findCycles(result).some((cycle) => cycle.includes(id))) {
    throw new InputError(
      'A wire leaves these nodes and comes back to them. Select the nodes in between too.',
    );
  }
  return {
    document: removeNodes(
      result,
      folded.map((node) => node.id),
    ),
    id,
  };
}

/** Puts the nodes of a cluster in the place of one use of it. */
export function unfoldNode(document: GraphDocument, builtIn: Registry, id: string) {
  const registry = withClusters(builtIn, document);
  const [instance, cluster] = [findNode(document, id), clusterAt(document, builtIn, [id])];
  if (!instance || !cluster) throw new InputError('Select a cluster to unfold.');

  const pasted = pasteItems(document, clusterAsDocument(document, cluster), instance.at);
  const newId = (old: string) => pasted.ids.get(old) ?? old;
  const outlets = portNodes(cluster, registry, 'result').map((node) => newId(node.id));
  const parameters = portNodes(cluster, registry, 'parameter');
  const inlets = new Map(
    parameters.filter(({ type }) => type === INLET_TYPE).map((node) => [newId(node.id), node]),
  );

  const feed = (node: GraphNode, key: string, port: GraphNode): GraphNode => {
    const [wire, value] = [
      own(instance.wires, port.id),
      own(instance.values, port.id) ?? own(port.values, 'value'),
    ];
    if (wire) return { ...node, wires: { ...node.wires, [key]: wire } };
    const { [key]: _cut, ...wires } = node.wires;
    return {
      ...node,
      wires,
      values: value === undefined ? node.values : { ...node.values, [key]: value },
    };
  };
  const nodes = pasted.document.nodes.map((start) => {
    const parameter = parameters.find((port) => newId(port.id) === start.id);
    return Object.entries(start.wires).reduce(
      (node, [key, given]) => {
        const outlet =
          parseAddress(given).node === id
            ? findNode(pasted.document, newId(parseAddress(given).port))
            : undefined;
        const wire = own(outlet?.wires ?? {}, 'value') ?? given;
        const inlet = inlets.get(parseAddress(wire).node);
        return inlet ? feed(node, key, inlet) : { ...node, wires: { ...node.wires, [key]: wire } };
      },
      parameter ? feed(start, 'value', parameter) : start,
    );
  });

  const gone = [id, ...outlets, ...inlets.keys()];
  const ids = [...pasted.ids.values()].filter((other) => !gone.includes(other));
  return { document: removeNodes({ ...pasted.document, nodes }, gone), ids };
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
