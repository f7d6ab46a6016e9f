import { byAxis, type Triple } from '../box';
import { coneVolume, triangleCount, vertexAt, type Mesh } from './mesh';

export interface Moments {
  readonly volume: number;
  readonly center: Triple;
  /** Of the volume, about axes through the center along X, Y and Z, in mm⁵. */
  readonly inertia: Triple;
}

/** Sums the tetrahedra between each face and the first vertex. */
export function meshMoments(mesh: Mesh): Moments {
  const { positions, triangles } = mesh;
  const apex = vertexAt(positions, 0);
  const [first, second] = [new Float64Array(3), new Float64Array(3)];
  let volume = 0;

  for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
    const cone = coneVolume(mesh, triangle, 0);
    volume += cone;
    for (let axis = 0; axis < 3; axis++) {
      const a = positions[3 * triangles[3 * triangle] + axis] - apex[axis];
      const b = positions[3 * triangles[3 * triangle + 1] + axis] - apex[axis];
      const c = positions[3 * triangles[3 * triangle + 2] + axis] - apex[axis];
      first[axis] += (cone * (a + b + c)) / 4;
      second[axis] += (cone * (a * a + b * b + c * c + a * b + b * c + c * a)) / 10;
    }
  }
  const spread = byAxis((axis) => second[axis] - (first[axis] * first[axis]) / volume);
  return {
    volume,
    center: byAxis((axis) => apex[axis] + first[axis] / volume),
    inertia: byAxis((axis) => spread[(axis + 1) % 3] + spread[(axis + 2) % 3]),
  };
}
