import { fromBase64, toBase64 } from '../base/base64';
import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { createFile, type FileData } from '../formats/file';
import type { NodeDefinition } from './define-node';
import type { EmbeddedFile, GraphDocument, GraphNode } from './document';
import { hashBytes } from './hash';

export const EMBEDDED_PREFIX = 'embedded:';
export const SAMPLE_PREFIX = 'sample:';
/** `hash:HASH/NAME` stands for a file that was too big to travel with the graph. */
const HASH_REFERENCE = /^hash:([0-9a-f]{32})\/(.+)$/;

/** How a host reads the files that are not in the document. It is asked again at every evaluation. */
export interface FileSource {
  /** `name` holds only lower-case letters, digits and dashes. */
  readSample(name: string): Promise<FileData>;
  /** Must refuse a path that leaves the graph's folder, unless the user gave it. */
  readPath(path: string): Promise<FileData>;
}

const decoded = new WeakMap<EmbeddedFile, FileData>();

/**
 * A file as the document holds it. Its bytes are remembered, so that they need no decoding, and are
 * encoded only when asked for: for a big model that would hold up the page.
 */
export function embeddedEntry(file: FileData): EmbeddedFile {
  let encoded: string | undefined;
  const entry = {
    name: file.name,
    get base64() {
      return (encoded ??= toBase64(file.bytes));
    },
  };
  decoded.set(entry, createFile(file.name, file.bytes));
  return entry;
}

export function readEmbedded(document: GraphDocument, name: string): FileData {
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

export function hashReference({ name, bytes }: FileData): string {
  return `hash:${hashBytes(bytes)}/${name}`;
}

/** The name and the hash of the file that a reference asks for, if it is one that does. */
export function wantedFile(reference: string): { hash: string; name: string } | undefined {
  const match = HASH_REFERENCE.exec(reference);
  return match ? { hash: match[1], name: match[2] } : undefined;
}

async function readWanted({ hash, name }: { hash: string; name: string }, source: FileSource) {
  const file = await source.readPath(name).catch(() => undefined);
  if (file && hashBytes(file.bytes) === hash) return file;
  throw new InputError(
    `The graph needs ${quote(name)}, which was too big to travel with it` +
      `${file ? ', and the file of that name beside it is another' : ''}. Drop it on the editor, or give it with --set.`,
  );
}

/** A sample with no extension is a mesh. */
export function sampleFileName(name: string): string {
  return name.includes('.') ? name : `${name}.stl`;
}

export function unknownSample(name: string): InputError {
  return new InputError(`There is no built-in sample named ${quote(name)}.`);
}

/** Reads what a file input names: `embedded:NAME`, `sample:NAME`, `hash:HASH/NAME` or a path. */
export async function readReference(
  reference: string,
  document: GraphDocument,
  source: FileSource,
): Promise<FileData> {
  if (reference.startsWith(EMBEDDED_PREFIX)) {
    return readEmbedded(document, reference.slice(EMBEDDED_PREFIX.length));
  }
  const wanted = wantedFile(reference);
  if (wanted) return readWanted(wanted, source);
  if (!reference.startsWith(SAMPLE_PREFIX)) return source.readPath(reference);

  const name = reference.slice(SAMPLE_PREFIX.length);
  if (!/^[a-z0-9-]+(\.[a-z]+)?$/.test(name)) throw unknownSample(name);
  return source.readSample(name);
}

/** What the unwired file inputs of a node name. */
export function fileReferences(node: GraphNode, definition: NodeDefinition): string[] {
  return Object.entries(definition.inputs)
    .filter(([key, spec]) => spec.type === 'file' && !Object.hasOwn(node.wires, key))
    .flatMap(([key]): unknown[] => [node.values[key] as unknown].flat(8))
    .filter((reference) => typeof reference === 'string');
}

/** `wanted`, with a number before it if one of `others` has that name. */
export function freeFileName(wanted: string, others: readonly { name: string }[]): string {
  let name = wanted;
  for (let number = 2; others.some((other) => other.name === name); number++)
    name = `${number}-${wanted}`;
  return name;
}
