// Some measures of a part, for each way that it can be turned.

import { range } from '../base/arrays';
import { angleOf, direction, length2 } from '../base/math';
import type { Column } from '../base/table';
import type { Triple } from './box';

/** A turn about X and then about Y, in degrees, as Transform takes it. The third is 0: a spin on the plate changes nothing. */
export type Pose = Triple;

export interface Landscape {
  readonly kind: 'landscape';
  /** The turns about X, and those about Y. */
  readonly columns: Float64Array;
  readonly rows: Float64Array;
  /** Each has a value for every pose, row by row. The first is what was to be least. */
  readonly terms: readonly Column[];
  readonly best: Pose;
  readonly worst: Pose;
}

/** The direction in the part that a pose turns upward. */
export function buildOfPose([aboutX, aboutY]: Pose): Triple {
  const [x, y] = [direction(aboutX), direction(aboutY)];
  return [-y.sine, x.sine * y.cosine, x.cosine * y.cosine];
}

export function poseOfBuild([x, y, z]: Triple): Pose {
  const level = length2(y, z);
  return [level < 1e-12 ? 0 : angleOf(z, y) + 0, angleOf(level, -x) + 0, 0];
}

/** Steps that fit a quarter turn, and are no longer than is asked for. With one angle, there is no turn about Y. */
export function posesBy(step: number, hasTwoAngles: boolean) {
  const quarter = Math.ceil(90 / step - 1e-9);
  const columns = Float64Array.from(
    range(4 * quarter),
    (index) => (90 * (index + 1)) / quarter - 180,
  );
  const rows = Float64Array.from(
    hasTwoAngles ? range(2 * quarter + 1) : [quarter],
    (index) => (90 * index) / quarter - 90,
  );
  return {
    columns,
    rows,
    poses: [...rows].flatMap((aboutY) => [...columns].map((aboutX): Pose => [aboutX, aboutY, 0])),
  };
}

export function landscapeFault({ columns, rows, terms }: Landscape): string | undefined {
  return terms.length > 0 &&
    terms.every(({ values }) => values.length === columns.length * rows.length)
    ? undefined
    : 'has too few or too many values';
}
