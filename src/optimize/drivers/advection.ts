// Moves an outline along its normals. Each step solves the linearized problem for the move at every node, within a
// limit that shrinks whenever a step has done harm. The shape derivatives are smoothed over about a cell first.

import { sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp } from '../../base/math';
import { addScaled, dotOf, scaled } from '../../base/numbers';
import { NodalPlane } from '../../geometry/grid/nodal-plane';
import { wholeGrid } from '../../mechanics/domain';
import { ceilingsOf, cellSide, diagonalOf, withoutSpecks } from '../anisotropy/outline';
import type { OutlineSpec } from '../anisotropy/specs';
import { CONE_RADIUS, HelmholtzSmoother } from '../maps/helmholtz';
import type { PlacedBlock } from '../network';
import { createSchedule } from '../schedule';
import type { Moment, Setting } from '../setting';
import type { Driver } from '../study';
import { movesFor, solveMultipliers, type Linear } from './advection-dual';
import { isMet, isSteady, type Constraint, type Reading, type Step, type Stepper } from './driver';

const WINDOW = 20;
const SHRINKING = 0.6;
const GROWING = 1.2;
/** Of the greatest limit. */
const LEAST_LIMIT = 0.05;
/** A step after which a constraint is worse by this share of its limit has broken a member, and is taken back. */
const DISASTER = 0.15;
/** A member that breaks even at the least limit is let go, unless that costs this much. */
const WORST_DISASTER = 1;
/** What the broken design would have mended is then added to the pull: so strongly at first, and so much less with each step. */
const GUARD = 2;
const FADING = 0.95;
/** In cells: how far the outline goes before its level set is made a distance again, which shifts it a little. */
const TRAVEL = 1.5;
/** A limit that is missed by this share comes first, and the objective has little say until it is nearer. */
const GRACE = 0.03;
const LEAST_SAY = 0.3;

type Settings = Extract<Driver, { is: 'advection' }>;

function sayOfObjective(constraints: readonly Constraint[]): number {
  const worst = Math.max(
    0,
    ...constraints.map(({ value, limit }) => (value - limit) / Math.abs(limit)),
  );
  return clamp(1 - worst / GRACE, LEAST_SAY, 1);
}

class Advection {
  private readonly plane: NodalPlane;
  private readonly ceilings: Float64Array;
  private readonly side: number;
  private readonly smoother: HelmholtzSmoother;
  private readonly objectives: number[] = [];
  private limit: number;
  private traveled = Infinity;
  private guard: Float64Array;
  private wasBroken = false;
  /** The last design that stood: its objective and excesses, and what each counted for in the step from it. */
  private last?: { variables: Float64Array; values: number[]; prices: number[] };

  constructor(
    private readonly settings: Settings,
    private readonly spec: OutlineSpec & { move: number },
    setting: Setting,
    private readonly now: () => Moment,
  ) {
    const { problem } = setting;
    this.plane = new NodalPlane(problem.grid);
    this.ceilings = ceilingsOf(problem, spec);
    this.side = cellSide(problem.grid);
    this.limit = spec.move * this.side;
    this.guard = this.ceilings.map(() => 0);
    const radius = CONE_RADIUS * settings.smoothing * this.side;
    this.smoother = new HelmholtzSmoother(
      { ...setting, problem: { ...problem, inside: wholeGrid(problem.grid).inside } },
      createSchedule([radius]),
    );
    this.smoother.setRadius(radius);
  }

  async step(
    before: Float64Array,
    objective: Reading,
    constraints: readonly Constraint[],
  ): Promise<Step> {
    const { last, side } = this;
    const values = [objective.value, ...constraints.map(({ value, limit }) => value - limit)];
    const hasWorsened = last && dotOf(last.prices, values) > dotOf(last.prices, last.values);
    const least = LEAST_LIMIT * this.spec.move * side;
    this.limit = clamp(
      this.limit * (hasWorsened ? SHRINKING : GROWING),
      least,
      this.spec.move * side,
    );

    const bearable = this.limit > least ? DISASTER : WORST_DISASTER;
    const broken = constraints.find(
      ({ limit }, row) =>
        last && values[row + 1] - Math.max(last.values[row + 1], 0) > bearable * Math.abs(limit),
    );
    if (last && broken) {
      const { pull } = await this.linearize(broken.gradient, before);
      addScaled(
        this.guard,
        pull.map((value) => Math.min(value, 0)),
        GUARD,
      );
      this.wasBroken = true;
      return { variables: last.variables, change: this.limit / side, isSettled: false };
    }

    const pull = await this.pullOn(
      before,
      [objective, ...constraints],
      values,
      sayOfObjective(constraints),
    );
    this.objectives.push(objective.value);
    return {
      variables: this.moved(before, pull),
      change: this.limit / side,
      isSettled:
        isSteady(this.objectives, WINDOW, this.settings.tolerance) && constraints.every(isMet),
    };
  }

  private async pullOn(
    levels: Float64Array,
    readings: readonly Reading[],
    values: number[],
    say: number,
  ): Promise<Float64Array> {
    const linears: Linear[] = [];
    for (const { gradient } of readings) linears.push(await this.linearize(gradient, levels));
    const given = addScaled(this.guard.slice(), linears[0].pull, say);
    const multipliers = [
      say,
      ...solveMultipliers(linears.slice(1), values.slice(1), this.limit, given),
    ];
    const prices = multipliers.map(
      (multiplier, row) => (multiplier * linears[0].scale) / linears[row].scale,
    );
    this.last = { variables: levels, values, prices };
    this.guard = scaled(this.guard, FADING);
    return linears.reduce<Float64Array>(
      (total, { pull }, row) => addScaled(total, pull, multipliers[row]),
      this.guard.slice(),
    );
  }

  private async linearize(gradient: Float64Array, levels: Float64Array): Promise<Linear> {
    // Where the outline lies against a ceiling it cannot go in, so a pull that way is of no use.
    const free = gradient.map((slope, node) =>
      slope < 0 && levels[node] >= this.ceilings[node] ? 0 : slope,
    );
    const smooth = await this.smoother.solve(free, this.now());
    const scale = dotOf(smooth.map(Math.abs), free.map(Math.abs)) / sum([...free], Math.abs) || 1;
    return { gradient: free, pull: scaled(smooth, 1 / scale), scale };
  }

  private moved(levels: Float64Array, pull: Float64Array): Float64Array {
    const { plane, limit, ceilings } = this;
    const isDue = this.traveled >= TRAVEL * this.side;
    this.traveled = (isDue ? 0 : this.traveled) + limit;
    const moved = plane.advect(
      isDue ? plane.redistance(levels, diagonalOf(plane.grid)) : levels,
      scaled(movesFor(pull, limit), -1),
    );
    // What broke may have been a row of specks that carried load.
    const kept = this.wasBroken ? moved : withoutSpecks(plane.grid, moved);
    this.wasBroken = false;
    return kept.map((level, node) => Math.min(level, ceilings[node]));
  }
}

export function advectionStepper(
  settings: Settings,
  blocks: readonly PlacedBlock[],
  setting: Setting,
  now: () => Moment,
): Stepper<Promise<Step>> {
  const [{ spec }] = blocks;
  if (blocks.length > 1 || spec.is !== 'outline')
    throw new InputError(
      'Advection moves one Outline, and nothing else. Use that alone, or another driver.',
    );
  const advection = new Advection(settings, spec, setting, now);
  return (...state) => advection.step(...state);
}
