// Where a loop begins and ends. On an outer wall that leaves a mark.

import { length2, modulo } from '../../base/math';
import type { Moves, Stroke } from '../moves';
import { isOverhang } from '../roles';
import type { Place } from './tour';

export const SEAMS = ['corner', 'nearest', 'rear', 'scattered'] as const;
export type Seam = (typeof SEAMS)[number];

// What each is worth, in mm of travel.
const RIGHT_ANGLE_WORTH = 15;
const OVERHANG_COST = 40;
/** A seam hides better in a groove than on a ridge. */
const GROOVE_FACTOR = 1.5;
/** The cosine of the gentlest turn that counts as a corner. */
const CORNER_COSINE = 0.85;
/** Leaning the rear a little settles which end of a straight back wins, the same in every layer. */
const REAR_LEAN = 0.05;
const GOLDEN_SHARE = 0.618_033_988_749_895;

function cornerWorth({ points }: Moves, { first, last }: Stroke, point: number): number {
  const at = 3 * point;
  const before = 3 * (point > first ? point - 1 : last - 1);
  const inX = points[at] - points[before];
  const inY = points[at + 1] - points[before + 1];
  const outX = points[at + 3] - points[at];
  const outY = points[at + 4] - points[at + 1];
  const cosine =
    (inX * outX + inY * outY) / Math.sqrt((inX * inX + inY * inY) * (outX * outX + outY * outY));
  if (!(cosine < CORNER_COSINE)) return 0;
  // The material is on the left, so a turn to the right is a groove.
  return (
    RIGHT_ANGLE_WORTH * (1 - Math.max(cosine, 0)) * (inX * outY < inY * outX ? GROOVE_FACTOR : 1)
  );
}

/** The point at which to open a loop, coming from one place and perhaps going on to another. */
export function chooseSeam(
  moves: Moves,
  loop: Stroke,
  seam: Seam,
  from: Place,
  onward?: Place,
): number {
  const { points, roles } = moves;
  const { first, last } = loop;
  // The golden ratio spreads successive heights most evenly around the loop.
  const wanted =
    first + (last - first) * modulo(Math.round(1000 * points[3 * first + 2]) * GOLDEN_SHARE, 1);

  let best = first;
  let least = Infinity;
  for (let point = first; point < last; point++) {
    const x = points[3 * point];
    const y = points[3 * point + 1];
    let cost = isOverhang(roles[point + 1]) && seam !== 'rear' ? OVERHANG_COST : 0;
    if (seam === 'rear') cost -= y + REAR_LEAN * x;
    else if (seam === 'scattered') cost += Math.abs(point - wanted);
    else
      cost += length2(x - from.x, y - from.y) + (onward ? length2(x - onward.x, y - onward.y) : 0);
    if (seam === 'corner') cost -= cornerWorth(moves, loop, point);
    if (cost >= least) continue;
    least = cost;
    best = point;
  }
  return best;
}
