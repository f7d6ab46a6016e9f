// The medial axis of a region where its sides are nearly parallel: no branches run into its corners.

import { startOf } from '../../base/arrays';
import { length2 } from '../../base/math';
import { ClearanceProbe } from './clearance';
import type { Region } from './region';

/** The center of a circle that touches both sides. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly thickness: number;
}

export interface RidgeSettings {
  /** Only stretches between these two thicknesses count. */
  readonly thinnest: number;
  readonly thickest: number;
  /** The greatest distance between stations. */
  readonly step: number;
}

/** Runs of stations. Each stretch is seen from both sides, and kept from the one that comes first. */
export function traceRidges(
  region: Region,
  { thinnest, thickest, step }: RidgeSettings,
): Station[][] {
  const probe = new ClearanceProbe(region, thickest / 2);
  const { points, following } = probe.index;
  const runs: Station[][] = [[]];
  const endRun = () => runs[runs.length - 1].length > 0 && runs.push([]);

  for (let ring = 0; ring < region.ends.length; ring++) {
    for (let edge = startOf(region.ends, ring); edge < region.ends[ring]; edge++) {
      const alongX = points[2 * following[edge]] - points[2 * edge];
      const alongY = points[2 * following[edge] + 1] - points[2 * edge + 1];
      const count = probe.aimAt(edge) ? Math.ceil(length2(alongX, alongY) / step) : 0;
      if (count === 0) endRun();
      for (let place = 0.5; place < count; place++) {
        const x = points[2 * edge] + (place / count) * alongX;
        const y = points[2 * edge + 1] + (place / count) * alongY;
        const radius = probe.radiusAt(x, y);
        if (probe.opposite < edge || 2 * radius < thinnest) endRun();
        else
          runs[runs.length - 1].push({
            x: x + radius * probe.normals[2 * edge],
            y: y + radius * probe.normals[2 * edge + 1],
            thickness: 2 * radius,
          });
      }
    }
    endRun();
  }
  return runs.filter((run) => run.length > 0);
}
