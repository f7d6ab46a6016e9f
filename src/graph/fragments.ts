// Copying and pasting. A fragment is a whole document, so it travels between tabs as a graph's JSON.

import { mapValues, own, without } from '../base/plain-data';
import { CLUSTER_PREFIX, withClusters } from './clusters';
import {
  EMPTY_DOCUMENT,
  formatAddress,
  parseAddress,
  type Cluster,
  type EmbeddedFile,
  type GraphDocument,
  type GraphNode,
} from './document';
import { dropUnusedFiles, freeId } from './edits';
import { EMBEDDED_PREFIX, freeFileName } from './files';
import { hashOf } from './hash';
import type { Registry } from './registry';
import type { Json } from './values';

function usedClusters(nodes: readonly GraphNode[], clusters: readonly Cluster[]): Cluster[] {
  const types = new Set(nodes.map((node) => node.type));
  for (const type of types) {
    for (const node of clusters.find(({ id }) => CLUSTER_PREFIX + id === type)?.nodes ?? [])
      types.add(node.type);
  }
  return clusters.filter(({ id }) => types.has(CLUSTER_PREFIX + id));
}

/** Some nodes and notes, with the wires among them and the groups, clusters and files that go with them. */
export function copyItems(document: GraphDocument, ids: readonly string[]): GraphDocument {
  const nodes = document.nodes
    .filter(({ id }) => ids.includes(id))
    .map((node) => {
      const wires = Object.entries(node.wires).filter(([, wire]) =>
        ids.includes(parseAddress(wire).node),
      );
      return { ...node, wires: Object.fromEntries(wires) };
    });
  return dropUnusedFiles({
    ...EMPTY_DOCUMENT,
    nodes,
    notes: document.notes.filter(({ id }) => ids.includes(id)),
    groups: document.groups.filter((group) => group.nodes.every((id) => ids.includes(id))),
    clusters: usedClusters(nodes, document.clusters),
    files: document.files,
  });
}

/** Adds the files that are new. One whose name is taken by another content gets a new name. */
function mergeFiles(present: readonly EmbeddedFile[], arriving: readonly EmbeddedFile[]) {
  const files = [...present];
  const references = new Map<string, string>();
  for (const file of arriving) {
    if (files.some(({ name, base64 }) => name === file.name && base64 === file.base64)) continue;
    files.push({ ...file, name: freeFileName(file.name, files) });
    references.set(EMBEDDED_PREFIX + file.name, EMBEDDED_PREFIX + files[files.length - 1].name);
  }
  return { files: files.length > present.length ? files : present, references };
}

/** The new names of the embedded files and the cluster types whose own are taken. */
interface Renames {
  readonly references: ReadonlyMap<string, string>;
  readonly types: ReadonlyMap<string, string>;
}

function renameInNode(node: GraphNode, { references, types }: Renames): GraphNode {
  const rename = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(rename);
    return typeof value === 'string' ? (references.get(value) ?? value) : value;
  };
  return {
    ...node,
    type: types.get(node.type) ?? node.type,
    values: mapValues(node.values, rename),
  };
}

function renameInCluster(cluster: Cluster, renames: Renames): Cluster {
  const type = renames.types.get(CLUSTER_PREFIX + cluster.id);
  return {
    ...cluster,
    id: type?.slice(CLUSTER_PREFIX.length) ?? cluster.id,
    nodes: cluster.nodes.map((node) => renameInNode(node, renames)),
  };
}

/**
 * A free type for each arriving cluster that differs from a known one of its id, so that a paste changes
 * neither what was there nor what arrives. One that holds a renamed cluster or file differs by that.
 */
function freeClusterTypes(
  known: Registry,
  arriving: readonly Cluster[],
  references: Renames['references'],
): Renames['types'] {
  const types = new Map<string, string>();
  const taken = [...known.keys(), ...arriving.map(({ id }) => CLUSTER_PREFIX + id)];
  const clashes = (cluster: Cluster) => {
    const renamed = renameInCluster(cluster, { references, types });
    const present = known.get(CLUSTER_PREFIX + renamed.id)?.cluster;
    return present !== undefined && hashOf(present) !== hashOf(renamed);
  };
  for (let next = arriving.find(clashes); next; next = arriving.find(clashes)) {
    const type = CLUSTER_PREFIX + next.id;
    types.set(type, freeId(EMPTY_DOCUMENT, type, [...taken, ...types.values()]));
  }
  return types;
}

/** A second input or result of one name would be an error, so the copy goes by its id. */
function withoutTakenName(node: GraphNode, { nodes }: GraphDocument, known: Registry): GraphNode {
  const role = known.get(node.type)?.role;
  const name = own(node.values, 'name');
  if (name === undefined || (role !== 'parameter' && role !== 'result')) return node;
  const isTaken = nodes.some((other) => own(other.values, 'name') === name);
  return isTaken ? { ...node, values: without(node.values, 'name') } : node;
}

/** The fragment's items under their new ids, with its top left corner at `at`. */
function placeItems(
  { nodes, notes, groups }: GraphDocument,
  ids: ReadonlyMap<string, string>,
  at: GraphNode['at'],
) {
  const newId = (id: string) => ids.get(id) ?? id;
  const newWire = (wire: string) => {
    const { node, port } = parseAddress(wire);
    return formatAddress({ node: newId(node), port });
  };
  const places = [...nodes, ...notes].map((item) => item.at);
  const shift = [0, 1].map((axis) => at[axis] - Math.min(...places.map((place) => place[axis])));
  const move = ([x, y]: GraphNode['at']) => [x + shift[0], y + shift[1]] as const;
  return {
    nodes: nodes.map((node) => ({
      ...node,
      id: newId(node.id),
      at: move(node.at),
      wires: mapValues(node.wires, newWire),
    })),
    notes: notes.map((note) => ({ ...note, id: newId(note.id), at: move(note.at) })),
    groups: groups.map((group) => ({
      ...group,
      id: newId(group.id),
      nodes: group.nodes.map(newId),
    })),
  };
}

/** Adds a fragment with its top left corner at `at`. `ids` gives the new id for each of its own. */
export function pasteItems(
  document: GraphDocument,
  builtIn: Registry,
  fragment: GraphDocument,
  at: GraphNode['at'],
) {
  const known = withClusters(builtIn, document);
  const ids = new Map<string, string>();
  for (const { id } of [...fragment.nodes, ...fragment.notes, ...fragment.groups]) {
    ids.set(id, freeId(document, id, [...ids.values()]));
  }
  const { files, references } = mergeFiles(document.files, fragment.files);
  const renames = { references, types: freeClusterTypes(known, fragment.clusters, references) };

  const placed = placeItems(fragment, ids, at);
  const nodes = placed.nodes.map((node) =>
    withoutTakenName(renameInNode(node, renames), document, known),
  );
  const clusters = fragment.clusters
    .map((cluster) => renameInCluster(cluster, renames))
    .filter(({ id }) => !document.clusters.some((other) => other.id === id));

  const pasted: GraphDocument = {
    ...document,
    nodes: [...document.nodes, ...nodes],
    notes: [...document.notes, ...placed.notes],
    groups: [...document.groups, ...placed.groups],
    clusters: clusters.length > 0 ? [...document.clusters, ...clusters] : document.clusters,
    files,
  };
  return { document: pasted, ids };
}
