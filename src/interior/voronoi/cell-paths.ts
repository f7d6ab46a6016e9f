import { offset } from '../../geometry/clipper';
import { isEmptyRegion, type Region } from '../../geometry/region';
import { RegionIndex } from '../../geometry/region-index';
import { simplifyRegion } from '../../geometry/simplify';
import { joinMoves, MovesBuilder, type Moves } from '../../toolpath/moves';
import { Role } from '../../toolpath/roles';
import { spliceLoops } from '../../toolpath/splice';
import { WallNetwork } from '../../toolpath/network/network';
import { layNetwork } from '../../toolpath/network/lay';
import { insetCells } from './cell-regions';
import type { CellLayer } from './cells';

export interface CellPathJob {
  readonly layer: CellLayer;
  /** Where the cells are printed. */
  readonly area: Region;
  readonly shell: Moves;
}

export interface CellPathSettings {
  readonly style: 'single' | 'continuous';
  readonly lineWidth: number;
}

/** The boundary only marks where walls end, and guides travel between those ends. */
const BOUNDARY_TOLERANCE = 0.03;

/** Each wall once. Walls run to the center of the bead around the area, which is one more junction. */
function singleWalls({ layer, area }: CellPathJob, lineWidth: number): Moves {
  const builder = new MovesBuilder(2 * layer.walls.sides.length);
  if (isEmptyRegion(area)) return builder.finish();

  const bounds = offset(simplifyRegion(area, BOUNDARY_TOLERANCE), lineWidth / 2);
  const index = new RegionIndex(bounds);
  const network = new WallNetwork(bounds);
  const addWall = network.addWall.bind(network);
  const { points } = layer.walls;
  for (let at = 0; at < points.length; at += 4) {
    index.clipSegment(points[at], points[at + 1], points[at + 2], points[at + 3], addWall);
  }
  layNetwork(builder, network, layer.z, { role: Role.infill, width: lineWidth });
  return builder.finish();
}

/** A loop inside each cell, so that every wall has two beads. */
function cellLoops({ layer, area }: CellPathJob, lineWidth: number): Moves {
  const builder = new MovesBuilder();
  for (const { region } of insetCells(layer, area, lineWidth / 2)) {
    builder.addLoops(region, layer.z, { role: Role.infill, width: lineWidth });
  }
  return builder.finish();
}

/** The shell and the cell walls of one layer. `breaks` counts strokes beyond one an island, if continuous. */
export function planCellPaths(
  job: CellPathJob,
  { style, lineWidth }: CellPathSettings,
): { moves: Moves; breaks: number } {
  if (style === 'single')
    return { moves: joinMoves([job.shell, singleWalls(job, lineWidth)]), breaks: 0 };
  return spliceLoops(
    joinMoves([job.shell, cellLoops(job, lineWidth)]),
    job.layer.region,
    lineWidth,
  );
}
