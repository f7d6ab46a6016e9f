// The subproblem of the method of moving asymptotes, solved by its dual, which has one unknown a constraint.

import { range, sum } from '../../base/arrays';
import { choleskySolver } from '../../base/cholesky';
import { square } from '../../base/math';
import { addScaled } from '../../base/numbers';

/** A function as a constant plus, for each variable, `rising / (upper - x) + falling / (x - lower)`. */
export interface Approximation {
  readonly rising: Float64Array;
  readonly falling: Float64Array;
  readonly constant: number;
}

export interface Subproblem {
  /** The objective, and then the constraints, which should be at most 0. */
  readonly functions: readonly Approximation[];
  /** By variable: its asymptotes, and the range that it has this step. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

interface DualPoint {
  readonly multipliers: readonly number[];
  readonly value: number;
  readonly slopes: readonly number[];
  /** The variables that are best at these multipliers. */
  readonly variables: Float64Array;
  /** For each of them: 1 over its distances to the asymptotes, and how readily it moves, which is 0 at a bound. */
  readonly above: Float64Array;
  readonly below: Float64Array;
  readonly softness: Float64Array;
}

/** A constraint may be broken by y at a cost of PRICE × y + y² / 2, so that there is always a solution. */
export const PRICE = 1000;
const TOLERANCE = 1e-8;
const MOST_TRIALS = 300;
/** Of a step, for each multiplier. */
const MOST_LEGS = 4;

const breachAt = (multiplier: number) => Math.max(multiplier - PRICE, 0);

/** Four sums at once, none of which waits for another. With dozens of constraints, most of the time goes here. */
function quickDot(first: Float64Array, second: Float64Array): number {
  let one = 0,
    two = 0,
    three = 0,
    four = 0,
    at = 0;
  for (; at + 3 < first.length; at += 4) {
    one += first[at] * second[at];
    two += first[at + 1] * second[at + 1];
    three += first[at + 2] * second[at + 2];
    four += first[at + 3] * second[at + 3];
  }
  for (; at < first.length; at++) one += first[at] * second[at];
  return one + two + three + four;
}

function evaluateDual(
  { functions, lower, upper, lows, highs }: Subproblem,
  multipliers: readonly number[],
): DualPoint {
  const weights = [1, ...multipliers];
  const [rising, falling, variables, above, below, softness] = range(6).map(
    () => new Float64Array(lower.length),
  );
  for (const row of range(weights.length).filter((some) => weights[some] > 0)) {
    addScaled(rising, functions[row].rising, weights[row]);
    addScaled(falling, functions[row].falling, weights[row]);
  }
  for (let index = 0; index < variables.length; index++) {
    const ratio = Math.sqrt(falling[index] / rising[index]);
    const best = (lower[index] + ratio * upper[index]) / (1 + ratio);
    const value = (variables[index] = Math.min(Math.max(best, lows[index]), highs[index]));
    const up = (above[index] = 1 / (upper[index] - value));
    const down = (below[index] = 1 / (value - lower[index]));
    if (value === best)
      softness[index] = 0.5 / (rising[index] * up * up * up + falling[index] * down * down * down);
  }

  const totals = functions.map(
    (some) => some.constant + quickDot(some.rising, above) + quickDot(some.falling, below),
  );
  const breaches = multipliers.map(breachAt);
  return {
    multipliers,
    variables,
    above,
    below,
    softness,
    value:
      sum(range(weights.length), (row) => weights[row] * totals[row]) - sum(breaches, square) / 2,
    slopes: breaches.map((breach, row) => totals[row + 1] - breach),
  };
}

/** The second derivatives among some rows, negated, and without what a breach adds. */
function curvatureAt(
  { functions }: Subproblem,
  { above, below, softness }: DualPoint,
  rows: readonly number[],
): number[][] {
  const [moving, roots] = [new Int32Array(softness.length), new Float64Array(softness.length)];
  let count = 0;
  for (let index = 0; index < softness.length; index++) {
    if (softness[index] === 0) continue;
    moving[count] = index;
    roots[count++] = Math.sqrt(softness[index]);
  }
  const gradients = rows.map((row) => {
    const [{ rising, falling }, gradient] = [functions[row + 1], new Float64Array(count)];
    for (let at = 0; at < count; at++) {
      const index = moving[at];
      gradient[at] =
        roots[at] * (rising[index] * square(above[index]) - falling[index] * square(below[index]));
    }
    return gradient;
  });
  const half = gradients.map((own, row) =>
    gradients.slice(0, row + 1).map((other) => quickDot(own, other)),
  );
  half.forEach((row, at) => (row[at] *= 1 + 1e-10));
  return rows.map((_, row) =>
    range(rows.length).map((column) => half[row][column] ?? half[column][row]),
  );
}

/** The multipliers that are above 0, or would like to be. */
function freeRows({ multipliers, slopes }: DualPoint): number[] {
  return range(multipliers.length).filter((row) => multipliers[row] > 0 || slopes[row] > 0);
}

const errorOf = (point: DualPoint) =>
  Math.max(0, ...freeRows(point).map((row) => Math.abs(point.slopes[row])));

/**
 * Newton's step, shortened by `damping`, which also stands in where every variable is at a bound. It goes in legs. A
 * multiplier that comes to 0 stays there, and one that passes the price turns stiffer or softer, as the dual does.
 */
function stepFrom(
  { multipliers, slopes }: DualPoint,
  rows: readonly number[],
  curvature: readonly number[][],
  damping: number,
): number[] {
  const entry = (row: number, column: number) =>
    curvature[row][column] + (row === column ? damping : 0);
  const next = rows.map((row) => multipliers[row]);
  const areOver = next.map((multiplier) => multiplier > PRICE);
  const pulls = rows.map((row) => slopes[row]);
  let open = range(rows.length);
  for (let leg = 0; open.length > 0 && leg < MOST_LEGS * rows.length; leg++) {
    const matrix = new Float64Array(open.length * open.length);
    for (let at = 0; at < open.length; at++) {
      for (let other = 0; other < open.length; other++)
        matrix[at * open.length + other] = entry(open[at], open[other]);
      matrix[at * (open.length + 1)] += Number(areOver[open[at]]);
    }
    const steps = choleskySolver(matrix, open.length)(Float64Array.from(open, (at) => pulls[at]));
    const stops = open.map((at, index) =>
      steps[index] < 0 ? (areOver[at] ? PRICE : 0) : areOver[at] ? Infinity : PRICE,
    );
    const shares = open.map((at, index) =>
      steps[index] === 0 ? Infinity : (stops[index] - next[at]) / steps[index],
    );
    const share = Math.min(1, ...shares);
    open.forEach((at, index) => {
      const hasStopped = shares[index] <= share;
      next[at] = hasStopped ? stops[index] : next[at] + share * steps[index];
      pulls[at] *= 1 - share;
      if (hasStopped && stops[index] === PRICE) areOver[at] = !areOver[at];
    });
    open = share < 1 ? open.filter((at, index) => shares[index] > share || next[at] > 0) : [];
  }
  return multipliers.map((multiplier, row) => next[rows.indexOf(row)] ?? multiplier);
}

/** The next subproblem can start from the multipliers. */
export function solveSubproblem(
  problem: Subproblem,
  start: readonly number[],
): Pick<DualPoint, 'multipliers' | 'variables'> {
  let point = evaluateDual(problem, start);
  let curvature: number[][] | undefined;
  for (
    let trial = 0, damping = errorOf(point) / 10;
    trial < MOST_TRIALS && errorOf(point) > TOLERANCE;
    trial++
  ) {
    curvature ??= curvatureAt(problem, point, freeRows(point));
    const tried = evaluateDual(problem, stepFrom(point, freeRows(point), curvature, damping));
    // The dual is concave, so it has risen if it is still rising; near its top the values differ only by rounding.
    const isStillRising =
      sum(
        range(start.length),
        (row) => tried.slopes[row] * (tried.multipliers[row] - point.multipliers[row]),
      ) >= 0;
    const hasRisen = isStillRising || tried.value > point.value;
    if (hasRisen) [point, curvature] = [tried, undefined];
    damping *= hasRisen ? 0.2 : 8;
  }
  return point;
}
