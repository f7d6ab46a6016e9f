// The one loop that every method runs in: evaluate the design, and let a driver step.

import { InputError } from '../base/errors';
import { isRecord } from '../base/plain-data';
import { formatNumber } from '../base/wording';
import { createField, fieldBox, type Field } from '../geometry/field';
import { DENSITY } from '../geometry/grid-field';
import { Workspace, type Host } from '../mechanics/solver/workspace';
import { besoStepper } from './drivers/beso';
import { criteriaStepper } from './drivers/criteria';
import { isMet, type Bounds, type Stepper } from './drivers/driver';
import { mmaStepper } from './drivers/mma';
import { grayness, History } from './history';
import { Model } from './model';
import type { Reading } from './responses';
import { valueAt, type Schedule } from './schedule';
import { mapDesign, nameOf, type Design, type Driver, type Response, type Study } from './study';
import { boxDiagonal, type Box } from '../geometry/box';
import { gridBox } from '../geometry/grid';

export type Outcome = ReturnType<Run['outcome']>;

export interface Observer extends Host {
  /** In milliseconds. It times the run and paces `report`, and has no part in the design. */
  now(): number;
  report(share: number, soFar?: Outcome): Promise<void>;
}

/** The gradient needs only a few digits, and the compliance gets twice as many as the solution has. */
const WORKING_TOLERANCE = 1e-4;
const FINAL_TOLERANCE = 1e-6;
const REPORT_MILLISECONDS = 250;
const USUAL_CHANGE = 0.01;

/** The iteration from which no schedule in some descriptions changes. */
function lastChange(description: unknown): number {
  if (Array.isArray(description)) return Math.max(0, ...description.map(lastChange));
  if (!isRecord(description) || description.kind === 'field') return 0;
  return description.kind === 'schedule'
    ? (description as unknown as Schedule).values.length - 1
    : lastChange(Object.values(description));
}

function isLinear({ step, sources }: Design): boolean {
  return ['variables', 'filter', 'symmetry'].includes(step.is) && sources.every(isLinear);
}

function usualDriver({ objective, constraints, problem }: Study): Driver {
  const hasWeight = problem.elastic?.cases.some(({ gravity }) => gravity.some(Boolean));
  const isClassic =
    constraints.length === 1 &&
    constraints[0].measure.is === 'volume' &&
    !hasWeight &&
    [objective, ...constraints].every(({ design }) => isLinear(design));
  return isClassic
    ? { kind: 'driver', is: 'criteria', damping: 0.5, tolerance: USUAL_CHANGE }
    : { kind: 'driver', is: 'mma', tolerance: USUAL_CHANGE };
}

function stepperOf(driver: Driver, bounds: Bounds): Stepper {
  if (driver.is === 'criteria') return criteriaStepper(driver, bounds);
  return driver.is === 'mma' ? mmaStepper(driver, bounds) : besoStepper(driver, bounds);
}

function limitOf(constraint: Response): Schedule {
  if (constraint.limit) return constraint.limit;
  throw new InputError(
    `A constraint needs a limit, but the ${nameOf(constraint).name} has none. Set its Limit.`,
  );
}

class Run {
  iterations = 0;
  secondsPerIteration = 0;
  isConverged = false;
  readings: readonly Reading[] = [];
  readonly model: Model;
  private readonly history: History;

  constructor(
    private readonly study: Study,
    workspace: Workspace,
  ) {
    const responses = [study.objective, ...study.constraints];
    this.model = new Model({ problem: study.problem, workspace }, responses);
    this.history = new History(responses);
  }

  async evaluate(
    variables: Float64Array,
    iteration: number,
    change: number,
    tolerance: number,
  ): Promise<void> {
    this.readings = await this.model.evaluate(variables, {
      iteration,
      accuracy: { tolerance, steps: this.study.solverSteps },
    });
    const values = this.readings.map(({ value }) => value);
    if (!values.every(Number.isFinite))
      throw new InputError(
        'A response is no longer a finite number. Check the units of the loads and the material.',
      );
    this.history.add(values, change);
  }

  outcome() {
    const { grid, inside } = this.study.problem;
    const values = this.model.density;
    return {
      density: createField({ is: 'grid', grid, inside, values, name: DENSITY, unit: '' }),
      objective: this.readings[0].value,
      chart: this.history.chart,
      history: this.history.table,
      iterations: this.iterations,
      converged: this.isConverged,
      grayness: grayness(values, inside),
      secondsPerIteration: this.secondsPerIteration,
    };
  }

  /** A message for each constraint that the design does not meet. */
  breaches(): string[] {
    return this.study.constraints.flatMap((constraint, index) => {
      const [{ value }, limit] = [this.readings[index + 1], valueAt(limitOf(constraint), Infinity)];
      if (isMet({ value, limit })) return [];
      return `The ${nameOf(constraint).name} ends at ${formatNumber(value)}, over its limit of ${formatNumber(limit)}. Allow more iterations, or ease the limits.`;
    });
  }
}

export function optimize(
  study: Study,
  observer: Observer,
): Promise<{ outcome: Outcome; warnings: string[] }> {
  const { objective, constraints } = study;
  const [limits, steady] = [constraints.map(limitOf), lastChange([objective, constraints])];
  const volume = limits[constraints.findIndex(({ measure }) => measure.is === 'volume')];

  return Workspace.lend(observer, async (workspace) => {
    const run = new Run(study, workspace);
    const step = stepperOf(study.driver ?? usualDriver(study), run.model.bounds);
    let [variables, change] = [run.model.start(volume ? valueAt(volume, 0) : 1), 0];
    const start = observer.now();
    for (let reported = start; run.iterations < study.iterations && !run.isConverged;) {
      await run.evaluate(variables, run.iterations++, change, WORKING_TOLERANCE);
      const [first, ...others] = run.readings;
      const next = step(
        variables,
        first,
        others.map((reading, index) => ({
          ...reading,
          limit: valueAt(limits[index], run.iterations),
        })),
      );
      ({ variables, change } = next);
      run.isConverged = next.isSettled && run.iterations > steady;
      run.secondsPerIteration = (observer.now() - start) / 1000 / run.iterations;

      const isDue = observer.now() - reported > REPORT_MILLISECONDS;
      if (isDue) reported = observer.now();
      await observer.report(run.iterations / study.iterations, isDue ? run.outcome() : undefined);
    }
    await run.evaluate(variables, run.iterations, change, FINAL_TOLERANCE);
    return { outcome: run.outcome(), warnings: run.breaches() };
  });
}

function isSameBox(first: Box, second: Box): boolean {
  const shifts = [0, 1, 2].flatMap((axis) => [
    first.min[axis] - second.min[axis],
    first.max[axis] - second.max[axis],
  ]);
  return shifts.every((shift) => Math.abs(shift) < 1e-3 * boxDiagonal(first));
}

/** Measures a finished density by a study's responses, with their schedules at their ends. */
export function assess(
  study: Study,
  density: Field,
  host: Host,
): Promise<{ outcome: Outcome; warnings: string[] }> {
  if (!isSameBox(fieldBox(density), gridBox(study.problem.grid)))
    throw new InputError('The design was baked for another domain. Unbake it to optimize again.');
  const design = mapDesign({ is: 'variables', name: DENSITY, start: density, least: 0, move: 0 });
  const [objective, ...constraints] = [study.objective, ...study.constraints].map((response) => ({
    ...response,
    design,
  }));
  return Workspace.lend(host, async (workspace) => {
    const run = new Run({ ...study, objective, constraints }, workspace);
    await run.evaluate(run.model.start(0), Infinity, 0, FINAL_TOLERANCE);
    return { outcome: run.outcome(), warnings: run.breaches() };
  });
}
