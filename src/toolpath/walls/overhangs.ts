import type { Region } from '../../geometry/region';
import { RegionIndex } from '../../geometry/region-index';
import { beadOf, MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';

/** In mm. A shorter move goes by its middle, and is not cut where it leaves the layer below. */
const SHORTEST_CUT_MOVE = 1;

const OVERHANG_OF: Partial<Record<number, Role>> = {
  [Role.outerWall]: Role.outerOverhang,
  [Role.innerWall]: Role.innerOverhang,
};

/** The shares of a move, rising to 1, at which it passes on or off what is below. */
function cutsOf({ points }: Moves, move: number, below: RegionIndex): number[] {
  const at = 3 * move;
  const extent = Math.abs(points[at] - points[at - 3]) + Math.abs(points[at + 1] - points[at - 2]);
  if (extent < SHORTEST_CUT_MOVE) return [1];
  const crossings = below.crossingsOf(points[at - 3], points[at - 2], points[at], points[at + 1]);
  const cuts = crossings
    .map(({ share }) => share)
    .filter((share) => share > 1e-6 && share < 1 - 1e-6);
  cuts.push(1);
  return cuts;
}

/** Marks the stretches of wall whose center line is off the layer below. */
export function markOverhangs(moves: Moves, regionBelow: Region): Moves {
  const { points, roles } = moves;
  const below = new RegionIndex(regionBelow);
  const builder = new MovesBuilder();

  for (let move = 0; move < roles.length; move++) {
    const overhang = OVERHANG_OF[roles[move]];
    if (!overhang) {
      builder.copyMove(moves, move, move);
      continue;
    }
    const x = points[3 * move];
    const y = points[3 * move + 1];
    const backX = points[3 * move - 3] - x;
    const backY = points[3 * move - 2] - y;
    let start = 0;
    for (const end of cutsOf(moves, move, below)) {
      const middle = 1 - (start + end) / 2;
      const isHeld = below.contains(x + middle * backX, y + middle * backY);
      start = end;
      if (isHeld && end === 1) builder.copyMove(moves, move, move);
      else {
        const bead = beadOf(moves, move);
        builder.layTo(
          x + (1 - end) * backX,
          y + (1 - end) * backY,
          points[3 * move + 2],
          isHeld ? bead : { ...bead, role: overhang },
        );
      }
    }
  }
  return builder.finish();
}
