import { squareCrossings } from '../plane/marching-squares';
import { nodeCounts, type Grid } from './grid';

/** The lines on which values at the nodes of a plate are whole numbers, as x, y pairs. A loop ends where it starts. */
export function levelLines(grid: Grid, values: Float64Array): Float64Array[] {
  const [columns, rows] = nodeCounts(grid);
  const edgeCount = 2 * values.length;
  // A crossing is an edge, and a level on it.
  const next = new Map<number, number>();
  for (let node = 0; node < columns * (rows - 1); node++) {
    if (node % columns === columns - 1) continue;
    const around = [0, 1, columns + 1, columns].map((corner) => values[node + corner]);
    for (let level = Math.floor(Math.min(...around)) + 1; level <= Math.max(...around); level++)
      squareCrossings(values, columns, node, level, (from, to) =>
        next.set(level * edgeCount + from, level * edgeCount + to),
      );
  }

  const pointOf = (crossing: number) => {
    const level = Math.floor(crossing / edgeCount);
    const edge = crossing - level * edgeCount;
    const [node, isUp] = [edge >> 1, edge & 1];
    const share = (level - values[node]) / (values[node + (isUp ? columns : 1)] - values[node]);
    return [
      grid.origin[0] + grid.cell[0] * ((node % columns) + (isUp ? 0 : share)),
      grid.origin[1] + grid.cell[1] * (Math.floor(node / columns) + (isUp ? share : 0)),
    ];
  };
  const follow = (start: number): number[] => {
    const line = pointOf(start);
    for (let from = start, to = next.get(from); to !== undefined; from = to, to = next.get(from)) {
      next.delete(from);
      line.push(...pointOf(to));
    }
    return line;
  };

  // Open lines are followed first, from their starts, which leaves only loops.
  const reached = new Set(next.values());
  const starts = [...next.keys()].filter((crossing) => !reached.has(crossing));
  return [...starts, ...next.keys()].flatMap((start) => {
    const line = follow(start);
    return line.length > 2 ? Float64Array.from(line) : [];
  });
}
