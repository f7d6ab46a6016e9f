// The one loop that every method runs in: evaluate the design, and let a driver step.

import { InputError } from '../base/errors';
import { isRecord } from '../base/plain-data';
import { formatNumber } from '../base/wording';
import { Workspace, type Host } from '../mechanics/solver/workspace';
import { createStepper } from './drivers/create';
import { isMet, isSteady, type Constraint, type Reading } from './drivers/driver';
import { History, outcomeOf } from './history';
import { Model } from './model';
import { valueAt, type Schedule } from './schedule';
import type { Moment } from './setting';
import { nameOf, type Response, type Study } from './study';

export type Outcome = ReturnType<Run['outcome']>;

export interface Observer extends Host {
  /** In milliseconds. It times the run and paces `report`, and has no part in the design. */
  now(): number;
  report(share: number, soFar?: Outcome): Promise<void>;
  warn(message: string): void;
}

/** The gradient needs only a few digits, and the compliance gets twice as many as the solution has. */
const WORKING_TOLERANCE = 1e-4;
const FINAL_TOLERANCE = 1e-6;
const REPORT_MILLISECONDS = 250;
/** So many iterations must agree for the objective to be steady. */
const WINDOW = 5;

/** The iteration from which no schedule in some descriptions changes. */
function lastChange(description: unknown): number {
  if (Array.isArray(description)) return Math.max(0, ...description.map(lastChange));
  if (
    !isRecord(description) ||
    description.kind === 'field' ||
    description.kind === 'direction' ||
    ArrayBuffer.isView(description)
  )
    return 0;
  return description.kind === 'schedule'
    ? (description as unknown as Schedule).values.length - 1
    : lastChange(Object.values(description));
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
  private variables: Float64Array;
  private change = 0;
  private readings: readonly Reading[] = [];
  /** The best design so far that met the final limits. */
  private best?: { variables: Float64Array; objective: number };
  private readonly objectives: number[] = [];
  private readonly limits: readonly Schedule[];
  private readonly lastChange: number;
  private readonly history: History;
  private readonly stepper: ReturnType<typeof createStepper>;

  constructor(
    private readonly study: Study,
    private readonly model: Model,
  ) {
    const { objective, constraints } = study;
    this.limits = constraints.map(limitOf);
    this.lastChange = lastChange([objective, constraints]);
    this.history = new History([objective, ...constraints]);
    this.stepper = createStepper(study, model, () => this.moment());
    const volume = this.limits[constraints.findIndex(({ measure }) => measure.is === 'volume')];
    this.variables = model.start(volume ? valueAt(volume, 0) : 1);
  }

  async evaluate(isFinal = false): Promise<void> {
    this.readings = await this.model.evaluate(this.variables, this.moment(isFinal));
    const values = this.readings.map(({ value }) => value);
    if (!values.every(Number.isFinite))
      throw new InputError(
        'A response is no longer a finite number. Check the units of the loads and the material.',
      );
    this.history.add(values, this.change);
    this.objectives.push(values[0]);
  }

  async step(): Promise<void> {
    this.model.advance(this.moment());
    this.rememberIfBest();
    const constraints = this.constraintsAt(++this.iterations);
    const next = await this.stepper(this.variables, this.readings[0], constraints);
    ({ variables: this.variables, change: this.change } = next);
    const isCalm =
      isSteady(this.objectives, WINDOW, this.study.steadiness) && constraints.every(isMet);
    this.isConverged = (next.isSettled || isCalm) && this.iterations > this.lastChange;
  }

  /** A run that is cut short while it swings about a limit falls back on a design that met it. */
  async finish(): Promise<void> {
    await this.evaluate(true);
    if (!this.best || this.breaches().length === 0) return;
    this.variables = this.best.variables;
    this.history.dropLast();
    await this.evaluate(true);
  }

  outcome() {
    return {
      ...outcomeOf(this.model.picture(), this.history.table),
      iterations: this.iterations,
      converged: this.isConverged,
      secondsPerIteration: this.secondsPerIteration,
    };
  }

  /** A message for each constraint that the design does not meet. */
  breaches(): string[] {
    return this.constraintsAt(Infinity).flatMap(({ value, limit }, index) =>
      isMet({ value, limit })
        ? []
        : `The ${nameOf(this.study.constraints[index]).name} ends at ${formatNumber(value)}, over its limit of ${formatNumber(limit)}. Allow more iterations, or ease the limits.`,
    );
  }

  private rememberIfBest(): void {
    const objective = this.readings[0].value;
    if (
      this.iterations >= this.lastChange &&
      objective < (this.best?.objective ?? Infinity) &&
      this.breaches().length === 0
    )
      this.best = { variables: this.variables.slice(), objective };
  }

  private moment(isFinal = false): Moment {
    const tolerance = isFinal ? FINAL_TOLERANCE : WORKING_TOLERANCE;
    return {
      isFinal,
      iteration: this.iterations,
      accuracy: { tolerance, steps: this.study.solverSteps },
    };
  }

  private constraintsAt(iteration: number): Constraint[] {
    return this.limits.map((limit, index) => ({
      ...this.readings[index + 1],
      limit: valueAt(limit, iteration),
    }));
  }
}

export function optimize(study: Study, observer: Observer): Promise<Outcome> {
  const { problem, objective, constraints } = study;
  return Workspace.lend(observer, async (workspace) => {
    const run = new Run(
      study,
      new Model({ problem, workspace, warn: observer.warn }, [objective, ...constraints]),
    );
    const start = observer.now();
    for (let reported = start; run.iterations < study.iterations && !run.isConverged;) {
      await run.evaluate();
      await run.step();
      run.secondsPerIteration = (observer.now() - start) / 1000 / run.iterations;

      const isDue = observer.now() - reported > REPORT_MILLISECONDS;
      await observer.report(run.iterations / study.iterations, isDue ? run.outcome() : undefined);
      if (isDue) reported = observer.now();
    }
    await run.finish();
    run.breaches().forEach(observer.warn);
    return run.outcome();
  });
}
