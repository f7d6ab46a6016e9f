import { isOnBed } from '../../geometry/layers/layers';
import { intersect, offset, subtract, unite } from '../../geometry/plane/clipper';
import { isEmptyRegion, type Region } from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { centersWithin } from '../fill/fill';
import { laySparseLines } from '../fill/lines';
import { MovesBuilder, NO_MOVES, type Moves } from '../moves';
import { Role } from '../roles';
import { SUPPORT_TOLERANCE, type SupportJob, type SupportSettings } from './columns';

/** In mm. A column is the union of many overhangs, and would shake the printer with their scallops. */
const ROUGHNESS = 0.12;
/** Dense enough to lay the part on, or to stick to the bed, and open enough to peel off. */
const INTERFACE_DENSITY = 0.7;

/**
 * A loop around each support, with lines that keep one direction so that they stack into walls.
 * The interface crosses them.
 */
export function planSupport(
  { layer, column, near, roofs, pads }: SupportJob,
  { clearance, density, lineWidth: width }: SupportSettings,
): { moves: Moves; area: Region } {
  if (isEmptyRegion(column) && isEmptyRegion(pads)) return { moves: NO_MOVES, area: column };
  const apart = near.reduce(subtract, simplifyRegion(column, ROUGHNESS));
  const free = subtract(unite(apart, pads), offset(layer.region, clearance));
  const loops = offset(simplifyRegion(free, SUPPORT_TOLERANCE), -width / 2);
  const inside = offset(loops, -width / 2);
  const roof = intersect(inside, simplifyRegion(roofs.reduce(unite, pads), ROUGHNESS));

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
