import { readdirSync, readFileSync } from 'node:fs';
import { registry as builtIn } from '../../nodes';
import { mapValues } from '../../src/base/plain-data';
import { diskFiles } from '../../src/cli/disk';
import { createFile } from '../../src/formats/file';
import type { NodeDefinition } from '../../src/graph/define-node';
import type { GraphDocument } from '../../src/graph/document';
import { embedFile, setValue } from '../../src/graph/edits';
import { Engine } from '../../src/graph/engine';
import type { NodeStates } from '../../src/graph/states';
import { documentFromJson } from '../../src/graph/graph-file';
import { findSetting } from '../../src/graph/parameters';
import { createRegistry, type Registry } from '../../src/graph/registry';
import { createReport } from '../../src/graph/report';
import type { Json } from '../../src/graph/values';
import { WorkerPool } from '../../src/workers/pool';
import { spawnOnThisThread } from '../../src/workers/this-thread';
import { readGraph } from '../../src/sharing/open';

export const files = diskFiles('graphs');

export const EXAMPLES = readdirSync('graphs')
  .filter((name) => name.endsWith('.json'))
  .map((name) => name.slice(0, -5));

export function registryWith(...extra: NodeDefinition[]): Registry {
  return createRegistry([
    ...builtIn.values(),
    ...extra.map((node) => ({ ...node, category: 'test' })),
  ]);
}

export function createEngine(registry = builtIn, cacheBytes?: number): Engine {
  return new Engine({
    registry,
    executor: new WorkerPool(spawnOnThisThread(registry), 2),
    cacheBytes,
  });
}

export type Values = Record<string, Json>;
export type NodeSketch = [type: string, values?: Values, wires?: Record<string, string>];
export type Sketches = Record<string, NodeSketch>;

/** A document from nodes by id. */
export function graphOf(sketches: Sketches, registry = builtIn): GraphDocument {
  const nodes = Object.entries(sketches).map(([id, [type, values = {}, wires = {}]]) => {
    return { id, type, values, wires };
  });
  return documentFromJson({ format: 'dauber-graph', version: 1, nodes }, registry);
}

/** Sets inputs as `--set` would. Bytes become an embedded file. */
export function withSettings(document: GraphDocument, settings: Record<string, Json | Uint8Array>) {
  return Object.entries(settings).reduce((changed, [name, value]) => {
    const { address } = findSetting(changed, builtIn, name);
    return value instanceof Uint8Array
      ? embedFile(changed, address, createFile('model.stl', value))
      : setValue(changed, address, value);
  }, document);
}

export function example(name: string, settings: Record<string, Json | Uint8Array> = {}) {
  const file = createFile(name, readFileSync(`graphs/${name}.json`));
  return withSettings(readGraph(file, builtIn), settings);
}

export function idsWith(states: NodeStates, status: string): string[] {
  return [...states.keys()].filter((id) => states.get(id)?.status === status).toSorted();
}

/** Evaluates every node, or `targets`, and gives the report with each node's outputs. */
export async function evaluate(
  document: GraphDocument,
  engine = createEngine(),
  targets?: string[],
) {
  const wanted = targets ?? document.nodes.map((node) => node.id);
  const states = await engine.evaluate(document, { files, targets: wanted });
  const outputs = (id: string) => mapValues(states.get(id)?.outputs ?? {}, ({ tree }) => tree);
  return { ...createReport(document, engine.registry, states), states, outputs };
}
