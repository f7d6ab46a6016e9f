import { offset, uniteRings } from '../../geometry/plane/clipper';
import { ringArea, ringsOf, type Region } from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';

export interface AdhesionSettings {
  /** The brim's width. */
  readonly brim: number;
  /** The number of loops in the skirt, and how far it keeps from the brim or the part. */
  readonly skirt: number;
  readonly distance: number;
  readonly lineWidth: number;
}

const LOOP_TOLERANCE = 0.01;

function withoutHoles(regions: readonly Region[]): Region {
  return uniteRings(regions.flatMap(ringsOf).filter((ring) => ringArea(ring) > 0));
}

/** Loops around what stands on the bed. Its holes get none, since a brim there is hard to remove. */
export function planAdhesion(
  footprints: readonly Region[],
  z: number,
  { brim, skirt, distance, lineWidth: width }: AdhesionSettings,
): Moves {
  const footprint = withoutHoles(footprints);
  const around = (away: number) => simplifyRegion(offset(footprint, away, 'round'), LOOP_TOLERANCE);
  const builder = new MovesBuilder();

  const brimLoops = Math.round(brim / width);
  for (let loop = 0; loop < brimLoops; loop++)
    builder.addLoops(around((loop + 0.5) * width), z, { role: Role.brim, width });
  for (let loop = 0; loop < skirt; loop++) {
    const outline = withoutHoles([around(distance + (brimLoops + loop + 0.5) * width)]);
    builder.addLoops(outline, z, { role: Role.skirt, width });
  }
  return builder.finish();
}
