// From a density to the solid that it stands for.

import { InputError } from '../base/errors';
import { formatCount } from '../base/wording';
import { boxCenter, boxSize, byAxis } from '../geometry/box';
import { directionsOnCells, type DirectionField } from '../geometry/field/direction-field';
import { createField, type Field } from '../geometry/field/field';
import { gridSampler, spreadOutward, type GridValues } from '../geometry/field/grid-field';
import { cellCenter, cellCount, gridBox, gridOver } from '../geometry/grid/grid';
import type { Domain } from '../mechanics/domain';
import { piecesOf } from '../mechanics/restraint';

/** In cells: about how far it is from solid to void in a filtered design, which makes the field nearly a distance. */
const EDGE_WIDTH = 2;

export function gridValuesOf(field: Field, label: string): GridValues {
  if (field.is === 'grid') return field;
  throw new InputError(
    `${label} must be a field on a grid, straight from Optimize, Analyze or Import VTK.`,
  );
}

export function smallestCell({ grid }: GridValues): number {
  return Math.min(...grid.cell.slice(0, grid.dimensions));
}

/**
 * Negative where the density is over a threshold. It ends at `skin`, the distance to the part that the cells
 * stand for; or with none, at the cells themselves.
 */
export function solidOfDensity(density: GridValues, threshold: number, skin?: Field): Field {
  const { grid, inside } = density;
  const [box, scale] = [gridBox(grid), EDGE_WIDTH * smallestCell(density)];
  const values = (skin ? spreadOutward(grid, density.values, inside) : density.values).map(
    (value) => scale * (threshold - value),
  );
  const block = createField({
    is: 'block',
    center: boxCenter(box),
    half: byAxis((axis) => boxSize(box)[axis] / 2),
    rounding: 0,
  });
  const within = (first: Field, second: Field) =>
    createField({ is: 'combination', operation: 'maximum', first, second });
  const solid = within(
    createField({ is: 'grid', grid, inside, values, name: 'distance', unit: 'mm' }),
    block,
  );
  return skin ? within(solid, skin) : solid;
}

/** By cell, 1 where the density is over a threshold. That must be somewhere. */
export function cellsOver(densities: Float64Array, threshold: number): Uint8Array {
  const cells = Uint8Array.from(densities, (density) => Number(density > threshold));
  if (cells.includes(1)) return cells;
  throw new InputError(
    'The density is under Threshold everywhere. Lower that, or run more iterations.',
  );
}

/** The inside of a design, with `refinement` new cells along the side of an old one. */
export function domainOfDesign(design: GridValues, refinement: number, threshold: number): Domain {
  const { cell: size, dimensions } = design.grid;
  const finer = byAxis((axis) => size[axis] / refinement);
  const grid = gridOver(gridBox(design.grid), finer, dimensions);
  const sample = gridSampler(design);
  const densities = new Float64Array(cellCount(grid)).map((_, cell) =>
    sample(...cellCenter(grid, cell)),
  );
  return { kind: 'domain', grid, inside: cellsOver(densities, threshold) };
}

/** Refuses an empty design, and gives a warning for one that is in pieces. */
export function checkPieces({ grid, values }: GridValues, threshold: number): string | undefined {
  const { length } = piecesOf(grid, cellsOver(values, threshold));
  return length > 1
    ? `The design is in ${formatCount(length, 'piece')}. Lower Threshold, allow more volume, or use smaller cells.`
    : undefined;
}

export function directionsOfDesign(field: Field): DirectionField {
  const design = gridValuesOf(field, 'Density');
  if (design.directions) return directionsOnCells(design, design.directions);
  throw new InputError(
    'The design has no directions. Give it some with Fiber Angle, Steer Fibers, Direction Tensor or Wall and Core.',
  );
}
