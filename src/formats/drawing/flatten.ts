import { length2, shareNearest } from '../../base/math';

export type Point = readonly [x: number, y: number];

const DEEPEST = 10;

/**
 * Adds the points of a curve after its start, as x, y pairs. Pieces are halved until their middles
 * are within `tolerance`, beginning with `fewest`, which must be enough for none to hide an S-bend.
 */
export function flatten(
  line: number[],
  at: (share: number) => Point,
  fewest: number,
  tolerance: number,
): void {
  const split = (start: number, from: Point, end: number, to: Point, depth: number): void => {
    const middle = at((start + end) / 2);
    const x = middle[0] - from[0];
    const y = middle[1] - from[1];
    const alongX = to[0] - from[0];
    const alongY = to[1] - from[1];
    const share = shareNearest(x, y, alongX, alongY);
    if (depth === DEEPEST || !(length2(x - share * alongX, y - share * alongY) > tolerance)) {
      line.push(to[0], to[1]);
      return;
    }
    split(start, from, (start + end) / 2, middle, depth + 1);
    split((start + end) / 2, middle, end, to, depth + 1);
  };
  for (let piece = 0; piece < fewest; piece++) {
    split(piece / fewest, at(piece / fewest), (piece + 1) / fewest, at((piece + 1) / fewest), 0);
  }
}
