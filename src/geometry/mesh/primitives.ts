import { GrowingArray, range } from '../../base/arrays';
import { direction } from '../../base/math';
import type { Triple } from '../box';
import { weldEqualVertices } from '../repair/weld';
import { createMesh, type Mesh } from './mesh';

// Every primitive is centered on the Z axis and stands on z = 0.

/** A point of a profile: its distance from the Z axis, and its height. */
export type ProfilePoint = readonly [radius: number, z: number];

/** Bit 0, 1 and 2 of a corner's number say whether it is at the high end of X, Y and Z. */
const BOX_FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];

export function boxMesh([width, depth, height]: Triple): Mesh {
  const positions = range(8).flatMap((corner) => [
    corner & 1 ? width / 2 : -width / 2,
    corner & 2 ? depth / 2 : -depth / 2,
    corner & 4 ? height : 0,
  ]);
  const triangles = BOX_FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
  return createMesh(Float64Array.from(positions), Uint32Array.from(triangles));
}

/**
 * Sweeps a profile around the Z axis. The profile runs counterclockwise around the material, and
 * either starts and ends on the axis or ends where it starts.
 */
export function revolve(profile: readonly ProfilePoint[], segments: number): Mesh {
  const positions = new GrowingArray(Float64Array);
  const spokes = range(segments).map((segment) => direction((360 * segment) / segments));
  for (const [radius, z] of profile) {
    for (const { cosine, sine } of spokes) positions.pushThree(radius * cosine, radius * sine, z);
  }

  const triangles = new GrowingArray(Uint32Array);
  for (let ring = 0; ring + 1 < profile.length; ring++) {
    for (let segment = 0; segment < segments; segment++) {
      const here = ring * segments + segment;
      const next = ring * segments + ((segment + 1) % segments);
      triangles.pushThree(here, next, next + segments);
      triangles.pushThree(here, next + segments, here + segments);
    }
  }

  // Welding shrinks the rings on the axis to points, and closes the seam of a closed profile.
  return weldEqualVertices(createMesh(positions.finish(), triangles.finish()));
}

export function coneMesh(bottom: number, top: number, height: number, segments: number): Mesh {
  const profile: ProfilePoint[] = [
    [0, 0],
    [bottom, 0],
    [top, height],
    [0, height],
  ];
  return revolve(profile, segments);
}

/** An arc that starts at the lowest point of a circle resting on z = 0. */
function arcProfile(center: number, radius: number, sweep: number, steps: number): ProfilePoint[] {
  return range(steps + 1).map((step) => {
    const { cosine, sine } = direction((sweep * step) / steps - 90);
    return [center + radius * cosine, radius + radius * sine];
  });
}

export function sphereMesh(radius: number, segments: number): Mesh {
  return revolve(arcProfile(0, radius, 180, Math.ceil(segments / 2)), segments);
}

export function torusMesh(ringRadius: number, tubeRadius: number, segments: number): Mesh {
  // A multiple of four puts vertices on the tube's top, bottom and sides, so that sizes are exact.
  const steps = 4 * Math.ceil(segments / 8);
  return revolve(arcProfile(ringRadius, tubeRadius, 360, steps), segments);
}
