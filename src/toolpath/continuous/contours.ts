import { offset } from '../../geometry/plane/clipper';
import { regionFromRings, ringsOf, type Region } from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { closeRing, Track } from '../../geometry/plane/track';

export interface Lanes {
  readonly lineWidth: number;
  /** Between the middles of neighboring beads. */
  readonly spacing: number;
}

/** In beads: how far a contour may stray, to save points. */
const TOLERANCE = 0.02;
const OUTLINE_TOLERANCE = 0.01;
/** In spacings. A shorter contour has no room for a way in and a way out. */
export const SHORTEST_CONTOUR = 1.5;

/** Where the middle of a bead may go. */
export function centersOf(region: Region, lineWidth: number): Region {
  return simplifyRegion(offset(region, -lineWidth / 2, 'round'), OUTLINE_TOLERANCE * lineWidth);
}

/** By depth, the outlines of an area and its offsets. Each has the inside on its left. */
export function contoursOf(area: Region, { lineWidth, spacing }: Lanes): Track[][] {
  const depths: Track[][] = [];
  for (let rings = ringsOf(area); ;) {
    const tracks = rings.map((ring) => new Track(closeRing(ring)));
    const kept =
      depths.length === 0
        ? tracks
        : tracks.filter(({ length }) => length > SHORTEST_CONTOUR * spacing);
    if (kept.length === 0) return depths;
    depths.push(kept);
    rings = ringsOf(
      simplifyRegion(offset(regionFromRings(rings), -spacing, 'round'), TOLERANCE * lineWidth),
    );
  }
}
