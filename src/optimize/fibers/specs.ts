// The steps of designs that have directions.

import type { DirectionField } from '../../geometry/field/direction-field';
import type { Material } from '../../mechanics/material';
import type { Schedule } from '../schedule';

export type FiberSpec =
  /** Of angles, and the densities that weigh them. */
  | { readonly is: 'angle-filter'; readonly radius: number; readonly penalty: number }
  /** `tilt` is the most, in degrees, by which a site's fibers stand out of the layer at random. */
  | {
      readonly is: 'angle-moments';
      readonly axis: number;
      readonly tilt: number;
      readonly seed: number;
    }
  | { readonly is: 'tensor-moments' }
  /** `turn` is in degrees an iteration. */
  | {
      readonly is: 'steering';
      readonly turn: Schedule;
      readonly radius: number;
      readonly start?: DirectionField;
    }
  /** Of a density and moments, which are all square to the axis `across` if there is one. */
  | { readonly is: 'fibers'; readonly across?: number }
  | { readonly is: 'edge-slope'; readonly radius: number }
  | { readonly is: 'slope-size'; readonly scale: number }
  | { readonly is: 'tangents' }
  /** Of the core, the wall and the wall's moments. With no `core`, that is the problem's material. */
  | { readonly is: 'wall-and-core'; readonly core?: Material; readonly angle: number };

export type FiberStep<Is extends FiberSpec['is']> = Extract<FiberSpec, { is: Is }>;
