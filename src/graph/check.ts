import { inputFault } from '../base/errors';
import { own } from '../base/plain-data';
import { formatList, quote } from '../base/wording';
import { describePort, portsFit, readLiteral } from './accept';
import { describeCycle, findCycles } from './cycles';
import { findNode, INSIDE, parseAddress, type Sheet, type GraphNode } from './document';
import { portLabel, takesLiteral } from './ports';
import type { RegisteredNode, Registry } from './registry';

/** Why a node cannot run, as far as the document alone shows. */
export interface Problem {
  readonly message: string;
  /** The node is unfinished or unknown, not wrong: that matters only if its result is wanted. */
  readonly dormant?: boolean;
}

/** The node's definition, unless its type is unknown or it was saved by a later version. */
export function definitionOf(node: GraphNode, registry: Registry): RegisteredNode | undefined {
  const definition = registry.get(node.type);
  return definition?.version === node.version ? definition : undefined;
}

/** A node as messages name it. */
export function nameNode(node: GraphNode, registry: Registry): string {
  return `${registry.get(node.type)?.title ?? 'Unknown node'} (${node.id})`;
}

/** Why the input `key` cannot be fed by the output `wire`, if it cannot. */
export function wireFault(
  document: Sheet,
  registry: Registry,
  target: { definition: RegisteredNode; key: string },
  wire: string,
): string | undefined {
  const input = target.definition.inputs[target.key];
  const label = portLabel(target.key, input);
  if (input.fixed) return `${label} takes no wire. Type its value in.`;

  const address = parseAddress(wire);
  const source = findNode(document, address.node);
  if (!source) return `${label} is wired to ${quote(address.node)}, but no node has that id.`;
  const outputs = definitionOf(source, registry)?.outputs;
  if (!outputs) return undefined;

  const output = own(outputs, address.port);
  const sourceName = nameNode(source, registry);
  if (!output) {
    const offered = formatList(Object.keys(outputs).map(quote)) || 'none';
    return `${label} is wired to ${quote(address.port)}, but the outputs of ${sourceName} are ${offered}.`;
  }
  if (portsFit(output, input)) return undefined;
  return (
    `${label} needs ${describePort(input)}, but ${portLabel(address.port, output)} of ` +
    `${sourceName} gives ${describePort(output)}. Wire it to another output.`
  );
}

function checkNode(document: Sheet, registry: Registry, node: GraphNode): Problem | undefined {
  const definition = definitionOf(node, registry);
  if (!definition) {
    const cause = registry.has(node.type)
      ? `This node was saved by a newer Dauber, as version ${node.version}.`
      : `This Dauber has no node of type ${quote(node.type)}.`;
    return {
      message: `${cause} It is kept as it is; update Dauber, or replace it.`,
      dormant: true,
    };
  }

  for (const key of Object.keys({ ...node.values, ...node.wires })) {
    if (!own(definition.inputs, key)) {
      const offered = formatList(Object.keys(definition.inputs).map(quote));
      return { message: `It has no input ${quote(key)}. Its inputs are ${offered}.` };
    }
    const wire = own(node.wires, key);
    const message = wire
      ? wireFault(document, registry, { definition, key }, wire)
      : inputFault(() => readLiteral(node.values[key], key, definition.inputs[key]));
    if (message) return { message };
  }

  for (const [key, spec] of Object.entries(definition.inputs)) {
    if (spec.optional || spec.default !== undefined) continue;
    if (Object.hasOwn(node.wires, key) || Object.hasOwn(node.values, key)) continue;
    const remedy = takesLiteral(spec) ? 'Set it or wire it.' : 'Wire it.';
    return {
      message: `${portLabel(key, spec)} needs ${describePort(spec)}. ${remedy}`,
      dormant: true,
    };
  }
  return undefined;
}

function findNameClashes(document: Sheet, registry: Registry): [string, Problem][] {
  const owners = new Map<string, string>();
  return document.nodes.flatMap((node): [string, Problem][] => {
    const definition = node.id.includes(INSIDE) ? undefined : definitionOf(node, registry);
    if (definition?.role !== 'parameter' && definition?.role !== 'result') return [];
    const name = interfaceName(node);
    const key = `${definition.role} ${name}`;
    const owner = owners.get(key) ?? node.id;
    owners.set(key, owner);
    const message = `The node ${quote(owner)} has the name ${quote(name)} too. Rename one of them.`;
    return owner === node.id ? [] : [[node.id, { message }]];
  });
}

/** What a parameter or a result is called from outside the graph. */
export function interfaceName(node: GraphNode): string {
  const name = own(node.values, 'name');
  return typeof name === 'string' && name !== '' ? name : node.id;
}

/** At most one problem a node, by id. Nothing runs and no file is read. */
export function checkGraph(document: Sheet, registry: Registry): Map<string, Problem> {
  const problems = new Map(findNameClashes(document, registry));
  for (const node of document.nodes) {
    const problem = checkNode(document, registry, node);
    if (problem) problems.set(node.id, problem);
  }

  for (const cycle of findCycles(document))
    problems.set(cycle[0], { message: describeCycle(cycle) });
  return problems;
}
