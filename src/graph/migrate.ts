import { mapValues, own } from '../base/plain-data';
import type { Migration } from './define-node';
import { formatAddress, parseAddress, type GraphNode, type Sheet } from './document';
import type { Registry } from './registry';

function renameKeys<Item>(
  record: Readonly<Record<string, Item>>,
  names: Readonly<Record<string, string>> = {},
): Record<string, Item> {
  return Object.fromEntries(
    Object.entries(record).map(([key, item]) => [own(names, key) ?? key, item]),
  );
}

function migrateInputs(node: GraphNode, migration: Migration): GraphNode {
  const values = renameKeys(node.values, migration.inputs);
  return {
    ...node,
    version: node.version + 1,
    values: migration.values?.(values) ?? values,
    wires: renameKeys(node.wires, migration.inputs),
  };
}

/** Brings every node to its type's current version. Unknown and newer nodes stay as they are. */
export function migrateNodes<Graph extends Sheet>(document: Graph, registry: Registry): Graph {
  const pending = new Map(
    document.nodes.map((node) => [
      node.id,
      registry.get(node.type)?.migrations?.slice(node.version - 1) ?? [],
    ]),
  );

  const followOutput = (wire: string): string => {
    const source = parseAddress(wire);
    const port = (pending.get(source.node) ?? []).reduce(
      (key, migration) => own(migration.outputs ?? {}, key) ?? key,
      source.port,
    );
    return formatAddress({ node: source.node, port });
  };

  const nodes = document.nodes.map((saved) => {
    const node = (pending.get(saved.id) ?? []).reduce(migrateInputs, saved);
    return { ...node, wires: mapValues(node.wires, followOutput) };
  });
  return { ...document, nodes };
}
