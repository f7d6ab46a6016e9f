// Changes to a document. Each returns a new one that shares what it left alone.

import { InputError } from '../base/errors';
import { own, without } from '../base/plain-data';
import { labelOf } from '../base/wording';
import type { FileData } from '../formats/file';
import { definitionOf, wireFault } from './check';
import { describeCycle, findCycles } from './cycles';
import type { NodeDefinition } from './define-node';
import {
  findNode,
  formatAddress,
  parseAddress,
  type GraphDocument,
  type GraphNode,
  type Note,
  type PortAddress,
  type Sheet,
} from './document';
import { EMBEDDED_PREFIX, embeddedEntry, freeFileName } from './files';
import type { Registry } from './registry';
import type { Json } from './values';
import { withClusters } from './clusters';

export function changeNode(
  document: GraphDocument,
  id: string,
  change: (node: GraphNode) => Partial<GraphNode>,
): GraphDocument {
  const nodes = document.nodes.map((node) =>
    node.id === id ? { ...node, ...change(node) } : node,
  );
  return { ...document, nodes };
}

/** `wanted`, with a number after it if a node, a note or a group has that id. */
export function freeId(
  { nodes, notes, groups }: Sheet,
  wanted: string,
  alsoTaken: readonly string[] = [],
): string {
  const taken = new Set([...[...nodes, ...notes, ...groups].map(({ id }) => id), ...alsoTaken]);
  const stem = wanted.replace(/\d+$/, '').slice(0, 56);
  let id = wanted;
  for (let number = 2; taken.has(id); number++) id = `${stem}${number}`;
  return id;
}

/** A title such as "Place on Bed" as an id, `placeOnBed`. */
function idFromTitle(title: string): string {
  const [first = 'node', ...rest] = title.replace(/[^A-Za-z ]/g, '').match(/\S+/g) ?? [];
  return [first.toLowerCase(), ...rest.map(labelOf)].join('').slice(0, 56);
}

export function addNode(
  document: GraphDocument,
  { id: type, version, title }: NodeDefinition,
  at: GraphNode['at'],
  values: GraphNode['values'] = {},
): { document: GraphDocument; id: string } {
  const id = freeId(document, idFromTitle(title));
  const node = { id, type, version, at, values, wires: {} };
  return { document: { ...document, nodes: [...document.nodes, node] }, id };
}

/** Moves nodes and notes, each by its own shift. */
export function shiftItems(
  document: GraphDocument,
  shiftOf: (id: string) => GraphNode['at'] | undefined,
): GraphDocument {
  const move = <Item extends GraphNode | Note>(item: Item): Item => {
    const [x, y] = shiftOf(item.id) ?? [0, 0];
    return x === 0 && y === 0 ? item : { ...item, at: [item.at[0] + x, item.at[1] + y] };
  };
  return { ...document, nodes: document.nodes.map(move), notes: document.notes.map(move) };
}

export function moveNodes(document: GraphDocument, ids: readonly string[], shift: GraphNode['at']) {
  return shiftItems(document, (id) => (ids.includes(id) ? shift : undefined));
}

/** Sets or, with no value, removes an optional key of some nodes. */
export function markNodes<Key extends 'mode' | 'preview'>(
  document: GraphDocument,
  ids: readonly string[],
  key: Key,
  value: GraphNode[Key],
): GraphDocument {
  const nodes = document.nodes.map((node) => {
    if (!ids.includes(node.id)) return node;
    const { [key]: _old, ...rest } = node;
    return (value ? { ...rest, [key]: value } : rest) as GraphNode;
  });
  return { ...document, nodes };
}

/** Forgets the embedded files that no value names. Unknown nodes' values count too. */
export function dropUnusedFiles(document: GraphDocument): GraphDocument {
  if (document.files.length === 0) return document;
  const text = JSON.stringify([document.nodes, document.clusters]);
  const files = document.files.filter(({ name }) =>
    text.includes(JSON.stringify(EMBEDDED_PREFIX + name)),
  );
  return files.length === document.files.length ? document : { ...document, files };
}

/** Removes nodes, notes and groups, the wires that come from the nodes, and groups that are left empty. */
export function removeNodes(document: GraphDocument, ids: readonly string[]): GraphDocument {
  const nodes = document.nodes
    .filter((node) => !ids.includes(node.id))
    .map((node) => {
      const wires = Object.entries(node.wires);
      const kept = wires.filter(([, wire]) => !ids.includes(parseAddress(wire).node));
      return kept.length === wires.length ? node : { ...node, wires: Object.fromEntries(kept) };
    });
  const notes = document.notes.filter((note) => !ids.includes(note.id));
  const groups = ungroupNodes(document, ids).groups.filter((group) => !ids.includes(group.id));
  return dropUnusedFiles({ ...document, nodes, notes, groups });
}

export function disconnect(document: GraphDocument, input: PortAddress): GraphDocument {
  return changeNode(document, input.node, (node) => ({ wires: without(node.wires, input.port) }));
}

/** Gives an input a value in place of its wire, or, with none, returns it to its default. */
export function setValue(document: GraphDocument, input: PortAddress, value?: Json): GraphDocument {
  const changed = changeNode(document, input.node, ({ values, wires }) => ({
    values: value === undefined ? without(values, input.port) : { ...values, [input.port]: value },
    wires: without(wires, input.port),
  }));
  return dropUnusedFiles(changed);
}

/** Stores a file in the document, as the value of an input. */
export function embedFile(document: GraphDocument, input: PortAddress, file: FileData) {
  const cleared = setValue(document, input);
  const name = freeFileName(file.name, cleared.files);
  const files = [...cleared.files, embeddedEntry({ ...file, name })];
  return setValue({ ...cleared, files }, input, EMBEDDED_PREFIX + name);
}

/** Wires an output to an input, in place of any wire that it had. Refuses what could not run. */
export function connect(
  document: GraphDocument,
  builtIn: Registry,
  output: PortAddress,
  input: PortAddress,
): GraphDocument {
  const registry = withClusters(builtIn, document);
  const target = findNode(document, input.node);
  const definition = target && definitionOf(target, registry);
  const wire = formatAddress(output);
  if (definition && own(definition.inputs, input.port)) {
    const fault = wireFault(document, registry, { definition, key: input.port }, wire);
    if (fault) throw new InputError(`${definition.title}: ${fault}`);
  }

  const wired = changeNode(document, input.node, (node) => ({
    wires: { ...node.wires, [input.port]: wire },
  }));
  const cycle = findCycles(wired).find(
    (ids) => ids.includes(input.node) && ids.includes(output.node),
  );
  if (cycle) throw new InputError(describeCycle(cycle));
  return wired;
}

/** Takes nodes out of their groups. A group that is left empty goes. */
export function ungroupNodes(document: GraphDocument, ids: readonly string[]): GraphDocument {
  const groups = document.groups
    .map((group) => ({ ...group, nodes: group.nodes.filter((id) => !ids.includes(id)) }))
    .filter((group) => group.nodes.length > 0);
  return { ...document, groups };
}
