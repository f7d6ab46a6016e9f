// A vase as one wall that climbs without a seam.

import { InputError } from '../base/errors';
import { length2 } from '../base/math';
import { formatCount, formatNumber } from '../base/wording';
import { constantField } from '../geometry/field/field';
import { touches, type Layer } from '../geometry/layers/layers';
import { offset } from '../geometry/plane/clipper';
import {
  nearestOnBoundary,
  regionFromRings,
  regionPerimeter,
  ringArea,
  ringsOf,
  type Region,
} from '../geometry/plane/region';
import { simplifyRegion } from '../geometry/plane/simplify';
import { planFill } from './fill/fill';
import { linkLayers } from './link/link';
import type { Place } from './link/tour';
import { joinMoves, lastPoint, MovesBuilder, pathsAt, type MoveLayer } from './moves';
import { Role } from './roles';
import { planWalls } from './walls/walls';

const WALL_TOLERANCE = 0.003;
/** The first turn swells from nothing and the last fades out, but a thinner bead than this share breaks up. */
const LEAST_FLOW = 0.1;
/** Those two turns are cut into at least this many moves, so that their flow changes gradually. */
const RAMP_STEPS = 32;

/** The center line of a layer's outer wall, with no holes. */
export function vaseWall(region: Region, lineWidth: number): Region {
  const rings = ringsOf(simplifyRegion(offset(region, -lineWidth / 2), WALL_TOLERANCE));
  return regionFromRings(rings.filter((ring) => ringArea(ring) > 0));
}

/** The places once around a ring, from its nearest to `near` back to that, with the share gone at each. */
function onceAround(ring: Region, near: Place, fewestSteps: number): (Place & { share: number })[] {
  const { points } = ring;
  const start = nearestOnBoundary(ring, near.x, near.y);
  const [count, perimeter] = [points.length / 2, regionPerimeter(ring)];
  const places = [{ x: start.x, y: start.y, share: 0 }];
  for (let step = 1; step <= count + 1; step++) {
    const at = 2 * ((start.edge + step) % count);
    const from = places[places.length - 1];
    const [alongX, alongY] =
      step > count
        ? [start.x - from.x, start.y - from.y]
        : [points[at] - from.x, points[at + 1] - from.y];
    const share = length2(alongX, alongY) / perimeter;
    const pieces = Math.ceil(share * fewestSteps - 1e-9);
    for (let piece = 1; piece <= pieces; piece++) {
      const gone = piece / pieces;
      places.push({
        x: from.x + gone * alongX,
        y: from.y + gone * alongY,
        share: from.share + gone * share,
      });
    }
  }
  return places;
}

function checkWalls(walls: readonly Layer[]): void {
  walls.forEach((wall, index) => {
    const count = wall.region.ends.length;
    if (count === 1 && (index === 0 || touches(walls[index - 1], wall))) return;
    throw new InputError(
      `At Z ${formatNumber(wall.z)} the part ${count > 1 ? `has ${formatCount(count, 'island')}` : 'has a gap'}, ` +
        'and a spiral is one wall all the way up. Print it in layers instead.',
    );
  });
}

/** A warning, if the `walls` of some layers follow fewer rings than those have. */
export function describeLeftOut(
  layers: readonly Layer[],
  walls: readonly Layer[],
): string | undefined {
  const losesRings = walls.some(
    ({ region }, level) =>
      region.ends.length > 0 && region.ends.length < layers[level].region.ends.length,
  );
  return losesRings
    ? 'A spiral follows only the outside. Holes and small islands above the base are left out.'
    : undefined;
}

/** Continues `base` with a turn for each of `allWalls`, and a level one that closes the rim. */
export function windSpiral(
  base: readonly MoveLayer[],
  allWalls: readonly Layer[],
  width: number,
): MoveLayer[] {
  // A tip too small for a bead is simply where the vase ends.
  const walls = allWalls.slice(
    0,
    allWalls.findLastIndex(({ region }) => region.ends.length > 0) + 1,
  );
  checkWalls(walls);
  const printed = base.filter(({ moves }) => moves.roles.length > 0);
  const [x, y] = printed.length > 0 ? lastPoint(printed[printed.length - 1].moves) : [0, 0];
  let nozzle: Place = { x, y };

  const spiral = walls.map(({ region, z, height }, index) => {
    const builder = new MovesBuilder();
    const turn = (heightAt: (share: number) => number, flowAt?: (share: number) => number) => {
      const places = onceAround(region, nozzle, flowAt ? RAMP_STEPS : 1);
      for (let step = 1; step < places.length; step++) {
        const flow = Math.max(
          flowAt?.((places[step - 1].share + places[step].share) / 2) ?? 1,
          LEAST_FLOW,
        );
        builder.layTo(places[step].x, places[step].y, heightAt(places[step].share), {
          role: Role.outerWall,
          width: flow * width,
        });
      }
      nozzle = places[0];
    };

    if (index === 0) nozzle = onceAround(region, nozzle, 1)[0];
    builder.travelTo(nozzle.x, nozzle.y, z - height, index === 0 ? Role.crossing : Role.travel);
    turn(
      (share) => z - height * (1 - Math.min(share, 1)),
      index === 0 ? (share) => share : undefined,
    );
    if (index === walls.length - 1)
      turn(
        () => z,
        (share) => 1 - share,
      );
    return { z, height, moves: builder.finish() };
  });
  return [...base, ...spiral];
}

/** Solid layers inside one wall, linked. */
export function planVaseBase(layers: readonly Layer[], lineWidth: number): MoveLayer[] {
  const fill = {
    pattern: 'lines',
    density: constantField(100),
    lineWidth,
    angle: 45,
    turn: 90,
    joined: true,
  } as const;
  const unlinked = layers.map((layer, number) => {
    const { moves, inside } = planWalls(
      { layer },
      { count: 1, lineWidth, variable: true, corners: 'sharp' },
    );
    return {
      moves: joinMoves([moves, planFill({ ...layer, region: inside, number }, fill)]),
      outline: layer.region,
    };
  });
  return [...pathsAt(layers, linkLayers(unlinked, { seam: 'corner' })).layers];
}
