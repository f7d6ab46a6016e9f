import { InputError } from '../../base/errors';
import { direction } from '../../base/math';
import { byAxis } from '../../geometry/box';
import { headingOf, type Build } from '../../geometry/grid/builds';
import { gridBox, gridOver, type Grid } from '../../geometry/grid/grid';
import { layeringOf } from './courses';

const OVERHANGS = [10, 80];

/** Cells whose diagonal leans by an overhang. A plate keeps its columns, and a solid the cells of its layers. */
export function gridForAngle(grid: Grid, build: Build, overhang: number): Grid {
  if (overhang < OVERHANGS[0] || overhang > OVERHANGS[1])
    throw new InputError(
      `Cells can be shaped for an overhang from ${OVERHANGS.join('° to ')}°, and not for ${overhang}°.`,
    );
  const { axis } = headingOf(build, grid);
  const { sizes } = layeringOf(grid, build);
  const { sine, cosine } = direction(overhang);
  const [changed, size] =
    grid.dimensions === 2 && axis === 0
      ? [1, (sizes[2] * sine) / cosine]
      : [axis, (Math.max(...sizes.slice(0, grid.dimensions - 1)) * cosine) / sine];
  return gridOver(
    gridBox(grid),
    byAxis((some) => (some === changed ? size : grid.cell[some])),
    grid.dimensions,
  );
}
