import { range } from '../base/arrays';
import { length2 } from '../base/math';
import type { Layer } from '../geometry/layers/layers';
import { joinMoves, MovesBuilder, type Moves } from './moves';
import { Role } from './roles';
import { planWalls } from './walls/walls';

/** Of a bead's width: how far a rib reaches into the wall that it ends on. */
const OVERLAP = 0.25;

/** Loops along a layer's outline, and so many beads side by side along each line, which is x and y of its two ends. */
export function planRibs(
  layer: Layer,
  lines: readonly (readonly number[])[],
  { loops, beads, lineWidth }: { loops: number; beads: number; lineWidth: number },
): Moves {
  const builder = new MovesBuilder();
  for (const [fromX, fromY, toX, toY] of lines) {
    const [x, y] = [toX - fromX, toY - fromY].map(
      (part) => (lineWidth * part) / length2(toX - fromX, toY - fromY),
    );
    for (const aside of range(beads).map((bead) => bead - (beads - 1) / 2)) {
      const ends = [
        fromX - OVERLAP * x - aside * y,
        fromY - OVERLAP * y + aside * x,
        toX + OVERLAP * x - aside * y,
        toY + OVERLAP * y + aside * x,
      ];
      builder.addStroke(ends, layer.z, { role: Role.infill, width: lineWidth });
    }
  }
  return joinMoves([
    planWalls({ layer }, { count: loops, lineWidth, variable: false, corners: 'sharp' }).moves,
    builder.finish(),
  ]);
}
