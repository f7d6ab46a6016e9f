// Runs of moves that one G2 or G3 can stand for.

import { length2 } from '../../base/math';
import type { Moves } from '../../toolpath/moves';

export interface Arc {
  /** The last move that it covers. */
  readonly last: number;
  readonly centerX: number;
  readonly centerY: number;
  readonly isClockwise: boolean;
}

/** In mm: how far a fitted arc may stray from the points and the lines that it replaces. */
const FIT_TOLERANCE = 0.02;
const FEWEST_FITTED_MOVES = 3;
/** In mm. Firmware works in single precision, which places a far center too coarsely. */
const LARGEST_RADIUS = 500;
/** In mm. Rounding could put the end of a shorter arc behind its start, which means a whole turn. */
const SHORTEST_CHORD = 0.1;
const SAME_CENTER = 1e-3;

/** The last move from `first` on that lays the same bead at the same speed and height. */
export function lastAlike(
  { points, roles, widths, materials }: Moves,
  speeds: Float32Array,
  first: number,
): number {
  const z = points[3 * first - 1];
  let next = first;
  while (
    next < roles.length &&
    points[3 * next + 2] === z &&
    roles[next] === roles[first] &&
    widths[next] === widths[first] &&
    speeds[next] === speeds[first] &&
    materials[next] === materials[first]
  )
    next++;
  return next - 1;
}

/** Positive if the way from point `from` to point `to` goes counterclockwise about a center. */
function turnAbout(
  points: Float64Array,
  centerX: number,
  centerY: number,
  from: number,
  to: number,
): number {
  return (
    (points[3 * from] - centerX) * (points[3 * to + 1] - centerY) -
    (points[3 * from + 1] - centerY) * (points[3 * to] - centerX)
  );
}

function chordOf(points: Float64Array, from: number, to: number): number {
  return length2(points[3 * to] - points[3 * from], points[3 * to + 1] - points[3 * from + 1]);
}

function centerOfMove(points: Float64Array, move: number, radius: number): [number, number] {
  const alongX = points[3 * move] - points[3 * move - 3];
  const alongY = points[3 * move + 1] - points[3 * move - 2];
  const across =
    Math.sign(radius) *
    Math.sqrt(Math.max((radius * radius) / (alongX * alongX + alongY * alongY) - 0.25, 0));
  return [
    points[3 * move] - alongX / 2 - across * alongY,
    points[3 * move + 1] - alongY / 2 + across * alongX,
  ];
}

/** The true arc that begins with move `first`. It is at most half a turn, so no arc ends where it starts. */
export function exactArc({ points, radii }: Moves, first: number, limit: number): Arc | undefined {
  const radius = radii?.[first];
  if (!radius || Math.abs(radius) > LARGEST_RADIUS || limit < first) return undefined;
  const [centerX, centerY] = centerOfMove(points, first, radius);

  let last = first;
  while (last < limit && radii[last + 1] === radius) {
    const isOnCircle =
      Math.abs(
        length2(points[3 * last + 3] - centerX, points[3 * last + 4] - centerY) - Math.abs(radius),
      ) < SAME_CENTER;
    if (
      !isOnCircle ||
      turnAbout(points, centerX, centerY, first - 1, last + 1) / radius < -SAME_CENTER
    )
      break;
    last++;
  }
  return chordOf(points, first - 1, last) >= SHORTEST_CHORD
    ? { last, centerX, centerY, isClockwise: radius < 0 }
    : undefined;
}

/** The arc through the ends and the middle of a run, if all of the run keeps to it. */
function arcThrough(points: Float64Array, first: number, last: number): Arc | undefined {
  const [start, middle] = [first - 1, (first + last) >> 1];
  const ax = points[3 * middle] - points[3 * start];
  const ay = points[3 * middle + 1] - points[3 * start + 1];
  const bx = points[3 * last] - points[3 * start];
  const by = points[3 * last + 1] - points[3 * start + 1];
  const turn = 2 * (ax * by - ay * bx);
  const toCenterX = (by * (ax * ax + ay * ay) - ay * (bx * bx + by * by)) / turn;
  const toCenterY = (ax * (bx * bx + by * by) - bx * (ax * ax + ay * ay)) / turn;
  const radius = length2(toCenterX, toCenterY);
  if (!(radius <= LARGEST_RADIUS)) return undefined;

  const [centerX, centerY] = [points[3 * start] + toCenterX, points[3 * start + 1] + toCenterY];
  for (let move = first, before = 0; move <= last; move++) {
    const off = length2(points[3 * move] - centerX, points[3 * move + 1] - centerY) - radius;
    const chord = chordOf(points, move - 1, move);
    const sag = (chord * chord) / (8 * radius) - Math.min(off, before);
    if (Math.abs(off) > FIT_TOLERANCE || sag > FIT_TOLERANCE) return undefined;
    const goesOn = turn * turnAbout(points, centerX, centerY, move - 1, move) > 0;
    if (!goesOn || turn * turnAbout(points, centerX, centerY, start, move) < 0) return undefined;
    before = off;
  }
  return { last, centerX, centerY, isClockwise: turn < 0 };
}

/** About the longest arc that fits the moves from `first` on, up to move `limit`. */
export function fittedArc({ points }: Moves, first: number, limit: number): Arc | undefined {
  let best: Arc | undefined;
  // The stride doubles while arcs fit, and then halves to close in on the end.
  for (
    let stride = FEWEST_FITTED_MOVES, isGrowing = true;
    stride > 0;
    stride = isGrowing ? 2 * stride : stride >> 1
  ) {
    const last = (best?.last ?? first - 1) + stride;
    const arc = last <= limit ? arcThrough(points, first, last) : undefined;
    if (!arc && !best) return undefined;
    best = arc ?? best;
    isGrowing &&= arc !== undefined;
  }
  return best && chordOf(points, first - 1, best.last) >= SHORTEST_CHORD ? best : undefined;
}
