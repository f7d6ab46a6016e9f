import { concatenate, range } from '../base/arrays';
import { InputError } from '../base/errors';
import { direction, length3 } from '../base/math';
import { formatNumber } from '../base/wording';
import { byAxis, type Triple } from './box';
import { createPoints, joinCurves, type Curves, type Points } from './curves';
import { areaNormal, createMesh, flipMesh, joinMeshes, type Mesh } from './mesh/mesh';

/** An affine map as twelve numbers: the images of the X, Y and Z axes, then that of the origin. */
export type Transform = readonly number[];

export function translation([x, y, z]: Triple): Transform {
  return [1, 0, 0, 0, 1, 0, 0, 0, 1, x, y, z];
}

export function scaling([x, y, z]: Triple): Transform {
  return [x, 0, 0, 0, y, 0, 0, 0, z, 0, 0, 0];
}

export const IDENTITY = scaling([1, 1, 1]);

/** Turns about the fixed X axis, then Y, then Z, by degrees. */
export function rotation(angles: Triple): Transform {
  const [x, y, z] = angles.map(direction);
  return inSequence(
    [1, 0, 0, 0, x.cosine, x.sine, 0, -x.sine, x.cosine, 0, 0, 0],
    [y.cosine, 0, -y.sine, 0, 1, 0, y.sine, 0, y.cosine, 0, 0, 0],
    [z.cosine, z.sine, 0, -z.sine, z.cosine, 0, 0, 0, 1, 0, 0, 0],
  );
}

/** Turns about X, then about Y as that has turned it, and then about Z likewise: Euler's 1-2-3 angles. */
export function eulerRotation([x, y, z]: Triple): Transform {
  return inSequence(rotation([0, 0, z]), rotation([0, y, 0]), rotation([x, 0, 0]));
}

/** The map that applies the given ones from first to last. */
export function inSequence(...steps: Transform[]): Transform {
  return steps.reduce((before, step) =>
    range(12).map((index) => {
      const axis = index % 3;
      const column = index - axis;
      const linear =
        step[axis] * before[column] +
        step[3 + axis] * before[column + 1] +
        step[6 + axis] * before[column + 2];
      return column === 9 ? linear + step[9 + axis] : linear;
    }),
  );
}

/** Applies a map with `pivot` as its origin. */
export function about(pivot: Triple, transform: Transform): Transform {
  return inSequence(translation(byAxis((axis) => -pivot[axis])), transform, translation(pivot));
}

function mirrors(transform: Transform): boolean {
  const normal = areaNormal([0, 0, 0, ...transform], 0, 1, 2);
  return normal[0] * transform[6] + normal[1] * transform[7] + normal[2] * transform[8] < 0;
}

function transformPositions(source: Float64Array, transform: Transform): Float64Array {
  const positions = new Float64Array(source.length);
  for (let axis = 0; axis < 3; axis++) {
    const [fromX, fromY, fromZ, shift] = range(4).map((column) => transform[3 * column + axis]);
    for (let index = 0; index < source.length; index += 3) {
      positions[index + axis] =
        fromX * source[index] + fromY * source[index + 1] + fromZ * source[index + 2] + shift;
    }
  }
  return positions;
}

/** Moves a mesh. A mirrored one has its faces reversed, so that they still look outward. */
export function transformMesh(mesh: Mesh, transform: Transform): Mesh {
  if (transform.every((entry, index) => entry === IDENTITY[index])) return mesh;
  const moved = createMesh(transformPositions(mesh.positions, transform), mesh.triangles);
  return mirrors(transform) ? flipMesh(moved) : moved;
}

export type Geometry = Mesh | Curves | Points;

export function transformGeometry(geometry: Geometry, transform: Transform): Geometry {
  if (geometry.kind === 'mesh') return transformMesh(geometry, transform);
  return { ...geometry, positions: transformPositions(geometry.positions, transform) };
}

const MOST_COPIED_POINTS = 10_000_000;

export function checkCopies(count: number, pointsInEach: number): void {
  if (count * pointsInEach <= MOST_COPIED_POINTS) return;
  throw new InputError(
    `${formatNumber(count)} copies have over ${formatNumber(MOST_COPIED_POINTS)} points, the limit.`,
  );
}

/** A copy for each transform, all as one value. */
export function repeatGeometry(
  geometry: Geometry,
  count: number,
  transformOf: (copy: number) => Transform,
): Geometry {
  checkCopies(count, geometry.positions.length / 3);
  const transforms = range(count).map(transformOf);
  if (geometry.kind === 'mesh')
    return joinMeshes(transforms.map((transform) => transformMesh(geometry, transform)));
  const moved = transforms.map((transform) => transformPositions(geometry.positions, transform));
  if (geometry.kind === 'curves')
    return joinCurves(moved.map((positions) => ({ ...geometry, positions })));
  return createPoints(concatenate(Float64Array, moved));
}

/** The turn that takes +Z to a direction, of any length. For +Z itself it is none. */
export function turnToward(toward: Triple): Transform {
  const [x, y, z] = toward.map((part) => part / length3(...toward));
  if (!Number.isFinite(z)) throw new InputError('A direction is 0, 0, 0. Give it a length.');
  if (z < 1e-9 - 1) return scaling([1, -1, -1]);
  const skew = (-x * y) / (1 + z);
  return [1 - (x * x) / (1 + z), skew, -x, skew, 1 - (y * y) / (1 + z), -y, x, y, z, 0, 0, 0];
}
