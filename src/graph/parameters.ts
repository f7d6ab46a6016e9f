import { InputError, inputFault } from '../base/errors';
import { own } from '../base/plain-data';
import { formatList, parseDecimal, quote } from '../base/wording';
import { accept, describePort, readLiteral } from './accept';
import { definitionOf, interfaceName } from './check';
import type { NodeDefinition } from './define-node';
import {
  findNode,
  parseAddress,
  type GraphDocument,
  type GraphNode,
  type PortAddress,
} from './document';
import { takesLiteral, takesNumber, type Port } from './ports';
import type { Registry } from './registry';
import type { Json } from './values';
import { blocksOf } from '../base/arrays';
import { withClusters } from './clusters';

/** The graph's parameters, results or exports, in the document's order. */
export function nodesInRole(
  document: GraphDocument,
  registry: Registry,
  role: NonNullable<NodeDefinition['role']>,
): GraphNode[] {
  return document.nodes.filter((node) => definitionOf(node, registry)?.role === role);
}

/** Finds the input that a parameter's name, or `node.port`, stands for. */
export function findSetting(
  document: GraphDocument,
  registry: Registry,
  name: string,
): { address: PortAddress; spec: Port } {
  const parameters = nodesInRole(document, registry, 'parameter');
  const named = parameters.find((node) => interfaceName(node) === name);
  const address = named ? { node: named.id, port: 'value' } : parseAddress(name);
  const node = findNode(document, address.node);
  const inputs = node && definitionOf(node, withClusters(registry, document))?.inputs;

  if (!inputs || address.port === '') {
    const offered = formatList(parameters.map(interfaceName)) || 'none';
    throw new InputError(
      `The graph has no input ${quote(name)}. Its inputs are ${offered}; NODE.PORT sets any other.`,
    );
  }
  const spec = own(inputs, address.port);
  if (spec && takesLiteral(spec)) return { address, spec };

  const offered = formatList(Object.keys(inputs).filter((key) => takesLiteral(inputs[key])));
  throw new InputError(
    `The node ${quote(address.node)} has no input ${quote(address.port)} that can be set. ` +
      `It has ${offered || 'none'}.`,
  );
}

/** The value that a node has for an input when no wire feeds it. */
export function literalOf(
  node: GraphNode,
  definition: NodeDefinition,
  key: string,
): Json | undefined {
  return own(node.values, key) ?? own(definition.inputs, key)?.default;
}

/** Why a node would refuse the value of a parameter that is wired straight to it, if it would. */
export function parameterFault(document: GraphDocument, registry: Registry, node: GraphNode) {
  const inputs = definitionOf(node, registry)?.inputs ?? {};
  for (const [key, wire] of Object.entries(node.wires)) {
    const address = parseAddress(wire);
    const source = findNode(document, address.node);
    const definition = source && definitionOf(source, registry);
    if (definition?.role !== 'parameter' || !source || address.port !== 'value') continue;
    if (own(source.wires, 'value') || definition.inputs.value.type === 'file') continue;

    const literal = literalOf(source, definition, 'value') ?? null;
    const fault = inputFault(() =>
      accept(readLiteral(literal, 'value', definition.inputs.value), key, inputs[key]),
    );
    if (fault) return fault;
  }
  return undefined;
}

const BOOLEAN_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

function parseTyped(text: string, spec: Port): Json | undefined {
  const isBracketed = /^\s*\[.*\]\s*$/.test(text);
  const parts = text.replace(spec.type === 'vector' ? /[[\]]/g : /^\s*\[|\]\s*$/g, '').split(',');
  const numbers = parts.map(parseDecimal).filter((part) => part !== undefined);
  const allNumbers = numbers.length === parts.length ? numbers : undefined;

  if (takesNumber(spec)) return isBracketed ? allNumbers : parseDecimal(text);
  switch (spec.type) {
    case 'vector':
      if (!allNumbers || allNumbers.length % 3 !== 0) return undefined;
      return allNumbers.length === 3 ? allNumbers : blocksOf(allNumbers, 3);
    case 'boolean':
      return BOOLEAN_WORDS.get(text.trim().toLowerCase());
    default:
      return spec.list ? text.split(',').map((part) => part.trim()) : text;
  }
}

/** Reads a value that a person typed for an input. Numbers in brackets are a list. */
export function parseSetting(text: string, name: string, spec: Port): Json {
  const value = parseTyped(text, spec);
  if (value !== undefined) return value;
  const wanted = spec.type === 'vector' ? 'three numbers, such as 10,20,30' : describePort(spec);
  const hint = /^\d+,\d+$/.test(text) ? ' Write decimals with a point.' : '';
  throw new InputError(`${name} needs ${wanted}, but is set to ${quote(text)}.${hint}`);
}
