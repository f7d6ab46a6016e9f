// Circles that a region knows exactly, beside the polygons that stand for them.

import { direction } from '../../base/math';
import { regionFromRings, type Region, type Ring } from './region';

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** In mm: the most by which a chord misses its circle. */
export const CHORD_SAG = 0.004;

/** An ellipse with half axes `across` and `along`, the second turned from +Y by some degrees. */
export function ellipseRing(x: number, y: number, across: number, along: number, turn = 0): Ring {
  const sides =
    4 *
    Math.max(Math.ceil((Math.PI / 4) * Math.sqrt(Math.max(across, along) / (2 * CHORD_SAG))), 3);
  const { cosine, sine } = direction(turn);
  const ring = new Float64Array(2 * sides);
  for (let side = 0; side < sides; side++) {
    const spoke = direction((360 * side) / sides);
    ring[2 * side] = x + across * spoke.cosine * cosine - along * spoke.sine * sine;
    ring[2 * side + 1] = y + across * spoke.cosine * sine + along * spoke.sine * cosine;
  }
  return ring;
}

/** If the discs overlap, this is fit only to go into a boolean. */
export function discRegion(circles: readonly Circle[]): Region {
  return {
    ...regionFromRings(circles.map(({ x, y, radius }) => ellipseRing(x, y, radius, radius))),
    circles: new Float64Array(circles.flatMap(({ x, y, radius }) => [x, y, radius])),
  };
}

export function circlesOf({ circles = new Float64Array(0) }: Region): Circle[] {
  return Array.from({ length: circles.length / 3 }, (_, index) => ({
    x: circles[3 * index],
    y: circles[3 * index + 1],
    radius: circles[3 * index + 2],
  }));
}
