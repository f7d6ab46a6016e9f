// Copying and pasting. A fragment is a whole document, so it travels between tabs as a graph's JSON.

import { mapValues, own } from '../base/plain-data';
import { CLUSTER_PREFIX } from './clusters';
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

/** For each arriving cluster that differs from a present one of its id, a type that is free. */
function freeClusterTypes(
  present: readonly Cluster[],
  arriving: readonly Cluster[],
): Map<string, string> {
  const taken = [...present, ...arriving].map(({ id }) => id);
  const clashes = arriving.filter((cluster) =>
    present.some((other) => other.id === cluster.id && hashOf(other) !== hashOf(cluster)),
  );
  return new Map(
    clashes.map(({ id }) => {
      taken.push(freeId(EMPTY_DOCUMENT, id, taken));
      return [CLUSTER_PREFIX + id, CLUSTER_PREFIX + taken[taken.length - 1]];
    }),
  );
}

/** Adds a fragment with its top left corner at `at`. `ids` gives the new id for each of its own. */
export function pasteItems(document: GraphDocument, fragment: GraphDocument, at: GraphNode['at']) {
  const ids = new Map<string, string>();
  for (const { id } of [...fragment.nodes, ...fragment.notes, ...fragment.groups]) {
    ids.set(id, freeId(document, id, [...ids.values()]));
  }
  const newId = (id: string) => ids.get(id) ?? id;
  const { files, references } = mergeFiles(document.files, fragment.files);
  const types = freeClusterTypes(document.clusters, fragment.clusters);

  const rename = (value: Json): Json =>
    Array.isArray(value)
      ? value.map(rename)
      : typeof value === 'string'
        ? (references.get(value) ?? value)
        : value;
  const adopt = (node: GraphNode) => ({
    ...node,
    type: types.get(node.type) ?? node.type,
    values: mapValues(node.values, rename),
  });
  const places = [...fragment.nodes, ...fragment.notes].map((item) => item.at);
  const shift = [0, 1].map((axis) => at[axis] - Math.min(...places.map((place) => place[axis])));
  const move = ([x, y]: GraphNode['at']) => [x + shift[0], y + shift[1]] as const;

  const names = new Set(document.nodes.map((node) => own(node.values, 'name')));
  const nodes = fragment.nodes.map(adopt).map((node) => {
    const wires = mapValues(node.wires, (wire) =>
      formatAddress({ ...parseAddress(wire), node: newId(parseAddress(wire).node) }),
    );
    // A second input or result of one name would be an error, so the copy goes by its id.
    const isNameTaken =
      /^input\.|^output\.result$/.test(node.type) && names.has(own(node.values, 'name') ?? null);
    const { name: _name, ...unnamed } = node.values;
    return {
      ...node,
      id: newId(node.id),
      at: move(node.at),
      wires,
      values: isNameTaken ? unnamed : node.values,
    };
  });
  const clusters = fragment.clusters
    .map((cluster) => ({
      ...cluster,
      id: types.get(CLUSTER_PREFIX + cluster.id)?.slice(CLUSTER_PREFIX.length) ?? cluster.id,
      nodes: cluster.nodes.map(adopt),
    }))
    .filter(({ id }) => !document.clusters.some((other) => other.id === id));

  const pasted: GraphDocument = {
    ...document,
    nodes: [...document.nodes, ...nodes],
    notes: [
      ...document.notes,
      ...fragment.notes.map((note) => ({ ...note, id: newId(note.id), at: move(note.at) })),
    ],
    groups: [
      ...document.groups,
      ...fragment.groups.map((group) => ({
        ...group,
        id: newId(group.id),
        nodes: group.nodes.map(newId),
      })),
    ],
    clusters: clusters.length > 0 ? [...document.clusters, ...clusters] : document.clusters,
    files,
  };
  return { document: pasted, ids };
}
