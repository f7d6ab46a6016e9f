import { own } from '../base/plain-data';
import { definitionOf } from '../graph/check';
import type { GraphDocument, PortAddress } from '../graph/document';
import type { Registry } from '../graph/registry';

/** The inputs that are set or wired, and whose text goes to the printer as it is. */
export function customCodeInputs(document: GraphDocument, registry: Registry): PortAddress[] {
  return document.nodes.flatMap((node) =>
    Object.entries(definitionOf(node, registry)?.inputs ?? {})
      .filter(
        ([key, spec]) =>
          spec.isMachineCode && (own(node.wires, key) ?? own(node.values, key)) !== undefined,
      )
      .map(([key]) => ({ node: node.id, port: key })),
  );
}
