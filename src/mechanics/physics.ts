// What is solved for, and which of its derivatives the material resists.

import { range } from '../base/arrays';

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

/** The order of stresses and strains, by their two axes. Shear strains are the engineering ones. */
export const VOIGT = {
  2: [
    [0, 0],
    [1, 1],
    [0, 1],
  ],
  3: [
    [0, 0],
    [1, 1],
    [2, 2],
    [1, 2],
    [0, 2],
    [0, 1],
  ],
} as const;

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

/** The row and the column of each entry of a material that varies freely: its upper triangle. */
export function channelsOf({ strains }: Physics): [row: number, column: number][] {
  return range(strains.length).flatMap((row) =>
    range(strains.length - row).map((step): [number, number] => [row, row + step]),
  );
}
