// The stiffness of a plate that repeats one cell, from the energies of three unit strains with periodic edges.

import { range, sum } from '../base/arrays';
import { addScaled, dotOf } from '../base/numbers';
import { indicesOf, type Grid } from '../geometry/grid/grid';
import { VOIGT } from '../geometry/grid/tensors';
import { invertSymmetric, PARTS_IN_PLANE, type Material } from './material';
import { channelsOf, diagonalMatrix, elasticity } from './physics';
import { BandMatrix } from './solver/band';
import { Element } from './solver/element';
import type { Workspace } from './solver/workspace';

/** Numbers the points of a ring from both ends inward, so that neighbors stay near across the seam. */
function folded(index: number, count: number): number {
  return 2 * (index % count) < count ? 2 * (index % count) : 2 * (count - (index % count)) - 1;
}

/** `channels` has every entry of each cell's material. Gives a 3 × 3 matrix. */
export function homogenize(
  workspace: Workspace,
  grid: Grid,
  channels: readonly Float64Array[],
): Float64Array {
  const [columns, rows] = grid.counts;
  const bases = new Element(grid, [0, 1, 2], { physics: elasticity(2) }).matricesWithin(
    [0, 0, 0],
    [0, 0, 0],
  );
  const cells = range(columns * rows).map((cell) => {
    const [column, row] = indicesOf(grid.counts, cell);
    const nodeAt = (corner: number) =>
      folded(column + (corner & 1), columns) + columns * folded(row + (corner >> 1), rows);
    return {
      unknowns: range(8).map((own) => 2 * nodeAt(own & 3) + (own >> 2)),
      matrix: bases.reduce(
        (total, base, channel) => addScaled(total, base, channels[channel][cell]),
        new Float64Array(64),
      ),
    };
  });
  const forcesOf = (matrix: Float64Array, moves: readonly number[]) =>
    range(8).map((row) => dotOf(matrix.subarray(8 * row, 8 * row + 8), moves));

  const system = new BandMatrix(workspace, 2 * cells.length, 4 * columns + 5);
  for (const { unknowns, matrix } of cells)
    matrix.forEach((entry, at) => system.add(unknowns[at >> 3], unknowns[at & 7], entry));
  // A spring on one node takes no force, and keeps the cell from drifting.
  for (const unknown of [0, 1])
    system.add(unknown, unknown, Math.max(...cells.map(({ matrix }) => matrix[0])));
  system.factor();

  const moves = VOIGT[2].map(([field, axis]) => {
    const even = range(8).map((own) =>
      own >> 2 === field && own & (1 << axis) ? grid.cell[axis] : 0,
    );
    const load = new Float64Array(system.size);
    for (const { unknowns, matrix } of cells)
      forcesOf(matrix, even).forEach((force, own) => (load[unknowns[own]] -= force));
    const ripple = system.solve(load);
    return cells.map(({ unknowns }) => even.map((move, own) => move + ripple[unknowns[own]]));
  });
  const volume = cells.length * grid.cell[0] * grid.cell[1] * grid.cell[2];
  const stiffness = new Float64Array(9);
  for (const [row, column] of channelsOf(elasticity(2)))
    stiffness[3 * row + column] = stiffness[3 * column + row] =
      sum(range(cells.length), (cell) =>
        dotOf(moves[row][cell], forcesOf(cells[cell].matrix, moves[column][cell])),
      ) / volume;
  return stiffness;
}

/** An infill of a material. Through the layers, where it is a prism, it has its share of that one's stiffness. */
export function infillMaterial(solid: Material, inPlane: Float64Array, fill: number): Material {
  const own = invertSymmetric(solid.stiffness, 6);
  const plane = invertSymmetric(inPlane, 3);
  const softness = diagonalMatrix(range(6).map((part) => own[7 * part] / fill));
  PARTS_IN_PLANE.forEach((row, first) =>
    PARTS_IN_PLANE.forEach(
      (column, second) => (softness[6 * row + column] = plane[3 * first + second]),
    ),
  );
  return {
    ...solid,
    stiffness: invertSymmetric(softness, 6),
    density: fill * solid.density,
    conductivity: fill * solid.conductivity,
  };
}
