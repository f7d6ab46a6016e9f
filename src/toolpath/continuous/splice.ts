// Joins loops that run side by side into one unbroken stroke. At each joint a bead's width is cut out
// of two loops, and the four ends are tied across by two short bridges.

import { range } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { islandsOf } from '../../geometry/plane/islands';
import type { Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { beadOf, isLoop, MovesBuilder, runsOf, type Bead, type Moves } from '../moves';
import { LoopSet, type Spot } from './loop-set';

/** One end of a cut in a loop. */
interface Port extends Spot {
  /** Which way the loop goes on from here, away from the cut. */
  readonly heading: 1 | -1;
  /** The other end of the bridge that starts here. */
  across?: Port;
}

/** In bead widths. Each pass joins what the ones before could not. */
const PASSES = [
  { cut: 1, reach: 1.2, spacing: Infinity },
  { cut: 1, reach: 1.5, spacing: 3 },
  { cut: 0.4, reach: 3, spacing: 0.5 },
  { cut: 0.05, reach: 3, spacing: 0.2 },
];

class Splicer {
  /** By loop, in pairs: the end before each cut and the end after it. */
  readonly ports: Port[][];
  readonly groups: DisjointSets;
  private groupCount: number;

  constructor(
    private readonly loops: LoopSet,
    private readonly part: RegionIndex,
  ) {
    this.groupCount = loops.strokes.length;
    this.ports = loops.strokes.map(() => []);
    this.groups = new DisjointSets(this.groupCount);
  }

  /** Joins along a spanning tree, trying the middles of the longest straight stretches first. */
  joinAll(lineWidth: number, fewestGroups: number): void {
    for (const { cut, reach, spacing } of PASSES) {
      if (this.groupCount <= fewestGroups) return;
      for (const spot of this.candidates(spacing * lineWidth)) {
        if (this.groupCount <= fewestGroups) return;
        this.tryJoint(
          spot,
          Math.min(cut * lineWidth, this.loops.lengthOf(spot.loop) / 4),
          reach * lineWidth,
        );
      }
    }
  }

  private candidates(spacing: number): Spot[] {
    const { loops } = this;
    const spots = loops.strokes.flatMap(({ first, last }, loop) =>
      range(last - first).flatMap((step) => {
        const start = loops.markOf(loop, step);
        const room = loops.markOf(loop, step + 1) - loops.markOf(loop, step);
        const count = Math.max(1, Math.floor(room / spacing));
        return range(count).map((index) => ({
          loop,
          along: start + (room * (index + 0.5)) / count,
          room,
        }));
      }),
    );
    return spots.toSorted((first, second) => second.room - first.room);
  }

  private tryJoint({ loop, along }: Spot, cut: number, reach: number): void {
    const { loops, groups } = this;
    const near = [along - cut / 2, along + cut / 2].map((at) => loops.wrap(loop, at));
    const points = near.map((at) => loops.pointAt({ loop, along: at }));
    const first = loops.nearestOther(points[0], loop);
    if (!first || first.distance > reach || groups.find(first.loop) === groups.find(loop)) return;
    const second = loops.nearestOther(points[1], loop);
    if (second?.loop !== first.loop || second.distance > reach) return;

    const other = first.loop;
    const ahead = loops.wrap(other, second.along - first.along);
    const isAligned = ahead < loops.lengthOf(other) / 2;
    const gap = isAligned ? ahead : loops.lengthOf(other) - ahead;
    const far = isAligned ? [first, second] : [second, first];
    if (gap > 2 * cut || !this.isFree(loop, near[0], cut) || !this.isFree(other, far[0].along, gap))
      return;
    const staysInside = [first, second].every((end, side) =>
      this.part.containsSegment(...points[side], ...loops.pointAt(end)),
    );
    if (!staysInside) return;

    const own = this.addCut(loop, near[0], cut);
    const facing = this.addCut(other, far[0].along, gap);
    own.forEach((port, side) => {
      port.across = facing[isAligned ? side : 1 - side];
      port.across.across = port;
    });
    groups.join(loop, other);
    this.groupCount--;
  }

  /** Whether a stretch of a loop keeps clear of the cuts that it has. */
  private isFree(loop: number, start: number, length: number): boolean {
    const ports = this.ports[loop];
    return range(ports.length / 2).every((cut) => {
      const [from, to] = [ports[2 * cut].along, ports[2 * cut + 1].along];
      const after = this.loops.wrap(loop, start - from);
      return after > to - from + 1e-3 && after + length < this.loops.lengthOf(loop) - 1e-3;
    });
  }

  private addCut(loop: number, start: number, length: number): Port[] {
    const along = this.loops.wrap(loop, start);
    const ends: Port[] = [
      { loop, along, heading: -1 },
      { loop, along: along + length, heading: 1 },
    ];
    this.ports[loop].push(...ends);
    return ends;
  }
}

/** Follows a loop from a port to the next cut, and returns the port there. */
function layStretch(
  builder: MovesBuilder,
  loops: LoopSet,
  ports: readonly Port[],
  from: Port,
): Port {
  const { loop, heading } = from;
  const { first, last } = loops.strokes[loop];
  const distanceTo = (along: number) => loops.wrap(loop, heading * (along - from.along));
  // A cut of no length has both its ends in one place, and the way to the other end is all the way round.
  const wayTo = (port: Port) =>
    distanceTo(port.along) < 1e-9 ? loops.lengthOf(loop) : distanceTo(port.along);
  const to = ports
    .filter((port) => port.heading !== heading)
    .reduce((nearest, port) => (wayTo(port) < wayTo(nearest) ? port : nearest));

  const { points } = loops.moves;
  const count = last - first;
  const z = points[3 * first + 2];
  const start = loops.stepAt(from) + (heading > 0 ? 1 : 0);
  const stepAfter = (passed: number) => (start + heading * passed + count) % count;
  // Each move keeps its own bead, since a wall may vary in width, and overhang in places.
  const beadToward = (step: number) =>
    beadOf(loops.moves, first + (heading > 0 ? step || count : step + 1));
  let passed = 0;
  for (; passed < count; passed++) {
    const step = stepAfter(passed);
    const distance = distanceTo(loops.markOf(loop, step));
    if (distance > loops.lengthOf(loop) - 1e-9) continue;
    if (distance >= wayTo(to)) break;
    const at = 3 * (first + step);
    builder.layTo(points[at], points[at + 1], z, beadToward(step));
  }
  builder.layTo(...loops.pointAt(to), z, beadToward(stepAfter(passed)));
  return to;
}

function beadAt(loops: LoopSet, spot: Spot): Bead {
  return beadOf(loops.moves, loops.strokes[spot.loop].first + loops.stepAt(spot) + 1);
}

function layJoined(
  builder: MovesBuilder,
  loops: LoopSet,
  ports: readonly Port[][],
  root: number,
): void {
  const start = ports[root][1];
  const z = loops.moves.points[3 * loops.strokes[root].first + 2];
  const [x, y] = loops.pointAt(start);
  builder.travelTo(x, y, z);

  let port = start;
  do {
    const end = layStretch(builder, loops, ports[port.loop], port);
    port = end.across ?? start;
    // A bridge lies within the part, so it takes the bead of the inner of its two loops.
    const bead = beadAt(loops, end.loop > port.loop ? end : port);
    builder.layTo(...loops.pointAt(port), z, bead);
  } while (port !== start);
}

/**
 * Joins the loops among `moves`, without leaving `outline`. Other strokes pass through. `breaks` counts
 * the loops that are left beyond one for each island.
 */
export function spliceLoops(
  moves: Moves,
  outline: Region,
  lineWidth: number,
): { moves: Moves; breaks: number } {
  const runs = runsOf(moves);
  const strokes = runs.filter((run) => isLoop(moves, run));
  const loops = new LoopSet(moves, strokes, PASSES[PASSES.length - 1].reach * lineWidth);
  const splicer = new Splicer(loops, new RegionIndex(outline));
  const islandCount = islandsOf(outline).length;
  splicer.joinAll(lineWidth, islandCount);

  const builder = new MovesBuilder();
  const roots = range(strokes.length).filter((loop) => splicer.groups.find(loop) === loop);
  const alone = roots
    .filter((root) => splicer.ports[root].length === 0)
    .map((root) => strokes[root]);
  for (const root of roots)
    if (splicer.ports[root].length > 0) layJoined(builder, loops, splicer.ports, root);
  for (const { first, last } of [...alone, ...runs.filter((run) => !isLoop(moves, run))]) {
    for (let point = first; point <= last; point++) builder.copyMove(moves, point, point);
  }
  return { moves: builder.finish(), breaks: Math.max(0, roots.length - islandCount) };
}
