import type { Field } from '../../geometry/field/field';
import type { Material } from '../../mechanics/material';

export const PRINT_MODELS = ['molded', 'crust-pattern', 'offset'] as const;

/** A level set on the nodes of a plate, negative inside. Lengths are in mm, and its `move` is in cells. */
export interface OutlineSpec {
  readonly is: 'outline';
  /** The holes to begin with: how far apart, and their diameter as a share of that. */
  readonly spacing: number;
  readonly holes: number;
  /** If given, it begins where this is negative, less the holes. */
  readonly start?: Field;
  /** How deep the rim of the domain stays solid. */
  readonly skin: number;
}

/** From an outline, to each site's distance from it and the way that it runs there. */
export interface DistanceSpec {
  readonly is: 'distance';
  /** Whether a gradient heeds that beads turn with the outline. */
  readonly isTurning: boolean;
}

/** What an outline is made of, given how it is printed. */
export interface PrintedSpec {
  readonly is: 'printed';
  readonly model: (typeof PRINT_MODELS)[number];
  readonly crust: 'aligned' | 'isotropic';
  readonly infill: 'rasters' | 'isotropic';
  /** Of the rasters, in degrees from X. */
  readonly angle: number;
  /** The share of the infill, or of the offsets, that is material. */
  readonly density: number;
  /** In cells: how far to each side of the outline the crust reaches. */
  readonly reach: number;
  /** With its beads along X. */
  readonly beads?: Material;
}
