// A design with its history, frozen in a file.

import { InputError } from '../base/errors';
import { rowCount, type Table } from '../base/table';
import { createFile, type FileData } from '../formats/file';
import { readVtk, writeVtk } from '../formats/vtk';
import type { GridValues } from '../geometry/field/grid-field';
import type { Grid } from '../geometry/grid/grid';
import type { Outcome } from './optimize';
import { outcomeOf } from './outcome';
import { coversTheSame } from './resample';

export function bakeDesign(design: GridValues, history: Table): FileData {
  return createFile('design.vtk', writeVtk(design, 'design', history));
}

export function bakedOutcome(file: FileData, grid: Grid): Outcome {
  const { table, ...design } = readVtk(file);
  if (!table || table.columns.length < 3 || rowCount(table) === 0)
    throw new InputError(
      'Baked must be a file that Bake has saved. Read any other design with Import VTK.',
    );
  if (!coversTheSame(design.grid, grid))
    throw new InputError('The design was baked for another domain. Unbake it to optimize again.');
  return {
    ...outcomeOf(design, table),
    iterations: rowCount(table) - 1,
    converged: false,
    active: [],
    secondsPerIteration: 0,
  };
}
