// Directions, as short strokes. In a layer their angle has a hue.

import * as three from 'three';
import { range } from '../base/arrays';
import { boxSize, type Box, type Triple } from '../geometry/box';
import { directionsOnGrid, type DirectionField } from '../geometry/field/direction-field';
import { DENSITY, type GridValues } from '../geometry/field/grid-field';
import { cellCenter, cellCount, gridOver, indicesOf } from '../geometry/grid/grid';
import { vertexAt } from '../geometry/mesh/mesh';
import { geometryOf } from './geometry';
import type { ViewSettings } from './settings';

export type Fibers = GridValues & { readonly directions: Float64Array };

const MOST_STROKES = { 2: 2500, 3: 30_000 };
const FAINTEST = 0.3;
/** Of the distance from one stroke to the next. */
const STROKE_LENGTH = 0.85;
const CELLS_IN_ROOM = 40;

export function hasFibers(cells: GridValues): cells is Fibers {
  return cells.directions !== undefined;
}

export function fibersOf(field: DirectionField, room: Box): Fibers {
  if (field.is === 'grid') return field;
  const side = Math.max(...boxSize(room)) / CELLS_IN_ROOM;
  const grid = gridOver(
    { min: room.min, max: [room.max[0], room.max[1], room.min[2] + side] },
    [side, side, side],
    2,
  );
  const inside = new Uint8Array(cellCount(grid)).fill(1);
  return {
    grid,
    inside,
    values: Float64Array.from(inside),
    name: DENSITY,
    unit: '',
    directions: directionsOnGrid(field, grid),
  };
}

/** It pales as it leaves the layer. */
export function colorOfDirection([x, y, z]: Triple, color: three.Color): three.Color {
  return color.setHSL(
    0.08 + Math.atan2(y, x) / Math.PI,
    0.75,
    0.6 + 0.35 * z * z,
    three.SRGBColorSpace,
  );
}

/** The tops of the planes of a solid. */
export function fiberHeights({ grid: { dimensions, counts, origin, cell } }: Fibers): number[] {
  return dimensions === 2 ? [] : range(counts[2]).map((plane) => origin[2] + (plane + 1) * cell[2]);
}

export function drawStrokes({ grid, values, inside, directions }: Fibers) {
  const isPlate = grid.dimensions === 2;
  const dense = range(values.length).filter((cell) => inside[cell] && values[cell] > FAINTEST);
  const stride = Math.max(Math.round(Math.sqrt(dense.length / MOST_STROKES[grid.dimensions])), 1);
  const cells = dense.filter((cell) =>
    indicesOf(grid.counts, cell)
      .slice(0, 2)
      .every((index) => index % stride === stride >> 1),
  );
  const half = (STROKE_LENGTH * stride * Math.min(grid.cell[0], grid.cell[1])) / 2;
  const color = new three.Color();
  const positions = cells.flatMap((cell) =>
    [-half, half].flatMap((way) =>
      cellCenter(grid, cell).map((part, axis) => part + way * directions[3 * cell + axis]),
    ),
  );
  const colors = cells.flatMap((cell) => {
    const shade = isPlate
      ? [0.01, 0.01, 0.02]
      : colorOfDirection(vertexAt(directions, cell), color).toArray();
    return [...shade, ...shade];
  });
  const object = new three.LineSegments(
    geometryOf(positions).setAttribute('color', new three.Float32BufferAttribute(colors, 3)),
    new three.LineBasicMaterial({ vertexColors: true, transparent: isPlate, depthTest: !isPlate }),
  );
  object.renderOrder = 1;

  const countBelow = (z: number) =>
    cells.findLastIndex((cell) => cellCenter(grid, cell)[2] < z) + 1;
  const update = ({ from, upTo }: ViewSettings) => {
    const start = countBelow(from - grid.cell[2]);
    if (!isPlate) object.geometry.setDrawRange(2 * start, 2 * (countBelow(upTo) - start));
  };
  return { object, update };
}
