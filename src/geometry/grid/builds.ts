// The way that a print grows through a grid.

import { InputError } from '../../base/errors';
import { byAxis, type Triple } from '../box';
import type { Grid } from './grid';

/** Up is along the last axis: Y in a plate, and Z in a solid. Right is +X, and back is +Y in a solid. */
export const BUILDS = ['up', 'right', 'down', 'left', 'back', 'front'] as const;
export type Build = (typeof BUILDS)[number];

export function buildsOn({ dimensions }: Grid): readonly Build[] {
  return BUILDS.slice(0, 2 * dimensions);
}

export function headingOf(build: Build, grid: Grid): { axis: number; sign: number } {
  if (!buildsOn(grid).includes(build))
    throw new InputError(
      `A plate cannot be built toward the ${build}. Choose up, down, left or right.`,
    );
  const axis = {
    up: grid.dimensions - 1,
    down: grid.dimensions - 1,
    right: 0,
    left: 0,
    back: 1,
    front: 1,
  }[build];
  return { axis, sign: build === 'up' || build === 'right' || build === 'back' ? 1 : -1 };
}

export function vectorOf(build: Build, grid: Grid): Triple {
  const { axis, sign } = headingOf(build, grid);
  return byAxis((some) => (some === axis ? sign : 0));
}

export function oppositeOf(build: Build): Build {
  return (
    { up: 'down', down: 'up', left: 'right', right: 'left', back: 'front', front: 'back' } as const
  )[build];
}
