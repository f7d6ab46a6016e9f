// Spirals turn less in a few round subregions than in many small ones.

import { range } from '../../base/arrays';
import { distanceToEllipse, fitEllipse } from '../../geometry/plane/ellipse';
import { closeRing, Track } from '../../geometry/plane/track';
import { outlineOf, subregionsOf, withoutCuts, type Partition, type Subregion } from './partition';

const OUTLINE_SAMPLES = 96;

/** Whether the ellipse that fits some x, y pairs is less than `aspect` times as long as wide, and near them all. */
export function isNearlyRound(points: readonly number[], aspect: number): boolean {
  const { x, y, long, short, cosine, sine } = fitEllipse(points);
  return (
    long < aspect * short &&
    range(points.length / 2).every((point) => {
      const [awayX, awayY] = [points[2 * point] - x, points[2 * point + 1] - y];
      return (
        distanceToEllipse(
          cosine * awayY - sine * awayX,
          cosine * awayX + sine * awayY,
          short,
          long,
        ) < short
      );
    })
  );
}

/** The corners from the far end of a side round to its near end, without that one. */
function openedAt(subregion: Subregion, side: number): Subregion {
  const at = subregion.findIndex((corner) => corner.side === side);
  return [...subregion.slice(at + 1), ...subregion.slice(0, at)];
}

function evenSamples(partition: Partition, subregion: Subregion): number[] {
  const track = new Track(closeRing(outlineOf(partition, subregion).points));
  return range(OUTLINE_SAMPLES).flatMap((sample) =>
    track.pointAt((sample * track.length) / OUTLINE_SAMPLES),
  );
}

/** Grows each subregion along the route, for as long as it stays nearly round and closes around no hole. */
export function mergeByEllipse(partition: Partition, aspect: number): Partition {
  const { subregions, leftOf } = subregionsOf(partition);
  const merged: number[] = [];
  let grown: Subregion = [];
  for (const side of partition.route) {
    if (!grown.some((corner) => corner.side === side)) grown = subregions[leftOf[side]];
    const next = leftOf[side ^ 1];
    const shared = grown.filter(
      (corner) => corner.side !== undefined && leftOf[corner.side ^ 1] === next,
    );
    const union = [...openedAt(grown, side), ...openedAt(subregions[next], side ^ 1)];
    const merges = shared.length === 1 && isNearlyRound(evenSamples(partition, union), aspect);
    if (merges) merged.push(side);
    grown = merges ? union : subregions[next];
  }
  return withoutCuts(partition, merged);
}
