// Svanberg, "The method of moving asymptotes: a new method for structural optimization".

import { clamp, square } from '../../base/math';
import { scaled } from '../../base/numbers';
import {
  greatestChange,
  isMet,
  type Bounds,
  type Constraint,
  type Reading,
  type Stepper,
} from './driver';
import { PRICE, solveSubproblem, type Approximation } from './mma-dual';

/** Of a variable's range, or of 1 if that is wider: how far its asymptotes are at first, and at least and at most. */
const FIRST_SPAN = 0.5;
const LEAST_SPAN = 1e-5;
const GREATEST_SPAN = 10;
/** What a span is multiplied by while its variable keeps its direction, and when it turns back. */
const WIDENING = 1.2;
const NARROWING = 0.7;
/** How much of the way to an asymptote a step may go. */
const REACH = 0.9;
/** These keep every term strictly convex: a share of its own slope, and of the mean slope. */
const OWN_CONVEXITY = 1e-3;
const MEAN_CONVEXITY = 1e-5;

/** Matches `(value - limit) / scale` and its gradient, with asymptotes `spans` away on each side. */
function approximate(
  { value, gradient }: Reading,
  limit: number,
  scale: number,
  spans: Float64Array,
): Approximation {
  let mean = 0;
  for (let index = 0; index < spans.length; index++)
    mean += Math.abs(gradient[index]) / spans.length;
  const rising = new Float64Array(spans.length);
  const falling = new Float64Array(spans.length);
  const floor = MEAN_CONVEXITY * (mean || scale / spans.length);
  let constant = (value - limit) / scale;
  for (let index = 0; index < spans.length; index++) {
    const extra = OWN_CONVEXITY * Math.abs(gradient[index]) + floor;
    const factor = square(spans[index]) / scale;
    rising[index] = factor * (Math.max(gradient[index], 0) + extra);
    falling[index] = factor * (Math.max(-gradient[index], 0) + extra);
    constant -= (rising[index] + falling[index]) / spans[index];
  }
  return { rising, falling, constant };
}

function sidesOf(constraint: Constraint): Constraint[] {
  const { bothWays, limit, price } = constraint;
  if (!bothWays) return [constraint];
  return bothWays.flatMap(({ value, gradient }) => [
    { value, gradient, limit, price },
    { value: -value, gradient: scaled(gradient, -1), limit, price },
  ]);
}

export function mmaStepper(
  { tolerance }: { tolerance: number },
  { least, most, move }: Bounds,
): Stepper {
  const wholes = most.map((highest, index) => Math.min(highest - least[index], 1));
  const spans = wholes.map((whole) => FIRST_SPAN * whole);
  const [lower, upper, lows, highs, lastMoves] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(least.length),
  );
  let multipliers: readonly number[] | undefined;

  return (before, objective, given) => {
    const constraints = given.flatMap(sidesOf);
    for (let index = 0; index < before.length; index++) {
      const reach = Math.min(REACH * spans[index], move[index]);
      lower[index] = before[index] - spans[index];
      upper[index] = before[index] + spans[index];
      lows[index] = Math.max(before[index] - reach, least[index]);
      highs[index] = Math.min(before[index] + reach, most[index]);
    }
    // Each function is scaled to about 1, so that the price of a broken constraint means the same for all.
    const functions = [
      approximate(objective, objective.value, Math.abs(objective.value) || 1, spans),
      ...constraints.map((constraint) =>
        approximate(
          constraint,
          constraint.limit,
          constraint.price ? PRICE / constraint.price : Math.abs(constraint.limit) || 1,
          spans,
        ),
      ),
    ];
    const solved = solveSubproblem(
      { functions, lower, upper, lows, highs },
      multipliers?.length === constraints.length ? multipliers : constraints.map(() => 1),
    );
    const { variables } = solved;
    ({ multipliers } = solved);

    for (let index = 0; index < before.length; index++) {
      const moved = variables[index] - before[index];
      const trend = moved * lastMoves[index];
      const whole = wholes[index];
      if (trend !== 0)
        spans[index] = clamp(
          spans[index] * (trend > 0 ? WIDENING : NARROWING),
          LEAST_SPAN * whole,
          GREATEST_SPAN * whole,
        );
      lastMoves[index] = moved;
    }
    const change = greatestChange(before, variables);
    return {
      variables,
      change,
      isSettled: change <= tolerance && (change === 0 || given.every(isMet)),
    };
  };
}
