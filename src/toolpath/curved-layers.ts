// Beads along the surfaces of equal time in a part. They run in upright planes that lie side by side along Y.

import { range } from '../base/arrays';
import { InputError } from '../base/errors';
import { length3 } from '../base/math';
import { formatNumber } from '../base/wording';
import { boxSize, type Box, type Triple } from '../geometry/box';
import { curvesFrom } from '../geometry/curves';
import type { Sampler } from '../geometry/field/field';
import { gridOver } from '../geometry/grid/grid';
import { levelLines } from '../geometry/grid/level-lines';
import { NodalPlane } from '../geometry/grid/nodal-plane';
import { followCurves } from './curve-path';
import type { Toolpath } from './moves';

export interface TimedPart {
  readonly box: Box;
  /** Negative inside. */
  readonly solidAt: Sampler;
  readonly timeAt: Sampler;
  /** In mm, how far apart they are sampled. */
  readonly step: number;
}

const MOST_POINTS = 5e6;
/** This share of the volume may have thinner layers than is reported, and as much again thicker. */
const TAIL = 0.02;

/** How fast the time rises across its surface. */
function steepnessAt({ timeAt, step }: TimedPart, x: number, y: number, z: number): number {
  const reach = step / 2;
  return (
    length3(
      timeAt(x + reach, y, z) - timeAt(x - reach, y, z),
      timeAt(x, y + reach, z) - timeAt(x, y - reach, z),
      timeAt(x, y, z + reach) - timeAt(x, y, z - reach),
    ) / step
  );
}

/** The runs of a line of x, z pairs that are in the solid, each as x, y, z. */
function runsInside({ solidAt }: TimedPart, line: Float64Array, y: number): number[][] {
  const runs: number[][] = [[]];
  for (let at = 0, before = 1; at < line.length; at += 2) {
    const depth = solidAt(line[at], y, line[at + 1]);
    if (at > 0 && depth < 0 !== before < 0) {
      const share = depth / (depth - before);
      runs[runs.length - 1].push(
        line[at] + share * (line[at - 2] - line[at]),
        y,
        line[at + 1] + share * (line[at - 1] - line[at + 1]),
      );
      if (depth >= 0) runs.push([]);
    }
    if (depth < 0) runs[runs.length - 1].push(line[at], y, line[at + 1]);
    before = depth;
  }
  return runs.filter(({ length }) => length > 3);
}

function reversed(run: readonly number[]): number[] {
  return run.map((_, at) => run[run.length - 3 - 3 * Math.floor(at / 3) + (at % 3)]);
}

/** The middles of the beads, in the order of time. The layers are `height` thick where the time has its median slope. */
export function curvedLayers(part: TimedPart, width: number, height: number) {
  const { box, step, timeAt, solidAt } = part;
  const [length, depth, top] = boxSize(part.box);
  const plane = new NodalPlane(
    gridOver(
      { min: [box.min[0], box.min[2], 0], max: [box.max[0], box.max[2], 1] },
      [step, step, 1],
      2,
    ),
  );
  const count = Math.max(Math.round(depth / width), 1);
  if ((count * length * top) / (step * Math.min(step, height)) > MOST_POINTS)
    throw new InputError(
      `The beads would have over ${formatNumber(MOST_POINTS)} points. Raise Layer Height or Line Width, or lower Scale.`,
    );
  const planes = range(count).map((index) => box.min[1] + ((index + 0.5) * depth) / count);
  const slopes = Float64Array.from(
    planes.flatMap((y) =>
      [...plane.tabulate((x, z) => (solidAt(x, y, z) < 0 ? steepnessAt(part, x, y, z) : 0))].filter(
        Boolean,
      ),
    ),
  ).toSorted();
  if (slopes.length === 0)
    throw new InputError('The part has no material, or the time is the same all through it.');
  const interval = height * slopes[slopes.length >> 1];

  const beads = planes.flatMap((y, index) =>
    levelLines(
      plane.grid,
      plane.tabulate((x, z) => timeAt(x, y, z) / interval + 0.5),
    ).flatMap((line) => {
      const layer = Math.round(timeAt(line[0], y, line[1]) / interval + 0.5);
      const runs = runsInside(part, line, y);
      // Each plane is laid the other way from the last.
      return (index % 2 ? runs.toReversed().map(reversed) : runs).map((run) => ({ layer, run }));
    }),
  );
  const [thinnest, thickest] = [1 - TAIL, TAIL].map(
    (share) => interval / slopes[Math.floor(share * slopes.length)],
  );
  return {
    curves: curvesFrom(
      beads.toSorted((first, second) => first.layer - second.layer).map(({ run }) => run),
    ),
    thinnest,
    thickest,
    /** The section of a bead. Seen from the plane, a layer that leans along Y is thicker. */
    sectionAt: ([x, y, z]: Triple) =>
      ((depth / count) * interval) /
      Math.max(
        steepnessAt({ ...part, timeAt: (u, _, w) => timeAt(u, y, w) }, x, y, z),
        slopes[Math.floor(TAIL * slopes.length)] / 2,
      ),
  };
}

/** A toolpath has one height, so each bead gets the width that gives it its true section. */
export function followLayers(
  { curves, sectionAt }: ReturnType<typeof curvedLayers>,
  height: number,
): Toolpath {
  const positions = curves.positions.map((value, at) =>
    at % 3 === 2 ? Math.max(value - height / 2, 0) : value,
  );
  return followCurves(
    { ...curves, positions },
    ([x, y, z]) => sectionAt([x, y, z + height / 2]) / height,
    height,
  );
}
