// The subproblem of the method of moving asymptotes, solved by its dual, which has one unknown a constraint.

import { range, sum } from '../../base/arrays';
import { choleskySolver } from '../../base/cholesky';
import { square } from '../../base/math';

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
  /** The second derivatives, negated. */
  readonly curvature: Float64Array;
}

/** A constraint may be broken by y at a cost of PRICE × y + y² / 2, so that there is always a solution. */
export const PRICE = 1000;
const TOLERANCE = 1e-8;
const MOST_TRIALS = 300;

/** Also writes the variables that are best at these multipliers. */
function evaluateDual(
  { functions, lower, upper, lows, highs }: Subproblem,
  multipliers: readonly number[],
  variables: Float64Array,
): DualPoint {
  const count = multipliers.length;
  const [risings, fallings] = [
    functions.map(({ rising }) => rising),
    functions.map(({ falling }) => falling),
  ];
  const [weights, totals] = [
    Float64Array.of(1, ...multipliers),
    Float64Array.from(functions, ({ constant }) => constant),
  ];
  const [gradients, curvature] = [new Float64Array(count + 1), new Float64Array(count * count)];

  for (let index = 0; index < variables.length; index++) {
    let rising = 0;
    let falling = 0;
    for (let row = 0; row <= count; row++) {
      rising += weights[row] * risings[row][index];
      falling += weights[row] * fallings[row][index];
    }
    const ratio = Math.sqrt(falling / rising);
    const best = (lower[index] + ratio * upper[index]) / (1 + ratio);
    const value = (variables[index] = Math.min(Math.max(best, lows[index]), highs[index]));
    const above = 1 / (upper[index] - value);
    const below = 1 / (value - lower[index]);
    for (let row = 0; row <= count; row++) {
      totals[row] += risings[row][index] * above + fallings[row][index] * below;
      gradients[row] = risings[row][index] * above * above - fallings[row][index] * below * below;
    }
    if (value !== best) continue;
    const softness = 0.5 / (rising * above * above * above + falling * below * below * below);
    for (let row = 0; row < count; row++)
      for (let column = 0; column <= row; column++)
        curvature[row * count + column] += softness * gradients[row + 1] * gradients[column + 1];
  }

  const breaches = multipliers.map((multiplier) => Math.max(multiplier - PRICE, 0));
  breaches.forEach((breach, row) => (curvature[row * (count + 1)] += Number(breach > 0)));
  const value =
    sum(range(count + 1), (row) => weights[row] * totals[row]) - sum(breaches, square) / 2;
  return {
    multipliers,
    value,
    slopes: breaches.map((breach, row) => totals[row + 1] - breach),
    curvature,
  };
}

/** The multipliers that are above 0, or would like to be. */
function freeRows({ multipliers, slopes }: DualPoint): number[] {
  return range(multipliers.length).filter((row) => multipliers[row] > 0 || slopes[row] > 0);
}

const errorOf = (point: DualPoint) =>
  Math.max(0, ...freeRows(point).map((row) => Math.abs(point.slopes[row])));

/** Newton's step, shortened by `damping`, which also stands in where every variable is at a bound. */
function stepFrom(point: DualPoint, damping: number): number[] {
  const { multipliers, slopes, curvature } = point;
  const rows = freeRows(point);
  const matrix = rows.flatMap((row) =>
    rows.map(
      (column) =>
        curvature[row * multipliers.length + column] * (row === column ? 1 + 1e-10 : 1) +
        (row === column ? damping : 0),
    ),
  );
  const steps = choleskySolver(matrix, rows.length)(Float64Array.from(rows, (row) => slopes[row]));
  return multipliers.map((multiplier, row) =>
    Math.max(multiplier + (steps[rows.indexOf(row)] ?? 0), 0),
  );
}

/** Writes the variables, and gives the multipliers, from which the next subproblem can start. */
export function solveSubproblem(
  problem: Subproblem,
  start: readonly number[],
  variables: Float64Array,
): readonly number[] {
  let point = evaluateDual(problem, start, variables);
  let isWritten = true;
  for (
    let trial = 0, damping = errorOf(point) / 10;
    trial < MOST_TRIALS && errorOf(point) > TOLERANCE;
    trial++
  ) {
    const tried = evaluateDual(problem, stepFrom(point, damping), variables);
    // The dual is concave, so it has risen if it is still rising; near its top the values differ only by rounding.
    const isStillRising =
      sum(
        range(start.length),
        (row) => tried.slopes[row] * (tried.multipliers[row] - point.multipliers[row]),
      ) >= 0;
    isWritten = isStillRising || tried.value > point.value;
    if (isWritten) point = tried;
    damping *= isWritten ? 0.2 : 8;
  }
  if (!isWritten) evaluateDual(problem, point.multipliers, variables);
  return point.multipliers;
}
