import { clamp } from '../../base/math';
import { boxSize, byAxis, type Triple } from '../../geometry/box';
import type { Sampler } from '../../geometry/field/field';
import { gridSampler } from '../../geometry/field/grid-field';
import { gridBox, type Grid } from '../../geometry/grid/grid';
import { smallestCell } from '../shape';
import type { Sequence } from './sequence';

/** A design as it stands on the bed about a point, scaled. A plate stands on its edge, with its Y upward. */
export function standPart(
  { design, times, threshold }: Sequence,
  scale: number,
  [middleX, middleY]: readonly number[],
) {
  const { grid } = design;
  const axes: Triple = grid.dimensions === 2 ? [0, 2, 1] : [0, 1, 2];
  const size = byAxis((axis) => scale * boxSize(gridBox(grid))[axes[axis]]);
  const min: Triple = [middleX - size[0] / 2, middleY - size[1] / 2, 0];
  const moved =
    (sample: Sampler): Sampler =>
    (...point) =>
      sample(
        ...byAxis((axis) => grid.origin[axis] + (point[axes[axis]] - min[axes[axis]]) / scale),
      );
  const densityAt = gridSampler(design);
  return {
    box: { min, max: byAxis((axis) => min[axis] + size[axis]) },
    solidAt: moved((x, y, z) => threshold - densityAt(x, y, z)),
    timeAt: moved(slopedOutward(gridSampler({ grid, values: times }), grid)),
    step: scale * smallestCell(design),
  };
}

/** A sampler is level past the outermost centers, which would leave the first layers out. This one goes on sloping. */
function slopedOutward(sample: Sampler, grid: Grid): Sampler {
  return (...point) => {
    const within = byAxis((axis) =>
      clamp(
        point[axis],
        grid.origin[axis] + grid.cell[axis] / 2,
        grid.origin[axis] + (grid.counts[axis] - 0.5) * grid.cell[axis],
      ),
    );
    return 2 * sample(...within) - sample(...byAxis((axis) => 2 * within[axis] - point[axis]));
  };
}
