// Layers with exact circles, filled with contours and written as G-code.

import { range, sum } from '../../src/base/arrays';
import { subtract } from '../../src/geometry/plane/clipper';
import { discRegion } from '../../src/geometry/plane/discs';
import type { Region } from '../../src/geometry/plane/region';
import { planArcContours } from '../../src/toolpath/fill/arc-contours';
import { parseArcs, partBeads } from './gcode';
import { rectangle } from './plane';
import { write } from './program';

/** One in the middle of a 100 mm square, and rings of 8 and 12 around it. */
export const DISCS = [
  { x: 100, y: 100, radius: 12.4 },
  ...range(8).map((disc) => ({
    x: 100 + 25 * Math.cos((disc * Math.PI) / 4),
    y: 100 + 25 * Math.sin((disc * Math.PI) / 4),
    radius: disc % 2 ? 7.5 : 6,
  })),
  ...range(4).flatMap((corner) => {
    const [east, north] = [corner & 1 ? 1 : -1, corner & 2 ? 1 : -1];
    return [
      [36, 36, 8],
      [39, 14, 5.5],
      [14, 39, 6.5],
    ].map(([x, y, radius]) => ({ x: 100 + east * x, y: 100 + north * y, radius }));
  }),
];

export const DISC_LAYER = subtract(rectangle(50, 50, 100, 100), discRegion(DISCS));

export function printContours(region: Region, lineWidth: number, gaps: boolean) {
  const level = { z: 0.2, height: 0.2 };
  const moves = planArcContours({ ...level, region }, { lineWidth, gaps });
  const toolpath = { kind: 'toolpath', layers: [{ ...level, moves }] } as const;
  const [{ text }, chords] = [write(toolpath), write(toolpath, { arcs: 'off' })];
  const [lines, arcs] = [partBeads(text), parseArcs(text)];
  return {
    moves,
    text,
    lines,
    arcs,
    lineLength: sum(lines, ({ length }) => length),
    arcLength: sum(arcs, ({ sweep, startRadius }) => Math.abs(sweep) * startRadius),
    chordCount: partBeads(chords.text).length,
  };
}
