import { InputError } from '../../base/errors';
import { length2 } from '../../base/math';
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

/** Columns and rows of a lattice. `right` and `back` are the first that it does not have. */
interface Block {
  readonly left: number;
  readonly front: number;
  readonly right: number;
  readonly back: number;
}

/** Cuts it across its longer side. */
function halvesOf({ left, front, right, back }: Block): Block[] {
  if (right - left > back - front) {
    const column = (left + right) >> 1;
    return [
      { left, front, right: column, back },
      { left: column, front, right, back },
    ];
  }
  const row = (front + back) >> 1;
  return [
    { left, front, right, back: row },
    { left, front: row, right, back },
  ];
}

/** Whether adding `value`, give or take `error`, leaves all of a block and its rim on one side of 0. */
function keepsSign(
  added: Float64Array,
  [columns, rows]: readonly number[],
  { left, front, right, back }: Block,
  value: number,
  error: number,
): boolean {
  const isNegative = value + added[front * columns + left] < 0;
  for (let row = Math.max(front - 1, 0); row <= Math.min(back, rows - 1); row++) {
    for (let column = Math.max(left - 1, 0); column <= Math.min(right, columns - 1); column++) {
      const total = value + added[row * columns + column];
      if (Math.abs(total) <= error || total < 0 !== isNegative) return false;
    }
  }
  return true;
}

/**
 * The values of a field on a lattice, plus those in `added`. They are exact beside where that sum is 0,
 * and elsewhere have just the right sign: where a field's slope is bounded, one sample clears a block.
 */
export function samplePlane(
  field: Field,
  { origin, counts, step }: PlaneLattice,
  z: number,
  added?: Float64Array,
): Float64Array {
  const [columns, rows] = counts;
  const sample = samplerOf(field);
  const slope = slopeOf(field);
  const values = added?.slice() ?? new Float64Array(columns * rows);
  const at = (column: number, row: number) =>
    sample(origin[0] + column * step, origin[1] + row * step, z);

  const fill = (block: Block): void => {
    const { left, front, right, back } = block;
    const [width, depth] = [right - left, back - front];
    let flat: number | undefined;
    if (slope < Infinity && width * depth > SMALLEST_BLOCK) {
      flat = at((left + right - 1) / 2, (front + back - 1) / 2);
      const error = slope * step * (length2(width - 1, depth - 1) / 2 + CUBE_DIAGONAL);
      const isClear = added ? keepsSign(added, counts, block, flat, error) : Math.abs(flat) > error;
      if (!isClear) return halvesOf(block).forEach(fill);
    }
    for (let row = front; row < back; row++) {
      for (let column = left; column < right; column++)
        values[row * columns + column] += flat ?? at(column, row);
    }
  };

  fill({ left: 0, front: 0, right: columns, back: rows });
  if (values.some(Number.isNaN))
    throw new InputError('The field is not a number in places. Check its formula.');
  return values;
}
