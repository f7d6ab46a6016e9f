// The walls of a tree, as center lines and as beads.

import { range } from '../../base/arrays';
import { DENSITY } from '../../geometry/field/grid-field';
import { contourAt, sampleWithin } from '../../geometry/field/level-set';
import { gridBox, type Grid } from '../../geometry/grid/grid';
import type { Region } from '../../geometry/plane/region';
import { solidOfDensity } from '../shape';
import type { Layout } from './layout';

/** In elements: a wall's thickness. */
export const WALL = 2;

/** x and y of the two ends. */
export type Line = readonly [number, number, number, number];

/** In elements, from the grid's corner. Each is as long as can be, and ends at the face of the skin or of another wall. */
export function centerLines(
  { problem: { grid }, depths, shape }: Layout,
  density: Float64Array,
): Line[] {
  const pitch = shape.side >> shape.levels;
  const skin = Math.max(shape.skin, WALL);
  const strides = [1, grid.counts[0]];
  return [0, 1].flatMap((axis) =>
    range(Math.ceil(grid.counts[1 - axis] / pitch))
      .slice(1)
      .flatMap((line) => {
        const across = line * pitch;
        const isWall = (along: number) =>
          [across - 1, across]
            .map((side) => along * strides[axis] + side * strides[1 - axis])
            .every((element) => density[element] > 0.5 && depths[element] > skin);
        const flags = range(grid.counts[axis] + 1).map(
          (along) => along < grid.counts[axis] && isWall(along),
        );
        return flags.flatMap((flag, start): Line[] => {
          if (!flag || flags[start - 1]) return [];
          const end = flags.indexOf(false, start);
          // A run takes in the walls that cross its line. One that is no more than that is only the crossing.
          const [from, to] = [
            start + ((start + 1) % pitch === 0 ? WALL : 0),
            end - ((end - 1) % pitch === 0 ? WALL : 0),
          ];
          return to > from
            ? [axis === 0 ? [from, across, to, across] : [across, from, across, to]]
            : [];
        });
      }),
  );
}

/** From elements to mm, where an element is `size` wide and the grid's middle is at a point. */
export function placeLines(
  { counts }: Grid,
  lines: readonly Line[],
  size: number,
  middle: readonly number[],
): number[][] {
  return lines.map((line) =>
    line.map((place, at) => middle[at % 2] + size * (place - counts[at % 2] / 2)),
  );
}

/** How many loops fill the skin, if a wall has so many beads. */
export function skinLoops({ shape }: Layout, beads: number): number {
  return Math.round((beads * Math.max(shape.skin, WALL)) / WALL);
}

/** The body with no voids, smoothed, where an element is `size` wide and the grid's middle is at a point. */
export function outlineOf(
  { problem: { grid: given }, depths }: Layout,
  size: number,
  middle: readonly number[],
): Region {
  const grid = {
    ...given,
    cell: [size, size, 1] as const,
    origin: [
      middle[0] - (size * given.counts[0]) / 2,
      middle[1] - (size * given.counts[1]) / 2,
      0,
    ] as const,
  };
  const solid = solidOfDensity(
    {
      grid,
      inside: depths.map(() => 1),
      values: Float64Array.from(depths, Math.sign),
      name: DENSITY,
      unit: '',
    },
    0.5,
  );
  return contourAt(
    0.5,
    sampleWithin(solid, gridBox(grid), size / 2, () => 1),
  );
}
