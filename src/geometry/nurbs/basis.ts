// B-splines along one axis, as in Piegl and Tiller, "The NURBS Book".

import { range, sum } from '../../base/arrays';

/** Its knots run from 0 to 1, and those two are each there once more than the degree. */
export interface Basis {
  readonly degree: number;
  readonly knots: readonly number[];
}

export function functionCount({ degree, knots }: Basis): number {
  return knots.length - degree - 1;
}

/** The ends of its elements. */
export function breaksOf({ knots }: Basis): number[] {
  return [...new Set(knots)];
}

/** Where each function has its center. */
export function grevillePoints(basis: Basis): number[] {
  return range(functionCount(basis)).map(
    (first) => sum(basis.knots.slice(first + 1, first + basis.degree + 1), Number) / basis.degree,
  );
}

/** Writes the functions that are not 0 at a place, and their slopes. Gives the number of the first. */
export function evaluateBasis(
  basis: Basis,
  at: number,
  values: Float64Array,
  slopes: Float64Array,
): number {
  const { degree, knots } = basis;
  let [span, end] = [degree, functionCount(basis)];
  while (end - span > 1) {
    const middle = (span + end) >> 1;
    if (knots[middle] <= at) span = middle;
    else end = middle;
  }

  values[0] = 1;
  for (let order = 1; order <= degree; order++) {
    let [carried, before] = [0, 0];
    for (let index = 0; index < order; index++) {
      const from = knots[span + 1 + index - order];
      const to = knots[span + 1 + index];
      const share = values[index] / (to - from);
      values[index] = carried + (to - at) * share;
      slopes[index] = order * (before - share);
      carried = (at - from) * share;
      before = share;
    }
    values[order] = carried;
    slopes[order] = order * before;
  }
  return span - degree;
}

/** A basis that can stand for every curve of another: of a degree that is no lower, with about so many elements. */
export function finerBasis(basis: Basis, degree: number, elements: number): Basis {
  const breaks = breaksOf(basis);
  const knots = breaks.flatMap((knot, index) => {
    const repeats = basis.knots.filter((other) => other === knot).length + degree - basis.degree;
    const length = (breaks[index + 1] ?? knot) - knot;
    const parts = Math.max(Math.round(length * elements), 1);
    return [
      ...range(repeats).map(() => knot),
      ...range(parts - 1).map((part) => knot + (length * (part + 1)) / parts),
    ];
  });
  return { degree, knots };
}
