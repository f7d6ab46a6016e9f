// Moves an outline along its normals. Each step solves the linearized problem for the move at every node, within a
// limit that shrinks whenever a step has done harm. The shape derivatives are smoothed over about a cell first.

import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { clamp } from '../../base/math';
import { addScaled, dotOf, scaled } from '../../base/numbers';
import { NodalPlane } from '../../geometry/nodal-plane';
import { wholeGrid } from '../../mechanics/domain';
import { ceilingsOf, cellSide, diagonalOf, withoutSpecks } from '../anisotropy/outline';
import { CONE_RADIUS, HelmholtzSmoother } from '../maps/helmholtz';
import type { PlacedBlock } from '../network';
import { createSchedule } from '../schedule';
import type { Moment, Setting } from '../setting';
import type { Driver } from '../study';
import { isMet, isSteady, type Step, type Stepper } from './driver';

const WINDOW = 20;
/** A node moves by the whole limit once its pull is 1 over this of the objective's mean pull. */
const GAIN = 2;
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
/** Of what the limit allows toward a constraint that is out of reach. The rest is left to the objective. */
const EFFORT = 0.6;
const SWEEPS = 6;
const BISECTIONS = 30;
/** Where constraints pull against each other, the first wins. */
const GREATEST_MULTIPLIER = 1e3;
const GREATEST_LATER = 40;
/** In cells: how far the outline goes before its level set is made a distance again, which shifts it a little. */
const TRAVEL = 1.5;
/** A limit that is missed by this share comes first, and the objective has little say until it is nearer. */
const GRACE = 0.03;
const LEAST_SAY = 0.3;

interface Linear {
  /** By node: the derivative by an inward move, and the same when smoothed, over its mean size. */
  readonly gradient: Float64Array;
  readonly pull: Float64Array;
  readonly scale: number;
}

function movesFor(pull: Float64Array, limit: number): Float64Array {
  return pull.map((value) => -limit * clamp(GAIN * value, -1, 1));
}

/** The least that makes a falling function no more than 0. */
function leastMultiplier(most: number, excessAt: (multiplier: number) => number): number {
  if (excessAt(0) <= 0) return 0;
  let [low, high] = [0, most];
  for (let round = 0; round < BISECTIONS; round++) {
    if (excessAt((low + high) / 2) > 0) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return high;
}

/** By the dual, one constraint at a time. `given` is the pull without them. Only nodes near the outline count. */
function solveMultipliers(
  constraints: readonly Linear[],
  excesses: readonly number[],
  limit: number,
  given: Float64Array,
): number[] {
  const near = range(given.length).filter((node) =>
    constraints.some(({ gradient }) => gradient[node] !== 0),
  );
  const atNear = (values: Float64Array) => Float64Array.from(near, (node) => values[node]);
  const [pulls, gradients] = [
    constraints.map(({ pull }) => atNear(pull)),
    constraints.map(({ gradient }) => atNear(gradient)),
  ];
  const wanted = excesses.map((excess, row) =>
    Math.max(-excess, EFFORT * dotOf(gradients[row], movesFor(pulls[row], limit))),
  );
  const [multipliers, total] = [constraints.map(() => 0), atNear(given)];
  for (let turn = 0; turn < (constraints.length > 1 ? SWEEPS : 1) * constraints.length; turn++) {
    const row = constraints.length - 1 - (turn % constraints.length);
    addScaled(total, pulls[row], -multipliers[row]);
    multipliers[row] = leastMultiplier(
      row === 0 ? GREATEST_MULTIPLIER : GREATEST_LATER,
      (tried) =>
        dotOf(gradients[row], movesFor(addScaled(total.slice(), pulls[row], tried), limit)) -
        wanted[row],
    );
    addScaled(total, pulls[row], multipliers[row]);
  }
  return multipliers;
}

export function advectionStepper(
  { tolerance, smoothing }: Extract<Driver, { is: 'advection' }>,
  blocks: readonly PlacedBlock[],
  setting: Setting,
  now: () => Moment,
): Stepper<Promise<Step>> {
  const [{ spec }] = blocks;
  if (blocks.length > 1 || spec.is !== 'outline')
    throw new InputError(
      'Advection moves one Outline, and nothing else. Use that alone, or another driver.',
    );
  const { problem } = setting;
  const [plane, ceilings, side] = [
    new NodalPlane(problem.grid),
    ceilingsOf(problem, spec),
    cellSide(problem.grid),
  ];
  const radius = CONE_RADIUS * smoothing * side;
  const smoother = new HelmholtzSmoother(
    { ...setting, problem: { ...problem, inside: wholeGrid(problem.grid).inside } },
    createSchedule([radius]),
  );
  smoother.setRadius(radius);
  const objectives: number[] = [];
  let [limit, traveled] = [spec.move * side, Infinity];
  let guard: Float64Array = ceilings.map(() => 0);
  let wasBroken = false;
  let last: { variables: Float64Array; values: number[]; prices: number[] } | undefined;

  function refreshed(levels: Float64Array): Float64Array {
    if (traveled < TRAVEL * side) return levels;
    traveled = 0;
    return plane.redistance(levels, diagonalOf(problem.grid));
  }

  async function linearize(gradient: Float64Array, levels: Float64Array): Promise<Linear> {
    // Where the outline lies against a ceiling it cannot go in, so a pull that way is of no use.
    const free = gradient.map((slope, node) =>
      slope < 0 && levels[node] >= ceilings[node] ? 0 : slope,
    );
    const smooth = await smoother.solve(free, now());
    const scale = dotOf(smooth.map(Math.abs), free.map(Math.abs)) / sum([...free], Math.abs) || 1;
    return { gradient: free, pull: scaled(smooth, 1 / scale), scale };
  }

  return async (before, objective, constraints) => {
    const values = [objective.value, ...constraints.map(({ value, limit: most }) => value - most)];
    const hasWorsened = last && dotOf(last.prices, values) > dotOf(last.prices, last.values);
    limit = clamp(
      limit * (hasWorsened ? SHRINKING : GROWING),
      LEAST_LIMIT * spec.move * side,
      spec.move * side,
    );
    const bearable = limit > LEAST_LIMIT * spec.move * side ? DISASTER : WORST_DISASTER;
    const broken = constraints.find(
      ({ limit: most }, row) =>
        last && values[row + 1] - Math.max(last.values[row + 1], 0) > bearable * Math.abs(most),
    );
    if (last && broken) {
      addScaled(
        guard,
        (await linearize(broken.gradient, before)).pull.map((pull) => Math.min(pull, 0)),
        GUARD,
      );
      wasBroken = true;
      return { variables: last.variables, change: limit / side, isSettled: false };
    }

    const linears: Linear[] = [];
    for (const { gradient } of [objective, ...constraints])
      linears.push(await linearize(gradient, before));
    const say = clamp(
      1 -
        Math.max(
          0,
          ...constraints.map(({ value, limit: most }) => (value - most) / Math.abs(most)),
        ) /
          GRACE,
      LEAST_SAY,
      1,
    );
    const multipliers = [
      say,
      ...solveMultipliers(
        linears.slice(1),
        values.slice(1),
        limit,
        addScaled(guard.slice(), linears[0].pull, say),
      ),
    ];
    const prices = multipliers.map(
      (multiplier, row) => (multiplier * linears[0].scale) / linears[row].scale,
    );
    last = { variables: before, values, prices };
    guard = scaled(guard, FADING);

    const pull = linears.reduce<Float64Array>(
      (total, linear, row) => addScaled(total, linear.pull, multipliers[row]),
      guard.slice(),
    );
    const start = refreshed(before);
    traveled += limit;
    objectives.push(objective.value);
    const moved = plane.advect(start, scaled(movesFor(pull, limit), -1));
    // What broke may have been a row of specks that carried load.
    const kept = wasBroken ? moved : withoutSpecks(problem.grid, moved);
    wasBroken = false;
    return {
      variables: kept.map((level, node) => Math.min(level, ceilings[node])),
      change: limit / side,
      isSettled: isSteady(objectives, WINDOW, tolerance) && constraints.every(isMet),
    };
  };
}
