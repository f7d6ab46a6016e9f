import { allFinite, concatenate, range, startOf } from '../base/arrays';
import { distanceBetween } from './mesh/mesh';
import { ringsOf, type Region } from './plane/region';

/** Any number of points as one value. */
export interface Points {
  readonly kind: 'points';
  /** x, y, z of each. */
  readonly positions: Float64Array;
}

/** Any number of polylines in space. One that ends where it starts is closed. */
export interface Curves {
  readonly kind: 'curves';
  /** x, y, z of each point, curve after curve. */
  readonly positions: Float64Array;
  /** For each curve, the number of the point after its last. */
  readonly ends: Uint32Array;
}

export function createPoints(positions: ArrayLike<number>): Points {
  return { kind: 'points', positions: Float64Array.from(positions) };
}

export function pointCount({ positions }: Points): number {
  return positions.length / 3;
}

/** The points as x, y pairs. */
export function planePoints({ positions }: Points): Float64Array {
  return positions.filter((_, index) => index % 3 < 2);
}

/** x, y pairs as x, y, z triples. */
export function atHeight(
  pairs: ArrayLike<number>,
  z: number,
  positions: Float64Array = new Float64Array(1.5 * pairs.length),
): Float64Array {
  for (let from = 0, to = 0; from < pairs.length; from += 2, to += 3) {
    positions[to] = pairs[from];
    positions[to + 1] = pairs[from + 1];
    positions[to + 2] = z;
  }
  return positions;
}

export function curvesFrom(polylines: readonly ArrayLike<number>[]): Curves {
  let count = 0;
  const ends = Uint32Array.from(polylines, (polyline) => (count += polyline.length / 3));
  return { kind: 'curves', positions: concatenate(Float64Array, polylines), ends };
}

/** Each two points as a line of their own. */
export function linesFrom(positions: Float64Array): Curves {
  const ends = new Uint32Array(positions.length / 6);
  for (let line = 0; line < ends.length; line++) ends[line] = 2 * line + 2;
  return { kind: 'curves', positions, ends };
}

export function polylinesOf({ positions, ends }: Curves): Float64Array[] {
  return range(ends.length).map((curve) =>
    positions.subarray(3 * startOf(ends, curve), 3 * ends[curve]),
  );
}

export function joinCurves(all: readonly Curves[]): Curves {
  return curvesFrom(all.flatMap(polylinesOf));
}

export function outlineCurves(region: Region, z: number): Curves {
  return curvesFrom(ringsOf(region).map((ring) => atHeight([...ring, ring[0], ring[1]], z)));
}

/** The first point of each straight piece; its second is the next. */
export function pieceStarts({ positions, ends }: Curves): Uint32Array {
  const starts = new Uint32Array(positions.length / 3 - ends.length);
  for (let curve = 0, piece = 0; curve < ends.length; curve++) {
    for (let point = startOf(ends, curve); point + 1 < ends[curve]; point++)
      starts[piece++] = point;
  }
  return starts;
}

export function curvesLength(curves: Curves): number {
  return pieceStarts(curves).reduce<number>(
    (total, at) => total + distanceBetween(curves.positions, at, at + 1),
    0,
  );
}

export function pointsFault({ positions }: Points | Curves): string | undefined {
  if (positions.length % 3) return 'has an incomplete triple';
  return allFinite(positions) ? undefined : 'has a coordinate that is not a finite number';
}

export function curvesFault(curves: Curves): string | undefined {
  const { positions, ends } = curves;
  if (3 * startOf(ends, ends.length) !== positions.length) return 'has points outside any curve';
  for (let curve = 0; curve < ends.length; curve++) {
    if (ends[curve] - startOf(ends, curve) < 2) return 'has a curve of under 2 points';
  }
  return pointsFault(curves);
}
