import { boxCenter, byAxis, type Triple } from '../../geometry/box';
import { meshBox, type Mesh } from '../../geometry/mesh/mesh';
import { transformMesh, translation, turnToward } from '../../geometry/transform';

/** Turns a part so that a direction points up, and stands it where it stood. */
export function standAlong(mesh: Mesh, [x, y, z]: Triple): Mesh {
  if (x === 0 && y === 0 && z > 0) return mesh;
  // A turn the other way about the same axis brings the direction to +Z.
  const turned = transformMesh(mesh, turnToward([-x, -y, z]));
  const [before, after] = [mesh, turned]
    .map(meshBox)
    .map((box) => boxCenter(box).with(2, box.min[2]));
  return transformMesh(turned, translation(byAxis((axis) => before[axis] - after[axis])));
}
