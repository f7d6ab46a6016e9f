// A wall around a core, as Wall and Core has them.

import { range } from '../../base/arrays';
import { angleOf, clamp, direction } from '../../base/math';
import { productOf, totalOf } from '../../base/numbers';
import { constantField } from '../../geometry/field';
import { cellCenter, type Grid } from '../../geometry/grid';
import type { Layer } from '../../geometry/layers';
import { isEmptyRegion } from '../../geometry/region';
import { momentsOf } from '../../geometry/tensors';
import { Track } from '../../geometry/track';
import { FiberLaw } from '../../mechanics/fiber-law';
import { homogenize, infillMaterial } from '../../mechanics/homogenize';
import type { Material } from '../../mechanics/material';
import type { Workspace } from '../../mechanics/solver/workspace';
import { centersWithin, planFill } from '../fill/fill';
import { joinMoves, MovesBuilder, type Moves } from '../moves';
import { Role } from '../roles';
import { planWalls } from '../walls/walls';
import { Strands, type Infill } from './strands';

export interface HybridSettings extends Infill {
  readonly wall: number;
  readonly lineWidth: number;
  readonly angle: number;
}

/** Along each side of a cell of the infill. */
const PIXELS = 48;
const VOID = 1e-6;

/** The beads of the wall are made a little wider or narrower, so that a whole number fills it. */
export function planHybrid(
  layer: Layer,
  { wall, lineWidth, angle, ...infill }: HybridSettings,
): Moves {
  const count = Math.max(Math.round(wall / lineWidth), 1);
  const { moves, inside } = planWalls(
    { layer },
    { count, lineWidth: wall / count, variable: true, corners: 'round' },
  );
  if (infill.pattern === 'lines')
    return joinMoves([
      moves,
      planFill(
        { ...layer, region: inside, number: 0 },
        {
          pattern: 'lines',
          density: constantField(100 * infill.fill),
          lineWidth,
          angle,
          turn: 0,
          joined: true,
        },
      ),
    ]);

  const builder = new MovesBuilder();
  const centers = centersWithin(inside, lineWidth);
  if (!isEmptyRegion(centers))
    new Strands(infill, lineWidth).lay(builder, centers, angle, layer.z, {
      role: Role.infill,
      width: lineWidth,
    });
  return joinMoves([moves, builder.finish()]);
}

/** An infill along X as one material. Each pixel of its cell has the direction of the nearest bead. */
export function homogenizeInfill(workspace: Workspace, infill: Infill, solid: Material): Material {
  const strands = new Strands(infill, 1);
  const grid: Grid = {
    dimensions: 2,
    counts: [PIXELS, PIXELS, 1],
    origin: [0, 0, 0],
    cell: [strands.period / PIXELS, (2 * strands.pitch) / PIXELS, 1],
  };
  const tracks = range(2).map((row) => new Track(Float64Array.from(strands.row(row, -1, 3))));
  const coverage = new Float64Array(PIXELS * PIXELS);
  const directions = new Float64Array(3 * PIXELS * PIXELS);
  for (const pixel of coverage.keys()) {
    const [x, y] = cellCenter(grid, pixel);
    const track = tracks[Number(y > strands.pitch)];
    const { place, distance } = track.nearest([x, y]);
    const [before, after] = [-0.01, 0.01].map((way) => track.pointAt(place + way));
    const { cosine, sine } = direction(angleOf(after[0] - before[0], after[1] - before[1]));
    coverage[pixel] = clamp(0.5 + (0.5 - distance) / grid.cell[1], 0, 1);
    directions.set([cosine, sine], 3 * pixel);
  }
  const shares = coverage.map((share) => Math.max(share, VOID));
  const channels = new FiberLaw(solid, 2)
    .stiffness(momentsOf(directions, 2))
    .map((entry) => productOf(entry, shares));
  return infillMaterial(
    solid,
    homogenize(workspace, grid, channels),
    totalOf(coverage) / coverage.length,
  );
}
