// One line along a direction field, by the midpoint rule.

import { range } from '../../base/arrays';
import { dot3 } from '../../base/math';
import type { Box, Triple } from '../../geometry/box';
import {
  spaceSamplerOf,
  type DirectionField,
  type DirectionSampler,
} from '../../geometry/field/direction-field';
import { gridSampler } from '../../geometry/field/grid-field';
import { gridBox } from '../../geometry/grid/grid';
import type { Loom, Tow } from './loom';
import { distanceOf, movedAlong } from './vectors';

/** Where paths may go, and which way. */
export interface Ground {
  readonly box: Box;
  readonly directionAt: DirectionSampler;
  holds(from: Triple, to: Triple): boolean;
}

/** The cells of a solid design that are at least so dense. */
export function groundInSpace(
  field: Extract<DirectionField, { is: 'grid' }>,
  threshold: number,
): Ground {
  const box = gridBox(field.grid);
  const densityAt = gridSampler(field);
  return {
    box,
    directionAt: spaceSamplerOf(field),
    holds: (_, to) =>
      to.every((part, axis) => part >= box.min[axis] && part <= box.max[axis]) &&
      densityAt(...to) >= threshold,
  };
}

/** A path that is stopped tries shorter steps, to come up close to what stops it. */
const LAST_STEPS = [0.5, 0.25, 0.125];
/** Of the spacing: how far beside its start a path may arrive, and still close. */
const CLOSING_DRIFT = 0.1;

/** The field has no sense of its own, so each sample is turned to agree with the heading. */
function headingAt({ directionAt }: Ground, point: Triple, heading: Triple): Triple {
  const along = directionAt(point[0], point[1], point[2]);
  return dot3(along, heading) < 0 ? [-along[0], -along[1], -along[2]] : along;
}

class Arm {
  readonly points: Triple[];
  private place = 0;

  /** `before` is the first point of the other arm, and `sense` tells the places on the two apart. */
  constructor(
    private readonly ground: Ground,
    private readonly loom: Loom,
    seed: Triple,
    private heading: Triple,
    private readonly sense: number,
    private readonly before?: Triple,
  ) {
    this.points = [seed];
  }

  /** Gives whether it has closed into a loop. */
  grow(): boolean {
    const { step } = this.loom.rules;
    do if (this.close()) return true;
    while (this.advance(step));
    for (const share of LAST_STEPS) this.advance(share * step);
    return false;
  }

  private advance(length: number): boolean {
    const { ground, points } = this;
    const last = points[points.length - 1];
    const first = headingAt(ground, last, this.heading);
    const heading = headingAt(ground, movedAlong(last, first, length / 2), first);
    if (!this.goTo(movedAlong(last, heading, length))) return false;
    this.heading = heading;
    return true;
  }

  private goTo(next: Triple, lap?: number): boolean {
    const { ground, loom, points } = this;
    const last = points[points.length - 1];
    const place = this.place + distanceOf(last, next);
    if (
      !ground.holds(last, next) ||
      !loom.mayBend(points.at(-2) ?? this.before, last, next) ||
      !loom.extend(last, next, this.sense * place, lap)
    )
      return false;
    points.push(next);
    this.place = place;
    return true;
  }

  /** Goes the rest of the way, if its start lies just ahead along an arc. */
  private close(): boolean {
    const { points, loom, ground } = this;
    const { gap, step, spacing } = loom.rules;
    const [seed, last] = [points[0], points[points.length - 1]];
    const distance = distanceOf(last, seed);
    if (this.before || this.place < 4 * (gap + step) || distance > gap + 2 * step) return false;
    const chord = movedAlong(seed, last, -1);
    const heading = headingAt(ground, movedAlong(last, chord, 0.5), this.heading);
    if (
      distanceOf(movedAlong(last, heading, distance), seed) > CLOSING_DRIFT * spacing ||
      !loom.mayBend(last, seed, points[1])
    )
      return false;

    const [lap, count] = [this.place + distance, Math.ceil(distance / step)];
    if (!loom.mayBend(points.at(-2), last, seed)) return false;
    // A straight chord would cut inside the loop, and stop the next one.
    const bulge = movedAlong(
      headingAt(ground, last, heading),
      headingAt(ground, seed, heading),
      -1,
    );
    const arc = range(count + 1).map((end) => {
      const share = end / count;
      const onChord = movedAlong(last, chord, share);
      return end === count
        ? seed
        : movedAlong(onChord, bulge, (share * (1 - share) * distance) / 2);
    });
    for (let piece = 1; piece <= count; piece++) {
      const [from, to] = [arc[piece - 1], arc[piece]];
      if (
        !ground.holds(from, to) ||
        !loom.extend(from, to, this.place + (piece * distance) / count, lap)
      )
        return false;
    }
    points.push(...arc.slice(1));
    return true;
  }
}

/** Both ways from a seed, as far as there is room. The loom then waits to be told whether to keep it. */
export function traceFrom(seed: Triple, ground: Ground, loom: Loom): Tow {
  // A fixed sense makes the result the same for d and -d.
  const heading = headingAt(ground, seed, [1, 0.01, 0.0001]);
  const ahead = new Arm(ground, loom, seed, heading, 1);
  if (ahead.grow()) return ahead.points;
  const behind = new Arm(
    ground,
    loom,
    seed,
    movedAlong([0, 0, 0], heading, -1),
    -1,
    ahead.points[1] ?? movedAlong(seed, heading, loom.rules.step),
  );
  behind.grow();
  return [...behind.points.slice(1).toReversed(), ...ahead.points];
}
