import { regionFromRings, ringsOf, type Region, type Ring } from './region';

/** The point between `from` and `to` that is farthest from their chord, if beyond the tolerance. */
function farthestBetween(ring: Ring, from: number, to: number, tolerance: number): number {
  const end = (2 * to) % ring.length;
  const [x, y] = [ring[2 * from], ring[2 * from + 1]];
  const [chordX, chordY] = [ring[end] - x, ring[end + 1] - y];
  const inverse = 1 / (chordX * chordX + chordY * chordY || 1);

  let farthest = -1;
  let greatest = tolerance * tolerance;
  for (let point = from + 1; point < to; point++) {
    const offsetX = ring[2 * point] - x;
    const offsetY = ring[2 * point + 1] - y;
    const along = Math.min(Math.max((offsetX * chordX + offsetY * chordY) * inverse, 0), 1);
    const awayX = offsetX - along * chordX;
    const awayY = offsetY - along * chordY;
    const squared = awayX * awayX + awayY * awayY;
    if (squared <= greatest) continue;
    greatest = squared;
    farthest = point;
  }
  return farthest;
}

/** Starts a ring at its leftmost point, which is a true corner and so is worth keeping. */
function fromLeftmost(ring: Ring): Ring {
  let first = 0;
  for (let index = 2; index < ring.length; index += 2) {
    if ((ring[index] - ring[first] || ring[index + 1] - ring[first + 1]) < 0) first = index;
  }
  const turned = new Float64Array(ring.length);
  turned.set(ring.subarray(first));
  turned.set(ring.subarray(0, first), ring.length - first);
  return turned;
}

/** Drops points while the ring stays within `tolerance` of them all (Douglas and Peucker). */
export function simplifyRing(source: Ring, tolerance: number): Ring {
  const ring = fromLeftmost(source);
  const kept = new Float64Array(ring.length);
  let length = 0;

  const pending = [ring.length / 2];
  for (let from = 0; pending.length > 0;) {
    const split = farthestBetween(ring, from, pending[pending.length - 1], tolerance);
    if (split >= 0) {
      pending.push(split);
      continue;
    }
    kept[length++] = ring[2 * from];
    kept[length++] = ring[2 * from + 1];
    from = pending.pop() ?? from;
  }
  return kept.subarray(0, length);
}

/** Simplifies each ring, and leaves out those that collapse. */
export function simplifyRings(rings: readonly Ring[], tolerance: number): Ring[] {
  return rings.map((ring) => simplifyRing(ring, tolerance)).filter((ring) => ring.length >= 6);
}

export function simplifyRegion(region: Region, tolerance: number): Region {
  return regionFromRings(simplifyRings(ringsOf(region), tolerance));
}
