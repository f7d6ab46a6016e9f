import { cosineOf, length3 } from '../base/math';
import { byAxis, type Triple } from '../geometry/box';
import { vertexAt } from '../geometry/mesh/mesh';
import { MovesBuilder, type Moves } from './moves';
import { laysBead, Role } from './roles';

export interface SplitSettings {
  /** In degrees: a sharper change of heading is a corner. */
  readonly angle: number;
  /** How far the nozzle runs on past a corner, and from how far back it comes in again. */
  readonly runOut: number;
}

function headingOf({ points }: Moves, move: number): Triple {
  const along = byAxis((axis) => points[3 * move + axis] - points[3 * move - 3 + axis]);
  const length = length3(...along);
  return byAxis((axis) => along[axis] / length);
}

/** Ends each stroke at its corners, so that a machine can turn with the flow off and lay at one speed. */
export function splitAtCorners(moves: Moves, { angle, runOut }: SplitSettings): Moves {
  const { points, roles } = moves;
  const straightest = cosineOf(angle);
  const builder = new MovesBuilder();

  for (let move = 0; move < roles.length; move++) {
    builder.copyMove(moves, move, move);
    if (move + 1 === roles.length || !laysBead(roles[move]) || !laysBead(roles[move + 1])) continue;
    const [inward, onward] = [headingOf(moves, move), headingOf(moves, move + 1)];
    const cosine = inward[0] * onward[0] + inward[1] * onward[1] + inward[2] * onward[2];
    // A move of no length has no heading, and makes no corner.
    if (Number.isNaN(cosine) || cosine >= straightest - 1e-9) continue;

    const [x, y, z] = vertexAt(points, move);
    if (runOut > 0) {
      builder.travelTo(x + runOut * inward[0], y + runOut * inward[1], z, Role.travel);
      builder.travelTo(x - runOut * onward[0], y - runOut * onward[1], z, Role.travel);
    }
    builder.travelTo(x, y, z, Role.travel);
  }
  return builder.finish();
}
