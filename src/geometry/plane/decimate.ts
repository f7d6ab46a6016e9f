import { cosineOf, length2, shareNearest } from '../../base/math';
import { uniteRings } from './clipper';
import { ringsOf, type Region, type Ring } from './region';

export interface DecimateSettings {
  /** The least distance between points, where the next two allow it. */
  readonly spacing: number;
  /** In degrees: a point at which the heading changes by more is a corner, and stays. */
  readonly cornerAngle: number;
  /** How far the outline may stray from a point that is dropped. */
  readonly tolerance: number;
}

function decimateRing(ring: Ring, { spacing, cornerAngle, tolerance }: DecimateSettings): Ring {
  const count = ring.length / 2;
  const straightest = cosineOf(cornerAngle);
  const between = (from: number, to: number): [number, number] => [
    ring[2 * (to % count)] - ring[2 * (from % count)],
    ring[2 * (to % count) + 1] - ring[2 * (from % count) + 1],
  ];
  const isCorner = (point: number) => {
    const [[inX, inY], [outX, outY]] = [between(point - 1, point), between(point, point + 1)];
    return inX * outX + inY * outY < straightest * length2(inX, inY) * length2(outX, outY);
  };
  const chordStrays = (from: number, to: number) => {
    const [chordX, chordY] = between(from, to);
    for (let point = from + 1; point < to; point++) {
      const [x, y] = between(from, point);
      const share = shareNearest(x, y, chordX, chordY);
      if (length2(x - share * chordX, y - share * chordY) > tolerance) return true;
    }
    return false;
  };

  const kept = [ring[0], ring[1]];
  for (let last = 0, point = 1; point < count; point++) {
    if (
      length2(...between(last, point)) < spacing &&
      !isCorner(point) &&
      !chordStrays(last, point + 1)
    )
      continue;
    kept.push(ring[2 * point], ring[2 * point + 1]);
    last = point;
  }
  return new Float64Array(kept);
}

/** Drops points that crowd the one before, as a machine with a slow controller needs. */
export function decimateRegion(region: Region, settings: DecimateSettings): Region {
  return uniteRings(
    ringsOf(region)
      .map((ring) => decimateRing(ring, settings))
      .filter((ring) => ring.length >= 6),
  );
}
