// Plane geometry by brute force, to check the kernels against.

import * as fc from 'fast-check';
import { uniteRings } from '../../src/geometry/plane/clipper';
import { regionFromRings, ringsOf, type Region } from '../../src/geometry/plane/region';
import type { Moves } from '../../src/toolpath/moves';
import { Role } from '../../src/toolpath/roles';

export type Point = readonly [number, number];
export type Segment = readonly [Point, Point];

export function rectangleRing(x: number, y: number, width: number, depth: number): Float64Array {
  return Float64Array.of(x, y, x + width, y, x + width, y + depth, x, y + depth);
}

export function rectangle(x: number, y: number, width: number, depth: number): Region {
  return regionFromRings([rectangleRing(x, y, width, depth)]);
}

/** A regular polygon. A negative radius makes it a hole. */
export function circleRing(x: number, y: number, radius: number, sides = 48): Float64Array {
  const angles = Array.from({ length: sides }, (_, side) => (2 * Math.PI * side) / sides);
  return Float64Array.from(
    angles.flatMap((angle) => [
      x + Math.abs(radius) * Math.cos(angle),
      y + radius * Math.sin(angle),
    ]),
  );
}

export const between = (min: number, max: number) =>
  fc
    .integer({ min: Math.round(1000 * min), max: Math.round(1000 * max) })
    .map((value) => value / 1000);

/** Overlapping discs, some of them holes: regions with islands, necks and slivers. */
export const anyRegion = fc
  .array(
    fc.tuple(between(0, 40), between(0, 40), between(3, 14), fc.integer({ min: 3, max: 24 })),
    {
      minLength: 1,
      maxLength: 7,
    },
  )
  .map((discs) =>
    uniteRings(
      discs.map(([x, y, radius, sides], index) =>
        circleRing(x, y, index % 3 === 2 ? -radius / 2 : radius, sides),
      ),
    ),
  );

export function edgesOf(region: Region): Segment[] {
  return ringsOf(region).flatMap((ring) =>
    Array.from({ length: ring.length / 2 }, (_, index): Segment => {
      const next = (2 * index + 2) % ring.length;
      return [
        [ring[2 * index], ring[2 * index + 1]],
        [ring[next], ring[next + 1]],
      ];
    }),
  );
}

/** The moves whose role is wanted, seen from above. */
export function segmentsWhere(
  { points, roles }: Pick<Moves, 'points' | 'roles'>,
  isWanted: (role: number) => boolean,
): Segment[] {
  const endOf = (move: number): Point => [points[3 * move], points[3 * move + 1]];
  return [...roles].flatMap((role, move): Segment[] =>
    isWanted(role) ? [[endOf(move - 1), endOf(move)]] : [],
  );
}

export function beadsOf(moves: Pick<Moves, 'points' | 'roles'>): Segment[] {
  return segmentsWhere(moves, (role) => role !== Role.travel && role !== Role.crossing);
}

/** From four coordinates each, as the walls of cells are stored. */
export function segmentsIn(points: Float64Array): Segment[] {
  return Array.from({ length: points.length / 4 }, (_, index): Segment => {
    const [x, y, toX, toY] = points.subarray(4 * index);
    return [
      [x, y],
      [toX, toY],
    ];
  });
}

export function lengthOf([from, to]: Segment): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function pointAlong([from, to]: Segment, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

export function distanceTo([x, y]: Point, segments: readonly Segment[]): number {
  return segments.reduce((least, segment) => {
    const [from, to] = segment;
    const along = (x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1]);
    const foot = pointAlong(segment, Math.min(Math.max(along / lengthOf(segment) ** 2 || 0, 0), 1));
    return Math.min(least, Math.hypot(x - foot[0], y - foot[1]));
  }, Infinity);
}

/** By the angle that the edges sweep around the point. */
export function isInside([x, y]: Point, edges: readonly Segment[]): boolean {
  const turn = edges.reduce((total, [from, to]) => {
    const [ax, ay, bx, by] = [from[0] - x, from[1] - y, to[0] - x, to[1] - y];
    return total + Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  }, 0);
  return Math.abs(turn) > Math.PI;
}

/** Whether two segments cross at a point well inside both. */
export function cross(first: Segment, second: Segment, margin = 1e-6): boolean {
  const side = (line: Segment, [x, y]: Point) =>
    ((line[1][0] - line[0][0]) * (y - line[0][1]) - (line[1][1] - line[0][1]) * (x - line[0][0])) /
    lengthOf(line);
  const straddles = (line: Segment, [from, to]: Segment) =>
    Math.min(side(line, from), side(line, to)) < -margin &&
    Math.max(side(line, from), side(line, to)) > margin;
  return straddles(first, second) && straddles(second, first);
}

export function shiftRegion({ points, ends }: Region, x: number, y: number): Region {
  return {
    kind: 'region',
    points: points.map((value, index) => value + (index % 2 ? y : x)),
    ends,
  };
}
