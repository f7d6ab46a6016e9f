// What is solved for, and which of its derivatives the material resists.

import { range } from '../base/arrays';
import { VOIGT } from '../geometry/grid/tensors';

/** A field's derivative along an axis; or with none, the field itself. */
export interface Derivative {
  readonly field: number;
  readonly axis?: number;
}

export interface Physics {
  /** How many unknowns a node has. */
  readonly fields: number;
  /** Each is a sum of derivatives. A material is a symmetric matrix between them. */
  readonly strains: readonly (readonly Derivative[])[];
}

export function elasticity(dimensions: 2 | 3): Physics {
  const strains = VOIGT[dimensions].map(([field, axis]) =>
    field === axis
      ? [{ field, axis }]
      : [
          { field, axis },
          { field: axis, axis: field },
        ],
  );
  return { fields: dimensions, strains };
}

export function conduction(dimensions: 2 | 3): Physics {
  return { fields: 1, strains: range(dimensions).map((axis) => [{ field: 0, axis }]) };
}

/** Each field as it is. */
export function interpolation(fields = 1): Physics {
  return { fields, strains: range(fields).map((field) => [{ field }]) };
}

/** The gradient, and then the value. */
export function helmholtz(dimensions: 2 | 3): Physics {
  return { fields: 1, strains: [...conduction(dimensions).strains, [{ field: 0 }]] };
}

/** A square matrix, row by row. */
export function diagonalMatrix(entries: readonly number[]): Float64Array {
  const matrix = new Float64Array(entries.length * entries.length);
  entries.forEach((entry, row) => (matrix[row * (entries.length + 1)] = entry));
  return matrix;
}

/** Of a symmetric matrix. The row is not past the column. */
export type Entry = readonly [row: number, column: number];

/** All the entries of a material that varies freely: its upper triangle. */
export function channelsOf({ strains }: Physics): Entry[] {
  return range(strains.length).flatMap((row) =>
    range(strains.length - row).map((step): Entry => [row, row + step]),
  );
}
