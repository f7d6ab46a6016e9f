// One layer of paths along a direction field, by either method.

import { range, sum } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { direction as unitVector } from '../../base/math';
import { scaled } from '../../base/numbers';
import type { Triple } from '../../geometry/box';
import {
  angleBetweenLines,
  layerSamplerOf,
  spaceSamplerOf,
  type DirectionField,
  type DirectionSampler,
} from '../../geometry/field/direction-field';
import { levelLines } from '../../geometry/grid/level-lines';
import { middleOf } from '../../geometry/layers/slice';
import { isEmptyRegion, regionArea, regionBox } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { Track } from '../../geometry/plane/track';
import { centersWithin, type NumberedLayer } from '../fill/fill';
import { MovesBuilder, type Bead, type Moves } from '../moves';
import { Loom, towLength, type TowRules } from './loom';
import { streamlines, type Seeding } from './streamlines';
import { stripeField, type StripeSettings } from './stripes';
import type { Ground } from './trace';
import { distanceOf, movedAlong } from './vectors';

export interface FiberSettings {
  readonly direction: DirectionField;
  /** In degrees, which each layer adds to the directions. */
  readonly turn: number;
  readonly rules: TowRules;
  readonly bead: Bead;
  readonly method: Seeding | StripeSettings;
}

export interface FiberLayer {
  readonly moves: Moves;
  readonly count: number;
  readonly length: number;
  readonly area: number;
  /** Of paths that lie beside each other. */
  readonly groups: number;
  /** Each times the length: the angles to the directions in the layer, and in space. */
  readonly deviation: number;
  readonly deviationInSpace: number;
  readonly unevenness: number;
}

/** The corners that a level line has at the edges of the cells are rounded by so many passes. */
const SMOOTHING_PASSES = 4;

function turned(sample: DirectionSampler, degrees: number): DirectionSampler {
  const { cosine, sine } = unitVector(degrees);
  return (x, y, z) => {
    const [u, v, w] = sample(x, y, z);
    return [cosine * u - sine * v, sine * u + cosine * v, w];
  };
}

function smoothPoints(track: Track, step: number, z: number): Triple[] {
  const count = Math.ceil(track.length / step);
  let points = range(count + 1).map((point): Triple => [
    ...track.pointAt(point < count || !track.isClosed ? (point * track.length) / count : 0),
    z,
  ]);
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    points = points.map((point, index, all) => {
      if (!track.isClosed && index % count === 0) return point;
      const [before, after] =
        index % count === 0 ? [all[count - 1], all[1]] : [all[index - 1], all[index + 1]];
      return [
        (before[0] + after[0]) / 4 + point[0] / 2,
        (before[1] + after[1]) / 4 + point[1] / 2,
        z,
      ];
    });
  }
  return points;
}

/** Lays those stretches of a line that keep the rules. */
function layLine(track: Track, ground: Ground, loom: Loom): void {
  const given = smoothPoints(track, loom.rules.step / 2, ground.box.min[2]);
  const breaksAt = (point: Triple, index: number) => {
    if (index + 1 === given.length) return false;
    const before = index > 0 ? given[index - 1] : given.at(-2);
    return !ground.holds(point, point) || !loom.mayBend(before, point, given[index + 1]);
  };
  // A loop that must break somewhere begins there, and not also at its seam.
  const seam = track.isClosed ? given.findIndex(breaksAt) : -1;
  const points = seam > 0 ? [...given.slice(seam), ...given.slice(1, seam + 1)] : given;
  let tow = [points[0]];
  let place = 0;
  for (const next of points.slice(1)) {
    const last = tow[tow.length - 1];
    place += distanceOf(last, next);
    if (
      ground.holds(last, next) &&
      loom.mayBend(tow.at(-2), last, next) &&
      loom.extend(last, next, place, track.isClosed ? track.length : Infinity)
    ) {
      tow.push(next);
      continue;
    }
    loom.finish(tow);
    tow = [next];
  }
  loom.finish(tow);
}

function weave(
  { region }: NumberedLayer,
  ground: Ground,
  { rules, method }: FiberSettings,
): { loom: Loom; unevenness: number } {
  if ('seeding' in method) return { loom: streamlines(ground, rules, method), unevenness: 0 };
  const { grid, values, unevenness } = stripeField(
    region,
    ground.box.min[2],
    ground.directionAt,
    method,
  );
  const loom = new Loom(rules, true);
  const tracks = levelLines(
    grid,
    scaled(values, 1 / rules.spacing).map((level) => level + 0.5),
  ).map((line) => new Track(line));
  for (const track of tracks.toSorted((first, second) => second.length - first.length))
    if (track.length > rules.step) layLine(track, ground, loom);
  return { loom, unevenness };
}

function deviationOf({ tows }: Loom, directionAt: DirectionSampler): number {
  return sum(tows, (tow) =>
    sum(range(tow.length - 1), (piece) => {
      const chord = movedAlong(tow[piece + 1], tow[piece], -1);
      return (
        distanceOf(tow[piece], tow[piece + 1]) *
        angleBetweenLines(chord, directionAt(...movedAlong(tow[piece], chord, 0.5)))
      );
    }),
  );
}

function countGroups(loom: Loom): number {
  const sets = new DisjointSets(loom.tows.length);
  loom.visitNeighbors((first, second) => sets.join(first, second));
  return new Set(loom.tows.map((_, tow) => sets.find(tow))).size;
}

export function planFibers(layer: NumberedLayer, settings: FiberSettings): FiberLayer {
  const { direction, turn, rules, bead } = settings;
  const [centers, z] = [centersWithin(layer.region, bead.width), middleOf(layer)];
  const { min, max } = regionBox(centers);
  const index = new RegionIndex(centers);
  const [directionAt, inSpace] = [layerSamplerOf, spaceSamplerOf].map((samplerOf) =>
    turned(samplerOf(direction), turn * layer.number),
  );
  const ground: Ground = {
    box: { min: [min[0], min[1], z], max: [max[0], max[1], z] },
    directionAt,
    holds: (from, to) => index.containsSegment(from[0], from[1], to[0], to[1]),
  };
  const { loom, unevenness } = isEmptyRegion(centers)
    ? { loom: new Loom(rules, true), unevenness: 0 }
    : weave(layer, ground, settings);

  const builder = new MovesBuilder();
  for (const tow of loom.tows)
    builder.addStroke(
      tow.flatMap(([x, y]) => [x, y]),
      layer.z,
      bead,
    );
  const length = sum(loom.tows, towLength);
  return {
    moves: builder.finish(),
    count: loom.tows.length,
    length,
    area: regionArea(layer.region),
    groups: countGroups(loom),
    deviation: deviationOf(loom, directionAt),
    deviationInSpace: deviationOf(loom, inSpace),
    unevenness,
  };
}
