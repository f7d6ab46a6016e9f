// The built-in sample models. `npm run generate` writes them to public/samples/.

import { range } from '../src/base/arrays';
import { createMesh, type Mesh } from '../src/geometry/mesh';
import { revolve, type ProfilePoint } from '../src/geometry/primitives';
import { clamp, direction, length2 } from '../src/base/math';

/** Moves each vertex of a revolved mesh to a new radius, and around the axis by some degrees. */
function reshape(
  mesh: Mesh,
  segments: number,
  change: (radius: number, z: number, degrees: number) => { radius: number; twist: number },
): Mesh {
  const spokes = range(segments).map((segment) => direction((360 * segment) / segments));
  const positions = mesh.positions.slice();
  for (let at = 0; at < positions.length; at += 3) {
    const [x, y, z] = positions.subarray(at, at + 3);
    const alignments = spokes.map(({ cosine, sine }) => cosine * x + sine * y);
    const degrees = (360 * alignments.indexOf(Math.max(...alignments))) / segments;
    const { radius, twist } = change(length2(x, y), z, degrees);
    const { cosine, sine } = direction(degrees + twist);
    positions.set([radius * cosine, radius * sine], at);
  }
  return createMesh(positions, mesh.triangles);
}

/** A herringbone gear with a raised hub and a hexagonal bore. It prints without supports. */
function gear(): Mesh {
  const [teeth, segments, bore, rim, height] = [18, 144, 5, 26, 16];
  const profile: ProfilePoint[] = [
    [bore, 0],
    ...range(9).map((step): ProfilePoint => [rim, (height * step) / 8]),
    [13, height],
    [10, height + 3],
    [10, height + 8],
    [bore, height + 8],
    [bore, 0],
  ];

  return reshape(revolve(profile, segments), segments, (radius, z, degrees) => {
    if (radius < bore + 1)
      return { radius: bore / direction((degrees % 60) - 30).cosine, twist: 0 };
    if (radius < rim - 1) return { radius, twist: 0 };
    const tooth = clamp(1.4 * direction(teeth * degrees).cosine, -1, 1);
    return { radius: rim + 2.2 * tooth, twist: height / 2 - Math.abs(z - height / 2) };
  });
}

/** A solid urn with six twisting lobes, like a potter wasp's nest. No face overhangs by 45°. */
function urn(): Mesh {
  const [segments, height] = [96, 48];
  const side = range(33).map((step): ProfilePoint => {
    const z = (height * step) / 32;
    return [24 + 6.5 * direction(5.4 * z).sine - z / 12, z];
  });
  return reshape(
    revolve([[0, 0], ...side, [0, height]], segments),
    segments,
    (radius, z, degrees) => ({
      radius: radius * (1 + 0.045 * direction(6 * degrees).cosine),
      twist: 0.9 * z,
    }),
  );
}

export const SAMPLES: Record<string, () => Mesh> = { gear, urn };
