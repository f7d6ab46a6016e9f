import type { Region } from '../../geometry/plane/region';

/** What a reader found, in millimeters with Y up. */
export interface Drawing {
  /** Every line as x, y pairs. A closed one repeats its first point. */
  readonly lines: readonly (readonly number[])[];
  readonly region: Region;
  readonly warnings: readonly string[];
}

export const MILLIMETERS_PER = { mm: 1, cm: 10, m: 1000, in: 25.4, pt: 25.4 / 72, px: 25.4 / 96 };

/** In mm: how far straight pieces may stray from a curve. */
export const CURVE_TOLERANCE = 0.005;

/** References can nest so as to make a tiny file endless. */
export const MOST_SHAPES = 200_000;
export const MOST_POINTS = 5_000_000;
