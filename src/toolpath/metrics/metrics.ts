// The figures by which Zhai and Chen, and Choi and others, compare ways to fill a layer.

import { cosineOf, length2 } from '../../base/math';
import { distanceBetween } from '../../geometry/mesh/mesh';
import { offset } from '../../geometry/plane/clipper';
import type { Region } from '../../geometry/plane/region';
import { Track } from '../../geometry/plane/track';
import { measureBeads, strokeLines, type Moves } from '../moves';
import { laysBead } from '../roles';
import { Coverage } from './coverage';

export interface MetricSettings {
  readonly lineWidth: number;
  /** In beads. Fill is measured only where the region is at least this wide. */
  readonly leastWidth: number;
}

export interface Feeds {
  /** In mm/s. */
  readonly speed: number;
  readonly travelSpeed: number;
  /** In seconds. */
  readonly perCommand: number;
}

export interface Workload {
  readonly length: number;
  readonly travel: number;
  readonly commands: number;
}

export interface LayerMetrics extends Workload {
  readonly strokes: number;
  readonly samples: number;
  readonly sharpSamples: number;
  /** In mm³. */
  readonly material: number;
  /** In mm². */
  readonly area: number;
  readonly bare: number;
  readonly excess: number;
}

/** A turn is sharp if the angle inside it is under 110°. */
const SHARP = cosineOf(180 - 110);

/** Those that Choi and others measured on their printer. */
export const PUBLISHED_FEEDS: Feeds = { speed: 20, travelSpeed: 130, perCommand: 0.01595 };

/** With no acceleration, but a fixed cost for each command. */
export function feedSeconds(
  { length, travel, commands }: Workload,
  { speed, travelSpeed, perCommand }: Feeds,
): number {
  return length / speed + travel / travelSpeed + commands * perCommand;
}

/** Looks at points `step` apart along each line. */
function countSharpTurns(
  lines: readonly Float64Array[],
  step: number,
): { samples: number; sharpSamples: number } {
  let [samples, sharpSamples] = [0, 0];
  for (const line of lines) {
    const track = new Track(line);
    let [before, here] = [track.pointAt(track.isClosed ? -step : 0), track.pointAt(0)];
    for (let place = step; place <= track.length; place += step, samples++) {
      const after = track.pointAt(place);
      const inX = here[0] - before[0];
      const inY = here[1] - before[1];
      const outX = after[0] - here[0];
      const outY = after[1] - here[1];
      if (inX * outX + inY * outY < SHARP * length2(inX, inY) * length2(outX, outY)) sharpSamples++;
      [before, here] = [here, after];
    }
  }
  return { samples, sharpSamples };
}

/** The chords of one arc are one command. */
function measureTravel({ points, roles, radii }: Moves): Omit<Workload, 'length'> {
  let [travel, commands] = [0, 0];
  for (let move = 1; move < roles.length; move++) {
    if (!laysBead(roles[move])) travel += distanceBetween(points, move - 1, move);
    if (!radii?.[move] || radii[move] !== radii[move - 1]) commands++;
  }
  return { travel, commands };
}

export function measureLayer(
  { moves, region, height }: { moves: Moves; region: Region; height: number },
  { lineWidth, leastWidth }: MetricSettings,
): LayerMetrics {
  const radius = (leastWidth * lineWidth) / 2;
  const wide = radius > 0 ? offset(offset(region, -radius, 'round'), radius, 'round') : undefined;
  const lines = strokeLines(moves);
  const { length, area: beadArea } = measureBeads(moves);
  return {
    strokes: lines.length,
    length,
    material: beadArea * height,
    ...measureTravel(moves),
    ...countSharpTurns(lines, lineWidth),
    ...new Coverage(moves, region, lineWidth).measure(wide),
  };
}
