import { range, sum } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { formatCount } from '../../base/wording';
import { boxCenter, boxSize } from '../box';
import { checkCopies, transformMesh, translation } from '../transform';
import { joinMeshes, meshBox, vertexCount, type Mesh } from './mesh';

export interface Arrangement {
  readonly copies: number;
  /** As many as make the grid about square, if absent. */
  readonly columns?: number;
  readonly rows?: number;
  /** Between the boxes of neighbors. */
  readonly gap: number;
}

/** Stands copies of each mesh on z = 0, row by row, in cells that fit the largest. */
export function arrangeOnGrid(
  meshes: readonly Mesh[],
  { copies, gap, rows, ...given }: Arrangement,
): Mesh {
  const count = copies * meshes.length;
  const columns = given.columns ?? Math.ceil(rows ? count / rows : Math.sqrt(count));
  if (rows && rows * columns < count) {
    throw new InputError(
      `${formatCount(count, 'part')} do not fit a grid of ${columns} by ${rows}. Add columns or rows.`,
    );
  }
  checkCopies(copies, sum(meshes, vertexCount));

  const boxes = meshes.map(meshBox);
  const pitch = [0, 1].map((axis) => gap + Math.max(...boxes.map((box) => boxSize(box)[axis])));
  const placed = range(count).map((cell) => {
    const part = Math.floor(cell / copies);
    const [x, y] = boxCenter(boxes[part]);
    const shift = translation([
      (cell % columns) * pitch[0] - x,
      Math.floor(cell / columns) * pitch[1] - y,
      -boxes[part].min[2],
    ]);
    return transformMesh(meshes[part], shift);
  });
  return joinMeshes(placed);
}
