import { fromBase64 } from '../base/base64';
import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { createFile, type FileData } from '../formats/file';
import type { NodeDefinition } from './define-node';
import type { EmbeddedFile, GraphDocument, GraphNode } from './document';

export const EMBEDDED_PREFIX = 'embedded:';
export const SAMPLE_PREFIX = 'sample:';

/** How a host reads the files that are not in the document. It is asked again at every evaluation. */
export interface FileSource {
  /** `name` holds only lower-case letters, digits and dashes. */
  readSample(name: string): Promise<FileData>;
  /** Must refuse a path that leaves the graph's folder, unless the user gave it. */
  readPath(path: string): Promise<FileData>;
}

const decoded = new WeakMap<EmbeddedFile, FileData>();

function readEmbedded(document: GraphDocument, name: string): FileData {
  const entry = document.files.find((file) => file.name === name);
  if (!entry)
    throw new InputError(`The graph has no embedded file ${quote(name)}. Choose it again.`);

  const known = decoded.get(entry);
  if (known) return known;

  const bytes = fromBase64(entry.base64);
  if (!bytes) throw new InputError(`The embedded file ${quote(name)} is damaged. Choose it again.`);
  const file = createFile(name, bytes);
  decoded.set(entry, file);
  return file;
}

export function unknownSample(name: string): InputError {
  return new InputError(`There is no built-in sample named ${quote(name)}.`);
}

/** Reads what a file input names: `embedded:NAME`, `sample:NAME` or a path. */
export async function readReference(
  reference: string,
  document: GraphDocument,
  source: FileSource,
): Promise<FileData> {
  if (reference.startsWith(EMBEDDED_PREFIX)) {
    return readEmbedded(document, reference.slice(EMBEDDED_PREFIX.length));
  }
  if (!reference.startsWith(SAMPLE_PREFIX)) return source.readPath(reference);

  const name = reference.slice(SAMPLE_PREFIX.length);
  if (!/^[a-z0-9-]+$/.test(name)) throw unknownSample(name);
  return source.readSample(name);
}

/** What the unwired file inputs of a node name. */
export function fileReferences(node: GraphNode, definition: NodeDefinition): string[] {
  return Object.entries(definition.inputs)
    .filter(([key, spec]) => spec.type === 'file' && !Object.hasOwn(node.wires, key))
    .flatMap(([key]): unknown[] => [node.values[key] as unknown].flat(8))
    .filter((reference) => typeof reference === 'string');
}
