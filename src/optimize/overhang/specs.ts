import type { Triple } from '../../geometry/box';
import type { Build } from '../../geometry/grid/builds';
import type { Schedule } from '../schedule';

export interface FrontSettings {
  /** A vector stands for any direction. */
  readonly build: Build | Triple;
  readonly overhang: number;
  /** In mm: the delay at which half of a solid is gone. */
  readonly fade: number;
  readonly voidSpeed: number;
  readonly smoothness: number;
  /** In mm: how far the design is sunk into the plate. */
  readonly sink: number;
}

export type OverhangSpec =
  /** These two give what can be printed, in zones too. */
  | {
      readonly is: 'layer-filter';
      readonly build: Build;
      readonly norm: number;
      readonly softness: number;
      readonly isCorrected: boolean;
    }
  | ({ readonly is: 'front' } & FrontSettings)
  /** From a design toward what can be printed of it. The rounding of a filter lifts a solid to `ceiling`, which is scaled back to 1. */
  | { readonly is: 'blend'; readonly share: Schedule; readonly ceiling: number };

export type OverhangStep<Is> = Extract<OverhangSpec, { is: Is }>;

interface Directed {
  readonly overhang: number;
  /** Those to choose from; and, once that is done, the one that is printed. */
  readonly candidates: readonly Build[];
  readonly build?: Build;
  /** The most that is paid to be rid of one unsupported cell, in units of the objective's share of one cell. */
  readonly price: number;
}

export interface QuadraticMeasure extends Directed {
  readonly is: 'quadratic';
  /** If absent, as few as come near the angle. */
  readonly layers?: number;
  /** A cell is unsupported if its props add up to no more. */
  readonly threshold: number;
  /** It must also print from the other side, as half of a symmetric part does. */
  readonly isMirrored: boolean;
  /** What the limit is multiplied by in each iteration. */
  readonly rate: number;
}

export interface AdaptiveMeasure extends Directed {
  readonly is: 'adaptive';
  readonly norm: number;
  readonly steepness: number;
  readonly allowance: number;
  /** In mm, of the triangular filter. */
  readonly radius: number;
  /** Whether the gradient may also remove what overhangs. */
  readonly hasOwnTerm: boolean;
  /** The limit falls by `tightening` every ten iterations, toward `rest` of its first value. */
  readonly tightening: number;
  readonly rest: number;
}
