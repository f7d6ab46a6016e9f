import { sum } from '../base/arrays';
import { formatNumber } from '../base/wording';
import { offset } from '../geometry/clipper';
import { islandsOf } from '../geometry/islands';
import type { Layer, Level } from '../geometry/layers';
import { isEmptyRegion, regionArea, regionPerimeter, type Region } from '../geometry/region';
import { simplifyRegion } from '../geometry/simplify';
import { MovesBuilder, type Moves } from './moves';
import { Role } from './roles';

export interface WallSettings {
  readonly count: number;
  readonly lineWidth: number;
}

export interface LayerWalls {
  readonly moves: Moves;
  /** What the walls leave for skins and infill. */
  readonly inside: Region;
  /** The area that is too narrow for even one wall. */
  readonly lostArea: number;
}

/** An inset crowds points together where the outline curves inward; this thins them out again. */
const INSET_TOLERANCE = 0.003;
/** In mm², about a bead's own footprint. Corners alone lose less than this. */
const NEGLIGIBLE_AREA = 0.1;
/** In mm³. */
const NEGLIGIBLE_VOLUME = 0.5;
/** In mm. An island that is on average thinner than this is not printed. */
const THINNEST_ISLAND = 0.04;

function inset(region: Region, distance: number): Region {
  return simplifyRegion(offset(region, -distance), INSET_TOLERANCE);
}

/** The area of `outline` that a bead along the rings of `centerLine` neither covers nor encloses. */
function areaOutOfReach(outline: Region, centerLine: Region, lineWidth: number): number {
  const band = regionArea(outline) - regionArea(centerLine);
  // Where the band is just the perimeter times half a bead, nothing is lost and no offset is needed.
  const estimate = band - (regionPerimeter(centerLine) * lineWidth) / 2;
  if (Math.abs(estimate) < 2 * NEGLIGIBLE_AREA) return 0;

  const lost = regionArea(outline) - regionArea(offset(centerLine, lineWidth / 2));
  return lost > NEGLIGIBLE_AREA ? lost : 0;
}

/**
 * Lays an island's outer wall, and returns the area that it misses. An island with no room for a
 * full bead gets a loop of narrower ones that hold just its volume, so that no layer goes missing.
 */
function layOuterWall(builder: MovesBuilder, island: Region, z: number, lineWidth: number): number {
  const centerLine = inset(island, lineWidth / 2);
  if (!isEmptyRegion(centerLine)) {
    builder.addLoops(centerLine, z, { role: Role.outerWall, width: lineWidth });
    return areaOutOfReach(island, centerLine, lineWidth);
  }

  const area = regionArea(island);
  const thickness = (2 * area) / regionPerimeter(island);
  const narrowLine = inset(island, thickness / 4);
  if (thickness < THINNEST_ISLAND || isEmptyRegion(narrowLine)) return area;
  const width = Math.min(area / regionPerimeter(narrowLine), lineWidth);
  builder.addLoops(narrowLine, z, { role: Role.outerWall, width });
  return 0;
}

/** Each wall is inset from the outline itself: chained offsets would pile up points and errors. */
export function planWalls({ region, z }: Layer, { count, lineWidth }: WallSettings): LayerWalls {
  const builder = new MovesBuilder();
  const islands = count > 0 ? islandsOf(region) : [];
  const lostArea = sum(islands, (island) => layOuterWall(builder, island, z, lineWidth));

  for (let wall = 1; wall < count; wall++) {
    const centerLine = inset(region, (wall + 0.5) * lineWidth);
    if (isEmptyRegion(centerLine)) break;
    builder.addLoops(centerLine, z, { role: Role.innerWall, width: lineWidth });
  }
  return { moves: builder.finish(), inside: offset(region, -count * lineWidth), lostArea };
}

/** A warning for features that will be missing from the print. */
export function describeThinFeatures(
  levels: readonly Level[],
  walls: readonly LayerWalls[],
  lineWidth: number,
): string | undefined {
  const losses = levels
    .map(({ z, height }, index) => ({ z, volume: height * walls[index].lostArea }))
    .filter(({ volume }) => volume > 0);
  const volume = sum(losses, (loss) => loss.volume);
  if (volume < NEGLIGIBLE_VOLUME) return undefined;

  const [lowest, highest] = [losses[0], losses[losses.length - 1]].map(({ z }) => formatNumber(z));
  return (
    `${formatNumber(volume, 1)} mm³ of the part, between Z ${lowest} and ${highest}, is thinner ` +
    `than one ${formatNumber(lineWidth)} mm line and is left out. Use a narrower line to print it.`
  );
}
