// Optimality criteria: each variable is scaled by what it gains over what it costs.

import { power } from '../../base/math';
import type { Driver } from '../study';
import { greatestChange, onlyConstraint, type Bounds, type Stepper } from './driver';

const MOST_TRIALS = 200;
const TOLERANCE = 1e-9;

interface Wishes {
  /** What each variable would become at a scale of 1, and the range that it has this step. */
  readonly wishes: Float64Array;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** Writes the variables at a scale. Gives what they cost, and how fast that grows with the scale. */
function spend(
  { wishes, lows, highs }: Wishes,
  costs: Float64Array,
  scale: number,
  variables: Float64Array,
): [number, number] {
  let [spent, growth] = [0, 0];
  for (let index = 0; index < wishes.length; index++) {
    let value = scale * wishes[index];
    if (value <= lows[index]) value = lows[index];
    else if (value >= highs[index]) value = highs[index];
    else growth += costs[index] * wishes[index];
    variables[index] = value;
    spent += costs[index] * value;
  }
  return [spent, growth];
}

/** The cost is a rising broken line in the scale, so Newton's method finds it, with bisection to fall back on. */
function meetBudget(
  wishes: Wishes,
  costs: Float64Array,
  budget: number,
  guess: number,
  variables: Float64Array,
): number {
  let [low, high, scale] = [0, Infinity, guess];
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const [spent, growth] = spend(wishes, costs, scale, variables);
    if (spent > budget) high = scale;
    else low = scale;
    if (Math.abs(spent - budget) <= TOLERANCE * Math.abs(budget) || high - low <= TOLERANCE * low)
      return scale;
    const next = scale + (budget - spent) / growth;
    scale = next > low && next < high ? next : high === Infinity ? 2 * low : (low + high) / 2;
  }
  // The budget is out of this step's reach, and the variables have gone as far as they can.
  return guess;
}

export function criteriaStepper(
  { damping, tolerance }: Extract<Driver, { is: 'criteria' }>,
  { least, most, move }: Bounds,
): Stepper {
  const [wishes, lows, highs] = [0, 1, 2].map(() => new Float64Array(least.length));
  let scale: number | undefined;
  return (before, { gradient }, constraints) => {
    const { value, limit, gradient: costs } = onlyConstraint(constraints, 'Optimality Criteria');
    let [spent, wished] = [0, 0];
    for (let index = 0; index < before.length; index++) {
      const worth = Math.max(-gradient[index], 0) / Math.max(costs[index], 1e-30);
      wishes[index] = before[index] * (damping === 0.5 ? Math.sqrt(worth) : power(worth, damping));
      lows[index] = Math.max(before[index] - move[index], least[index]);
      highs[index] = Math.min(before[index] + move[index], most[index]);
      spent += costs[index] * before[index];
      wished += costs[index] * wishes[index];
    }

    const variables = new Float64Array(before.length);
    scale = meetBudget(
      { wishes, lows, highs },
      costs,
      spent + limit - value,
      scale ?? (wished > 0 ? spent / wished : 1),
      variables,
    );
    const change = greatestChange(before, variables);
    return { variables, change, isSettled: change <= tolerance };
  };
}
