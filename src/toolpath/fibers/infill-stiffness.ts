import { range } from '../../base/arrays';
import { angleOf, clamp, direction } from '../../base/math';
import { productOf, totalOf } from '../../base/numbers';
import { cellCenter, type Grid } from '../../geometry/grid/grid';
import { momentsOf } from '../../geometry/grid/tensors';
import { Track } from '../../geometry/plane/track';
import { FiberLaw } from '../../mechanics/fiber-law';
import { homogenize, infillMaterial } from '../../mechanics/homogenize';
import type { Material } from '../../mechanics/material';
import type { Workspace } from '../../mechanics/solver/workspace';
import { Strands, type Infill } from './strands';

/** Along each side of a cell of the infill. */
const PIXELS = 48;
const VOID = 1e-6;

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
