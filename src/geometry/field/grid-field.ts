// A number for each cell of a grid, as a field.

import { clamp } from '../../base/math';
import { byAxis, type Triple } from '../box';
import type { Build } from '../grid/builds';
import { neighborFinder, stridesOf, type Grid } from '../grid/grid';

export interface GridValues {
  readonly grid: Grid;
  readonly values: Float64Array;
  /** By cell, 1 if it is part of the body. */
  readonly inside: Uint8Array;
  /** A density is drawn as a shape, and anything else in colors on the body. */
  readonly name: string;
  readonly unit: string;
  /** By cell, x, y, z of the way that its fibers run. */
  readonly directions?: Float64Array;
  /** What else is known of each cell. */
  readonly others?: readonly View[];
  /** The way that it was designed to be printed. */
  readonly build?: Build;
  /** The same as a unit vector, where that need not be along an axis. */
  readonly growth?: Triple;
  readonly playback?: Playback;
}

/** How a part comes to be, in stages that count from 1. */
export interface Playback {
  readonly count: number;
  /** By cell, the stage that lays it. */
  readonly births: Float64Array;
  /** After each stage, how far each node has moved along each axis of the grid. */
  readonly moves?: readonly Float32Array[];
}

export type View = Pick<GridValues, 'name' | 'values'>;

export const DENSITY = 'density';
/** Views that are 1 where a design breaks a rule, and are drawn over it. */
export const FAULTS = {
  unsupported: 'unsupported',
  thin: 'too thin',
  narrow: 'too narrow a gap',
} as const;

/** Linear between the centers of the cells, and level beyond the outermost. */
export function gridSampler({
  grid,
  values,
}: Pick<GridValues, 'grid' | 'values'>): (x: number, y: number, z: number) => number {
  const { origin, cell, counts } = grid;
  const strides = stridesOf(counts);
  const [stepX, stepY, stepZ] = byAxis((axis) => (counts[axis] > 1 ? strides[axis] : 0));
  const placeOf = (coordinate: number, axis: number) =>
    clamp(
      (coordinate - origin[axis]) / cell[axis] - 0.5,
      0,
      Math.max(counts[axis] - 1 - 1e-12 * counts[axis], 0),
    );

  return (x, y, z) => {
    const placeX = placeOf(x, 0);
    const placeY = placeOf(y, 1);
    const placeZ = placeOf(z, 2);
    const first =
      Math.floor(placeX) + Math.floor(placeY) * strides[1] + Math.floor(placeZ) * strides[2];
    const alongRow = (at: number) => values[at] + (placeX % 1) * (values[at + stepX] - values[at]);
    const inPlane = (at: number) =>
      (1 - (placeY % 1)) * alongRow(at) + (placeY % 1) * alongRow(at + stepY);
    return (1 - (placeZ % 1)) * inPlane(first) + (placeZ % 1) * inPlane(first + stepZ);
  };
}

/** Gives each cell outside the body the value of one nearest to it inside, since a true skin lies between the two. */
export function spreadOutward(grid: Grid, values: Float64Array, inside: Uint8Array): Float64Array {
  if (!inside.includes(0)) return values;
  const spread = values.slice();
  const isKnown = inside.slice();
  const neighborOf = neighborFinder(grid);
  const queue = new Int32Array(values.length);
  let length = 0;
  inside.forEach((isInside, cell) => isInside && (queue[length++] = cell));
  for (let next = 0; next < length; next++) {
    for (let side = 0; side < 6; side++) {
      const other = neighborOf(queue[next], side);
      if (other < 0 || isKnown[other]) continue;
      isKnown[other] = 1;
      spread[other] = spread[queue[next]];
      queue[length++] = other;
    }
  }
  return spread;
}

/** The least and the greatest value in the body. */
export function rangeInside({ values, inside }: GridValues): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let cell = 0; cell < values.length; cell++) {
    if (!inside[cell]) continue;
    least = Math.min(least, values[cell]);
    greatest = Math.max(greatest, values[cell]);
  }
  return [least, greatest];
}

/** Visits each face between a cell of a body and what is not. Sides are as in `neighborFinder`. */
export function visitSkin(
  grid: Grid,
  body: Uint8Array,
  sides: number,
  visit: (cell: number, side: number) => void,
): void {
  const neighborOf = neighborFinder(grid);
  for (let cell = 0; cell < body.length; cell++) {
    if (!body[cell]) continue;
    for (let side = 0; side < sides; side++) {
      const other = neighborOf(cell, side);
      if (other < 0 || !body[other]) visit(cell, side);
    }
  }
}

export function viewNamed({ others = [] }: GridValues, name: string): Float64Array | undefined {
  return others.find((other) => other.name === name)?.values;
}
