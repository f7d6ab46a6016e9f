import type { Field } from '../../geometry/field/field';
import type { Layer, Layers } from '../../geometry/layers/layers';
import { offset } from '../../geometry/plane/clipper';
import { isEmptyRegion, regionBox, type Region } from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { MovesBuilder, NO_MOVES, type Moves } from '../moves';
import { Role } from '../roles';
import { layConcentric } from './concentric';
import { DensityMap } from './density';
import { layGyroid } from './gyroid';
import { layHoneycomb } from './honeycomb';
import { laySolidLines } from './lines';
import { layGrid, layLines, layTriangles } from './straight';

export const PATTERNS = {
  lines: layLines,
  grid: layGrid,
  triangles: layTriangles,
  concentric: layConcentric,
  honeycomb: layHoneycomb,
  gyroid: layGyroid,
};

export type PatternName = keyof typeof PATTERNS;

export interface FillSettings {
  readonly pattern: PatternName;
  /** In percent. */
  readonly density: Field;
  readonly lineWidth: number;
  /** Degrees from the X axis on the first layer of the bed, and how much each layer adds. */
  readonly angle: number;
  readonly turn: number;
  readonly joined: boolean;
}

export interface NumberedLayer extends Layer {
  /** How many layers lie between it and the bed. */
  readonly number: number;
}

/** The boundary only guides the ends of hidden lines, so it may be coarser than a wall. */
const BOUNDARY_TOLERANCE = 0.02;
/** Below this share a pattern's cells would be larger than any bed. */
const LEAST_DENSITY = 1e-3;

export function numberLayers({ layers }: Layers): NumberedLayer[] {
  const first = layers.length > 0 ? Math.round(layers[0].z / layers[0].height) - 1 : 0;
  return layers.map(({ region, z, height }, index) => ({
    region,
    z,
    height,
    number: first + index,
  }));
}

/** Where the center of a bead may go, for the bead to stay in an area. */
export function centersWithin(area: Region, lineWidth: number): Region {
  return offset(simplifyRegion(area, BOUNDARY_TOLERANCE), -lineWidth / 2);
}

/** Fills a layer with beads that stay inside its region. At an even 100% it is lines, or concentric. */
export function planFill({ region, z, number }: NumberedLayer, settings: FillSettings): Moves {
  const { pattern, density: field, lineWidth: width, angle, turn, joined } = settings;
  const even = field.is === 'constant' ? Math.min(field.value / 100, 1) : undefined;
  if (isEmptyRegion(region) || (even ?? 1) < LEAST_DENSITY) return NO_MOVES;
  const centers = centersWithin(region, width);
  if (isEmptyRegion(centers)) return NO_MOVES;

  const builder = new MovesBuilder();
  const layerAngle = angle + turn * number;
  const bead = { role: even === 1 ? Role.solidFill : Role.infill, width };
  if (even === 1 && pattern !== 'concentric') {
    laySolidLines(builder, centers, { angle: layerAngle, joined, z, bead });
  } else {
    const density = even ?? new DensityMap(field, regionBox(region), z);
    PATTERNS[pattern](builder, {
      area: region,
      centers,
      z,
      bead,
      density,
      angle,
      layerAngle,
      joined,
    });
  }
  return builder.finish();
}
