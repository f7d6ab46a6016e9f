// The one loop that every method runs in: evaluate the design, and let a driver step.

import { Workspace, type Host } from '../mechanics/solver/workspace';
import { Run } from './run';
import type { Study } from './study';

export type Outcome = ReturnType<Run['outcome']>;

export interface Observer extends Host {
  /** In milliseconds. It times the run and paces `report`, and has no part in the design. */
  now(): number;
  report(share: number, soFar?: Outcome): Promise<void>;
  warn(message: string): void;
}

const REPORT_MILLISECONDS = 250;

export function optimize(study: Study, observer: Observer): Promise<Outcome> {
  return Workspace.lend(observer, async (workspace) => {
    const run = new Run(study, { workspace, warn: observer.warn });
    const start = observer.now();
    for (let reported = start; run.iterations < study.iterations && !run.isConverged;) {
      await run.iterate();
      run.secondsPerIteration = (observer.now() - start) / 1000 / run.iterations;

      const isDue = observer.now() - reported > REPORT_MILLISECONDS;
      await observer.report(run.iterations / study.iterations, isDue ? run.outcome() : undefined);
      if (isDue) reported = observer.now();
    }
    await run.finish();
    return run.outcome();
  });
}
