import type { Build } from '../../geometry/grid/builds';

/** `width` is in mm: how far the shape is blurred to tell how it leans. */
export interface LeaningMeasure {
  readonly is: 'overhang penalty';
  readonly build: Build;
  readonly width: number;
  readonly overhang: number;
}

interface Layered {
  readonly build: Build;
  readonly layers: number;
}

export interface OverheatingMeasure extends Layered {
  readonly is: 'overheating';
  readonly width: number;
  readonly flux: number;
}

export interface DistortionMeasure extends Layered {
  readonly is: 'distortion';
  readonly shrinkage: number;
  readonly norm: number;
}
