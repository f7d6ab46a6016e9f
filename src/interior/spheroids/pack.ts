// Greedy packing: each hollow goes where there is the most room, and takes a share of it.

import { direction, length2, square } from '../../base/math';
import { formatNumber } from '../../base/wording';
import type { Box } from '../../geometry/box';
import { samplerOf, type Field, type Sampler } from '../../geometry/field/field';
import { distanceToEllipse } from '../../geometry/plane/ellipse';
import { THINNEST_WALL } from '../hollow/room';
import { ClearanceSearch } from './clearance-search';
import { capRadius, spheroidVolume, widestRadius, type Spheroid } from './spheroid';

export interface PackSettings {
  readonly wall: Field;
  readonly innerWall: number;
  /** The share of the clearance that a hollow's long half axis takes. */
  readonly shrink: number;
  readonly bridge: number;
  readonly overhang: number;
  readonly eccentricity: number;
  /** The least radius. */
  readonly smallest: number;
  /** Packing stops at this share of material, or at this many hollows. */
  readonly density: number;
  readonly count: number;
}

/** A solid, or with `turn` a plane region, in which hollows are ellipses that it turns from +Y. */
export interface PackSpace {
  readonly box: Box;
  /** The distance to the skin, positive inside. */
  readonly depth: Sampler;
  /** Its volume or area. */
  readonly size: number;
  readonly turn?: Sampler;
}

export interface Hollow extends Spheroid {
  readonly clearance: number;
  readonly turn: number;
  /** The share of material that is left with this one and all before it. */
  readonly density: number;
}

/** Where a rising function reaches a value, from below. */
function solveRising(rising: (at: number) => number, value: number, most: number): number {
  let [low, high] = [0, most];
  for (let halving = 0; halving < 60; halving++) {
    if (rising((low + high) / 2) > value) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return low;
}

function distanceTo({ x, y, z, radius, halfHeight, turn }: Hollow, isPlane: boolean): Sampler {
  const { cosine, sine } = direction(turn);
  return isPlane
    ? (atX, atY) =>
        distanceToEllipse(
          (atX - x) * cosine + (atY - y) * sine,
          (atY - y) * cosine - (atX - x) * sine,
          radius,
          halfHeight,
        )
    : (atX, atY, atZ) => distanceToEllipse(length2(atX - x, atY - y), atZ - z, radius, halfHeight);
}

/** Yields hollows from the largest down. The last is made smaller, to land on the density. */
export function* packHollows(space: PackSpace, settings: PackSettings): Generator<Hollow> {
  const { shrink, bridge, overhang, innerWall } = settings;
  const radiusOf = (halfHeight: number) =>
    Math.min(
      widestRadius(halfHeight, bridge, overhang),
      halfHeight * Math.sqrt(1 - square(settings.eccentricity)),
    );
  const shareOf = (halfHeight: number, radius = radiusOf(halfHeight)) =>
    (space.turn ? Math.PI * radius * halfHeight : spheroidVolume({ radius, halfHeight })) /
    space.size;
  const wallField = samplerOf(settings.wall);
  const wallAt: Sampler = (x, y, z) => Math.max(wallField(x, y, z), THINNEST_WALL);
  const search = new ClearanceSearch(
    space.box,
    (x, y, z) => space.depth(x, y, z) - wallAt(x, y, z),
    innerWall,
  );
  const leastHeight = solveRising(radiusOf, settings.smallest, 1e6);

  const distances: Sampler[] = [];
  for (let density = 1; distances.length < settings.count && density > settings.density + 1e-9;) {
    const place = search.next(leastHeight);
    if (!place) return;
    const { x, y, z, room } = place;
    const clearance = distances.reduce(
      (least, distance) => Math.min(least, distance(x, y, z)),
      space.depth(x, y, z),
    );
    const tallest = Math.min(Math.max(shrink * clearance, leastHeight), room);
    const halfHeight =
      shareOf(tallest) > density - settings.density
        ? solveRising(shareOf, density - settings.density, tallest)
        : tallest;
    const radius = radiusOf(halfHeight);
    density -= shareOf(halfHeight);

    const hollow = {
      x,
      y,
      z,
      radius,
      halfHeight,
      cap: capRadius(radius, halfHeight, overhang),
      clearance,
      turn: space.turn?.(x, y, z) ?? 0,
      density,
    };
    const distance = distanceTo(hollow, space.turn !== undefined);
    distances.push(distance);
    search.add({ x, y, z, reach: halfHeight, distance });
    yield hollow;
  }
}

/** Says why packing ended short of its density, if no count was the reason. */
export function describeShortfall(
  hollows: readonly Hollow[],
  { density, count }: PackSettings,
): string | undefined {
  const reached = hollows.at(-1)?.density ?? 1;
  if (reached <= density + 1e-6 || hollows.length === count) return undefined;
  return hollows.length === 0
    ? 'The part is too thin for any hollow, and is left whole. Lower Wall or Smallest.'
    : `Density stops at ${formatNumber(reached, 3)}, since no further hollow fits. Lower Smallest or the walls, or raise Bridge.`;
}
