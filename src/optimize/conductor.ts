import type { Design, Study } from './study';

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
  densityOf(design: Design): Float64Array;
}

/**
 * Leads a method that has phases. It yields nothing to let an iteration pass, or a study to go on with: that keeps the
 * responses in their order, may have another grid, and is evaluated at once. It returns the last study.
 */
export type Conductor = Generator<Study | undefined, Study, Progress>;
