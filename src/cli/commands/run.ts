import type { Registry } from '../../graph/registry';
import { unfold } from '../../graph/unfold';
import { summarize } from '../../graph/values';
import type { Call } from '../arguments';
import { writeToDisk } from '../disk';
import { loadGraph } from '../load';
import { finish, printLine } from '../output';
import { ProgressLine } from '../progress';
import { runLoaded } from '../run-graph';
import { startPool } from '../threads';

export async function run(call: Call, registry: Registry): Promise<number> {
  const loaded = await loadGraph(call, registry);
  const { pool, files } = startPool(
    unfold(loaded.document, registry).document,
    registry,
    loaded.files,
    call.jobs,
  );
  const progress = new ProgressLine();
  const { report, results, finished } = await runLoaded({ ...loaded, files }, pool, {
    onState: (id, state) => progress.update(id, state),
  }).finally(() => progress.close());
  const written = writeToDisk(call.out, finished);

  if (!call.json) {
    for (const [name, tree] of results) printLine(`${name}: ${summarize(tree)}`);
    for (const path of written) printLine(`Wrote ${path}`);
  }
  return finish({ ...report, files: written }, call.json);
}
