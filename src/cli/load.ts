import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatList } from '../base/wording';
import type { GraphDocument } from '../graph/document';
import type { FileSource } from '../graph/files';
import { parseSetting } from '../graph/parameters';
import type { Registry } from '../graph/registry';
import { applySetting, locateSetting } from '../graph/settings';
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

/** The graph that a call names, with its settings applied, and the files that it may read: also any that are added to `givenPaths`. */
export async function loadGraph(
  call: Call,
  registry: Registry,
): Promise<{ document: GraphDocument; files: FileSource; givenPaths: Set<string> }> {
  const path = locateGraph(call.graph);
  let document = readGraph(await readFromDisk(path), registry);
  const givenPaths = new Set<string>();

  asUsage(() => {
    for (const [name, text] of call.settings) {
      const { spec } = locateSetting(document, registry, name);
      if (spec.type === 'file') givenPaths.add(text);
      document = applySetting(document, registry, name, parseSetting(text, name, spec));
    }
  });
  return { document, givenPaths, files: readingOnce(diskFiles(dirname(path), givenPaths)) };
}
