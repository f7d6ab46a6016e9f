// The room inside a wall: a true offset in space, taken from the distance to the surface.

import { InputError } from '../../base/errors';
import { formatNumber } from '../../base/wording';
import { boxSize } from '../../geometry/box';
import { meshDistanceField, samplerOf, type Field } from '../../geometry/field/field';
import { negativeRegion } from '../../geometry/field/level-set';
import { samplePlane, type PlaneLattice } from '../../geometry/field/sample-plane';
import { meshBox, type Mesh } from '../../geometry/mesh/mesh';
import type { Region } from '../../geometry/plane/region';
import { planesThrough, type Planes } from './planes';

/** In mm. No printer makes a thinner wall, and the planes would not resolve it. */
export const THINNEST_WALL = 0.2;
/** In mm: what straight pieces between samples may cut off a wall. */
const MARGIN = 0.02;
/** In mm, within a plane. Closer samples cost far more and change little. */
const FINEST_SPACING = 0.2;
const MOST_SAMPLES = 400e6;

export interface RoomLattice extends PlaneLattice {
  /** The signed distance to the surface. */
  readonly distance: Field;
  readonly wall: Field;
}

/** Planes at most `step` apart, and a lattice on them that reaches past the mesh. */
export function planRoom(
  mesh: Mesh,
  wall: Field,
  step: number,
  cusp = 0,
): { planes: Planes; lattice: RoomLattice } {
  const box = meshBox(mesh);
  const spacing = Math.max(step, FINEST_SPACING);
  const [columns, rows, planes] = boxSize(box).map((size, axis) =>
    Math.ceil(size / (axis < 2 ? spacing : step)),
  );
  if (columns * rows * planes > MOST_SAMPLES)
    throw new InputError(
      `That takes over ${formatNumber(MOST_SAMPLES)} samples, the limit. Make Step larger.`,
    );
  const origin = box.min.map((least) => least - spacing / 2);
  return {
    planes: planesThrough(mesh, step, cusp),
    lattice: {
      origin,
      counts: [columns + 2, rows + 2],
      step: spacing,
      distance: meshDistanceField(mesh),
      wall,
    },
  };
}

export function roomAt(z: number, lattice: RoomLattice): Region {
  const { origin, step } = lattice;
  const [columns, rows] = lattice.counts;
  const wallAt = samplerOf(lattice.wall);
  const walls = new Float64Array(columns * rows);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      walls[at++] =
        Math.max(wallAt(origin[0] + column * step, origin[1] + row * step, z), THINNEST_WALL) +
        MARGIN;
    }
  }
  return negativeRegion(samplePlane(lattice.distance, lattice, z, walls), lattice);
}
