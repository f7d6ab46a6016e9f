// The stages of a build are each solved on their own, and so can go to different workers.

import { blocksOf, range } from '../base/arrays';
import { Workspace, type Host, type Job } from './solver/workspace';

/** A job is too short to be stopped from within. */
const UNWATCHED: Host = { breathe: () => Promise.resolve() };

/** Its work gets a memory of its own. */
export function stageJob<Item, Shared, Result>(
  name: string,
  work: (item: Item, shared: Shared, workspace: Workspace) => Promise<Result>,
): Job<Item, Shared, Result> {
  return {
    name,
    run: (item, shared) => Workspace.lend(UNWATCHED, (workspace) => work(item, shared, workspace)),
  };
}

/**
 * Runs the stages from 1 to `count` in groups of neighbors, and gives each group's result, from the first on.
 * The groups do not depend on the workers, so neither does the rounding of a sum over them.
 */
export async function runStages<Shared, Result>(
  host: Host,
  job: Job<number[], Shared, Result>,
  { count, perGroup }: { count: number; perGroup: number },
  shared: Shared,
): Promise<Result[]> {
  const stages = range(count).map((stage) => stage + 1);
  const groups = blocksOf(stages, perGroup);
  // Later stages are larger, and the workers end together if those go first.
  if (host.map) return (await host.map(job, groups.toReversed(), shared)).toReversed();
  const results: Result[] = [];
  for (const group of groups) {
    results.push(await job.run(group, shared));
    await host.breathe();
  }
  return results;
}
