// A sweep's graph with its files named by their content, to be stored with results or sent to another machine.

import { InputError, messageOf } from '../base/errors';
import { parseJson } from '../formats/json';
import { createFile, type FileData } from '../formats/file';
import { definitionOf } from '../graph/check';
import { withClusters } from '../graph/clusters';
import type { GraphDocument, Sheet } from '../graph/document';
import {
  embeddedEntry,
  fileReferences,
  readEmbedded,
  readReference,
  type FileSource,
} from '../graph/files';
import { documentFromJson, writeGraph } from '../graph/graph-file';
import { hashBytes, hashOf } from '../graph/hash';
import type { Registry } from '../graph/registry';
import { applySetting, locateSetting } from '../graph/settings';
import type { Range } from './plan';
import type { Subject } from './variants';

interface Label {
  readonly name: string;
  readonly hash: string;
}

export interface Parcel {
  /** Graph JSON with no files. */
  readonly graph: string;
  readonly names: readonly string[];
  readonly embedded: readonly Label[];
  /** A path that could not be read has the reason. */
  readonly paths: readonly ({ readonly path: string } & (Label | { readonly fault: string }))[];
}

const labelOf = ({ name, bytes }: FileData): Label => ({ name, hash: hashBytes(bytes) });

/** The files that some ranges name. */
export function variedFiles(
  document: GraphDocument,
  registry: Registry,
  ranges: readonly Range[],
): string[] {
  return ranges.flatMap((range) =>
    'options' in range && locateSetting(document, registry, range.name).spec.type === 'file'
      ? range.options.map(String)
      : [],
  );
}

function ownFiles(document: GraphDocument, registry: Registry): string[] {
  const known = withClusters(registry, document);
  return [document, ...document.clusters]
    .flatMap(({ nodes }) => nodes)
    .flatMap((node) => {
      const definition = definitionOf(node, known);
      return definition ? fileReferences(node, definition) : [];
    });
}

/** `contents` holds the bytes of each file, by hash. */
export async function packParcel(
  { document, files, names }: Subject,
  registry: Registry,
  ranges: readonly Range[],
) {
  const contents = new Map<string, Uint8Array>();
  const keep = (file: FileData) => {
    contents.set(hashBytes(file.bytes), file.bytes);
    return labelOf(file);
  };
  const paths: Parcel['paths'][number][] = [];
  const readPath = async (path: string) => {
    const read = files.readPath(path);
    paths.push({ path, ...(await read.then(keep, (error) => ({ fault: messageOf(error) }))) });
    return read;
  };
  // A file that is missing fails only the variants that need it.
  for (const reference of new Set([
    ...ownFiles(document, registry),
    ...variedFiles(document, registry, ranges),
  ]))
    await readReference(reference, document, { ...files, readPath }).catch(() => undefined);

  const embedded = document.files.map(({ name }) => keep(readEmbedded(document, name)));
  const parcel: Parcel = { graph: writeGraph({ ...document, files: [] }), names, embedded, paths };
  return { parcel, contents };
}

/** Its paths lead into the parcel alone, and never to the disk of whoever unpacks it. */
export async function unpackParcel(
  { graph, names, embedded, paths }: Parcel,
  registry: Registry,
  {
    readSample,
    readContent,
  }: Pick<FileSource, 'readSample'> & { readContent(hash: string): Promise<Uint8Array> },
): Promise<Subject> {
  const read = async ({ name, hash }: Label) => createFile(name, await readContent(hash));
  const readPath = async (path: string) => {
    const entry = paths.find((known) => known.path === path);
    if (entry && 'hash' in entry) return read(entry);
    throw new InputError(entry?.fault ?? `${JSON.stringify(path)} did not come with the sweep.`);
  };
  const files = (await Promise.all(embedded.map(read))).map(embeddedEntry);
  return {
    document: { ...documentFromJson(parseJson(graph), registry), files },
    files: { readSample, readPath },
    names,
  };
}

/** Equal for two parcels whose variants give the same results. The graph is migrated first, so it outlasts an upgrade. */
export function fingerprintOf(
  { graph, names, embedded, paths }: Parcel,
  registry: Registry,
): string {
  const bare = names.reduce(
    (document, name) => applySetting(document, registry, name),
    documentFromJson(parseJson(graph), registry),
  );
  const essence = ({ nodes }: Sheet) =>
    nodes.map(({ id, type, values, wires, mode }) => [id, type, values, wires, mode ?? '']);
  return hashOf([essence(bare), bare.clusters.map(essence), names, embedded, paths]);
}
