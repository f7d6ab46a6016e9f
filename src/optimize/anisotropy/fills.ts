// The areas and the patterns that print an outline as its model has it.

import { InputError } from '../../base/errors';
import { viewNamed, type GridValues } from '../../geometry/field/grid-field';
import { contourAt, sampleWithin } from '../../geometry/field/level-set';
import { gridBox } from '../../geometry/grid/grid';
import { offset, subtract, unite } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import { joinRegions, regionArea, type Region } from '../../geometry/plane/region';
import { solidOfDensity } from '../shape';
import { cellSide } from './outline';
import type { PrintedSpec } from './specs';

export interface Fill {
  readonly region: Region;
  readonly pattern: 'lines' | 'concentric' | 'triangles';
  readonly share: number;
  readonly angle: number;
  /** What each layer adds to that. Three directions in turn are as stiff every way. */
  readonly turn: number;
}

const ISOTROPIC = { pattern: 'lines', angle: 0, turn: 60 } as const;
const ALIGNED = { pattern: 'concentric', angle: 0, turn: 0 } as const;

/** In cells. A member that fades away can leave islands this small, which carry nothing. */
const CRUMB = 9;

function withoutCrumbs(region: Region, side: number): Region {
  const islands = islandsOf(region);
  const kept = islands.filter((island) => regionArea(island) >= CRUMB * side * side);
  return kept.length === islands.length || kept.length === 0 ? region : joinRegions(kept);
}

/** The design stands on the bed, and its distances are `scale` times too small. A crust is centered on the outline, in whole beads. */
export function fillsOf(
  design: GridValues,
  spec: PrintedSpec,
  scale: number,
  lineWidth: number,
): { fills: Fill[]; outline: Region } {
  const [{ grid, inside }, distances] = [design, viewNamed(design, 'distance')];
  if (!distances)
    throw new InputError('The design has no outline. Optimize it with Outline and Print Model.');
  const [box, side] = [gridBox(grid), cellSide(grid)];
  const within = (depth: number) => {
    const values = distances.map((distance, cell) =>
      inside[cell] ? 0.5 - (scale * distance + depth) / side : 0,
    );
    return contourAt(
      box.max[2] / 2,
      sampleWithin(solidOfDensity({ ...design, values }, 0.5), box, side / 3, () => 1),
    );
  };
  if (spec.model !== 'crust-pattern') {
    const region = withoutCrumbs(within(0), side);
    return {
      outline: region,
      fills: [
        spec.model === 'offset'
          ? { region, ...ALIGNED, share: spec.density }
          : { region, ...ISOTROPIC, share: 1 },
      ],
    };
  }

  const crust = lineWidth * Math.max(Math.round((spec.reach * side) / lineWidth), 1);
  const outline = withoutCrumbs(within(-crust / 2), side);
  // Where the part is held it has no crust, so there the infill reaches the edge.
  const core = unite(offset(outline, -crust, 'round'), within(crust));
  return {
    outline,
    fills: [
      {
        region: subtract(outline, core),
        ...(spec.crust === 'aligned' ? ALIGNED : ISOTROPIC),
        share: 1,
      },
      {
        region: core,
        pattern: spec.infill === 'rasters' ? 'lines' : 'triangles',
        share: spec.density,
        angle: spec.angle,
        turn: 0,
      },
    ],
  };
}
