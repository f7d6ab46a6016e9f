// When a front reaches a node from an edge or a triangle on which the times are known and linear. After van de Ven and
// others, "Overhang control based on front propagation in 3D topology optimization for additive manufacturing".
//
// A step d takes max(|rise|, lean × run) in solid. The two are equal on a cone, and the least time is at a corner, where
// an edge or the triangle meets that cone, or at a stationary point of an edge outside it.

import { dot3, square } from '../../../base/math';
import type { Triple } from '../../../geometry/box';

export interface Speed {
  /** A unit vector. */
  readonly build: Triple;
  /** The time to go 1 sideways: 1 over the tangent of the overhang. */
  readonly lean: number;
}

/** The best that has been found: the time, the weights of the second and third corner, and the step's time in solid. */
export class Arrival {
  time = Infinity;
  second = 0;
  third = 0;
  cost = 0;
}

const TINY = 1e-12;

const minus = (first: Triple, second: Triple): Triple => [
  first[0] - second[0],
  first[1] - second[1],
  first[2] - second[2],
];

/** Bilinear forms that give, for a step with itself, its sideways time squared; and that less its rise squared. */
function sideways({ build, lean }: Speed, first: Triple, second: Triple): number {
  return square(lean) * (dot3(first, second) - dot3(build, first) * dot3(build, second));
}

function beyondCone(speed: Speed, first: Triple, second: Triple): number {
  return sideways(speed, first, second) - dot3(speed.build, first) * dot3(speed.build, second);
}

export function stepTime(speed: Speed, step: Triple): number {
  return Math.sqrt(Math.max(sideways(speed, step, step), square(dot3(speed.build, step))));
}

/** A root of a x² + b x + c, in the form that still holds as a goes to 0. It is NaN or infinite if there is none. */
function rootOf(a: number, b: number, c: number, isFirst: boolean): number {
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return isFirst ? half / a : c / half;
}

/**
 * From the steps from its ends to the node: the sideways time squared as a quadratic in the share along it, the rise at
 * both ends, and where it meets the cone with the time from there, twice.
 */
export function describeEdge(speed: Speed, first: Triple, second: Triple): number[] {
  const along = minus(second, first);
  const rises = [dot3(speed.build, first), dot3(speed.build, second)];
  const crossings = [true, false].flatMap((isFirst) => {
    const share = rootOf(
      beyondCone(speed, along, along),
      2 * beyondCone(speed, along, first),
      beyondCone(speed, first, first),
      isFirst,
    );
    return share > TINY && share < 1 - TINY
      ? [share, Math.abs(rises[0] + share * (rises[1] - rises[0]))]
      : [0, Infinity];
  });
  return [
    sideways(speed, along, along),
    2 * sideways(speed, along, first),
    sideways(speed, first, first),
    ...rises,
    ...crossings,
  ];
}

function offer(best: Arrival, time: number, second: number, third: number, cost: number): void {
  if (!(time < best.time)) return;
  best.time = time;
  best.second = second;
  best.third = third;
  best.cost = cost;
}

/** Tries the inside of the edge that is described from `at` on. The time there is `start`, plus `gain` along it. */
export function updateFromEdge(
  best: Arrival,
  data: Float64Array,
  at: number,
  start: number,
  gain: number,
  slowness: number,
): void {
  offer(best, start + data[at + 5] * gain + slowness * data[at + 6], data[at + 5], 0, data[at + 6]);
  offer(best, start + data[at + 7] * gain + slowness * data[at + 8], data[at + 7], 0, data[at + 8]);

  const a = data[at];
  const b = data[at + 1];
  const c = data[at + 2];
  const room = a * slowness * slowness - gain * gain;
  if (room <= TINY * a) return;
  const share = (-b - gain * Math.sqrt(Math.max(4 * a * c - b * b, 0) / room)) / (2 * a);
  if (!(share > 0 && share < 1)) return;
  const rise = data[at + 3] + share * (data[at + 4] - data[at + 3]);
  const cost = Math.sqrt(Math.max((a * share + b) * share + c, rise * rise));
  offer(best, start + share * gain + slowness * cost, share, 0, cost);
}

/** The cone as a conic in the weights y and z of the second and third corner (yy, yz, zz, y, z, 1), and the rise (y, z, 1). */
export function describeTriangle(
  speed: Speed,
  first: Triple,
  second: Triple,
  third: Triple,
): number[] {
  const [y, z] = [minus(second, first), minus(third, first)];
  const pairs = [
    [y, y],
    [y, z],
    [z, z],
    [y, first],
    [z, first],
    [first, first],
  ];
  return [
    ...pairs.map(([one, other]) => beyondCone(speed, one, other)),
    ...[y, z, first].map((step) => dot3(speed.build, step)),
  ];
}

/**
 * Tries the points of the cone inside a triangle, on its upper nappe if `sense` is 1 and its lower if -1. They are found on
 * the line where the time's slope is normal to the conic, which needs no inverse, and so holds for a triangle that leans
 * just as the cone does.
 */
export function updateFromTriangle(
  best: Arrival,
  data: Float64Array,
  at: number,
  times: Float64Array,
  slowness: number,
  sense: number,
): void {
  const gainY = times[1] - times[0];
  const gainZ = times[2] - times[0];
  const slopeY = gainY + sense * slowness * data[at + 6];
  const slopeZ = gainZ + sense * slowness * data[at + 7];
  const normalY = slopeY * data[at + 1] - slopeZ * data[at];
  const normalZ = slopeY * data[at + 2] - slopeZ * data[at + 1];
  const scale =
    (slopeZ * data[at + 3] - slopeY * data[at + 4]) / (normalY * normalY + normalZ * normalZ);

  // The line goes through this point, along (-normalZ, normalY).
  const footY = scale * normalY;
  const footZ = scale * normalZ;
  const pullY = data[at] * footY + data[at + 1] * footZ + data[at + 3];
  const pullZ = data[at + 1] * footY + data[at + 2] * footZ + data[at + 4];
  const a =
    data[at] * normalZ * normalZ -
    2 * data[at + 1] * normalY * normalZ +
    data[at + 2] * normalY * normalY;
  const b = 2 * (normalY * pullZ - normalZ * pullY);
  const c = footY * (pullY + data[at + 3]) + footZ * (pullZ + data[at + 4]) + data[at + 5];
  for (let root = 0; root < 2; root++) {
    const along = rootOf(a, b, c, root === 0);
    const y = footY - along * normalZ;
    const z = footZ + along * normalY;
    if (!(y > 0 && z > 0 && y + z < 1)) continue;
    const excess =
      y * (data[at] * y + 2 * (data[at + 1] * z + data[at + 3])) +
      z * (data[at + 2] * z + 2 * data[at + 4]) +
      data[at + 5];
    const cost = Math.sqrt(
      square(data[at + 6] * y + data[at + 7] * z + data[at + 8]) + Math.max(excess, 0),
    );
    offer(best, times[0] + y * gainY + z * gainZ + slowness * cost, y, z, cost);
  }
}

/** The nappes, as senses, that may pass through a triangle. */
export function nappesThrough(speed: Speed, corners: readonly Triple[]): number[] {
  const isCrossed = corners.some((corner, index) => {
    const edge = describeEdge(speed, corner, corners[(index + 1) % 3]);
    return edge[6] < Infinity || edge[8] < Infinity;
  });
  return [1, -1].filter((sense) => {
    const rises = corners.map((corner) => sense * dot3(speed.build, corner));
    const isAllWithin = corners.every(
      (corner, index) => rises[index] > 0 && beyondCone(speed, corner, corner) <= TINY,
    );
    const isAnyWithin = corners.some((corner) => beyondCone(speed, corner, corner) <= TINY);
    return (
      Math.max(...rises) > 0 &&
      !isAllWithin &&
      (isCrossed || isAnyWithin || surrounds(speed.build, corners))
    );
  });
}

/** Whether a line through the node passes through a triangle, in which a narrow cone could then lie whole. */
function surrounds([x, y, z]: Triple, corners: readonly Triple[]): boolean {
  const turns = corners.map(([a, b, c], index) =>
    dot3([y * c - z * b, z * a - x * c, x * b - y * a], corners[(index + 1) % 3]),
  );
  return Math.min(...turns) >= 0 || Math.max(...turns) <= 0;
}

export function riseOf({ build }: Speed, step: Triple): number {
  return dot3(build, step);
}

/** The least time in solid from anywhere on an edge or a triangle. */
export function leastStepTime(speed: Speed, corners: readonly Triple[]): number {
  const best = new Arrival();
  corners.forEach((corner, index) => {
    offer(best, stepTime(speed, corner), 0, 0, 0);
    updateFromEdge(
      best,
      Float64Array.from(describeEdge(speed, corner, corners[(index + 1) % corners.length])),
      0,
      0,
      0,
      1,
    );
  });
  for (const sense of corners.length === 3 ? [1, -1] : [])
    updateFromTriangle(
      best,
      Float64Array.from(describeTriangle(speed, corners[0], corners[1], corners[2])),
      0,
      new Float64Array(3),
      1,
      sense,
    );
  return best.time;
}
