import { range } from '../base/arrays';
import type { Triple } from '../geometry/box';
import { createSchedule, type Schedule } from './schedule';
import type { Design, Easing, Response, Study } from './study';

/** How a run stands, after an evaluation. */
export interface Progress {
  readonly study: Study;
  readonly iteration: number;
  /** The iteration from which none of the study's schedules changes. */
  readonly lastChange: number;
  /** Of all iterations so far. */
  readonly objectives: readonly number[];
  /** Of the constraints. */
  readonly values: readonly number[];
  /** The direction of the build, if a response has one. */
  readonly growth?: Triple;
  densityOf(design: Design): Float64Array;
}

/**
 * Leads a method that has phases. It yields nothing to let an iteration pass, or a study to go on with: that keeps the
 * responses in their order, may have another grid, and is evaluated at once. It returns the last study, if there is another.
 */
export type Conductor = Generator<Study | undefined, Study | undefined, Progress>;

export const DORMANT = createSchedule([Infinity]);

export function withConstraint(study: Study, index: number, changes: Partial<Response>): Study {
  return {
    ...study,
    constraints: study.constraints.with(index, { ...study.constraints[index], ...changes }),
  };
}

export function startingAt(iteration: number, values: readonly number[]): Schedule {
  return createSchedule([...range(iteration).map(() => values[0]), ...values]);
}

/** Leaves the design free at first, and then lowers a limit evenly from where its response has come to. */
export function* conductEasing(
  opening: Study,
  index: number,
  { after, over }: Easing,
  last: number,
): Conductor {
  let now = yield withConstraint(opening, index, { limit: DORMANT });
  while (now.iteration < after) now = yield;
  const first = Math.max(now.values[index], last);
  return withConstraint(now.study, index, {
    limit: startingAt(now.iteration, [
      ...range(over).map((step) => first + ((last - first) * step) / over),
      last,
    ]),
  });
}
