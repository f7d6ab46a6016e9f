import { length3 } from '../../base/math';
import { boxCenter, boxDiagonal, byAxis, type Triple } from '../box';
import { inSequence, transformMesh, translation, turnToward } from '../transform';
import { combineMeshes } from './boolean';
import { Mark, meshBox, triangleCount, vertexAt, type Mesh } from './mesh';
import { boxMesh } from './primitives';

/** In mm. The boolean works in single precision. */
const IN_PLANE = 1e-3;

/** Takes off what is beyond every one of some planes through a point, and marks the faces that this makes. */
export async function cutAway(
  mesh: Mesh,
  normals: readonly Triple[],
  shift: Triple,
): Promise<Mesh> {
  const box = meshBox(mesh);
  const origin = byAxis((axis) => boxCenter(box)[axis] + shift[axis]);
  // A cube stands for what is beyond each plane, and must reach the mesh however far the point is.
  const side = boxDiagonal(box) + Math.max(boxDiagonal(box), 2 * length3(...shift));
  const turns = normals.map(turnToward);
  const [first, ...others] = turns.map((turn) =>
    transformMesh(boxMesh([side, side, side]), inSequence(turn, translation(origin))),
  );
  if (turns.length === 0) return mesh;
  const cut = await combineMeshes('difference', mesh, [
    await combineMeshes('intersection', first, others),
  ]);

  const isOn = (turn: readonly number[], vertex: number) =>
    Math.abs(
      vertexAt(cut.positions, vertex).reduce(
        (height, part, axis) => height + (part - origin[axis]) * turn[6 + axis],
        0,
      ),
    ) < IN_PLANE;
  const marks = new Uint8Array(triangleCount(cut)).map((_, triangle) => {
    const corners = cut.triangles.subarray(3 * triangle, 3 * triangle + 3);
    return turns.some((turn) => corners.every((vertex) => isOn(turn, vertex)))
      ? Mark.cut
      : Mark.plain;
  });
  return { ...cut, marks };
}
