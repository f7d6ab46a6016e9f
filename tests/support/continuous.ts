// Planning a continuous path with the nodes' defaults, and checking it by other means than the planner's.

import { sum } from '../../src/base/arrays';
import { offset } from '../../src/geometry/plane/clipper';
import { islandsOf } from '../../src/geometry/plane/islands';
import type { Region } from '../../src/geometry/plane/region';
import { RegionIndex } from '../../src/geometry/plane/region-index';
import {
  planConnectedSpirals,
  planRoutedSpirals,
  type RoutedSettings,
} from '../../src/toolpath/continuous/plan';
import { measureLayer } from '../../src/toolpath/metrics/metrics';
import { strokesOf, type Moves } from '../../src/toolpath/moves';
import { BEAD } from './holed-slices';
import { beadsOf, cross, lengthOf, pointAlong, type Segment } from './plane';

const PLANNERS = { connected: planConnectedSpirals, routed: planRoutedSpirals };
export type Planner = keyof typeof PLANNERS;

export const SETTINGS: RoutedSettings = {
  lineWidth: BEAD,
  spacing: BEAD,
  rounds: 4,
  smoothness: 1,
  variable: true,
  population: 100,
  generations: 500,
  seed: 1,
  aspect: 3,
};

export function plan(planner: Planner, region: Region, changes: Partial<RoutedSettings> = {}) {
  return PLANNERS[planner]({ region, z: 0.2, height: 0.2 }, { ...SETTINGS, ...changes });
}

const leftOf = ([from, to]: Segment) => Math.min(from[0], to[0]);

export function countCrossings(moves: Moves): number {
  const beads = beadsOf(moves).toSorted((first, second) => leftOf(first) - leftOf(second));
  let count = 0;
  beads.forEach((bead, index) => {
    const [[fromX, fromY], [toX, toY]] = bead;
    for (
      let other = index + 1;
      other < beads.length && leftOf(beads[other]) <= Math.max(fromX, toX);
      other++
    ) {
      const [start, end] = beads[other];
      if (
        Math.max(start[1], end[1]) < Math.min(fromY, toY) ||
        Math.min(start[1], end[1]) > Math.max(fromY, toY)
      )
        continue;
      if (cross(bead, beads[other], 0)) count++;
    }
  });
  return count;
}

/** In beads: what the edge of one may stick out by, for the straight moves along a curve. */
const STICKING_OUT = 0.1;

function countOutside(moves: Moves, region: Region): number {
  const index = new RegionIndex(region);
  const widths = moves.widths.filter((width) => width > 0);
  return beadsOf(moves).filter(
    (bead, move) =>
      !index.containsSegment(...bead[0], ...bead[1]) ||
      [0, 0.5].some((share) =>
        index.isNearBoundary(...pointAlong(bead, share), widths[move] * (0.5 - STICKING_OUT)),
      ),
  ).length;
}

/** Fill is in percent of what is at least six beads wide. */
export function auditPath(moves: Moves, region: Region, lineWidth = BEAD) {
  const { bare, excess, area, samples, sharpSamples } = measureLayer(
    { moves, region, height: 0.2 },
    { lineWidth, leastWidth: 6 },
  );
  return {
    strokes: strokesOf(moves).length,
    /** The parts that a bead can go through without a break. */
    parts: islandsOf(offset(region, -lineWidth / 2, 'round')).length,
    crossings: countCrossings(moves),
    outside: countOutside(moves, region),
    length: sum(beadsOf(moves), lengthOf),
    under: (100 * bare) / (area || 1),
    over: (100 * excess) / (area || 1),
    sharp: (100 * sharpSamples) / (samples || 1),
  };
}
