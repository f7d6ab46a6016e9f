// A study under way.

import { sum } from '../base/arrays';
import { InputError } from '../base/errors';
import { scaled } from '../base/numbers';
import { formatNumber } from '../base/wording';
import type { GridValues } from '../geometry/field/grid-field';
import { conductEasing, type Conductor, type Progress } from './conductor';
import { createStepper } from './drivers/create';
import { isActive, isMet, isSteady, WINDOW, type Constraint, type Reading } from './drivers/driver';
import { History } from './history';
import { Model } from './model';
import { outcomeOf } from './outcome';
import { conductAdaptive, conductQuadratic } from './overhang/phases';
import { withUnsupported } from './overhang/verdict';
import { lastChangeIn, valueAt, type Schedule } from './schedule';
import type { Moment, Setting } from './setting';
import { nameOf, type Response, type Study } from './study';
import { conductBoundSearch } from './undercut/search';

/** The gradient needs only a few digits, and the compliance gets twice as many as the solution has. */
const WORKING_TOLERANCE = 1e-4;
const FINAL_TOLERANCE = 1e-6;
/** Of the best merit. A last design that is this much worse has been caught in a swing. */
const RELAPSE = 0.05;

type Surroundings = Pick<Setting, 'workspace' | 'warn'>;

function limitOf(constraint: Response): Schedule {
  if (constraint.limit) return constraint.limit;
  throw new InputError(
    `A constraint needs a limit, but the ${nameOf(constraint).name} has none. Set its Limit.`,
  );
}

/** All that follows from a study, and lasts until a conductor rewrites it. */
class Phase {
  readonly model: Model;
  readonly stepper: ReturnType<typeof createStepper>;
  readonly limits: readonly Schedule[];
  readonly lastChange: number;
  /** The best design so far, by the final limits. */
  best?: { variables: Float64Array; merit: number };

  constructor(
    readonly study: Study,
    surroundings: Surroundings,
    now: () => Moment,
  ) {
    const { problem, objective, constraints } = study;
    this.model = new Model(
      { ...surroundings, problem },
      [objective, ...constraints],
      study.delivered,
    );
    this.limits = constraints.map(limitOf);
    this.lastChange = lastChangeIn([objective, constraints]);
    this.stepper = createStepper(study, this.model, now);
  }
}

function conductorOf(study: Study, index: number): Conductor | undefined {
  const { measure, easing, limit } = study.constraints[index];
  if (measure.is === 'quadratic') return conductQuadratic(study, index, measure);
  if (measure.is === 'adaptive') return conductAdaptive(study, index, measure);
  if (!easing) return undefined;
  if (limit)
    return easing.after + easing.over > 0
      ? conductEasing(study, index, easing, valueAt(limit, Infinity))
      : undefined;
  return measure.is === 'undercut' && measure.overhang !== undefined
    ? conductBoundSearch(study, index, easing, measure.overhang)
    : undefined;
}

/** Each conductor has its first say before anything is evaluated. */
function openConductors(given: Study): { study: Study; conductors: Conductor[] } {
  let study = given;
  const conductors = given.constraints.flatMap((_, index) => {
    const conductor = conductorOf(study, index);
    if (!conductor) return [];
    study = conductor.next().value ?? study;
    return conductor;
  });
  return { study, conductors };
}

export class Run {
  iterations = 0;
  secondsPerIteration = 0;
  isConverged = false;
  private phase: Phase;
  private variables: Float64Array;
  private change = 0;
  private readings: readonly Reading[] = [];
  private readonly conductors: Set<Conductor>;
  private readonly history: History;

  constructor(
    given: Study,
    private readonly surroundings: Surroundings,
  ) {
    const { study, conductors } = openConductors(given);
    this.conductors = new Set(conductors);
    this.phase = new Phase(study, surroundings, () => this.moment());
    this.history = new History(
      [study.objective, ...study.constraints],
      conductors.length > 0,
      study.problem.grid.dimensions,
    );
    const volume =
      this.phase.limits[study.constraints.findIndex(({ measure }) => measure.is === 'volume')];
    this.variables = this.phase.model.start(volume ? valueAt(volume, 0) : 1);
  }

  async iterate(): Promise<void> {
    await this.evaluate();
    for (const conductor of this.conductors) await this.follow(conductor);
    const { model, stepper, study, lastChange } = this.phase;
    model.advance(this.moment());
    this.rememberIfBest();

    const constraints = this.constraintsAt(++this.iterations).filter(
      ({ limit }) => limit < Infinity,
    );
    const next = await stepper(this.variables, this.readings[0], constraints);
    ({ variables: this.variables, change: this.change } = next);
    const isCalm =
      isSteady(this.history.objectives, WINDOW, study.steadiness) && constraints.every(isMet);
    this.isConverged =
      (next.isSettled || isCalm) && this.iterations > lastChange && this.conductors.size === 0;
  }

  /** A run that is cut short while it swings falls back on the best design that met its limits. */
  async finish(): Promise<void> {
    await this.evaluate(true);
    const { best, model, study } = this.phase;
    if (
      best &&
      (this.breaches().length > 0 || this.merit() - best.merit > RELAPSE * Math.abs(best.merit))
    ) {
      this.variables = best.variables;
      await this.evaluate(true);
    }
    const warnings = [...this.breaches(), withUnsupported(model.picture(), study).warning ?? []];
    if (this.conductors.size > 0)
      warnings.push(
        'The run ended before a limit had come into full force. Allow more iterations.',
      );
    warnings.flat().forEach((warning) => this.surroundings.warn(warning));
  }

  outcome() {
    const { model, study } = this.phase;
    const { design } = withUnsupported(model.picture(), study);
    return {
      ...outcomeOf(this.withSensitivity(design), this.history.table, model.notes),
      iterations: this.iterations,
      converged: this.isConverged,
      active: this.constraintsAt(Infinity).flatMap((constraint, index) =>
        isActive(constraint) ? nameOf(study.constraints[index]).name : [],
      ),
      secondsPerIteration: this.secondsPerIteration,
    };
  }

  /** A design by BESO is all solid and void, so what it ranks its cells by is the only smooth field that it has. */
  private withSensitivity(design: GridValues): GridValues {
    const { model, study } = this.phase;
    if (study.driver?.is !== 'beso') return design;
    const values = model.onCells(scaled(this.readings[0].gradient, -1));
    return { ...design, others: [...(design.others ?? []), { name: 'sensitivity', values }] };
  }

  private async evaluate(isFinal = false): Promise<void> {
    this.readings = await this.phase.model.evaluate(this.variables, this.moment(isFinal));
    const values = this.readings.map(({ value }) => value);
    if (!values.every(Number.isFinite))
      throw new InputError(
        'A response is no longer a finite number. Check the units of the loads and the material.',
      );
    this.history.record(this.iterations, values, this.change, this.phase.model.growth);
  }

  private async follow(conductor: Conductor): Promise<void> {
    for (let hasSpoken = false; this.conductors.has(conductor); hasSpoken = true) {
      const { value: study, done } = conductor.next(this.progress());
      if (done) this.conductors.delete(conductor);
      if (!study) return;
      const { model } = this.phase;
      this.surroundings.workspace.release();
      this.phase = new Phase(study, this.surroundings, () => this.moment());
      this.variables = this.phase.model.inherit(model, this.variables);
      if (!hasSpoken) this.history.phase++;
      await this.evaluate();
    }
  }

  private progress(): Progress {
    const { study, lastChange, model } = this.phase;
    return {
      study,
      lastChange,
      growth: model.growth,
      iteration: this.iterations,
      objectives: this.history.objectives,
      values: this.readings.slice(1).map(({ value }) => value),
      densityOf: (design) => model.network.add(design).values,
    };
  }

  /** A message for each constraint that the design does not meet. */
  private breaches(): string[] {
    return this.constraintsAt(Infinity).flatMap(({ value, limit }, index) =>
      isMet({ value, limit })
        ? []
        : `The ${nameOf(this.phase.study.constraints[index]).name} ends at ${formatNumber(value)}, over its limit of ${formatNumber(limit)}. Allow more iterations, or ease the limits.`,
    );
  }

  /** The objective, with what a priced limit is missed by added at its price. It is infinite if any other is missed. */
  private merit(): number {
    const excess = sum(this.constraintsAt(Infinity), ({ value, limit, price = Infinity }) =>
      isMet({ value, limit }) ? 0 : price * (value - limit),
    );
    const objective = this.readings[0].value;
    return objective + (Math.abs(objective) || 1) * excess;
  }

  private rememberIfBest(): void {
    const [{ phase }, merit] = [this, this.merit()];
    if (this.iterations >= phase.lastChange && merit < (phase.best?.merit ?? Infinity))
      phase.best = { variables: this.variables.slice(), merit };
  }

  private moment(isFinal = false): Moment {
    const tolerance = isFinal ? FINAL_TOLERANCE : WORKING_TOLERANCE;
    return {
      isFinal,
      iteration: this.iterations,
      accuracy: { tolerance, steps: this.phase.study.solverSteps },
    };
  }

  private constraintsAt(iteration: number): Constraint[] {
    return this.phase.limits.map((limit, index) => ({
      ...this.readings[index + 1],
      limit: valueAt(limit, iteration),
    }));
  }
}
