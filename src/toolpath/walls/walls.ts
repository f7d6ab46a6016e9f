import { sum } from '../../base/arrays';
import { formatNumber } from '../../base/wording';
import type { Layer, Level } from '../../geometry/layers/layers';
import { offset, subtract, type Corners } from '../../geometry/plane/clipper';
import { islandsOf } from '../../geometry/plane/islands';
import {
  EMPTY_REGION,
  isEmptyRegion,
  joinRegions,
  regionArea,
  regionPerimeter,
  type Region,
} from '../../geometry/plane/region';
import { simplifyRegion } from '../../geometry/plane/simplify';
import { MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';
import { markOverhangs } from './overhangs';
import { layThinWalls } from './thin-walls';
import { layVariableLoops } from './variable-loops';

export interface WallSettings {
  readonly count: number;
  readonly lineWidth: number;
  /** Whether beads change their width to fit narrow places. */
  readonly variable: boolean;
  readonly corners: Corners;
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

function inset(region: Region, distance: number, corners: Corners): Region {
  return simplifyRegion(offset(region, -distance, corners), INSET_TOLERANCE);
}

/** What a bead along the rings of `centerLine` neither covers nor encloses, if that is worth finding. */
function outOfReach(outline: Region, centerLine: Region, lineWidth: number): Region {
  const band = regionArea(outline) - regionArea(centerLine);
  // Where the band is just the perimeter times half a bead, nothing is lost and no offset is needed.
  const estimate = band - (regionPerimeter(centerLine) * lineWidth) / 2;
  if (Math.abs(estimate) < 2 * NEGLIGIBLE_AREA && !isEmptyRegion(centerLine)) return EMPTY_REGION;
  return subtract(outline, offset(centerLine, lineWidth / 2 + 2 * INSET_TOLERANCE));
}

function meanThickness(island: Region): number {
  return (2 * regionArea(island)) / regionPerimeter(island);
}

/** A region without the islands that are too small to get any bead. */
export function printableIslands(region: Region): Region {
  return joinRegions(
    islandsOf(region).filter((island) => meanThickness(island) >= THINNEST_ISLAND),
  );
}

/** A speck gets a loop of narrow beads that hold just its volume, so that no layer goes missing. */
function laySpeck(builder: MovesBuilder, island: Region, z: number, lineWidth: number): number {
  const area = regionArea(island);
  const thickness = meanThickness(island);
  const narrowLine = inset(island, thickness / 4, 'sharp');
  if (thickness < THINNEST_ISLAND || isEmptyRegion(narrowLine)) return 0;
  const width = Math.min(area / regionPerimeter(narrowLine), lineWidth);
  builder.addLoops(narrowLine, z, { role: Role.outerWall, width });
  return area;
}

function layLoops(
  builder: MovesBuilder,
  centerLine: Region,
  z: number,
  role: Role,
  settings: WallSettings,
): void {
  const bead = { role, width: settings.lineWidth };
  if (settings.variable) layVariableLoops(builder, centerLine, z, bead);
  else builder.addLoops(centerLine, z, bead);
}

/** Lays an island's outer wall and its thin walls, and returns the area that they miss. */
function layOuterWall(
  builder: MovesBuilder,
  island: Region,
  z: number,
  settings: WallSettings,
): number {
  const { lineWidth, variable, corners } = settings;
  const centerLine = inset(island, lineWidth / 2, corners);
  layLoops(builder, centerLine, z, Role.outerWall, settings);

  const slivers = outOfReach(island, centerLine, lineWidth);
  if (isEmptyRegion(slivers)) return 0;
  let covered = variable ? layThinWalls(builder, slivers, z, lineWidth) : 0;
  if (variable && covered === 0 && isEmptyRegion(centerLine))
    covered = laySpeck(builder, island, z, lineWidth);
  const lost = regionArea(slivers) - covered;
  return lost > NEGLIGIBLE_AREA ? lost : 0;
}

/** Each wall is inset from the outline itself: chained offsets would pile up points and errors. */
export function planWalls(
  { layer: { region, z }, below }: { layer: Layer; below?: Region },
  settings: WallSettings,
): LayerWalls {
  const { count, lineWidth, corners } = settings;
  const builder = new MovesBuilder();
  const islands = count > 0 ? islandsOf(region) : [];
  const lostArea = sum(islands, (island) => layOuterWall(builder, island, z, settings));

  for (let wall = 1; wall < count; wall++) {
    const centerLine = inset(region, (wall + 0.5) * lineWidth, corners);
    if (isEmptyRegion(centerLine)) break;
    layLoops(builder, centerLine, z, Role.innerWall, settings);
  }
  const moves = builder.finish();
  return {
    moves: below ? markOverhangs(moves, below) : moves,
    inside: offset(region, -count * lineWidth, corners),
    lostArea,
  };
}

export function lostVolume(levels: readonly Level[], walls: readonly LayerWalls[]): number {
  return walls.reduce((volume, { lostArea }, index) => volume + levels[index].height * lostArea, 0);
}

/** A warning for features that will be missing from the print. */
export function describeThinFeatures(
  levels: readonly Level[],
  walls: readonly LayerWalls[],
  lineWidth: number,
): string | undefined {
  const losses = levels.filter((_, index) => walls[index].lostArea > 0);
  const volume = lostVolume(levels, walls);
  if (volume < NEGLIGIBLE_VOLUME) return undefined;

  const [lowest, highest] = [losses[0], losses[losses.length - 1]].map(({ z }) => formatNumber(z));
  return (
    `${formatNumber(volume, 1)} mm³ of the part, between Z ${lowest} and ${highest}, is too thin ` +
    `for a ${formatNumber(lineWidth)} mm line and is left out. Use a narrower line to print it.`
  );
}
