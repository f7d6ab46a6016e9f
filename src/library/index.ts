// What `import ... from 'dauber'` gives. Programs depend on all of it.

import { MOST_JOBS } from '../cli/arguments';
import { writeToDisk } from '../cli/disk';
import { openGraph, withSettings, type OpenedGraph } from '../cli/load';
import { registryWith } from '../cli/own-nodes';
import { runLoaded } from '../cli/run-graph';
import { startThreads } from '../cli/threads';
import { InputError } from '../base/errors';
import { unshared } from '../formats/file';
import type { NodeDefinition } from '../graph/define-node';
import type { Json } from '../graph/values';

export * from '../cli/authoring';
export type { NodeDefinition };

/** Only `loadGraph` makes one. It can be run any number of times. */
export interface Graph {
  readonly title: string;
}

export interface RunOptions {
  /** By the names that `--set` takes. */
  readonly set?: Readonly<Record<string, Json>>;
  /** A folder to write the files to. If absent, they are only returned. */
  readonly out?: string;
  /** How many threads compute. If absent, one a core, up to 8. */
  readonly jobs?: number;
  readonly signal?: AbortSignal;
}

export interface RunReport {
  readonly ok: boolean;
  /** Those of the Result nodes. Geometry is a one-line summary. */
  readonly outputs: Readonly<Record<string, Json>>;
  /** None, if there is any error. */
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[];
  readonly warnings: readonly string[];
  readonly errors: readonly string[];
}

const opened = new WeakMap<Graph, OpenedGraph>();

/** Opens a .json or .ont file, G-code that Dauber wrote, or an example by its name. */
export async function loadGraph(
  source: string,
  options: { readonly nodes?: readonly NodeDefinition[] } = {},
): Promise<Graph> {
  const found = await openGraph(source, registryWith(options.nodes ?? []));
  const graph = { title: found.document.title };
  opened.set(graph, found);
  return graph;
}

/** A node that fails is among the errors. It rejects only for a wrong option, a failed write, or the signal. */
export async function runGraph(
  graph: Graph,
  { set = {}, out, jobs, signal }: RunOptions = {},
): Promise<RunReport> {
  const found = opened.get(graph);
  if (!found) throw new InputError('The graph must come from loadGraph. Await that first.');
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= MOST_JOBS))
    throw new InputError(`Jobs must be a whole number from 1 to ${MOST_JOBS}.`);
  const loaded = withSettings(found, Object.entries(set));
  const { report, finished } = await runLoaded(loaded, startThreads(jobs).pool, { signal });
  if (out !== undefined) writeToDisk(out, finished);
  const { ok, outputs, warnings, errors } = report;
  return {
    ok,
    outputs,
    warnings,
    errors,
    files: finished.map(({ name, bytes }) => ({ name, bytes: unshared(bytes) })),
  };
}
