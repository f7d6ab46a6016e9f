import { withChildSignal } from '../base/abort';
import { InputError, messageOf } from '../base/errors';
import { byteSize, mapValues } from '../base/plain-data';
import type { NodeDefinition } from './define-node';
import { hashOf } from './hash';
import { gatherOutputs, matchLists, Tally, type Trees } from './lists';
import { acceptInputs, runNode, type Control, type Executor, type RunResult } from './run-node';
import { isKind, isList, type Tree } from './values';
import { blocksOf } from '../base/arrays';

/** A value with the key that stands for it in the keys of the nodes that it feeds. */
export interface Keyed {
  readonly tree: Tree;
  readonly key: string;
}

/** What came of running a node on one set of inputs. */
export interface Outcome {
  readonly outputs?: Readonly<Record<string, Keyed>>;
  readonly error?: string;
  /** The error is not the inputs' fault, so another try may go differently. */
  readonly isAccident?: boolean;
  readonly warnings: readonly string[];
  readonly milliseconds: number;
}

const RUNS_AT_ONCE = 1000;
/** These have all run before the first is counted. */
const LIGHT_RUNS_AT_ONCE = 50;
const SMALL_BYTES = 16_384;

/**
 * Files and small values count by their content, so a node that runs again with the same result
 * disturbs nothing after it. A big value counts by how it was made, which costs nothing to hash.
 */
function keyOutput(tree: Tree, nodeKey: string, port: string): Keyed {
  const byContent =
    (!isList(tree) && isKind(tree, 'file')) || byteSize(tree, SMALL_BYTES) <= SMALL_BYTES;
  return { tree, key: byContent ? hashOf(tree) : `${nodeKey}.${port}` };
}

function runOnce(definition: NodeDefinition, inputs: Trees, executor: Executor, control: Control) {
  if (!definition.light) return executor.runNode(definition.id, inputs, control);
  return runNode(definition, inputs, {
    runTask: (task, items, shared) => executor.runTask(task, items, shared, control),
    progress: async (share, partial) => {
      control.signal.throwIfAborted();
      control.onProgress(share, partial);
    },
  });
}

/** Runs a node on every item of its lists at once. The first failure stops the other runs. */
async function runLooped(
  definition: NodeDefinition,
  inputs: Trees,
  executor: Executor,
  control: Control,
): Promise<RunResult> {
  const { runs, shape } = matchLists(acceptInputs(definition, inputs), definition.inputs);
  let total = 0;
  const tally = new Tally(!definition.light && runs.length > 1);

  const runItem = async (run: Trees, index: number, signal: AbortSignal): Promise<RunResult> => {
    let reported = 0;
    const onProgress = (share: number, partial?: Trees) => {
      total += share - reported;
      reported = share;
      control.onProgress(total / runs.length, runs.length === 1 ? partial : undefined);
    };
    const prefix = runs.length > 1 ? `Item ${index + 1} of ${runs.length}: ` : '';
    try {
      const { outputs, warnings } = await runOnce(definition, run, executor, {
        signal,
        onProgress,
      });
      tally.add(outputs);
      if (runs.length > 1 && (!definition.light || reported > 0)) onProgress(1);
      return { outputs, warnings: warnings.map((warning) => prefix + warning) };
    } catch (error) {
      throw error instanceof InputError ? new InputError(prefix + error.message) : error;
    }
  };

  const results = await withChildSignal(control.signal, async (signal) => {
    const finished: RunResult[] = [];
    const size = definition.light ? LIGHT_RUNS_AT_ONCE : RUNS_AT_ONCE;
    for (const [block, items] of blocksOf(runs, size).entries()) {
      // Now and then the engine's thread gets a turn, so that a long list neither freezes nor escapes a stop.
      if (block > 0 && (block * size) % RUNS_AT_ONCE === 0)
        await new Promise((resume) => setTimeout(resume));
      signal.throwIfAborted();
      const running = items.map((run, index) => runItem(run, block * size + index, signal));
      finished.push(...(await Promise.all(running)));
    }
    return finished;
  });
  const outputs = results.map((result) => result.outputs);
  return {
    outputs: gatherOutputs(shape, outputs, definition.runOutputs),
    warnings: results.flatMap((result) => result.warnings),
  };
}

/** Runs a node and reports success or failure alike. It rejects only if it was stopped. */
export async function compute(
  job: { definition: NodeDefinition; inputs: Trees; key: string },
  executor: Executor,
  control: Control,
): Promise<Outcome> {
  const start = performance.now();
  try {
    const { outputs, warnings } = await runLooped(job.definition, job.inputs, executor, control);
    control.signal.throwIfAborted();
    const keyed = mapValues(outputs, (tree, port) => keyOutput(tree, job.key, port));
    return { outputs: keyed, warnings, milliseconds: performance.now() - start };
  } catch (cause) {
    control.signal.throwIfAborted();
    const isAccident = !(cause instanceof InputError);
    const error = isAccident ? `It failed unexpectedly. ${messageOf(cause)}` : messageOf(cause);
    return { error, isAccident, warnings: [], milliseconds: performance.now() - start };
  }
}
