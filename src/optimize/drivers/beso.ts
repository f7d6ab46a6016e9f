// Soft-kill bidirectional evolutionary structural optimization, as Bender, "Integrated Topology Optimization
// Design and Process Planning for Additive Manufacturing", states it: the cells that are worth most are solid.

import { sum } from '../../base/arrays';
import { clamp } from '../../base/math';
import type { Driver } from '../study';
import { greatestChange, onlyConstraint, type Bounds, type Stepper } from './driver';

/** The objective is summed over so many iterations, and compared with as many before them. */
const WINDOW = 5;

/** Flags the `count` greatest of the entries that are `eligible`. */
function flagGreatest(
  worths: Float64Array,
  count: number,
  eligible: (index: number) => boolean,
  flags: Uint8Array,
): void {
  const sorted = worths.filter((_, index) => eligible(index)).toSorted();
  const threshold = sorted[Math.max(sorted.length - count, 0)] ?? Infinity;
  let ties = count - sorted.filter((worth) => worth > threshold).length;
  worths.forEach((worth, index) => {
    if (eligible(index) && (worth > threshold || (worth === threshold && ties-- > 0)))
      flags[index] = 1;
  });
}

export function besoStepper(
  { mostAdded, tolerance }: Extract<Driver, { is: 'beso' }>,
  { least, most }: Bounds,
): Stepper {
  const objectives: number[] = [];
  let remembered: Float64Array | undefined;
  return (before, objective, constraints) => {
    const { value, limit, gradient: costs } = onlyConstraint(constraints, 'BESO');
    const earlier = remembered;
    const worths = (remembered = objective.gradient.map((slope, index) =>
      earlier ? (earlier[index] - slope) / 2 : -slope,
    ));
    const costOf = (amounts: Float64Array) =>
      amounts.reduce((total, amount, index) => total + costs[index] * (amount - least[index]), 0);
    const count = clamp(
      Math.round((before.length * (costOf(before) + limit - value)) / costOf(most)),
      0,
      before.length,
    );

    const isVoid = (index: number) => before[index] < (least[index] + most[index]) / 2;
    const isSolid = new Uint8Array(before.length);
    flagGreatest(worths, count, () => true, isSolid);
    const allowed = Math.floor(mostAdded * before.length);
    if (isSolid.filter((flag, index) => flag && isVoid(index)).length > allowed) {
      flagGreatest(worths, allowed, isVoid, isSolid.fill(0));
      flagGreatest(worths, count - allowed, (index) => !isVoid(index), isSolid);
    }

    objectives.push(objective.value);
    const [latest, older] = [objectives.slice(-WINDOW), objectives.slice(-2 * WINDOW, -WINDOW)].map(
      (window) => sum(window, Number),
    );
    const variables = least.map((lowest, index) => (isSolid[index] ? most[index] : lowest));
    const isSettled =
      objectives.length >= 2 * WINDOW && Math.abs(latest - older) <= tolerance * Math.abs(latest);
    return { variables, change: greatestChange(before, variables), isSettled };
  };
}
