// Points at which material would begin in mid-air.

import { groupBy, range, sum } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { angleOf, length3 } from '../../base/math';
import { nextCorner, triangleOf } from './edges';
import { createMesh, triangleNormal, vertexCount, type Mesh } from './mesh';

/** In mm. Vertices that differ by less are level. */
const LEVEL = 1e-4;
const SLOPE = 0.005;
const MOST_LIFTS = 12;

/** How far a face looks up, times its angle at a corner. Summed around a vertex, it tells a tip from a pit. */
function upwardAt(mesh: Mesh, corner: number): number {
  const { positions, triangles } = mesh;
  const [at, next, last] = [corner, nextCorner(corner), nextCorner(nextCorner(corner))].map(
    (one) => 3 * triangles[one],
  );
  const normal = triangleNormal(mesh, triangleOf(corner));
  let dot = 0;
  for (let axis = 0; axis < 3; axis++)
    dot +=
      (positions[next + axis] - positions[at + axis]) *
      (positions[last + axis] - positions[at + axis]);
  const size = length3(...normal);
  return size > 0 ? (angleOf(dot, size) * normal[2]) / size : 0;
}

/** Level vertices that are joined, with nothing lower beside them: a tip of material, or a pit in it. */
interface LowPlace {
  readonly vertices: readonly number[];
  /** Those of them at which the surface faces down. */
  readonly overhung: readonly number[];
  readonly isTip: boolean;
  /** The height of the lowest vertex beside them. */
  readonly above: number;
}

function findLowPlaces(mesh: Mesh): LowPlace[] {
  const { positions, triangles } = mesh;
  const riseAt = (corner: number) =>
    positions[3 * triangles[nextCorner(corner)] + 2] - positions[3 * triangles[corner] + 2];
  const plateaus = new DisjointSets(vertexCount(mesh));
  triangles.forEach((vertex, corner) => {
    if (Math.abs(riseAt(corner)) <= LEVEL) plateaus.join(vertex, triangles[nextCorner(corner)]);
  });

  const leastRise = new Float64Array(vertexCount(mesh)).fill(Infinity);
  triangles.forEach((vertex, corner) => {
    const plateau = plateaus.find(vertex);
    const rise = riseAt(corner);
    if (Math.abs(rise) > LEVEL) leastRise[plateau] = Math.min(leastRise[plateau], rise);
  });

  const upward = new Float64Array(vertexCount(mesh));
  triangles.forEach((vertex, corner) => {
    if (leastRise[plateaus.find(vertex)] > 0) upward[vertex] += upwardAt(mesh, corner);
  });
  const lowest = range(vertexCount(mesh)).filter((vertex) => leastRise[plateaus.find(vertex)] > 0);
  return groupBy(lowest, (vertex) => plateaus.find(vertex)).map((vertices) => ({
    vertices,
    overhung: vertices.filter((vertex) => upward[vertex] < 0),
    isTip: sum(vertices, (vertex) => upward[vertex]) < 0,
    above: positions[3 * vertices[0] + 2] + leastRise[plateaus.find(vertices[0])],
  }));
}

/** A vertex of each lowest place that faces down, the foot of a part included. */
export function findTips(mesh: Mesh): number[] {
  return findLowPlaces(mesh).flatMap(({ vertices, isTip }) => (isTip ? vertices[0] : []));
}

/**
 * Takes the tips off the roof of a cavity. The sharp corner of a floor under a leaning wall looks like one
 * to a check that goes vertex by vertex, so it is made to slope. Gives nothing if that does not end.
 */
export function liftTips(cavity: Mesh): Mesh | undefined {
  const mesh = createMesh(cavity.positions.slice(), cavity.triangles);
  for (let lift = 0; lift < MOST_LIFTS; lift++) {
    const places = findLowPlaces(mesh).filter(({ overhung }) => overhung.length > 0);
    if (places.length === 0) return mesh;
    for (const { vertices, overhung, above } of places) {
      for (const vertex of overhung)
        mesh.positions[3 * vertex + 2] =
          overhung.length < vertices.length ? mesh.positions[3 * vertex + 2] + SLOPE : above;
    }
  }
  return undefined;
}
