import { allFinite, concatenate } from '../../base/arrays';
import { length3 } from '../../base/math';
import { boxAround, type Box, type Triple } from '../box';

export interface Mesh {
  readonly kind: 'mesh';
  /** x, y, z of each vertex. */
  readonly positions: Float64Array;
  /** Three vertices a triangle, counterclockwise as seen from outside the material. */
  readonly triangles: Uint32Array;
  /** A `Mark` for each triangle, which the viewport shows as its color. */
  readonly marks?: Uint8Array;
}

export const Mark = { plain: 0, bad: 1, doubtful: 2, good: 3, cut: 4 } as const;

export function createMesh(positions: Float64Array, triangles: Uint32Array): Mesh {
  return { kind: 'mesh', positions, triangles };
}

export function triangleCount(mesh: Mesh): number {
  return mesh.triangles.length / 3;
}

export function vertexCount(mesh: Mesh): number {
  return mesh.positions.length / 3;
}

export function meshBox(mesh: Mesh): Box {
  return boxAround(mesh.positions);
}

export function vertexAt(positions: ArrayLike<number>, vertex: number): Triple {
  return [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
}

export function distanceBetween(positions: ArrayLike<number>, from: number, to: number): number {
  return length3(
    positions[3 * to] - positions[3 * from],
    positions[3 * to + 1] - positions[3 * from + 1],
    positions[3 * to + 2] - positions[3 * from + 2],
  );
}

/** The normal of the triangle on three vertices, as long as twice its area. */
export function areaNormal(positions: ArrayLike<number>, a: number, b: number, c: number): Triple {
  const abX = positions[3 * b] - positions[3 * a];
  const abY = positions[3 * b + 1] - positions[3 * a + 1];
  const abZ = positions[3 * b + 2] - positions[3 * a + 2];
  const acX = positions[3 * c] - positions[3 * a];
  const acY = positions[3 * c + 1] - positions[3 * a + 1];
  const acZ = positions[3 * c + 2] - positions[3 * a + 2];
  return [abY * acZ - abZ * acY, abZ * acX - abX * acZ, abX * acY - abY * acX];
}

export function triangleNormal({ positions, triangles }: Mesh, triangle: number): Triple {
  const corner = 3 * triangle;
  return areaNormal(positions, triangles[corner], triangles[corner + 1], triangles[corner + 2]);
}

export function triangleArea(mesh: Mesh, triangle: number): number {
  const normal = triangleNormal(mesh, triangle);
  return length3(normal[0], normal[1], normal[2]) / 2;
}

/** The signed volume between a triangle and a vertex. A nearby apex keeps far-off meshes precise. */
export function coneVolume(mesh: Mesh, triangle: number, apex: number): number {
  const { positions } = mesh;
  const normal = triangleNormal(mesh, triangle);
  const base = mesh.triangles[3 * triangle];
  const x = normal[0] * (positions[3 * base] - positions[3 * apex]);
  const y = normal[1] * (positions[3 * base + 1] - positions[3 * apex + 1]);
  const z = normal[2] * (positions[3 * base + 2] - positions[3 * apex + 2]);
  return (x + y + z) / 6;
}

/** The enclosed volume. Cavities count against it, and overlapping shells count twice. */
export function meshVolume(mesh: Mesh): number {
  let volume = 0;
  for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
    volume += coneVolume(mesh, triangle, 0);
  }
  return volume;
}

export function meshArea(mesh: Mesh): number {
  let area = 0;
  for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
    area += triangleArea(mesh, triangle);
  }
  return area;
}

/** Reverses one triangle in place. */
export function flipTriangle(triangles: Uint32Array, triangle: number): void {
  const second = triangles[3 * triangle + 1];
  triangles[3 * triangle + 1] = triangles[3 * triangle + 2];
  triangles[3 * triangle + 2] = second;
}

export function flipMesh(mesh: Mesh): Mesh {
  const triangles = mesh.triangles.slice();
  for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
    flipTriangle(triangles, triangle);
  }
  return createMesh(mesh.positions, triangles);
}

/** Puts meshes into one, as separate shells. */
export function joinMeshes(meshes: readonly Mesh[]): Mesh {
  if (meshes.length === 1) return meshes[0];
  let firstVertex = 0;
  const triangles = meshes.map((mesh) => {
    const shifted = mesh.triangles.map((vertex) => vertex + firstVertex);
    firstVertex += vertexCount(mesh);
    return shifted;
  });
  const positions = meshes.map((mesh) => mesh.positions);
  return createMesh(concatenate(Float64Array, positions), concatenate(Uint32Array, triangles));
}

/** What is wrong with the data, if anything. */
export function meshFault(mesh: Mesh): string | undefined {
  if (mesh.positions.length % 3 || mesh.triangles.length % 3) return 'has an incomplete triple';
  if (!allFinite(mesh.positions)) return 'has a coordinate that is not a finite number';

  const count = vertexCount(mesh);
  const { triangles } = mesh;
  for (let corner = 0; corner < triangles.length; corner++) {
    if (triangles[corner] >= count) return 'has a face on a vertex that does not exist';
  }
  return undefined;
}
