import type { Box } from '../geometry/box';
import { MovesBuilder, type MoveLayer } from './moves';
import type { Printer } from './printer';
import { Role } from './roles';

const FROM_EDGE = 3;
const CLEARANCE = 3;
const LONGEST = 80;

/** Two beads along the front of the bed, or along its left if the part is in the way, or nothing. */
export function planPurge(part: Box, height: number, printer: Printer): MoveLayer | undefined {
  const width = 1.25 * printer.nozzle;
  const across = [1, 0].find((axis) => part.min[axis] > FROM_EDGE + width + CLEARANCE);
  if (across === undefined) return undefined;

  const side = printer.bedSize[1 - across];
  const length = Math.min(LONGEST, 0.8 * side);
  const [near, far] = [(side - length) / 2, (side + length) / 2];
  const [start, ...rest] = [
    [near, FROM_EDGE],
    [far, FROM_EDGE],
    [far, FROM_EDGE + width],
    [near, FROM_EDGE + width],
  ].map((point) => (across === 1 ? point : point.toReversed()));

  const builder = new MovesBuilder();
  builder.travelTo(start[0], start[1], height, Role.travel);
  for (const [x, y] of rest) builder.layTo(x, y, height, { role: Role.purge, width });
  return { z: height, height, moves: builder.finish() };
}
