// Nodes that a user has written. Their code is on this thread alone, so that is where they run.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { registry as builtIn } from '../../nodes';
import { InputError, messageOf } from '../base/errors';
import { isRecord } from '../base/plain-data';
import { quote } from '../base/wording';
import type { NodeDefinition } from '../graph/define-node';
import type { Registry } from '../graph/registry';
import { asUsage, UsageError } from './arguments';
import * as authoring from './authoring';

const NODE_ID = /^[a-z][\w-]*(\.[\w-]+)*$/i;

function checked(node: unknown): NodeDefinition {
  if (
    !isRecord(node) ||
    typeof node.run !== 'function' ||
    !isRecord(node.runOutputs) ||
    !isRecord(node.inputs)
  )
    throw new InputError('One of the nodes did not come from defineNode.');
  if (
    [node.id, node.title, node.help].some((text) => typeof text !== 'string') ||
    !NODE_ID.test(String(node.id))
  )
    throw new InputError(
      `The node ${quote(String(node.id))} needs a title, help, and an id such as "user.double".`,
    );
  return node as unknown as NodeDefinition;
}

export function registryWith(nodes: readonly unknown[]): Registry {
  const registry = new Map(builtIn);
  for (const node of nodes.map(checked)) {
    if (registry.has(node.id))
      throw new InputError(
        `Two nodes have the id ${quote(node.id)}. No built-in id will ever begin with "user.".`,
      );
    registry.set(node.id, { ...node, light: true, category: 'user' });
  }
  return registry;
}

/** A module exports nodes, or lists of them; or as its default, a function that makes those from what it is handed. */
async function nodesIn(path: string): Promise<unknown[]> {
  const refuse = (cause: string) =>
    new UsageError(`Cannot load nodes from ${JSON.stringify(path)}: ${cause}`);
  if (!existsSync(path)) throw refuse('there is no such file.');
  try {
    const { default: main = [], ...named } = await import(
      /* @vite-ignore */ pathToFileURL(resolve(path)).href
    );
    const others = Object.values(named)
      .flat()
      .filter((value) => isRecord(value) && 'runOutputs' in value);
    const nodes = [
      ...new Set([typeof main === 'function' ? await main(authoring) : main, others].flat()),
    ];
    if (nodes.length > 0) return nodes;
  } catch (error) {
    throw refuse(messageOf(error));
  }
  throw refuse('it exports none.');
}

export async function loadRegistry(paths: readonly string[] = []): Promise<Registry> {
  if (paths.length === 0) return builtIn;
  const nodes = await Promise.all(paths.map(nodesIn));
  return asUsage(() => registryWith(nodes.flat()));
}
