// The linearized problem of a step of advection, solved by its dual, which has one unknown a constraint.

import { range } from '../../base/arrays';
import { clamp } from '../../base/math';
import { addScaled, dotOf } from '../../base/numbers';

/** A node moves by the whole limit once its pull is 1 over this of the objective's mean pull. */
const GAIN = 2;
/** Of what the limit allows toward a constraint that is out of reach. The rest is left to the objective. */
const EFFORT = 0.6;
const SWEEPS = 6;
const BISECTIONS = 30;
/** Where constraints pull against each other, the first wins. */
const GREATEST_MULTIPLIER = 1e3;
const GREATEST_LATER = 40;

export interface Linear {
  /** By node: the derivative by an inward move, and the same when smoothed, over its mean size. */
  readonly gradient: Float64Array;
  readonly pull: Float64Array;
  readonly scale: number;
}

export function movesFor(pull: Float64Array, limit: number): Float64Array {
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
export function solveMultipliers(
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
