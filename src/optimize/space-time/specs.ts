import type { Build } from '../../geometry/grid/builds';
import type { Place } from '../../mechanics/conditions';
import type { Schedule } from '../schedule';

/** From conductivities, and perhaps a density that scales them, to when each place is printed. */
export interface TimeSpec {
  readonly is: 'time';
  readonly plate: Place;
  /** Over the square of the greatest distance from the plate, how fast the heat drains away. */
  readonly drain: number;
}

/** A density with a time. It gives the density, and the responses that read it know the rest. */
export interface StagesSpec {
  readonly is: 'stages';
  readonly count: number;
  readonly sharpness: Schedule;
}

/** They begin at random; or so that the layers are flat and equal, if the plate is one side of a box. */
export interface ConductivitiesSpec {
  readonly is: 'conductivities';
  readonly plate: Place;
  readonly drain: number;
  readonly start: 'random' | 'flat';
  readonly seed: number;
}

export interface SagMeasure {
  readonly is: 'self-weight';
  readonly build: Build;
  /** In N, of the whole domain if it were solid. */
  readonly weight: number;
  readonly importance: number;
  readonly floor: number;
  readonly cutoff: number;
}

export interface StageVolumesMeasure {
  readonly is: 'stage volumes';
  readonly volume: number;
  readonly tolerance: number;
}
