import { length2 } from '../../base/math';
import { uniteRings } from '../../geometry/plane/clipper';
import { PointGrid } from '../../geometry/plane/point-grid';
import type { Region } from '../../geometry/plane/region';
import { reverseLine } from '../../geometry/plane/track';

type Line = readonly number[];

/** In mm. Ends that are closer than this meet. */
const JOINING_GAP = 0.02;

export function isClosedLine(line: Line): boolean {
  return (
    line.length > 6 &&
    length2(line[0] - line[line.length - 2], line[1] - line[line.length - 1]) < JOINING_GAP
  );
}

/** A drawing often has a line twice, which would cancel itself or send a chain back the way it came. */
function withoutRepeats(lines: readonly Line[]): Line[] {
  const spell = (line: Line) => line.map((value) => Math.round(value / JOINING_GAP)).join();
  const seen = new Set<string>();
  return lines.filter(
    (line) => !seen.has(spell(line)) && seen.add(spell(line)).add(spell(reverseLine(line))),
  );
}

/** Joins lines whose ends meet, whichever way each runs. */
export function chainLines(given: readonly Line[]): Line[] {
  const lines = withoutRepeats(given);
  const open = lines.filter((line) => !isClosedLine(line));
  const ends = new Float64Array(open.flatMap((line) => [line[0], line[1], ...line.slice(-2)]));
  const grid = new PointGrid(ends);
  const isTaken = new Uint8Array(open.length);
  const take = (line: number) => {
    isTaken[line] = 1;
    grid.remove(2 * line);
    grid.remove(2 * line + 1);
  };
  const extend = (chain: number[]): number[] => {
    while (!isClosedLine(chain)) {
      const [x, y] = chain.slice(-2);
      const end = grid.nearest(x, y);
      if (end < 0 || length2(ends[2 * end] - x, ends[2 * end + 1] - y) >= JOINING_GAP) break;
      take(end >> 1);
      for (const value of (end & 1 ? reverseLine(open[end >> 1]) : open[end >> 1]).slice(2))
        chain.push(value);
    }
    return chain;
  };

  const chains = open.flatMap((line, index) => {
    if (isTaken[index]) return [];
    take(index);
    return [reverseLine(extend(reverseLine(extend([...line]))))];
  });
  return [...lines.filter(isClosedLine), ...chains].map((line) =>
    isClosedLine(line) ? [...line.slice(0, -2), line[0], line[1]] : line,
  );
}

/** What closed lines enclose, as a cutter would see them: one inside another is a hole. */
export function cutOutRegion(lines: readonly Line[]): Region {
  return uniteRings(
    lines.filter(isClosedLine).map((line) => new Float64Array(line)),
    'evenOdd',
  );
}
