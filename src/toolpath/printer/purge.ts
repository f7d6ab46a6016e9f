import type { Box } from '../../geometry/box';
import { MovesBuilder, type MoveLayer } from '../moves';
import { Role } from '../roles';
import type { Printer } from './printer';

const FROM_EDGE = 3;
const CLEARANCE = 3;
const LONGEST = 80;
/** In nozzles. Under a thicker first layer the line is thinner, so that no firmware balks at its section. */
const WIDTH = 1.25;
const MOST_HEIGHT = 1;

/**
 * Two beads for each material along the front of the bed, or along its left if the part is in the way.
 * Nothing, if there is no room on either side.
 */
export function planPurge(
  part: Box,
  firstHeight: number,
  materials: readonly number[],
  printer: Printer,
): MoveLayer | undefined {
  const width = WIDTH * printer.nozzle;
  const height = Math.min(firstHeight, MOST_HEIGHT * printer.nozzle);
  const lane = 4 * width;
  const across = [1, 0].find(
    (axis) => part.min[axis] > FROM_EDGE + (materials.length - 1) * lane + width + CLEARANCE,
  );
  if (across === undefined) return undefined;

  const side = printer.bedSize[1 - across];
  const length = Math.min(LONGEST, 0.8 * side);
  const [near, far] = [(side - length) / 2, (side + length) / 2];
  const builder = new MovesBuilder();
  materials.forEach((material, index) => {
    const edge = FROM_EDGE + index * lane;
    const [start, ...rest] = [
      [near, edge],
      [far, edge],
      [far, edge + width],
      [near, edge + width],
    ].map((point) => (across === 1 ? point : point.toReversed()));
    builder.travelTo(start[0], start[1], height, Role.travel);
    for (const [x, y] of rest) builder.layTo(x, y, height, { role: Role.purge, width, material });
  });
  return { z: height, height, moves: builder.finish() };
}
