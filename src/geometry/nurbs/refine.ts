// Degree elevation and knot insertion in one step. The finer basis holds every curve of the coarser, so the one that
// agrees with a curve at as many places as it has functions is that curve.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import { cellCount, stridesOf } from '../grid/grid';
import { evaluateBasis, finerBasis, functionCount, grevillePoints, type Basis } from './basis';
import { controlCounts, type Patch } from './patch';

export const MOST_CONTROL_POINTS = 100_000;

function rowsAt(basis: Basis, places: readonly number[]) {
  return places.map((place) => {
    const values = new Float64Array(basis.degree + 1);
    return { values, first: evaluateBasis(basis, place, values, values.slice()) };
  });
}

/** Turns the coefficients of a curve in one basis into those in a finer one. */
function converter(from: Basis, to: Basis): (coefficients: readonly number[]) => number[] {
  const places = grevillePoints(to);
  const [given, rows] = [rowsAt(from, places), rowsAt(to, places)];
  const entry = (row: number, column: number) => rows[row].values[column - rows[row].first] ?? 0;
  // The matrix is totally positive, so Gauss's elimination needs no pivoting, and stays within each row's entries.
  const steps = rows.flatMap(({ first, values }, row) =>
    range(row - first).map((skipped) => {
      const pivot = first + skipped;
      const factor = values[skipped] / entry(pivot, pivot);
      for (let at = skipped; at < values.length; at++)
        values[at] -= factor * entry(pivot, first + at);
      return { row, pivot, factor };
    }),
  );
  return (coefficients) => {
    const result = given.map(({ first, values }) =>
      values.reduce((total, value, at) => total + value * coefficients[first + at], 0),
    );
    for (const { row, pivot, factor } of steps) result[row] -= factor * result[pivot];
    for (let row = rows.length - 1; row >= 0; row--) {
      for (let column = row + 1; column <= rows[row].first + to.degree; column++)
        result[row] -= entry(row, column) * result[column];
      result[row] /= entry(row, row);
    }
    return result;
  };
}

function refineAlong(patch: Patch, axis: number, basis: Basis): Patch {
  const bases = patch.bases.with(axis, basis);
  const convert = converter(patch.bases[axis], basis);
  const [before, after] = [patch.bases[axis], basis].map(functionCount);
  const count = cellCount({ counts: controlCounts({ bases }) });
  const stride = stridesOf(controlCounts(patch))[axis];
  const [points, weights] = [new Float64Array(3 * count), new Float64Array(count)];
  for (let line = 0; line < count / after; line++) {
    const numbers = (length: number) =>
      range(length).map(
        (index) => (line % stride) + stride * (index + length * Math.floor(line / stride)),
      );
    const [sources, targets] = [numbers(before), numbers(after)];
    convert(sources.map((source) => patch.weights[source])).forEach(
      (weight, index) => (weights[targets[index]] = weight),
    );
    for (const part of range(3))
      convert(
        sources.map((source) => patch.weights[source] * patch.points[3 * source + part]),
      ).forEach(
        (weighted, index) =>
          (points[3 * targets[index] + part] = weighted / weights[targets[index]]),
      );
  }
  return { ...patch, bases, points, weights };
}

/** The same shape, of at least a degree, and with about so many elements along each basis. */
export function refinePatch(patch: Patch, degree: number, elements: readonly number[]): Patch {
  const bases = patch.bases.map((basis, axis) =>
    finerBasis(basis, Math.max(degree, basis.degree), elements[axis]),
  );
  const count = cellCount({ counts: controlCounts({ bases }) });
  if (count > MOST_CONTROL_POINTS)
    throw new InputError(
      `That is ${formatNumber(count)} control points, and the limit is ${formatNumber(MOST_CONTROL_POINTS)}. Use fewer elements.`,
    );
  return bases.reduce((finer, basis, axis) => refineAlong(finer, axis, basis), patch);
}
