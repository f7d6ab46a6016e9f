// The built-in sample models. `npm run generate` writes them to public/samples/.

import { range } from '../src/base/arrays';
import { clamp, direction, length2, square } from '../src/base/math';
import { createMesh, type Mesh } from '../src/geometry/mesh/mesh';
import { revolve, type ProfilePoint } from '../src/geometry/mesh/primitives';
import { extrude } from '../src/geometry/mesh/sweeps';
import { offset, subtract } from '../src/geometry/plane/clipper';
import { discRegion } from '../src/geometry/plane/discs';
import { regionFromRings } from '../src/geometry/plane/region';
import { simplifyRegion } from '../src/geometry/plane/simplify';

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

/** A chess pawn: a plain statue, with a round head that is thick enough to hollow. */
function pawn(): Mesh {
  const head = range(17).map((step): ProfilePoint => {
    const { cosine, sine } = direction(-45 + (135 * step) / 16);
    return [Math.abs(13 * cosine), 39 + 13 * sine];
  });
  const body = range(11).map((step): ProfilePoint => [
    8 + (10 * square(10 - step)) / 100,
    7 + 2.1 * step,
  ]);
  return revolve([[0, 0], [20, 0], [20, 4], ...body, ...head], 64);
}

/** The same pawn, bowing so low that it falls over. */
function bowingPawn(): Mesh {
  const { positions, triangles } = pawn();
  const bent = positions.map((value, at) => {
    const z = positions[at - (at % 3) + 2];
    const narrowed = at % 3 === 2 ? value : value * (0.5 + 0.5 * Math.min(z / 28, 1));
    return at % 3 === 0 ? narrowed + 0.42 * z : narrowed;
  });
  return createMesh(bent, triangles);
}

/** A toadstool, whose cap cannot be printed without something under it. */
function mushroom(): Mesh {
  const cap = range(13).map((step): ProfilePoint => {
    const { cosine, sine } = direction(7.5 * step);
    return [18 * cosine, 17 + 13 * sine];
  });
  const stem: ProfilePoint[] = [
    [0, 0],
    [8, 0],
    [8.5, 2],
    [7, 6],
    [5.5, 12],
    [5.5, 17],
    [7, 19.5],
    [12, 19],
    [16.5, 16.5],
  ];
  return revolve([...stem, ...cap], 72);
}

/** A thick blank for a wall bracket: two bolt holes at one end, and one to hang a load from at the other. */
function bracket(): Mesh {
  const holes = [
    [-36, 19],
    [-36, -19],
    [37, 19],
  ].map(([x, y]) => ({ x, y, radius: 3.5 }));
  const outline = offset(
    regionFromRings([Float64Array.of(-37, -19, 10, -19, 37, 8, 37, 19, -37, 19)]),
    8,
    'round',
  );
  return extrude(simplifyRegion(subtract(outline, discRegion(holes)), 0.02), {
    height: 12,
    twist: 0,
    taper: 1,
  });
}

/** A coaster with a wavy rim and a ring of petals cut out, as the text of a drawing. */
export function coasterSvg(): string {
  const at = (radius: number, degrees: number) => {
    const { cosine, sine } = direction(degrees);
    return `${(radius * cosine).toFixed(3)} ${(radius * sine).toFixed(3)}`;
  };
  const rim = range(12).map((wave) => `Q${at(42, 30 * wave + 15)} ${at(34, 30 * wave + 30)}`);
  const petals = range(6).map((petal) => {
    const angle = 60 * petal;
    return `M${at(9, angle)}Q${at(24, angle - 32)} ${at(29, angle)}Q${at(24, angle + 32)} ${at(9, angle)}Z`;
  });
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="80mm" height="80mm" viewBox="-40 -40 80 80">',
    `<path fill-rule="evenodd" d="M${at(34, 0)}${rim.join('')}Z${petals.join('')}"/>`,
    '</svg>\n',
  ].join('\n');
}

export const SAMPLES: Record<string, () => Mesh> = {
  gear,
  urn,
  mushroom,
  pawn,
  'bowing-pawn': bowingPawn,
  bracket,
};
