import { range } from '../../base/arrays';
import { gatherLines, PieceGrid } from '../../geometry/plane/piece-grid';
import { crossingShare } from '../../geometry/plane/track';

/** Each pass shortens the line, so it does end; this only bounds what rounding could do. */
const MOST_PASSES = 20;

function crossingPieces(points: Float64Array, cellSize: number): [first: number, second: number][] {
  const grid = new PieceGrid(gatherLines([points]), cellSize);
  const last = points.length / 2 - 2;
  const isClosed = points[0] === points.at(-2) && points[1] === points.at(-1);
  const pairs: [number, number][] = [];
  for (let piece = 0; piece <= last; piece++) {
    for (let index = grid.searchAlong(points, piece, piece + 1) - 1; index >= 0; index--) {
      const other = grid.found[index];
      if (other < piece + 2 || (isClosed && other - piece === last)) continue;
      if (crossingShare(points, piece, piece + 1, points, other, other + 1) >= 0)
        pairs.push([piece, other]);
    }
  }
  return pairs;
}

/**
 * Wherever a line crosses itself, the loop between is turned around: a 2-opt move, after which it is still
 * one line with the same ends. Its pieces should be no longer than about `step`.
 */
export function uncross(line: Float64Array, step: number): Float64Array {
  let points = line;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const pairs = crossingPieces(points, step);
    if (pairs.length === 0) break;
    const order = Uint32Array.from(range(points.length / 2));
    const places = order.slice();
    for (const pair of pairs) {
      // An earlier turn may have moved the two pieces, or taken one of them apart.
      if (pair.some((piece) => Math.abs(places[piece] - places[piece + 1]) !== 1)) continue;
      const [first, second] = pair.map((piece) => Math.min(places[piece], places[piece + 1]));
      const [from, to] = [Math.min(first, second) + 1, Math.max(first, second) + 1];
      order.set(order.subarray(from, to).toReversed(), from);
      for (let place = from; place < to; place++) places[order[place]] = place;
    }
    const before = points;
    points = before.map((_, at) => before[2 * order[at >> 1] + (at & 1)]);
  }
  return points;
}
