import type { Problem } from '../../mechanics/problem';
import type { Accuracy } from '../../mechanics/solver/solver';
import type { Workspace } from '../../mechanics/solver/workspace';

/** What maps and responses work with. */
export interface Setting {
  readonly problem: Problem;
  readonly workspace: Workspace;
}

/** When, and how exactly, a design is evaluated. */
export interface Moment {
  readonly iteration: number;
  readonly accuracy: Accuracy;
}

/** All arrays have a number for each cell. A map changes none that it is given, and gives new ones. */
export interface DesignMap {
  forward(inputs: readonly Float64Array[], moment: Moment): Float64Array | Promise<Float64Array>;
  /** From the gradient by its output to those by its inputs, at the last forward pass. */
  reverse(
    gradient: Float64Array,
    inputs: readonly Float64Array[],
    moment: Moment,
  ): Float64Array[] | Promise<Float64Array[]>;
  /** Its forward pass changes nothing, and its reverse pass is no true derivative. */
  readonly isHeuristic?: boolean;
}

export function productOf(first: Float64Array, second: ArrayLike<number>): Float64Array {
  const product = new Float64Array(first.length);
  for (let cell = 0; cell < product.length; cell++) product[cell] = first[cell] * second[cell];
  return product;
}
