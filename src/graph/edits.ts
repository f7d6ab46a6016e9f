// Changes to a document. Each returns a new one that shares what it left alone.

import { toBase64 } from '../base/base64';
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
  type PortAddress,
} from './document';
import { EMBEDDED_PREFIX, freeFileName } from './files';
import type { Registry } from './registry';
import type { Json } from './values';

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

/** `wanted`, with a number after it if another node has that id. */
export function freeId(document: GraphDocument, wanted: string): string {
  let id = wanted;
  for (let number = 2; findNode(document, id); number++) id = `${wanted}${number}`;
  return id;
}

export function addNode(
  document: GraphDocument,
  { id: type, version, title }: NodeDefinition,
  at: GraphNode['at'],
): { document: GraphDocument; id: string } {
  const [first, ...rest] = title.replace(/[^A-Za-z ]/g, '').split(' ');
  const id = freeId(document, [first.toLowerCase() || 'node', ...rest.map(labelOf)].join(''));
  const node = { id, type, version, at, values: {}, wires: {} };
  return { document: { ...document, nodes: [...document.nodes, node] }, id };
}

export function moveNodes(document: GraphDocument, ids: readonly string[], shift: GraphNode['at']) {
  const nodes = document.nodes.map((node): GraphNode => {
    if (!ids.includes(node.id)) return node;
    return { ...node, at: [node.at[0] + shift[0], node.at[1] + shift[1]] };
  });
  return { ...document, nodes };
}

/** Forgets the embedded files that no value names. Unknown nodes' values count too. */
function dropUnusedFiles(document: GraphDocument): GraphDocument {
  if (document.files.length === 0) return document;
  const text = JSON.stringify(document.nodes);
  const files = document.files.filter(({ name }) =>
    text.includes(JSON.stringify(EMBEDDED_PREFIX + name)),
  );
  return files.length === document.files.length ? document : { ...document, files };
}

/** Removes nodes, and the wires that come from them. */
export function removeNodes(document: GraphDocument, ids: readonly string[]): GraphDocument {
  const nodes = document.nodes
    .filter((node) => !ids.includes(node.id))
    .map((node) => {
      const wires = Object.entries(node.wires);
      const kept = wires.filter(([, wire]) => !ids.includes(parseAddress(wire).node));
      return kept.length === wires.length ? node : { ...node, wires: Object.fromEntries(kept) };
    });
  return dropUnusedFiles({ ...document, nodes });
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
  const files = [...cleared.files, { name, base64: toBase64(file.bytes) }];
  return setValue({ ...cleared, files }, input, EMBEDDED_PREFIX + name);
}

/** Wires an output to an input, in place of any wire that it had. Refuses what could not run. */
export function connect(
  document: GraphDocument,
  registry: Registry,
  output: PortAddress,
  input: PortAddress,
): GraphDocument {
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
