// Where a region is too narrow for a path to go there and back.

import { sum } from '../../base/arrays';
import { formatCount, formatNumber } from '../../base/wording';
import type { Region } from '../../geometry/plane/region';
import { traceRidges, type Station } from '../../geometry/plane/ridges';

/** In beads. Walls that are drawn just two beads wide should not count, for all the rounding. */
const WIDE_ENOUGH = 1.98;

/** The narrowest place of each stretch that is under two beads wide. */
export function findNecks(region: Region, lineWidth: number): Station[] {
  return traceRidges(region, {
    thinnest: 0,
    thickest: WIDE_ENOUGH * lineWidth,
    step: lineWidth / 2,
  }).map((run) =>
    run.reduce((least, station) => (station.thickness < least.thickness ? station : least)),
  );
}

export interface LayerNecks {
  readonly necks: readonly Station[];
  /** How many more strokes there are than islands with any. */
  readonly breaks: number;
  /** How many islands are too small for any bead. */
  readonly unprinted: number;
}

export function describeNecks(
  layers: readonly LayerNecks[],
  lineWidth: number,
): string | undefined {
  const necks = layers.flatMap((layer) => layer.necks);
  const shut = necks.filter(({ thickness }) => thickness < lineWidth).length;
  const breaks = sum(layers, (layer) => layer.breaks);
  const unprinted = sum(layers, (layer) => layer.unprinted);
  const sentences = [
    necks.length > 0 &&
      `The part is under two beads wide in ${formatCount(necks.length, 'place')}, which Necks shows.`,
    shut > 0 && `At ${formatNumber(shut)} of them it is under one, and that is left out.`,
    unprinted > 0 && `No bead fits in ${formatCount(unprinted, 'island')}.`,
    breaks > 0 && `The path breaks ${formatCount(breaks, 'time')} within an island.`,
  ].filter(Boolean);
  return sentences.length > 0
    ? `${sentences.join(' ')} Lower Line Width, or thicken the part.`
    : undefined;
}
