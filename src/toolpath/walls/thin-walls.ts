import { length2 } from '../../base/math';
import type { Region } from '../../geometry/plane/region';
import { traceRidges, type Station } from '../../geometry/plane/ridges';
import type { MovesBuilder } from '../moves';
import { Role } from '../roles';

/** In line widths: what is thinner than the first is left out, and no bead is under the second. */
const THINNEST_FEATURE = 0.2;
const NARROWEST_BEAD = 0.5;

function isStraightOn(before: Station, at: Station, after: Station): boolean {
  const bend = (at.x - before.x) * (after.y - at.y) - (at.y - before.y) * (after.x - at.x);
  const span = length2(after.x - before.x, after.y - before.y);
  return Math.abs(bend) < 1e-3 * span && Math.abs(after.thickness - before.thickness) < 0.01;
}

/** Lays a bead through some stations, unless that is too short. Returns the area that it covers. */
function layRidge(
  builder: MovesBuilder,
  run: readonly Station[],
  z: number,
  lineWidth: number,
  narrowest: number,
): number {
  const steps = run.slice(1).map((to, index) => length2(to.x - run[index].x, to.y - run[index].y));
  if (steps.reduce((length, step) => length + step, 0) < lineWidth) return 0;

  let [from, area] = [run[0], 0];
  builder.travelTo(from.x, from.y, z);
  for (let index = 1; index < run.length; index++) {
    const to = run[index];
    area += steps[index - 1] * to.thickness;
    if (index + 1 < run.length && isStraightOn(from, to, run[index + 1])) continue;
    builder.layTo(to.x, to.y, z, {
      role: Role.thinWall,
      width: Math.max((from.thickness + to.thickness) / 2, narrowest),
    });
    from = to;
  }
  // The stations stop a quarter of a line short of each end, and the bead's round ends cover that.
  return area + (lineWidth * (run[0].thickness + from.thickness)) / 4;
}

/** Lays one bead along the middle of slivers, as wide as they are. Returns the area that it covers. */
export function layThinWalls(
  builder: MovesBuilder,
  slivers: Region,
  z: number,
  lineWidth: number,
): number {
  const runs = traceRidges(slivers, {
    thinnest: THINNEST_FEATURE * lineWidth,
    thickest: 2 * lineWidth,
    step: lineWidth / 2,
  });
  return runs.reduce(
    (area, run) => area + layRidge(builder, run, z, lineWidth, NARROWEST_BEAD * lineWidth),
    0,
  );
}
