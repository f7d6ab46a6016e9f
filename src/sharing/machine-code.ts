import { own } from '../base/plain-data';
import { definitionOf } from '../graph/check';
import { withClusters } from '../graph/clusters';
import type { GraphDocument, GraphNode, PortAddress, Sheet } from '../graph/document';
import type { Registry } from '../graph/registry';
import { unfold } from '../graph/unfold';

function codeKeys(node: GraphNode, registry: Registry): string[] {
  return Object.entries(definitionOf(node, registry)?.inputs ?? {})
    .filter(
      ([key, spec]) =>
        spec.isMachineCode && (own(node.wires, key) ?? own(node.values, key)) !== undefined,
    )
    .map(([key]) => key);
}

/** The inputs of the unfolded graph that are set or wired, and whose text goes to the printer as it is. */
export function customCodeInputs(document: GraphDocument, registry: Registry): PortAddress[] {
  const { nodes } = unfold(document, registry).document;
  return nodes.flatMap((node) => codeKeys(node, registry).map((port) => ({ node: node.id, port })));
}

/** Returns all of those, and any in nodes that are switched off, to their defaults. */
export function withoutCustomCode(document: GraphDocument, builtIn: Registry): GraphDocument {
  const registry = withClusters(builtIn, document);
  const clean = <Graph extends Sheet>(sheet: Graph): Graph => {
    const nodes = sheet.nodes.map((node) => {
      const keys = codeKeys(node, registry);
      const kept = <Item>(record: Record<string, Item>) =>
        Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
      return keys.length > 0
        ? { ...node, values: kept(node.values), wires: kept(node.wires) }
        : node;
    });
    return { ...sheet, nodes };
  };
  return { ...clean(document), clusters: document.clusters.map(clean) };
}
