// The direction of the build as variables: a swing and, in a solid, a tilt, both in half turns from where it starts.
// So the start is as far from a pole as can be, and no bound is in the way.

import { InputError } from '../../base/errors';
import { direction, length3 } from '../../base/math';
import { byAxis, type Triple } from '../../geometry/box';
import { frameOf, pointIn, type Frame } from '../../geometry/columns/columns';
import { vectorOf } from '../../geometry/grid/builds';
import type { Grid } from '../../geometry/grid/grid';

/** As a unit vector. If none is given, it is up. */
export function growthOn(grid: Grid, given: Triple = vectorOf('up', grid)): Triple {
  const within = byAxis((axis) => (axis < grid.dimensions ? given[axis] : 0));
  if (length3(...within) === 0)
    throw new InputError('Direction has no length. In a plate, it must lie in X and Y.');
  return byAxis((axis) => within[axis] / length3(...within));
}

export function headingAt(
  grid: Grid,
  from: Triple | undefined,
  [swung, tilted = 0]: Iterable<number>,
) {
  const start = growthOn(grid, from);
  const frame: Frame =
    grid.dimensions === 2 ? [[-start[1], start[0], 0], [0, 0, 1], start] : frameOf(start);
  const [swing, tilt] = [direction(180 * swung), direction(180 * tilted)];
  const slopes = [
    pointIn(frame, tilt.cosine * swing.cosine, 0, -tilt.cosine * swing.sine),
    pointIn(frame, -tilt.sine * swing.sine, tilt.cosine, -tilt.sine * swing.cosine),
  ].slice(0, grid.dimensions - 1);
  return {
    build: pointIn(frame, tilt.cosine * swing.sine, tilt.sine, tilt.cosine * swing.cosine),
    /** From a gradient by the direction to that by the angles. */
    reverse: (byBuild: Triple) =>
      Float64Array.from(
        slopes,
        ([x, y, z]) => Math.PI * (x * byBuild[0] + y * byBuild[1] + z * byBuild[2]),
      ),
  };
}
