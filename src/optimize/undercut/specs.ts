import type { Place } from '../../mechanics/conditions';

export interface UndercutRule {
  readonly overhang?: number;
  readonly sharpness: number;
  /** What the measure is divided by. */
  readonly reference: number;
}

export interface BorderChoice {
  /** Only the border in this place counts; or, if `isExcluded`, all but that. */
  readonly place?: Place;
  readonly isExcluded: boolean;
}
