// Symmetric tensors at many places. An array of them has all places for each part in turn, in the order of
// `VOIGT`. A direction is kept as its moments, the tensor d dᵀ, which is the same for -d and so can be averaged.

import { diagonalize } from '../../base/eigen';
import type { Triple } from '../box';

/** The order of the parts, by their two axes. Shear strains are the engineering ones. */
export const VOIGT = {
  2: [
    [0, 0],
    [1, 1],
    [0, 1],
  ],
  3: [
    [0, 0],
    [1, 1],
    [2, 2],
    [1, 2],
    [0, 2],
    [0, 1],
  ],
} as const;

/** Writes the tensor of one place as a 3 × 3 matrix. */
export function readTensor(
  tensors: Float64Array,
  dimensions: 2 | 3,
  place: number,
  matrix: Float64Array,
): void {
  const pairs = VOIGT[dimensions];
  const count = tensors.length / pairs.length;
  if (dimensions === 2) matrix.fill(0);
  for (let part = 0; part < pairs.length; part++)
    matrix[3 * pairs[part][0] + pairs[part][1]] = matrix[3 * pairs[part][1] + pairs[part][0]] =
      tensors[part * count + place];
}

/** Finds the principal values and axes of one tensor after another. In a plane, the third is Z with 0. */
export class PrincipalAxes {
  /** Its rows are the unit axes. */
  readonly axes = new Float64Array(9);
  private readonly matrix = new Float64Array(9);

  constructor(readonly dimensions: 2 | 3) {}

  find(tensors: Float64Array, place: number): this {
    readTensor(tensors, this.dimensions, place, this.matrix);
    diagonalize(this.matrix, 3, this.axes);
    return this;
  }

  value(number: number): number {
    return this.matrix[4 * number];
  }

  axis(number: number): Triple {
    return [this.axes[3 * number], this.axes[3 * number + 1], this.axes[3 * number + 2]];
  }

  /** The number of the axis with the greatest score. */
  best(score: (value: number, number: number) => number = Number): number {
    let [best, most] = [0, -Infinity];
    for (let number = 0; number < this.dimensions; number++) {
      const scored = score(this.value(number), number);
      if (scored <= most) continue;
      best = number;
      most = scored;
    }
    return best;
  }
}

/** From x, y, z of each place's direction. */
export function momentsOf(directions: Float64Array, dimensions: 2 | 3): Float64Array {
  const count = directions.length / 3;
  const moments = new Float64Array(VOIGT[dimensions].length * count);
  VOIGT[dimensions].forEach(([first, second], part) => {
    for (let place = 0; place < count; place++)
      moments[part * count + place] =
        directions[3 * place + first] * directions[3 * place + second];
  });
  return moments;
}

/** The nearest directions to some moments. */
export function directionsOf(moments: Float64Array, dimensions: 2 | 3): Float64Array {
  const principal = new PrincipalAxes(dimensions);
  const count = moments.length / VOIGT[dimensions].length;
  const directions = new Float64Array(3 * count);
  for (let place = 0; place < count; place++)
    directions.set(principal.axis(principal.find(moments, place).best()), 3 * place);
  return directions;
}
