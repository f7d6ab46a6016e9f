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
    const { firsts, offsets, dimensions, pointCount, slopes } = space;
    const [half, size] = [(steps.length + 1) / 2, dimensions * dimensions];
    const [squares, addSquares] = [
      new Float64Array(space.controlCount * half * size),
      dimensions === 2 ? addPlateSquares : addSolidSquares,
    ];
    const [weighted, places] = [
      new Float64Array(dimensions * pointCount),
      new Int32Array(offsets.length),
    ];
    for (let index = 0; index < elements.length; index++) {
      const element = elements[index];
      for (let own = 0; own < offsets.length; own++) {
        for (let axis = 0; axis < dimensions; axis++)
          for (let point = 0, table = slopes[axis]; point < pointCount; point++)
            weighted[point * dimensions + axis] =
              weights[element * pointCount + point] *
              table[(element * offsets.length + own) * pointCount + point];
        for (let other = 0; other <= own; other++)
          places[other] =
            ((firsts[element] + offsets[own]) * half + neighbors[own * offsets.length + other]) *
            size;
        addSquares(space, weighted, element, own, places, squares);
      }
    }
    return squares;
  }
}

// These two are the inner loop of assembly, and so are written out. Each pairs the weighted slopes of one function
// of an element with those of all up to itself.

function addPlateSquares(
  { slopes, offsets, pointCount }: SplineSpace,
  weighted: Float64Array,
  element: number,
  own: number,
  places: Int32Array,
  squares: Float64Array,
): void {
  const alongX = slopes[0];
  const alongY = slopes[1];
  for (let other = 0, at = element * offsets.length * pointCount; other <= own; other++) {
    let xx = 0,
      xy = 0,
      yx = 0,
      yy = 0;
    for (let point = 0; point < 2 * pointCount; point += 2, at++) {
      const x = alongX[at];
      const y = alongY[at];
      xx += weighted[point] * x;
      xy += weighted[point] * y;
      yx += weighted[point + 1] * x;
      yy += weighted[point + 1] * y;
    }
    const place = places[other];
    squares[place] += xx;
    squares[place + 1] += xy;
    squares[place + 2] += yx;
    squares[place + 3] += yy;
  }
}

function addSolidSquares(
  { slopes, offsets, pointCount }: SplineSpace,
  weighted: Float64Array,
  element: number,
  own: number,
  places: Int32Array,
  squares: Float64Array,
): void {
  const alongX = slopes[0],
    alongY = slopes[1],
    alongZ = slopes[2];
  for (let pair = 0; pair < 3 * (own + 1); pair++) {
    const axis = pair % 3;
    const other = (pair - axis) / 3;
    let x = 0,
      y = 0,
      z = 0;
    for (
      let point = axis, at = (element * offsets.length + other) * pointCount;
      point < 3 * pointCount;
      point += 3, at++
    ) {
      x += weighted[point] * alongX[at];
      y += weighted[point] * alongY[at];
      z += weighted[point] * alongZ[at];
    }
    const place = places[other] + 3 * axis;
    squares[place] += x;
    squares[place + 1] += y;
    squares[place + 2] += z;
  }
}
