import { mapValues } from '../base/plain-data';
import type { FileData } from '../formats/file';
import { definitionOf } from '../graph/check';
import { withClusters } from '../graph/clusters';
import type { GraphDocument, GraphNode, Sheet } from '../graph/document';
import {
  EMBEDDED_PREFIX,
  embeddedEntry,
  fileReferences,
  freeFileName,
  hashReference,
  readReference,
  SAMPLE_PREFIX,
  wantedFile,
  type FileSource,
} from '../graph/files';
import type { Registry } from '../graph/registry';
import type { Json } from '../graph/values';

/** A graph with the files that it needs. It names no path, and its own list of files is empty. */
export interface Bundle {
  readonly document: GraphDocument;
  readonly files: readonly FileData[];
  /** The files that are named by their hash, since they did not fit. */
  readonly leftOut: readonly string[];
}

function renameFiles(
  node: GraphNode,
  registry: Registry,
  renamed: ReadonlyMap<string, string>,
): GraphNode {
  const inputs = definitionOf(node, registry)?.inputs ?? {};
  const rename = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(rename);
    return typeof value === 'string' ? (renamed.get(value) ?? value) : value;
  };
  // A path under a wire is not used, and would only give away the name of a folder.
  const kept = Object.entries(node.values).filter(
    ([key]) => !(inputs[key]?.type === 'file' && Object.hasOwn(node.wires, key)),
  );
  const values = mapValues(Object.fromEntries(kept), (value, key) =>
    inputs[key]?.type === 'file' ? rename(value) : value,
  );
  return { ...node, values };
}

/** Gathers a graph's files, and takes along those that `fits` allows. Samples need not travel. */
export async function bundleGraph(
  document: GraphDocument,
  builtIn: Registry,
  source: FileSource,
  fits: (file: FileData) => boolean = () => true,
): Promise<Bundle> {
  const registry = withClusters(builtIn, document);
  const named = [document, ...document.clusters]
    .flatMap((sheet) => sheet.nodes)
    .flatMap((node) => {
      const definition = definitionOf(node, registry);
      return definition ? fileReferences(node, definition) : [];
    });
  const references = new Set([
    ...document.files.map(({ name }) => EMBEDDED_PREFIX + name),
    ...named,
  ]);
  const files: FileData[] = [];
  const leftOut: string[] = [];
  const renamed = new Map<string, string>();

  for (const reference of references) {
    if (reference.startsWith(SAMPLE_PREFIX)) continue;
    const wanted = wantedFile(reference);
    const reading = readReference(reference, document, source);
    const file = await (wanted ? reading.catch(() => undefined) : reading);
    if (file && fits(file)) {
      files.push({ ...file, name: freeFileName(file.name, files) });
      renamed.set(reference, EMBEDDED_PREFIX + files[files.length - 1].name);
    } else {
      leftOut.push(file?.name ?? wanted?.name ?? reference);
      if (file) renamed.set(reference, hashReference(file));
    }
  }
  const rename = <Graph extends Sheet>(sheet: Graph): Graph => {
    return { ...sheet, nodes: sheet.nodes.map((node) => renameFiles(node, registry, renamed)) };
  };
  return {
    document: { ...rename(document), clusters: document.clusters.map(rename), files: [] },
    files,
    leftOut,
  };
}

/** The bundle as one document, to be saved as JSON. */
export function selfContained({ document, files }: Bundle): GraphDocument {
  return {
    ...document,
    files: files.map(embeddedEntry),
  };
}
