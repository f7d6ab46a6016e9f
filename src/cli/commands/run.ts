import { registry } from '../../../nodes';
import { Engine, finalNodes } from '../../graph/engine';
import type { NodeState } from '../../graph/states';
import { createReport } from '../../graph/report';
import { summarize, toJson } from '../../graph/values';
import type { Call } from '../arguments';
import { writeToDisk } from '../disk';
import { loadGraph } from '../load';
import { finish, jsonReport, printLine } from '../output';
import { ProgressLine } from '../progress';
import { Recipe } from '../../sharing/recipe';
import { unfold } from '../../graph/unfold';
import { startPool } from '../threads';

/** Long enough for the first nodes to have gone to the workers. */
const PACKING_DELAY_MILLISECONDS = 90;
const NOTHING_TO_DO = 'The graph has no Result or export node, so nothing was evaluated.';

export async function run(call: Call): Promise<number> {
  const { document, files: source } = await loadGraph(call, registry);
  const real = unfold(document, registry).document;
  const { pool, files } = startPool(real, registry, source, call.jobs);
  const progress = new ProgressLine();
  const recipe = new Recipe(document, registry, files);
  const onState = (id: string, state: NodeState) => progress.update(id, state);
  // This thread has little to do while a worker imports the model, so it packs the model meanwhile.
  // A fault in that shows again when the file is written.
  if (real.nodes.some((node) => node.type === 'output.ont')) {
    setTimeout(() => void recipe.ont().catch(() => undefined), PACKING_DELAY_MILLISECONDS).unref();
  }
  const states = await new Engine({ registry, executor: pool })
    .evaluate(document, { files, onState })
    .finally(() => {
      progress.close();
      pool.close();
    });

  const { results, files: made, warnings, errors } = createReport(document, registry, states);
  // A graph that failed in part writes nothing, so that no file passes for its whole result.
  const finished = await Promise.all(
    (errors.length === 0 ? made : []).map((file) => recipe.attachTo(file)),
  );
  const written = writeToDisk(call.out, finished);

  if (!call.json) {
    for (const [name, tree] of results) printLine(`${name}: ${summarize(tree)}`);
    for (const path of written) printLine(`Wrote ${path}`);
  }
  const report = jsonReport({
    outputs: Object.fromEntries([...results].map(([name, tree]) => [name, toJson(tree)])),
    files: written,
    nodes: real.nodes.map(({ id, type }) => {
      const { status = 'unused', milliseconds = 0 } = states.get(id) ?? {};
      return { id, type, status, ms: status === 'cached' ? 0 : Math.round(10 * milliseconds) / 10 };
    }),
    warnings: finalNodes(document, registry).length > 0 ? warnings : [NOTHING_TO_DO],
    errors,
  });
  return finish(report, call.json);
}
