import { mapValues } from '../base/plain-data';
import { accept } from './accept';
import type { NodeContext, NodeDefinition } from './define-node';
import type { Trees } from './lists';
import { kindsOf, type Port } from './ports';
import { faultOf, kindOf, leavesOf, type Tree } from './values';

export interface RunResult {
  readonly outputs: Trees;
  readonly warnings: readonly string[];
}

/** How the caller of a piece of work stops it and follows it. */
export interface Control {
  readonly signal: AbortSignal;
  onProgress(share: number, partial?: Trees): void;
}

/** Where the engine sends work. The pool is the implementation. */
export interface Executor {
  runNode(type: string, inputs: Trees, control: Control): Promise<RunResult>;
  runTask(
    task: string,
    items: readonly unknown[],
    shared: unknown,
    control: Control,
  ): Promise<unknown[]>;
}

/** What a running node needs from the thread that it is on. */
export interface NodeHost {
  progress(share: number, partial?: Trees): Promise<void>;
  runTask(task: string, items: readonly unknown[], shared: unknown): Promise<unknown[]>;
  enlist?(task: string, shared: unknown): void;
}

/** A malformed value is stopped at the node that made it, before it can reach a printer. */
function checkOutput(tree: Tree | undefined, key: string, spec: Port): Tree {
  if (tree === undefined) throw new Error(`Its output "${key}" is missing.`);
  for (const value of leavesOf(tree)) {
    const fault = kindsOf(spec).includes(kindOf(value)) ? faultOf(value) : 'is of the wrong type';
    if (fault) throw new Error(`Its output "${key}" ${fault}.`);
  }
  return tree;
}

/** Runs a node once, on inputs that are already accepted and matched. */
export async function runNode(
  definition: NodeDefinition,
  inputs: Trees,
  host: NodeHost,
): Promise<RunResult> {
  const warnings: string[] = [];
  const context: NodeContext = {
    warn: (message) => void (message && warnings.push(message)),
    progress: (share, partial) => host.progress(share, partial),
    enlist: (task, shared) => host.enlist?.(task.name, shared),
    now: () => performance.now(),
    map: (task, items, shared) =>
      host.runTask(task.name, items, shared) as Promise<Awaited<ReturnType<typeof task.run>>[]>,
  };

  const given = (await definition.run(inputs, context)) as Partial<Trees>;
  const outputs = mapValues(definition.runOutputs, (spec, key) =>
    checkOutput(given[key], key, spec),
  );
  return { outputs, warnings };
}

/** Converts inputs to their ports' types, and checks them against their limits. */
export function acceptInputs(definition: NodeDefinition, inputs: Trees): Trees {
  return mapValues(inputs, (tree, key) => accept(tree, key, definition.inputs[key]));
}
