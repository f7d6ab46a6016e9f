// Where a loop runs close beside itself, its two passes share the width that is there. They narrow to
// half a line so as not to overlap, and widen to one and a half so as to leave no gap.

import { startOf } from '../../base/arrays';
import { length2 } from '../../base/math';
import { ClearanceProbe } from '../../geometry/plane/clearance';
import type { Region } from '../../geometry/plane/region';
import type { Bead, MovesBuilder } from '../moves';

/** Widths are whole multiples of this share of a line, so that even stretches stay one move. */
const WIDTH_STEP = 1 / 20;

/** A piece of a loop, from its own point to that of the next. */
interface Piece {
  readonly x: number;
  readonly y: number;
  readonly edge: number;
  readonly width: number;
}

function addPieces(probe: ClearanceProbe, edge: number, lineWidth: number, pieces: Piece[]): void {
  const { points, following } = probe.index;
  const x = points[2 * edge];
  const y = points[2 * edge + 1];
  if (!probe.aimAt(edge)) {
    pieces.push({ x, y, edge, width: lineWidth });
    return;
  }

  const alongX = points[2 * following[edge]] - x;
  const alongY = points[2 * following[edge] + 1] - y;
  const count = Math.ceil(length2(alongX, alongY) / lineWidth);
  const widths: number[] = [];
  for (let step = 0; step < count; step++) {
    const middle = (step + 0.5) / count;
    const radius = probe.radiusAt(x + middle * alongX, y + middle * alongY);
    const steps = radius < Infinity ? Math.round((radius / lineWidth - 0.5) / WIDTH_STEP) : 0;
    widths.push(lineWidth * (1 + steps * WIDTH_STEP));
  }
  // An even stretch keeps a short piece at each end, which alone is skewed to meet its neighbor.
  for (let step = 0; step < count; step++) {
    const width = widths[step];
    const isAmidEqual =
      step > 1 && step < count - 1 && widths[step - 2] === width && widths[step + 1] === width;
    const continuesEvenly =
      step > 0 && widths[step - 1] === width && (isAmidEqual || width === lineWidth);
    if (continuesEvenly) continue;
    pieces.push({ x: x + (step / count) * alongX, y: y + (step / count) * alongY, edge, width });
  }
}

/** Moves a joint sideways so that the outer side of the bead stays where it was. */
function jointOf(before: Piece, after: Piece, { normals }: ClearanceProbe, lineWidth: number) {
  if (before.width === lineWidth || after.width === lineWidth) return after;
  const sumX = normals[2 * before.edge] + normals[2 * after.edge];
  const sumY = normals[2 * before.edge + 1] + normals[2 * after.edge + 1];
  const shift = ((before.width + after.width) / 2 - lineWidth) / 2;
  const scale = (2 * shift) / Math.max(sumX * sumX + sumY * sumY, 1);
  return { x: after.x + scale * sumX, y: after.y + scale * sumY };
}

/** Lays a loop along each ring of `centerLine`, which was inset for beads of `bead.width`. */
export function layVariableLoops(
  builder: MovesBuilder,
  centerLine: Region,
  z: number,
  bead: Bead,
): void {
  const probe = new ClearanceProbe(centerLine, bead.width);
  const { ends } = centerLine;
  for (let ring = 0; ring < ends.length; ring++) {
    const pieces: Piece[] = [];
    for (let edge = startOf(ends, ring); edge < ends[ring]; edge++)
      addPieces(probe, edge, bead.width, pieces);

    const start = jointOf(pieces[pieces.length - 1], pieces[0], probe, bead.width);
    builder.travelTo(start.x, start.y, z);
    for (let index = 0; index < pieces.length; index++) {
      const { width } = pieces[index];
      const end =
        index + 1 < pieces.length
          ? jointOf(pieces[index], pieces[index + 1], probe, bead.width)
          : start;
      builder.layTo(end.x, end.y, z, width === bead.width ? bead : { role: bead.role, width });
    }
  }
}
