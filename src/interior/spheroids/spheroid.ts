// The hollows of Choi, Ryu, Lee, Cha, Kim, Song and Kim, "Support-free hollowing with spheroids and
// efficient 3D printing utilizing circular printing motions based on Voronoi diagrams".

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { angleOf, clamp, direction, length2, square } from '../../base/math';
import { createTable, rowCount, type Table } from '../../base/table';
import { flipMesh, type Mesh } from '../../geometry/mesh/mesh';
import { revolve, type ProfilePoint } from '../../geometry/mesh/primitives';
import { transformMesh, translation } from '../../geometry/transform';

/** Its long axis is vertical. */
export interface Spheroid {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly radius: number;
  readonly halfHeight: number;
  /** The radius of its top, where that is too flat to print except as a bridge. */
  readonly cap: number;
}

const COLUMNS = ['x', 'y', 'z', 'radius', 'halfHeight', 'cap'] as const;
/** In mm. */
const FACET_SAG = 0.015;

function tangentOf(degrees: number): number {
  const { cosine, sine } = direction(degrees);
  return sine / cosine;
}

/** The greatest radius at which the cap that is flatter than `overhang` is no wider than `bridge`. */
export function widestRadius(halfHeight: number, bridge: number, overhang: number): number {
  return Math.sqrt(
    (square(bridge) + bridge * length2(bridge, 4 * halfHeight * tangentOf(overhang))) / 8,
  );
}

export function capRadius(radius: number, halfHeight: number, overhang: number): number {
  return square(radius) / length2(halfHeight * tangentOf(overhang), radius);
}

export function spheroidVolume({
  radius,
  halfHeight,
}: Pick<Spheroid, 'radius' | 'halfHeight'>): number {
  return (4 / 3) * Math.PI * square(radius) * halfHeight;
}

/** Faces inward. Its corners lie on the spheroid, so no wall is thinner for the facets, and one ring is the cap's rim. */
export function spheroidCavity({ x, y, z, radius, halfHeight, cap }: Spheroid): Mesh {
  const sidesFor = (size: number) =>
    clamp(Math.ceil(Math.PI * Math.sqrt(size / (2 * FACET_SAG))), 20, 96);
  const rim = angleOf(cap, Math.sqrt(Math.max(square(radius) - square(cap), 0)));
  const between = (from: number, to: number) => {
    const count = Math.ceil((sidesFor(halfHeight) * (to - from)) / 360);
    return range(count).map((step) => from + ((to - from) * step) / count);
  };
  const profile = [...between(-90, rim), ...between(rim, 90), 90].map((latitude): ProfilePoint => {
    const { cosine, sine } = direction(latitude);
    return [Math.abs(radius * cosine), halfHeight * sine];
  });
  return flipMesh(transformMesh(revolve(profile, sidesFor(radius)), translation([x, y, z])));
}

export function spheroidTable(spheroids: readonly (Spheroid & { clearance: number })[]): Table {
  return createTable(
    [...COLUMNS, 'clearance' as const].map((name) => ({
      name,
      unit: 'mm',
      values: Float64Array.from(spheroids, (spheroid) => spheroid[name]),
    })),
  );
}

export function spheroidsIn(table: Table): Spheroid[] {
  const [x, y, z, radius, halfHeight, cap] = COLUMNS.map((name) => {
    const column = table.columns.find((other) => other.name === name);
    if (!column)
      throw new InputError(`Spheroids has no column "${name}". Wire it from Pack Spheroids.`);
    return column.values;
  });
  return range(rowCount(table)).map((row) => ({
    x: x[row],
    y: y[row],
    z: z[row],
    radius: radius[row],
    halfHeight: halfHeight[row],
    cap: cap[row],
  }));
}
