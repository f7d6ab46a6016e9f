// Finds beads that have nothing under them, from the moves alone.

import { length2, shareNearest } from '../base/math';
import { HEIGHT_TOLERANCE, isOnBed } from '../geometry/layers/layers';
import { distanceBetween } from '../geometry/mesh/mesh';
import { MoveSquares } from './move-squares';
import { strokesOf, type MoveLayer, type Stroke } from './moves';
import { isSupport, laysBead, Role, ROLE_TRAITS, Stage, WIDEST_SUPPORT_GAP } from './roles';

export interface MidAirJob {
  readonly layer: MoveLayer;
  /** Those that end just under it, or a support's gap lower. Nothing is checked if this is absent. */
  readonly below?: readonly MoveLayer[];
}

/** In bead widths between center lines. Fill also holds by the wall that it is laid against. */
const WALL_REACH = 0.75;
const FILL_REACH = 1.1;

export function midAirJobs(layers: readonly MoveLayer[]): MidAirJob[] {
  return layers.map((layer, index) => {
    const floor = layer.z - layer.height;
    if (isOnBed(layer)) return { layer };
    let start = index;
    while (start > 0 && layers[start - 1].z > floor - WIDEST_SUPPORT_GAP) start--;
    return {
      layer,
      below: layers.slice(start, index).filter(({ z }) => z < layer.z - HEIGHT_TOLERANCE),
    };
  });
}

interface Footing {
  readonly points: Float64Array;
  readonly move: number;
  /** Whether there is a gap between, which only counts if one of the two beads is support. */
  readonly isAcrossGap: boolean;
  readonly isSupport: boolean;
}

function footingsUnder({ layer, below = [] }: MidAirJob, reach: number): MoveSquares<Footing> {
  const footings = new MoveSquares<Footing>(reach);
  for (const { z, moves } of below) {
    const { points, roles } = moves;
    const isAcrossGap = z < layer.z - layer.height - 0.01;
    for (let move = 1; move < roles.length; move++) {
      if (!laysBead(roles[move])) continue;
      footings.add(points, move, { points, move, isAcrossGap, isSupport: isSupport(roles[move]) });
    }
  }
  return footings;
}

function isHeld(
  footings: MoveSquares<Footing>,
  x: number,
  y: number,
  reach: number,
  role: number,
): boolean {
  return footings.around(x, y).some((footing) => {
    if (footing.isAcrossGap && !footing.isSupport && !isSupport(role)) return false;
    const { points } = footing;
    const from = 3 * footing.move - 3;
    const alongX = points[from + 3] - points[from];
    const alongY = points[from + 4] - points[from + 1];
    const share = shareNearest(x - points[from], y - points[from + 1], alongX, alongY);
    return (
      length2(points[from] + share * alongX - x, points[from + 1] + share * alongY - y) <= reach
    );
  });
}

/** A stretch of a stroke with nothing under it, from one move to another. */
interface Span {
  readonly first: number;
  last: number;
  length: number;
  looseEnds: number;
}

function spansOf(
  { moves }: MoveLayer,
  { first, last }: Stroke,
  footings: MoveSquares<Footing>,
  width: number,
): Span[] {
  const { points, roles } = moves;
  const spans: Span[] = [];
  let open: Span | undefined;
  for (let move = first + 1; move <= last; move++) {
    const reach = width * (ROLE_TRAITS[roles[move]].stage === Stage.fill ? FILL_REACH : WALL_REACH);
    const length = distanceBetween(points, move - 1, move);
    const steps = Math.ceil((2 * length) / width);
    for (let step = 0.5; step < steps; step++) {
      const x = points[3 * move - 3] + (step / steps) * (points[3 * move] - points[3 * move - 3]);
      const y =
        points[3 * move - 2] + (step / steps) * (points[3 * move + 1] - points[3 * move - 2]);
      if (isHeld(footings, x, y, reach, roles[move])) open = undefined;
      else {
        if (!open) {
          const isAtStart = move === first + 1 && step < 1;
          open = { first: move, last: move, length: 0, looseEnds: Number(isAtStart) };
          spans.push(open);
        }
        open.last = move;
        open.length += length / steps;
      }
    }
  }
  if (open) open.looseEnds++;
  return spans;
}

/** The width of most of a layer's beads, so that a few narrow ones are not held to a stricter test. */
function usualWidth({ moves: { widths } }: MoveLayer): number {
  const sorted = widths.filter((width) => width > 0).toSorted();
  return Math.max(sorted[sorted.length >> 1] ?? 0, 0.1);
}

/**
 * The layer's roles with mid-air marked, and its length. A span that is held at both ends may be as long
 * as `longestSpan`, and one with a loose end half as long. A wall or support that touches nothing always counts.
 */
export function findMidAir(
  job: MidAirJob,
  longestSpan: number,
): { roles: Uint8Array; length: number } {
  const { layer } = job;
  if (!job.below) return { roles: layer.moves.roles, length: 0 };
  const width = usualWidth(layer);
  const footings = footingsUnder(job, FILL_REACH * width);
  const roles = layer.moves.roles.slice();
  let length = 0;

  for (const stroke of strokesOf(layer.moves)) {
    const standsAlone = ROLE_TRAITS[roles[stroke.first + 1]].stage !== Stage.fill;
    for (const span of spansOf(layer, stroke, footings, width)) {
      const allowed =
        span.looseEnds === 2 && standsAlone ? 0 : longestSpan / (span.looseEnds > 0 ? 2 : 1);
      if (span.length <= allowed) continue;
      roles.fill(Role.midAir, span.first, span.last + 1);
      length += span.length;
    }
  }
  return { roles, length };
}
