import { InputError } from '../base/errors';
import { boxSize, byAxis, type Triple } from '../geometry/box';
import type { GridValues } from '../geometry/field/grid-field';
import { buildsOn, vectorOf, type Build } from '../geometry/grid/builds';
import { gridBox, placesBy, stridesOf, type Grid } from '../geometry/grid/grid';

export interface Stance {
  /** The axis that comes to point up. */
  readonly up: number;
  readonly scale: number;
  /** Of a plate. If absent, its own. */
  readonly thickness?: number;
  /** Where its middle goes in X and Y. If absent, it stays. */
  readonly center?: readonly number[];
}

function buildAlong(vector: Triple, grid: Grid): Build | undefined {
  return buildsOn(grid).find((build) =>
    vectorOf(build, grid).every((part, axis) => part === vector[axis]),
  );
}

/** A design turned, scaled and stood on the bed, with all that goes with it. */
export function standUp(design: GridValues, { up, scale, thickness, center }: Stance): GridValues {
  const { grid: old, directions, others, build, growth } = design;
  if (old.dimensions === 2 && up !== 2)
    throw new InputError('A plate is printed flat. Set Up to z.');
  const from = byAxis((axis) => (up + 1 + axis) % 3);
  const sized: Grid = {
    ...old,
    counts: byAxis((axis) => old.counts[from[axis]]),
    cell: byAxis(
      (axis) => (axis < old.dimensions ? undefined : thickness) ?? scale * old.cell[from[axis]],
    ),
  };
  const size = boxSize(gridBox(sized));
  const origin = byAxis((axis) =>
    axis === 2 ? 0 : center ? center[axis] - size[axis] / 2 : old.origin[from[axis]],
  );

  const cells = placesBy(
    sized.counts,
    byAxis((axis) => stridesOf(old.counts)[from[axis]]),
  );
  const moved = (values: Float64Array) => Float64Array.from(cells, (cell) => values[cell]);
  const turned = (vector: Triple) => byAxis((axis) => vector[from[axis]]);
  return {
    ...design,
    playback: undefined,
    ...(build && { build: buildAlong(turned(vectorOf(build, old)), old) }),
    ...(growth && { growth: turned(growth) }),
    grid: { ...sized, origin },
    values: moved(design.values),
    inside: Uint8Array.from(cells, (cell) => design.inside[cell]),
    ...(directions && {
      directions: directions.map(
        (_, at) => directions[3 * cells[Math.floor(at / 3)] + from[at % 3]],
      ),
    }),
    ...(others && { others: others.map(({ name, values }) => ({ name, values: moved(values) })) }),
  };
}
