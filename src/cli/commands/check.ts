import { InputError } from '../../base/errors';
import { formatCount } from '../../base/wording';
import { definitionOf, nameNode } from '../../graph/check';
import type { GraphDocument, GraphNode } from '../../graph/document';
import { fileReferences, readReference, type FileSource } from '../../graph/files';
import { parameterFault } from '../../graph/parameters';
import type { Registry } from '../../graph/registry';
import type { Call } from '../arguments';
import { loadGraph } from '../load';
import { finish, jsonReport, printLine } from '../output';
import { unfold } from '../../graph/unfold';

async function fileFault(
  node: GraphNode,
  document: GraphDocument,
  files: FileSource,
  registry: Registry,
) {
  const definition = definitionOf(node, registry);
  try {
    for (const reference of definition ? fileReferences(node, definition) : []) {
      await readReference(reference, document, files);
    }
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export async function check(call: Call, registry: Registry): Promise<number> {
  const { document: folded, files } = await loadGraph(call, registry);
  const { document, problems } = unfold(folded, registry);

  const faults = await Promise.all(
    document.nodes.map(
      async (node) =>
        problems.get(node.id)?.message ??
        parameterFault(document, registry, node) ??
        (await fileFault(node, document, files, registry)),
    ),
  );
  const errors = document.nodes.flatMap((node, index) =>
    faults[index] ? [`${nameNode(node, registry)}: ${faults[index]}`] : [],
  );
  const nodes = document.nodes.map(({ id, type }, index) => {
    return { id, type, status: faults[index] ? 'failed' : 'checked', ms: 0 };
  });

  if (errors.length === 0 && !call.json) {
    printLine(`Found nothing wrong in ${formatCount(nodes.length, 'node')}.`);
  }
  return finish(jsonReport({ nodes, errors }), call.json);
}
