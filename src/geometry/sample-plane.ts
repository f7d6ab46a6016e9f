import { InputError } from '../base/errors';
import { length2 } from '../base/math';
import { samplerOf, slopeOf, type Field } from './field';

/** Points of a plane, row by row. */
export interface PlaneLattice {
  readonly origin: readonly number[];
  readonly counts: readonly number[];
  readonly step: number;
}

/** In steps: every point of a cube that a surface passes through is this near to it. */
const CUBE_DIAGONAL = 1.74;
const SMALLEST_BLOCK = 6;

/**
 * The values of a field on a lattice, plus those in `added`. They are exact beside where that sum is 0,
 * and elsewhere have just the right sign: where a field's slope is bounded, one sample clears a block.
 */
export function samplePlane(
  field: Field,
  { origin, counts: [columns, rows], step }: PlaneLattice,
  z: number,
  added?: Float64Array,
): Float64Array {
  const [sample, slope] = [samplerOf(field), slopeOf(field)];
  const values = added?.slice() ?? new Float64Array(columns * rows);
  const at = (column: number, row: number) =>
    sample(origin[0] + column * step, origin[1] + row * step, z);

  /** Whether adding `value`, give or take `error`, leaves all of a block and its rim on one side of 0. */
  const isClear = (
    left: number,
    front: number,
    right: number,
    back: number,
    value: number,
    error: number,
  ) => {
    if (!added) return Math.abs(value) > error;
    for (let row = Math.max(front - 1, 0); row <= Math.min(back, rows - 1); row++) {
      for (let column = Math.max(left - 1, 0); column <= Math.min(right, columns - 1); column++) {
        const total = value + added[row * columns + column];
        if (Math.abs(total) <= error || total < 0 !== value + added[front * columns + left] < 0)
          return false;
      }
    }
    return true;
  };

  const fill = (left: number, front: number, right: number, back: number): void => {
    const [width, depth] = [right - left, back - front];
    let flat: number | undefined;
    if (slope < Infinity && width * depth > SMALLEST_BLOCK) {
      flat = at((left + right - 1) / 2, (front + back - 1) / 2);
      if (
        !isClear(
          left,
          front,
          right,
          back,
          flat,
          slope * step * (length2(width - 1, depth - 1) / 2 + CUBE_DIAGONAL),
        )
      ) {
        const [column, row] =
          width > depth ? [left + (width >> 1), undefined] : [undefined, front + (depth >> 1)];
        fill(left, front, column ?? right, row ?? back);
        return fill(column ?? left, row ?? front, right, back);
      }
    }
    for (let row = front; row < back; row++) {
      for (let column = left; column < right; column++)
        values[row * columns + column] += flat ?? at(column, row);
    }
  };

  fill(0, 0, columns, rows);
  if (values.some(Number.isNaN))
    throw new InputError('The field is not a number in places. Check its formula.');
  return values;
}
