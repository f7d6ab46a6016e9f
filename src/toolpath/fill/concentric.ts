import { offset } from '../../geometry/plane/clipper';
import { isEmptyRegion, ringsOf } from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { layVariableLoops } from '../walls/variable-loops';
import { thresholdOf } from './density';
import type { Pattern } from './pattern';

const RING_TOLERANCE = 0.005;

/** Loops ever farther inside the area. Solid ones vary in width, so as to leave no gap in the middle. */
export const layConcentric: Pattern = (builder, { centers, density, z, bead }) => {
  const isGraded = typeof density !== 'number';
  if (isGraded && density.greatest <= thresholdOf(0)) return;
  const spacing = isGraded ? bead.width : bead.width / density;
  // Each sparse ring stands for a band around it, and the first band begins at the edge of the area.
  const first = (spacing - bead.width) / 2;

  for (let ring = 0; ; ring++) {
    // Counting from 1 leaves the band beside the wall to the denser fills.
    const threshold = thresholdOf(ring + 1);
    if (isGraded && threshold >= density.greatest) continue;
    const loops = simplifyRegion(offset(centers, -first - ring * spacing), RING_TOLERANCE);
    if (isEmptyRegion(loops)) return;
    if (density === 1) layVariableLoops(builder, loops, z, bead);
    else if (!isGraded) builder.addLoops(loops, z, bead);
    else
      for (const points of ringsOf(loops))
        density.layWhereOver(builder, [...points, points[0], points[1]], threshold, z, bead);
  }
};
