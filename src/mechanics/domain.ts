import { InputError } from '../base/errors';
import type { Box, Triple } from '../geometry/box';
import { meshDistanceField, samplerOf, type Sampler } from '../geometry/field/field';
import { cellCenter, cellCount, gridOver, type Grid } from '../geometry/grid/grid';
import { ColumnIndex } from '../geometry/mesh/column-index';
import { meshBox, type Mesh } from '../geometry/mesh/mesh';
import type { Patch } from '../geometry/nurbs/patch';
import { regionBox, type Region } from '../geometry/plane/region';
import { RegionIndex } from '../geometry/plane/region-index';

/** What a domain is, if its cells only stand for that. */
export interface SplineShape {
  readonly patch: Patch;
  /** Gauss points along each basis of an element. If absent, one more than its degree. */
  readonly gaussPoints?: number;
  /** By cell, the three parameters at which the patch comes nearest to its center. */
  readonly parameters: Float64Array;
}

/** The cells in which there may be material. */
export interface Domain {
  readonly kind: 'domain';
  readonly grid: Grid;
  /** By cell, 1 or 0. */
  readonly inside: Uint8Array;
  readonly spline?: SplineShape;
}

export function countOnes(flags: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < flags.length; at++) count += flags[at];
  return count;
}

export function wholeGrid(grid: Grid): Domain {
  return { kind: 'domain', grid, inside: new Uint8Array(cellCount(grid)).fill(1) };
}

function gridAround(box: Box, cell: Triple, dimensions: 2 | 3): Grid {
  if (box.min.every((least, axis) => least < box.max[axis])) return gridOver(box, cell, dimensions);
  throw new InputError('The shape is empty, or has no thickness.');
}

function domainOf(grid: Grid, inside: Uint8Array): Domain {
  if (inside.includes(1)) return { kind: 'domain', grid, inside };
  throw new InputError('No cell has its center in the shape. Make Cell smaller.');
}

/** The cells whose centers are in a plate. */
export function cellsOfRegion(region: Region, cell: Triple, thickness: number): Domain {
  const [{ min, max }, index] = [regionBox(region), new RegionIndex(region)];
  const grid = gridAround({ min, max: [max[0], max[1], thickness] }, cell, 2);
  const inside = new Uint8Array(cellCount(grid)).map((_, number) => {
    const [x, y] = cellCenter(grid, number);
    return Number(index.contains(x, y));
  });
  return domainOf(grid, inside);
}

/** The cells whose centers are in a solid. Shells may overlap, and have small holes. */
export function cellsOfMesh(mesh: Mesh, cell: Triple): Domain {
  const grid = gridAround(meshBox(mesh), cell, 3);
  const [columns, inside] = [new ColumnIndex(mesh), new Uint8Array(cellCount(grid))];
  const perPlane = grid.counts[0] * grid.counts[1];
  let distance: Sampler | undefined;

  for (let first = 0; first < perPlane; first++) {
    const [x, y, bottom] = cellCenter(grid, first);
    const windings = new Int32Array(grid.counts[2] + 1);
    columns.cross(
      x,
      y,
      (_, z, facing) => (windings[Math.max(Math.ceil((z - bottom) / grid.cell[2]), 0)] -= facing),
    );
    const isSound = windings.reduce((total, change) => total + change) === 0;
    for (let plane = 0, winding = 0; plane < grid.counts[2]; plane++) {
      winding += windings[plane];
      const isInside = isSound
        ? winding !== 0
        : (distance ??= samplerOf(meshDistanceField(mesh)))(x, y, bottom + plane * grid.cell[2]) <
          0;
      inside[first + plane * perPlane] = Number(isInside);
    }
  }
  return domainOf(grid, inside);
}
