import { startOf } from '../../base/arrays';
import { length2 } from '../../base/math';
import type { Region } from '../../geometry/region';
import type { MovesBuilder } from '../moves';
import { Role } from '../roles';
import { ClearanceProbe } from './clearance';

/** In line widths: what is thinner than the first is left out, and no bead is under the second. */
const THINNEST_FEATURE = 0.2;
const NARROWEST_BEAD = 0.5;

/** The center of a circle that touches both sides. */
interface Station {
  readonly x: number;
  readonly y: number;
  readonly thickness: number;
}

/** The runs of stations that face one ring. Each stretch is seen from both sides, and kept from one. */
function traceMiddle(probe: ClearanceProbe, ring: number, lineWidth: number): Station[][] {
  const { points, following, region } = probe.index;
  const runs: Station[][] = [[]];
  const endRun = () => runs[runs.length - 1].length > 0 && runs.push([]);

  for (let edge = startOf(region.ends, ring); edge < region.ends[ring]; edge++) {
    const alongX = points[2 * following[edge]] - points[2 * edge];
    const alongY = points[2 * following[edge] + 1] - points[2 * edge + 1];
    const count = probe.aimAt(edge) ? Math.ceil((2 * length2(alongX, alongY)) / lineWidth) : 0;
    if (count === 0) endRun();
    for (let step = 0.5; step < count; step++) {
      const x = points[2 * edge] + (step / count) * alongX;
      const y = points[2 * edge + 1] + (step / count) * alongY;
      const radius = probe.radiusAt(x, y);
      if (probe.opposite < edge || 2 * radius < THINNEST_FEATURE * lineWidth) endRun();
      else
        runs[runs.length - 1].push({
          x: x + radius * probe.normals[2 * edge],
          y: y + radius * probe.normals[2 * edge + 1],
          thickness: 2 * radius,
        });
    }
  }
  return runs;
}

function isStraightOn(before: Station, at: Station, after: Station): boolean {
  const bend = (at.x - before.x) * (after.y - at.y) - (at.y - before.y) * (after.x - at.x);
  const span = length2(after.x - before.x, after.y - before.y);
  return Math.abs(bend) < 1e-3 * span && Math.abs(after.thickness - before.thickness) < 0.01;
}

/** Lays one bead along the middle of slivers, as wide as they are. Returns the area that it covers. */
export function layThinWalls(
  builder: MovesBuilder,
  slivers: Region,
  z: number,
  lineWidth: number,
): number {
  const probe = new ClearanceProbe(slivers, lineWidth);
  let area = 0;
  for (let ring = 0; ring < slivers.ends.length; ring++) {
    for (const run of traceMiddle(probe, ring, lineWidth)) {
      const steps = run
        .slice(1)
        .map((to, index) => length2(to.x - run[index].x, to.y - run[index].y));
      if (steps.reduce((length, step) => length + step, 0) < lineWidth) continue;

      let from = run[0];
      builder.travelTo(from.x, from.y, z);
      for (let index = 1; index < run.length; index++) {
        const to = run[index];
        area += steps[index - 1] * to.thickness;
        if (index + 1 < run.length && isStraightOn(from, to, run[index + 1])) continue;
        const width = Math.max((from.thickness + to.thickness) / 2, NARROWEST_BEAD * lineWidth);
        builder.layTo(to.x, to.y, z, { role: Role.thinWall, width });
        from = to;
      }
      // The stations stop a quarter of a line short of each end, and the bead's round ends cover that.
      area += (lineWidth * (run[0].thickness + from.thickness)) / 4;
    }
  }
  return area;
}
