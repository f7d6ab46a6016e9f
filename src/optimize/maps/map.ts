import type { View } from '../../geometry/field/grid-field';
import type { Moment } from '../setting';

/** It changes no array that it is given, and gives new ones. A density has a number for each site. */
export interface DesignMap {
  forward(inputs: readonly Float64Array[], moment: Moment): Float64Array | Promise<Float64Array>;
  /** From the gradient by its output to those by its inputs, at the last forward pass. */
  reverse(
    gradient: Float64Array,
    inputs: readonly Float64Array[],
    moment: Moment,
  ): Float64Array[] | Promise<Float64Array[]>;
  /** Whether it gives a density, in which zones hold. If absent, as its first input. */
  readonly isDensity?: boolean;
  /** Its reverse pass is no true derivative, unless the moment asks for that. */
  readonly isHeuristic?: boolean;
  /** The moments of the fibers that a design has, to show and to print along. */
  fibers?(inputs: readonly Float64Array[]): Float64Array;
  /** What else there is to show, by site. */
  views?(inputs: readonly Float64Array[]): View[];
  /** For a map that follows the stresses by a rule of its own. It is told them after each iteration. */
  follow?(stresses: Float64Array, moment: Moment): void;
}
