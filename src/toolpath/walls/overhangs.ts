import type { Region } from '../../geometry/plane/region';
import { RegionIndex, type Crossing } from '../../geometry/plane/region-index';
import { beadOf, MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';

/** In mm. A shorter move goes by its middle, and is not cut where it leaves the layer below. */
const SHORTEST_CUT_MOVE = 1;

const NO_CROSSINGS: readonly Crossing[] = [];

/** A stretch of one move, by the shares of its length at which it begins and ends. */
interface Stretch {
  readonly move: number;
  readonly start: number;
  readonly end: number;
}

function addLooseStretches(
  points: Float64Array,
  move: number,
  below: RegionIndex,
  loose: Stretch[],
): void {
  const x = points[3 * move - 3];
  const y = points[3 * move - 2];
  const alongX = points[3 * move] - x;
  const alongY = points[3 * move + 1] - y;
  const isLong = Math.abs(alongX) + Math.abs(alongY) >= SHORTEST_CUT_MOVE;
  const crossings = isLong ? below.crossingsOf(x, y, x + alongX, y + alongY) : NO_CROSSINGS;

  for (let index = 0, start = 0; index <= crossings.length; index++) {
    const end = index < crossings.length ? crossings[index].share : 1;
    const middle = (start + end) / 2;
    if (end - start > 1e-6 && below.edgeAround(x + middle * alongX, y + middle * alongY) < 0)
      loose.push({ move, start, end });
    start = end;
  }
}

function looseStretches({ points, roles }: Moves, role: Role, below: RegionIndex): Stretch[] {
  const loose: Stretch[] = [];
  for (let move = 1; move < roles.length; move++)
    if (roles[move] === role) addLooseStretches(points, move, below, loose);
  return loose;
}

/** Marks the stretches of wall whose center line is off the layer below. */
export function markOverhangs(moves: Moves, regionBelow: Region): Moves {
  const below = new RegionIndex(regionBelow);
  const outer = looseStretches(moves, Role.outerWall, below);
  // What holds the outer walls all around holds those within them, but for a hole that closes over.
  if (outer.length === 0 && regionBelow.ends.length === 1) return moves;
  const loose = [...outer, ...looseStretches(moves, Role.innerWall, below)].toSorted(
    (first, second) => first.move - second.move,
  );
  if (loose.length === 0) return moves;

  const { points } = moves;
  const builder = new MovesBuilder();
  const layUpTo = (move: number, share: number, role: Role) => {
    const [x, y] = [0, 1].map(
      (axis) =>
        points[3 * move + axis] +
        (1 - share) * (points[3 * move - 3 + axis] - points[3 * move + axis]),
    );
    builder.layTo(x, y, points[3 * move + 2], { ...beadOf(moves, move), role });
  };
  for (let move = 0, next = 0; move < moves.roles.length; move++) {
    const role = moves.roles[move] as Role;
    let done = 0;
    for (; next < loose.length && loose[next].move === move; done = loose[next++].end) {
      if (loose[next].start > done + 1e-6) layUpTo(move, loose[next].start, role);
      layUpTo(
        move,
        loose[next].end > 1 - 1e-6 ? 1 : loose[next].end,
        role === Role.outerWall ? Role.outerOverhang : Role.innerOverhang,
      );
    }
    if (done <= 1 - 1e-6) builder.copyMove(moves, move, move);
  }
  return builder.finish();
}
