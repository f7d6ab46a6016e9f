// Lays beads along relaxed paths, in as few moves as keep their shape and their widths.

import { clamp } from '../../base/math';
import { pointsWorthKeeping } from '../../geometry/plane/simplify';
import { MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';
import type { Lanes } from './contours';
import type { RelaxedPaths } from './relax';
import { SAFE_SHARE, type Survey } from './survey';

export interface BeadSettings extends Lanes {
  /** Whether beads widen and narrow with the room that they have. */
  readonly variable: boolean;
}

/** In beads. A move may stand for pieces whose widths differ by `WIDTH_RANGE`, so that it can be long. */
const NARROWEST = 0.5;
const WIDEST = 1.5;
const WIDTH_RANGE = 0.1;
const WIDTH_STEP = 0.01;
const TOLERANCE = 0.025;

/** Halfway to the bead on each side, but never past the edge of the region. */
function roomAt({ pieces, gaps, depths, count }: Survey, point: number, lineWidth: number): number {
  let room = 0;
  for (let slot = 2 * point; slot < 2 * point + 2; slot++) {
    if (pieces[slot] < 0) room += lineWidth / 2;
    else room += pieces[slot] < count ? gaps[slot] / 2 : gaps[slot];
  }
  return Math.min(room, 2 * depths[point]);
}

/**
 * Where the outline has only itself for a neighbor, no other bead can fill the gap. So both sides move in by
 * a quarter of it, and can then be wider. The survey is kept true as far as widths go.
 */
function closeThinWalls({ survey, isOutline }: RelaxedPaths, lineWidth: number): void {
  const { pieces, gaps, depths, clearances, count } = survey;
  const { points } = survey.lines;
  const shifts: { slot: number; shift: number; x: number; y: number }[] = [];
  for (let slot = 0; slot < 2 * count; slot++) {
    const facesOutline = isOutline[pieces[slot]] && isOutline[pieces[slot] + 1];
    if (
      !isOutline[slot >> 1] ||
      !facesOutline ||
      pieces[slot ^ 1] < count ||
      gaps[slot] <= lineWidth
    )
      continue;
    const shift = Math.min(
      (Math.min(gaps[slot], 2 * lineWidth) - lineWidth) / 4,
      SAFE_SHARE * clearances[slot >> 1],
    );
    shifts.push({
      slot,
      shift,
      x: survey.away(slot, 0) / gaps[slot],
      y: survey.away(slot, 1) / gaps[slot],
    });
  }
  for (const { slot, shift, x, y } of shifts) {
    points[slot & ~1] += shift * x;
    points[slot | 1] += shift * y;
    depths[slot >> 1] += shift;
    gaps[slot ^ 1] += shift;
    gaps[slot] -= 2 * shift;
  }
}

/** By piece, in beads. */
function widthsOf(survey: Survey, lineWidth: number): Float64Array {
  const widths = new Float64Array(survey.count);
  for (let point = 0; point < widths.length; point++)
    widths[point] = clamp(roomAt(survey, point, lineWidth) / lineWidth, NARROWEST, WIDEST);
  for (let piece = 0; piece + 1 < widths.length; piece++) {
    const depth = Math.min(survey.depths[piece], survey.depths[piece + 1]);
    widths[piece] = clamp(
      (2 * depth) / lineWidth,
      NARROWEST,
      (widths[piece] + widths[piece + 1]) / 2,
    );
  }
  return widths;
}

/** The pieces from one on that can be laid as the same bead: the point at which they end, and their mean width. */
function runFrom(
  { survey, isOutline }: RelaxedPaths,
  widths: Float64Array,
  from: number,
  last: number,
  tolerance: number,
) {
  const isEdge = (piece: number) => isOutline[piece] & isOutline[piece + 1];
  let [least, most, total] = [widths[from], widths[from], widths[from]];
  let to = from + 1;
  // Where lines nearly touch, leaving a point out could make them cross.
  while (to < last && survey.clearances[to] > 3 * tolerance && isEdge(to) === isEdge(from)) {
    least = Math.min(least, widths[to]);
    most = Math.max(most, widths[to]);
    if (most - least > (isEdge(from) ? WIDTH_RANGE / 2 : WIDTH_RANGE)) break;
    total += widths[to++];
  }
  return {
    to,
    isEdge: isEdge(from),
    beads: WIDTH_STEP * Math.round(total / (to - from) / WIDTH_STEP),
  };
}

export function layBeads(
  paths: RelaxedPaths,
  z: number,
  { lineWidth, spacing, variable }: BeadSettings,
): Moves {
  const { survey } = paths;
  const { points, starts } = survey.lines;
  const [isSolid, tolerance] = [spacing <= lineWidth, TOLERANCE * lineWidth];
  if (variable && isSolid) closeThinWalls(paths, lineWidth);
  const widths =
    variable && isSolid ? widthsOf(survey, lineWidth) : new Float64Array(survey.count).fill(1);
  const fill = isSolid ? Role.solidFill : Role.infill;

  const builder = new MovesBuilder();
  for (let line = 0; starts[line] < survey.count; line++) {
    builder.travelTo(points[2 * starts[line]], points[2 * starts[line] + 1], z);
    for (let from = starts[line], last = starts[line + 1] - 1; from < last;) {
      const { to, isEdge, beads } = runFrom(paths, widths, from, last, tolerance);
      const bead = { role: isEdge ? Role.outerWall : fill, width: beads * lineWidth };
      for (const point of pointsWorthKeeping(points, from, to, tolerance))
        builder.layTo(points[2 * point], points[2 * point + 1], z, bead);
      from = to;
    }
  }
  return builder.finish();
}
