// Integrals over pairs of functions. Each control point has an entry for every one that may share an element with it.

import { range } from '../../base/arrays';
import { byAxis } from '../../geometry/box';
import { placesBy, stridesOf } from '../../geometry/grid';
import type { SplineSpace } from './space';

export class Couplings {
  /** From a control point to each of its neighbors. It is itself the middle one. */
  readonly steps: Int32Array;
  /** For each pair of an element's functions, which neighbor the second is of the first. */
  private readonly neighbors: Int32Array;

  constructor(private readonly space: SplineSpace) {
    const { degrees, counts, offsets } = space;
    const [widths, orders] = [
      byAxis((axis) => 2 * degrees[axis] + 1),
      byAxis((axis) => degrees[axis] + 1),
    ];
    const [steps, locals] = [
      placesBy(widths, stridesOf(counts)),
      placesBy(orders, stridesOf(widths)),
    ];
    const middle = steps.length >> 1;
    this.steps = steps.map((step) => step - steps[middle]);
    this.neighbors = Int32Array.from(
      range(offsets.length * offsets.length),
      (pair) => middle + locals[pair % offsets.length] - locals[Math.floor(pair / offsets.length)],
    );
  }

  /** Each function times each entry of a table that is laid out as the functions are, and already weighted. */
  withValues(table: Float64Array): Float64Array {
    const { space, steps, neighbors } = this;
    const { firsts, offsets, pointCount, values } = space;
    const matrix = new Float64Array(space.controlCount * steps.length);
    for (let row = 0; row < firsts.length * offsets.length; row++) {
      const own = row % offsets.length;
      const start = (firsts[(row - own) / offsets.length] + offsets[own]) * steps.length;
      for (let other = 0, at = (row - own) * pointCount; other < offsets.length; other++) {
        let total = 0;
        for (let point = row * pointCount; point < (row + 1) * pointCount; point++)
          total += values[point] * table[at++];
        matrix[start + neighbors[own * offsets.length + other]] += total;
      }
    }
    return matrix;
  }

  /** A table, with each entry times a number for its Gauss point. */
  weighted(
    table: Float64Array,
    factors: Float64Array,
    total: Float64Array = new Float64Array(table.length),
  ): Float64Array {
    const { offsets, pointCount } = this.space;
    for (let row = 0, at = 0; at < table.length; row++)
      for (
        let point = 0, start = Math.floor(row / offsets.length) * pointCount;
        point < pointCount;
        point++, at++
      )
        total[at] += table[at] * factors[start + point];
    return total;
  }

  multiply(matrix: Float64Array, control: Float64Array): Float64Array {
    const { steps } = this;
    const product = new Float64Array(control.length);
    for (let row = 0, at = 0; row < control.length; row++) {
      let total = 0;
      for (let neighbor = 0; neighbor < steps.length; neighbor++, at++)
        if (matrix[at] !== 0) total += matrix[at] * control[row + steps[neighbor]];
      product[row] = total;
    }
    return product;
  }

  /** For each control point and each neighbor up to itself, a square of the weighted products of their slopes. */
  ofSlopes(weights: Float64Array, elements: Int32Array): Float64Array {
    const { space, steps, neighbors } = this;
    const { firsts, offsets, dimensions } = space;
    const [half, size] = [(steps.length + 1) / 2, dimensions * dimensions];
    const [squares, addSquare] = [
      new Float64Array(space.controlCount * half * size),
      dimensions === 2 ? addPlateSquare : addSolidSquare,
    ];
    for (let index = 0; index < elements.length; index++) {
      const element = elements[index];
      for (let own = 0; own < offsets.length; own++)
        for (let other = 0; other <= own; other++) {
          const at =
            ((firsts[element] + offsets[own]) * half + neighbors[own * offsets.length + other]) *
            size;
          addSquare(space, weights, element, own, other, squares, at);
        }
    }
    return squares;
  }
}

// These two are the inner loop of assembly, and so are written out.

function addPlateSquare(
  { slopes, offsets, pointCount }: SplineSpace,
  weights: Float64Array,
  element: number,
  own: number,
  other: number,
  squares: Float64Array,
  at: number,
): void {
  const alongX = slopes[0];
  const alongY = slopes[1];
  const left = (element * offsets.length + own) * pointCount;
  const right = left + (other - own) * pointCount;
  let xx = 0,
    xy = 0,
    yx = 0,
    yy = 0;
  for (let point = 0; point < pointCount; point++) {
    const weight = weights[element * pointCount + point];
    const x = weight * alongX[left + point];
    const y = weight * alongY[left + point];
    xx += x * alongX[right + point];
    xy += x * alongY[right + point];
    yx += y * alongX[right + point];
    yy += y * alongY[right + point];
  }
  squares[at] += xx;
  squares[at + 1] += xy;
  squares[at + 2] += yx;
  squares[at + 3] += yy;
}

function addSolidSquare(
  { slopes, offsets, pointCount }: SplineSpace,
  weights: Float64Array,
  element: number,
  own: number,
  other: number,
  squares: Float64Array,
  at: number,
): void {
  const left = (element * offsets.length + own) * pointCount;
  const right = left + (other - own) * pointCount;
  const alongX = slopes[0],
    alongY = slopes[1],
    alongZ = slopes[2];
  for (let axis = 0; axis < 3; axis++) {
    const along = slopes[axis];
    let x = 0,
      y = 0,
      z = 0;
    for (let point = 0; point < pointCount; point++) {
      const slope = weights[element * pointCount + point] * along[left + point];
      x += slope * alongX[right + point];
      y += slope * alongY[right + point];
      z += slope * alongZ[right + point];
    }
    squares[at + 3 * axis] += x;
    squares[at + 3 * axis + 1] += y;
    squares[at + 3 * axis + 2] += z;
  }
}
