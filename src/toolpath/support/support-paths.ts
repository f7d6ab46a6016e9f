import { intersect, offset, subtract, unite } from '../../geometry/clipper';
import { isOnBed } from '../../geometry/layers';
import { EMPTY_REGION, isEmptyRegion, type Region } from '../../geometry/region';
import { simplifyRegion } from '../../geometry/simplify';
import { centersWithin } from '../fill/fill';
import { laySparseLines } from '../fill/lines';
import { MovesBuilder, NO_MOVES, type Moves } from '../moves';
import { Role } from '../roles';
import { SUPPORT_TOLERANCE, type SupportJob, type SupportSettings } from './columns';

/** Dense enough to lay the part on, or to stick to the bed, and open enough to peel off. */
const INTERFACE_DENSITY = 0.7;

/**
 * A loop around each support, with lines that keep one direction so that they stack into walls.
 * The interface crosses them.
 */
export function planSupport(
  { layer, column, near, roofs }: SupportJob,
  { clearance, density, lineWidth: width }: SupportSettings,
): { moves: Moves; area: Region } {
  if (isEmptyRegion(column)) return { moves: NO_MOVES, area: column };
  const free = near.reduce(subtract, subtract(column, offset(layer.region, clearance)));
  const loops = offset(simplifyRegion(free, SUPPORT_TOLERANCE), -width / 2);
  const inside = offset(loops, -width / 2);
  const roof = intersect(inside, roofs.reduce(unite, EMPTY_REGION));

  const { z } = layer;
  const builder = new MovesBuilder();
  const bead = { role: Role.support, width };
  builder.addLoops(loops, z, bead);
  const share = isOnBed(layer) ? Math.max(INTERFACE_DENSITY, density / 100) : density / 100;
  laySparseLines(builder, centersWithin(subtract(inside, roof), width), width / share, {
    angle: 0,
    joined: true,
    z,
    bead,
  });
  laySparseLines(builder, centersWithin(roof, width), width / INTERFACE_DENSITY, {
    angle: 90,
    joined: true,
    z,
    bead: { role: Role.supportInterface, width },
  });
  return { moves: builder.finish(), area: offset(loops, width / 2) };
}
