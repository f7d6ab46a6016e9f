import { concatenate, range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { partsOf } from '../../base/numbers';
import { byAxis } from '../../geometry/box';
import { directionsOnCells, type DirectionField } from '../../geometry/field/direction-field';
import { createField, type Field } from '../../geometry/field/field';
import { DENSITY, spreadOutward } from '../../geometry/field/grid-field';
import { cellCount, cellVolume, stridesOf, type Grid } from '../../geometry/grid/grid';
import { directionsOf, VOIGT } from '../../geometry/grid/tensors';
import { vertexAt } from '../../geometry/mesh/mesh';
import type { MoveLayer } from '../moves';
import { laysBead } from '../roles';
import { distanceOf, movedAlong } from './vectors';

const SAMPLES_PER_CELL = 3;

/** The mean direction of the beads in each cell, and how much of it they fill. A cell with none has that of the nearest. */
export function directionsOfPaths(
  layers: readonly MoveLayer[],
  grid: Grid,
  inside: Uint8Array,
): { direction: DirectionField; filled: Field } {
  const count = cellCount(grid);
  const strides = stridesOf(grid.counts);
  const pairs = VOIGT[grid.dimensions];
  const moments = new Float64Array(pairs.length * count);
  const filled = new Float64Array(count);
  const volume =
    grid.dimensions === 3
      ? cellVolume(grid)
      : grid.cell[0] * grid.cell[1] * sum(layers, ({ height }) => height);
  for (const { moves, height } of layers) {
    const { points, roles, widths } = moves;
    for (const move of range(roles.length).filter((some) => laysBead(roles[some]))) {
      const [from, to] = [vertexAt(points, move - 1), vertexAt(points, move)];
      const [chord, length] = [movedAlong(to, from, -1), distanceOf(from, to)];
      const samples = Math.ceil((SAMPLES_PER_CELL * length) / Math.min(grid.cell[0], grid.cell[1]));
      for (let sample = 0; sample < samples; sample++) {
        const point = movedAlong(from, chord, (sample + 0.5) / samples);
        const indices = byAxis((axis) =>
          axis < grid.dimensions
            ? Math.floor(
                (point[axis] - (axis === 2 ? height / 2 : 0) - grid.origin[axis]) / grid.cell[axis],
              )
            : 0,
        );
        if (indices.some((index, axis) => index < 0 || index >= grid.counts[axis])) continue;
        const cell = indices[0] + indices[1] * strides[1] + indices[2] * strides[2];
        const share = (length * widths[move] * height) / samples / volume;
        filled[cell] += share;
        pairs.forEach(
          ([row, column], part) =>
            (moments[part * count + cell] +=
              (share * chord[row] * chord[column]) / (length * length)),
        );
      }
    }
  }
  const isReached = Uint8Array.from(filled, (share) => Number(share > 0));
  if (!isReached.includes(1))
    throw new InputError(
      'No path goes through the domain. Turn Centered off in Slice Design, so that the paths stay where it is.',
    );
  const spread = concatenate(
    Float64Array,
    partsOf(moments, pairs.length).map((part) => spreadOutward(grid, part, isReached)),
  );
  const cells = {
    grid,
    inside,
    values: filled.map((share, cell) => inside[cell] * Math.min(share, 1)),
    name: DENSITY,
    unit: '',
  };
  return {
    direction: directionsOnCells(cells, directionsOf(spread, grid.dimensions)),
    filled: createField({ is: 'grid', ...cells }),
  };
}
