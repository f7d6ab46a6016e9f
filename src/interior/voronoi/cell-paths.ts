import type { Region } from '../../geometry/plane/region';
import { spliceLoops } from '../../toolpath/continuous/splice';
import { joinMoves, MovesBuilder, type Moves } from '../../toolpath/moves';
import { layWalls } from '../../toolpath/network/lay';
import { Role } from '../../toolpath/roles';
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

function singleWalls({ layer, area }: CellPathJob, lineWidth: number): Moves {
  const builder = new MovesBuilder();
  layWalls(builder, layer.walls.points, area, layer.z, { role: Role.infill, width: lineWidth });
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
