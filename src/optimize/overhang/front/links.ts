// A node is updated from the outer faces of a ball of simplices around it. Those are worked out once, as in Alton and
// Mitchell, "An ordered upwind method with precomputed stencil and monotone node acceptance", and filed under each of their corners.

import { range } from '../../../base/arrays';
import { clamp } from '../../../base/math';
import { byAxis, type Triple } from '../../../geometry/box';
import { indicesOf, placesBy } from '../../../geometry/grid/grid';
import {
  describeEdge,
  describeTriangle,
  leastStepTime,
  nappesThrough,
  riseOf,
  stepTime,
  type Speed,
} from './local-update';

/**
 * Nodes are given relative to the one that is accepted. A pattern is a row of links; a link is LINK numbers, and then
 * its edges and its triangles.
 */
export interface Links {
  /** Where each node's pattern starts, and the last ends. With only one pattern, it is that of every node. */
  readonly starts: Int32Array;
  readonly data: Float64Array;
}

/** The node that is updated, the time of the step to it and its rise, and how many edges and triangles follow. */
export const LINK = 5;
/** The other end and its rise, the description, and the least time from the edge. */
export const EDGE = 12;
/** The two other corners and their rises, the sense, the description, and the least time from the triangle. */
export const TRIANGLE = 15;

/** The cosine within which an axis counts as that of the build; and the height of a ball, over that at which the cone is a cell wide. */
const UPRIGHT = 0.9;
const TALLNESS = 1.3;
const TALLEST = 5;

type Simplex = readonly number[];

function outerFaces(simplices: readonly Simplex[]): Simplex[] {
  const faces = new Map<string, Simplex>();
  for (const simplex of simplices) {
    for (const face of simplex.map((corner) =>
      simplex.filter((other) => other !== corner).toSorted((first, second) => first - second),
    ))
      if (!faces.delete(face.join())) faces.set(face.join(), face);
  }
  return [...faces.values()];
}

/** By corner of the balls' faces, its link to the node. */
function linksTo(
  node: number,
  balls: readonly (readonly Simplex[])[],
  placeOf: (node: number) => Triple,
  speed: Speed,
): Map<number, number[]> {
  const distinct = new Map(balls.flatMap(outerFaces).map((face) => [face.join(), face]));
  const faces = [...distinct.values()].filter((face) => !face.includes(node));
  const stepFrom = (corner: number) =>
    byAxis((axis) => placeOf(node)[axis] - placeOf(corner)[axis]);
  const linkFrom = (corner: number) => {
    const step = stepFrom(corner);
    const others = faces
      .filter((face) => face.includes(corner))
      .map((face) => face.filter((other) => other !== corner));
    const edges = [...new Set(others.flat())].map((end) => [
      end - corner,
      riseOf(speed, stepFrom(end)),
      ...describeEdge(speed, step, stepFrom(end)),
      leastStepTime(speed, [step, stepFrom(end)]),
    ]);
    const triangles = others
      .filter((pair) => pair.length === 2)
      .flatMap((pair) => {
        const [second, third] = pair.map(stepFrom);
        const common = [
          ...pair.map((other) => other - corner),
          riseOf(speed, second),
          riseOf(speed, third),
        ];
        return nappesThrough(speed, [step, second, third]).map((sense) => [
          ...common,
          sense,
          ...describeTriangle(speed, step, second, third),
          leastStepTime(speed, [step, second, third]),
        ]);
      });
    return [
      node - corner,
      stepTime(speed, step),
      riseOf(speed, step),
      edges.length,
      triangles.length,
      ...edges.flat(),
      ...triangles.flat(),
    ];
  };
  return new Map([...new Set(faces.flat())].map((corner) => [corner, linkFrom(corner)]));
}

function packed(patterns: readonly (readonly number[])[]): Links {
  const starts = new Int32Array(patterns.length + 1);
  patterns.forEach(({ length }, pattern) => (starts[pattern + 1] = starts[pattern] + length));
  return { starts, data: Float64Array.from(patterns.flat()) };
}

/** Each order of the axes, as a way along the edges of a cube to its far corner, spans one of its simplices. */
export function cubeSimplices(steps: readonly number[], from = 0): Simplex[] {
  if (steps.length === 0) return [[from]];
  return steps.flatMap((step, index) =>
    cubeSimplices(steps.toSpliced(index, 1), from + step).map((rest) => [from, ...rest]),
  );
}

/** How many cubes a lattice's ball reaches along each axis. A narrow cone needs a tall one, or its updates are held back. */
export function ballReach(spacing: Triple, dimensions: number, { build, lean }: Speed): Triple {
  return byAxis((axis) => {
    const width = Math.max(
      ...range(dimensions).map((other) => (other === axis ? 0 : spacing[other])),
    );
    return Math.abs(build[axis]) > UPRIGHT
      ? clamp(Math.round((TALLNESS * lean * width) / spacing[axis]), 1, TALLEST)
      : 1;
  });
}

/** For a lattice with a rim of that reach. The cubes about a node mirror each other, so that no side is favored. */
export function latticeLinks(strides: readonly number[], spacing: Triple, speed: Speed): Links {
  const reach = ballReach(spacing, strides.length, speed);
  const ballOf = (cubes: Triple) =>
    range(1 << strides.length).flatMap((octant) => {
      const signed = byAxis((axis) => (octant & (1 << axis) ? -1 : 1) * (strides[axis] ?? 0));
      return [...placesBy(cubes, signed)].flatMap((from) =>
        cubeSimplices(signed.slice(0, strides.length), from),
      );
    });
  const counts = byAxis((axis) => (axis < strides.length ? 2 * reach[axis] + 1 : 1));
  const nodes = placesBy(
    counts,
    byAxis((axis) => strides[axis] ?? 0),
  );
  const placeOf = (node: number) => {
    const indices = indicesOf(counts, nodes.indexOf(node + nodes[nodes.length >> 1]));
    return byAxis((axis) => (indices[axis] - (counts[axis] >> 1)) * spacing[axis]);
  };
  return packed([
    [...linksTo(0, [ballOf([1, 1, 1]), ballOf(reach)], placeOf, speed).values()].flat(),
  ]);
}

/** For any mesh of triangles or tetrahedra. A ball is all that touches the node's neighbors, since a few simplices make too sharp a one. */
export function meshLinks(
  places: readonly Triple[],
  simplices: readonly Simplex[],
  speed: Speed,
): Links {
  const [around, patterns] = [places.map((): Simplex[] => []), places.map((): number[] => [])];
  for (const simplex of simplices) for (const corner of simplex) around[corner].push(simplex);
  around.forEach((own, node) => {
    const ball = new Set([...new Set(own.flat())].flatMap((neighbor) => around[neighbor]));
    for (const [corner, link] of linksTo(node, [[...ball]], (some) => places[some], speed))
      patterns[corner].push(...link);
  });
  return packed(patterns);
}
