// What displacements mean for the cells, at their centers.

import { range } from '../base/arrays';
import { diagonalize } from '../base/eigen';
import { square } from '../base/math';
import { cornersOf, type Grid } from '../geometry/grid';
import { elasticity, VOIGT } from './physics';

/** Visits each cell of a body with its stresses, in the order of `VOIGT`. The array is used again. */
export function visitStresses(
  grid: Grid,
  body: Uint8Array,
  stiffness: Float64Array,
  moves: Float64Array,
  visit: (cell: number, stresses: Float64Array) => void,
): void {
  const { firstNodes, steps } = cornersOf(grid);
  const { fields, strains } = elasticity(grid.dimensions);
  const count = strains.length;
  const offsets = Int32Array.from(
    [...steps].flatMap((step) => range(fields).map((field) => step * fields + field)),
  );
  const factors = new Float64Array(count * offsets.length);
  strains.forEach((derivatives, strain) => {
    for (const { field, axis = 0 } of derivatives) {
      steps.forEach((_, corner) => {
        const slope = (corner & (1 << axis) ? 2 : -2) / (steps.length * grid.cell[axis]);
        for (let stress = 0; stress < count; stress++)
          factors[stress * offsets.length + corner * fields + field] +=
            stiffness[stress * count + strain] * slope;
      });
    }
  });

  const stresses = new Float64Array(count);
  for (let cell = 0; cell < body.length; cell++) {
    if (!body[cell]) continue;
    const first = firstNodes[cell] * fields;
    for (let stress = 0, at = 0; stress < count; stress++) {
      let total = 0;
      for (let index = 0; index < offsets.length; index++)
        total += factors[at++] * moves[first + offsets[index]];
      stresses[stress] = total;
    }
    visit(cell, stresses);
  }
}

const tensor = new Float64Array(9);

/** From stresses of either dimension. */
function fillTensor(stresses: Float64Array): void {
  const pairs = VOIGT[stresses.length === 3 ? 2 : 3];
  tensor.fill(0);
  for (let at = 0; at < pairs.length; at++)
    tensor[3 * pairs[at][0] + pairs[at][1]] = tensor[3 * pairs[at][1] + pairs[at][0]] =
      stresses[at];
}

/** The greatest and the least principal stress, and von Mises's. A plate's third is 0. */
export function measureStress(stresses: Float64Array): {
  greatest: number;
  least: number;
  vonMises: number;
} {
  fillTensor(stresses);
  diagonalize(tensor, 3);
  const [first, second, third] = [tensor[0], tensor[4], tensor[8]];
  return {
    greatest: Math.max(first, second, third),
    least: Math.min(first, second, third),
    vonMises: Math.sqrt(
      (square(first - second) + square(second - third) + square(third - first)) / 2,
    ),
  };
}

/** By cell, the mean of a number at its corners. */
export function meanOfCorners(
  { firstNodes, steps }: ReturnType<typeof cornersOf>,
  nodal: Float64Array,
): Float64Array {
  const means = new Float64Array(firstNodes.length);
  for (let cell = 0; cell < means.length; cell++) {
    let total = 0;
    for (let corner = 0; corner < steps.length; corner++)
      total += nodal[firstNodes[cell] + steps[corner]];
    means[cell] = total / steps.length;
  }
  return means;
}
