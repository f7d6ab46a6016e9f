import { startOf } from '../../base/arrays';
import type { Region, Ring } from './region';

// Rings are short and many, so they are worked on in these two arrays, which only ever grow.
let turned = new Float64Array(0);
let kept = new Float64Array(0);

function makeRoom(length: number): void {
  if (turned.length >= length + 2) return;
  turned = new Float64Array(2 * length + 2);
  kept = new Float64Array(2 * length + 2);
}

/** The point between `from` and `to` that is farthest from their chord, if beyond the tolerance. */
function farthestBetween(ring: Float64Array, from: number, to: number, tolerance: number): number {
  const x = ring[2 * from];
  const y = ring[2 * from + 1];
  const chordX = ring[2 * to] - x;
  const chordY = ring[2 * to + 1] - y;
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

/** Copies a ring from its leftmost point, which is a true corner and so worth keeping, back to that point. */
function turnToLeftmost(points: Float64Array, start: number, end: number): void {
  let first = start;
  for (let at = start + 2; at < end; at += 2) {
    if (
      points[at] < points[first] ||
      (points[at] === points[first] && points[at + 1] < points[first + 1])
    )
      first = at;
  }
  turned.set(points.subarray(first, end));
  turned.set(points.subarray(start, first + 2), end - first);
}

/**
 * Adds to `kept`, from `filled` on, those points of a ring that keep it within `tolerance` of them all
 * (Douglas and Peucker). Returns how far that is then filled: no farther, if the ring collapses.
 */
function keepPoints(
  points: Float64Array,
  start: number,
  end: number,
  tolerance: number,
  filled: number,
): number {
  turnToLeftmost(points, start, end);
  let length = filled;
  const pending = [(end - start) >> 1];
  for (let from = 0; pending.length > 0;) {
    const to = pending[pending.length - 1];
    const split = to - from > 1 ? farthestBetween(turned, from, to, tolerance) : -1;
    if (split >= 0) {
      pending.push(split);
      continue;
    }
    kept[length++] = turned[2 * from];
    kept[length++] = turned[2 * from + 1];
    from = to;
    pending.pop();
  }
  return length - filled >= 6 ? length : filled;
}

/** Simplifies each ring, and leaves out those that collapse. */
export function simplifyRings(rings: readonly Ring[], tolerance: number): Ring[] {
  const simplified = rings.map((ring) => {
    makeRoom(ring.length);
    return kept.slice(0, keepPoints(ring, 0, ring.length, tolerance, 0));
  });
  return simplified.filter((ring) => ring.length > 0);
}

export function simplifyRegion({ points, ends }: Region, tolerance: number): Region {
  makeRoom(points.length);
  const keptEnds: number[] = [];
  let filled = 0;
  for (let ring = 0; ring < ends.length; ring++) {
    const before = filled;
    filled = keepPoints(points, 2 * startOf(ends, ring), 2 * ends[ring], tolerance, filled);
    if (filled > before) keptEnds.push(filled >> 1);
  }
  return { kind: 'region', points: kept.slice(0, filled), ends: new Uint32Array(keptEnds) };
}

/** Of the points of a line after `from` and up to `to`, those that keep it within `tolerance` of them all. */
export function pointsWorthKeeping(
  line: Float64Array,
  from: number,
  to: number,
  tolerance: number,
): number[] {
  const split = to - from > 1 ? farthestBetween(line, from, to, tolerance) : -1;
  return split < 0
    ? [to]
    : pointsWorthKeeping(line, from, split, tolerance).concat(
        pointsWorthKeeping(line, split, to, tolerance),
      );
}
