// Each density grows where it is worth more than a price and shrinks where it is not, after Safonov, "3D topology
// optimization of continuous fiber-reinforced structures via natural evolution method".

import { clamp } from '../../base/math';
import { dotOf, greatestOf } from '../../base/numbers';
import type { Driver } from '../study';
import {
  greatestChange,
  isMet,
  isSteady,
  onlyConstraint,
  WINDOW,
  type Bounds,
  type Constraint,
  type Stepper,
} from './driver';

type Evolution = Extract<Driver, { is: 'evolution' }>;

/** With no bounds, a step would grow without end at a density that cannot move, and one of 0 would stay so. */
const LONGEST_STEP = 0.1;
const SHORTEST_STEP = 1e-6;
/** Of the greatest worth, so that the scale of the loads does not matter. */
const LEAST_PRICE = 1e-15;
const PRICE_TOLERANCE = 1e-4;

/** It speeds up while it keeps its way, and backs off when it turns. */
export function nextStep(last: number, drive: number, growth: number): number {
  const step = drive * last > 0 ? growth * last : -last / growth;
  return Math.sign(step) * clamp(Math.abs(step), SHORTEST_STEP, LONGEST_STEP);
}

/** About the lowest price that fits, and one over every worth if none does. */
function lowestPrice(greatestWorth: number, fits: (price: number) => boolean): number {
  let [low, high] = [LEAST_PRICE * greatestWorth, 2 * greatestWorth];
  while (high > (1 + PRICE_TOLERANCE) * low) {
    const middle = low * Math.sqrt(high / low);
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function densityRule({ rule, step, growth }: Evolution, { least, most }: Bounds) {
  let [steps, tried] = [0, 1].map(() => new Float64Array(least.length).fill(step));
  return (
    before: Float64Array,
    gradient: Float64Array,
    { value, limit, gradient: costs }: Constraint,
  ) => {
    const worths = gradient.map((slope, index) => (costs[index] > 0 ? -slope / costs[index] : 0));
    const variables = new Float64Array(before.length);
    const budget = dotOf(costs, before) + limit - value;
    const rate = (step * dotOf(costs, before)) / (-dotOf(gradient, before) || 1);
    const fits = (price: number) => {
      for (let index = 0; index < before.length; index++) {
        tried[index] =
          rule === 'sign'
            ? nextStep(steps[index], worths[index] - price, growth)
            : clamp(rate * (worths[index] - price), -LONGEST_STEP, LONGEST_STEP);
        variables[index] = clamp(before[index] + tried[index], least[index], most[index]);
      }
      return dotOf(costs, variables) <= budget;
    };
    fits(
      lowestPrice(
        Math.max(greatestOf(worths), rule === 'euler' ? LONGEST_STEP / rate : Number.MIN_VALUE),
        fits,
      ),
    );
    [steps, tried] = [tried, steps];
    return variables;
  };
}

export function evolutionStepper(driver: Evolution, bounds: Bounds): Stepper {
  const evolve = densityRule(driver, bounds);
  const objectives: number[] = [];
  return (before, { value, gradient }, constraints) => {
    const isFrozen = driver.rule === 'frozen';
    const variables = isFrozen
      ? before
      : evolve(before, gradient, onlyConstraint(constraints, 'Evolution'));
    objectives.push(value);
    return {
      variables,
      change: greatestChange(before, variables),
      isSettled:
        isSteady(objectives, WINDOW, driver.tolerance) && (isFrozen || constraints.every(isMet)),
    };
  };
}
