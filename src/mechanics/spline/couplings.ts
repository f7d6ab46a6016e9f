// Integrals over pairs of functions. Each control point has an entry for every one that may share an element with it.

import { range } from '../../base/arrays';
import { byAxis } from '../../geometry/box';
import { placesBy, stridesOf } from '../../geometry/grid/grid';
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

  /** The integral of each function times each other's parts of the table, which have a weight for each Gauss point or are left out. */
  withValues(weights: readonly (Float64Array | undefined)[]): Float64Array {
    const { space, steps, neighbors } = this;
    const { firsts, offsets, pointCount, table, dimensions } = space;
    const [matrix, blend] = [
      new Float64Array(space.controlCount * steps.length),
      new Float64Array(pointCount),
    ];
    const rowOf = (element: number, local: number, part: number) =>
      ((element * offsets.length + local) * (dimensions + 1) + part) * pointCount;
    for (let pair = 0; pair < firsts.length * offsets.length; pair++) {
      const other = pair % offsets.length;
      const element = (pair - other) / offsets.length;
      blend.fill(0);
      for (let part = 0; part < weights.length; part++) {
        const factors = weights[part];
        if (!factors) continue;
        for (let point = 0, at = rowOf(element, other, part); point < pointCount; point++)
          blend[point] += table[at + point] * factors[element * pointCount + point];
      }
      for (let own = 0; own < offsets.length; own++) {
        let total = 0;
        for (let point = 0, at = rowOf(element, own, dimensions); point < pointCount; point++)
          total += table[at + point] * blend[point];
        matrix[
          (firsts[element] + offsets[own]) * steps.length + neighbors[own * offsets.length + other]
        ] += total;
      }
    }
    return matrix;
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
}
