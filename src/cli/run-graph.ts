// One run of a graph, for the command line and the library alike.

import type { FileData } from '../formats/file';
import { Engine, finalNodes, type EvaluateOptions } from '../graph/engine';
import { createReport } from '../graph/report';
import { unfold } from '../graph/unfold';
import { toJson } from '../graph/values';
import { Recipe } from '../sharing/recipe';
import type { WorkerPool } from '../workers/pool';
import type { LoadedGraph } from './load';
import { jsonReport } from './output';

/** Long enough for the first nodes to have gone to the workers. */
const PACKING_DELAY_MILLISECONDS = 90;
const NOTHING_TO_DO = 'The graph has no Result or export node, so nothing was evaluated.';

/** It closes the pool. A graph that failed in part gives no file, so that none passes for its whole result. */
export async function runLoaded(
  { document, registry, files }: LoadedGraph,
  pool: WorkerPool,
  options: Pick<EvaluateOptions, 'onState' | 'signal'>,
) {
  const real = unfold(document, registry).document;
  const recipe = new Recipe(document, registry, files);
  // This thread has little to do while a worker imports the model, so it packs the model meanwhile.
  // A fault in that shows again when the file is written.
  if (real.nodes.some((node) => node.type === 'output.ont'))
    setTimeout(() => void recipe.ont().catch(() => undefined), PACKING_DELAY_MILLISECONDS).unref();
  const states = await new Engine({ registry, executor: pool })
    .evaluate(document, { ...options, files })
    .finally(() => pool.close());

  const { results, files: made, warnings, errors } = createReport(document, registry, states);
  const finished: FileData[] = await Promise.all(
    (errors.length === 0 ? made : []).map((file) => recipe.attachTo(file)),
  );
  const report = jsonReport({
    outputs: Object.fromEntries([...results].map(([name, tree]) => [name, toJson(tree)])),
    nodes: real.nodes.map(({ id, type }) => {
      const { status = 'unused', milliseconds = 0 } = states.get(id) ?? {};
      return { id, type, status, ms: status === 'cached' ? 0 : Math.round(10 * milliseconds) / 10 };
    }),
    warnings: finalNodes(document, registry).length > 0 ? warnings : [NOTHING_TO_DO],
    errors,
  });
  return { report, results, finished };
}
