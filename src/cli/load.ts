import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { formatList } from '../base/wording';
import type { GraphDocument } from '../graph/document';
import type { FileSource } from '../graph/files';
import { parseSetting } from '../graph/parameters';
import type { Registry } from '../graph/registry';
import { applySetting, locateSetting } from '../graph/settings';
import type { Json } from '../graph/values';
import { asUsage, UsageError, type Call } from './arguments';
import { diskFiles, readFromDisk } from './disk';
import { EXAMPLES_FOLDER } from './locations';
import { readGraph } from '../sharing/open';
import type { FileData } from '../formats/file';

function locateGraph(name: string): string {
  if (existsSync(name) && !statSync(name).isDirectory()) return name;

  const examples = readdirSync(EXAMPLES_FOLDER)
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.replace(/\.json$/, ''));
  const example = examples.find((known) => [known, `${known}.json`].includes(name));
  if (example) return join(EXAMPLES_FOLDER, `${example}.json`);
  throw new UsageError(
    `There is no graph file or example ${JSON.stringify(name)}. The examples are ${formatList(examples)}.`,
  );
}

/** Within one call a path is read once, so that the recipe holds the very model that was printed. */
function readingOnce(source: FileSource): FileSource {
  const reads = new Map<string, Promise<FileData>>();
  const readPath = (path: string) => {
    const read = reads.get(path) ?? source.readPath(path);
    reads.set(path, read);
    return read;
  };
  return { ...source, readPath };
}

export interface OpenedGraph {
  readonly document: GraphDocument;
  readonly registry: Registry;
  /** The paths that are stored in it start here. */
  readonly folder: string;
}

export interface LoadedGraph extends OpenedGraph {
  /** It may also read any path that is added to `givenPaths`. */
  readonly files: FileSource;
  readonly givenPaths: Set<string>;
}

/** `name` is a path, or that of an example. */
export async function openGraph(name: string, registry: Registry): Promise<OpenedGraph> {
  const path = locateGraph(name);
  return {
    document: readGraph(await readFromDisk(path), registry),
    registry,
    folder: resolve(dirname(path)),
  };
}

/** Text is read as on the command line. */
export function withSettings(
  opened: OpenedGraph,
  settings: readonly (readonly [name: string, value: Json])[],
): LoadedGraph {
  const { registry } = opened;
  const givenPaths = new Set<string>();
  const document = settings.reduce((before, [name, value]) => {
    const { spec } = locateSetting(before, registry, name);
    if (spec.type === 'file') for (const path of [value].flat()) givenPaths.add(String(path));
    return applySetting(
      before,
      registry,
      name,
      typeof value === 'string' ? parseSetting(value, name, spec) : value,
    );
  }, opened.document);
  return {
    ...opened,
    document,
    givenPaths,
    files: readingOnce(diskFiles(opened.folder, givenPaths)),
  };
}

export async function loadGraph(call: Call, registry: Registry): Promise<LoadedGraph> {
  const opened = await openGraph(call.graph, registry);
  return asUsage(() => withSettings(opened, call.settings));
}
