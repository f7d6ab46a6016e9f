// Fills the subregions of a partition with spirals, each leading into the next through their shared cut.

import { range } from '../../base/arrays';
import { offset, subtract, thickenLines } from '../../geometry/plane/clipper';
import { islandsOf, outlineOfRings } from '../../geometry/plane/islands';
import { nearestOnBoundary, regionPerimeter, type Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import type { PlanePoint, Track } from '../../geometry/plane/track';
import { measureSide, startOfSide, type Partition } from '../partition/partition';
import { connectContours } from './connect';
import { centersOf, contoursOf, SHORTEST_CONTOUR, type Lanes } from './contours';
import { fermatSpiral, type Spiral } from './fermat';

/** Where a path should begin and end. */
export interface PathEnds {
  readonly entry?: PlanePoint;
  readonly exit?: PlanePoint;
}

/** A piece between cuts, with the places at which the route comes and goes. */
interface Visit extends PathEnds {
  readonly piece: number;
}

/** In beads: how far a tie may cut a corner of the area that the middles of beads stay in. */
const LEEWAY = 0.1;

/** Finds the one of `islandsOf(area)` that a point is in, or -1. */
function islandFinder(area: Region): (point: PlanePoint) => number {
  const index = new RegionIndex(area);
  const outlines = outlineOfRings(area);
  const islands = new Map(
    outlines
      .filter((outline, ring) => outline === ring)
      .map((outline, island) => [outline, island]),
  );
  return (point) => {
    const edge = index.edgeAround(...point);
    return edge < 0 ? -1 : (islands.get(outlines[index.ringOf(edge)]) ?? -1);
  };
}

/** The route breaks where a neck within a subregion is too narrow to pass, so it comes as several runs. */
function runsThrough(
  area: Region,
  partition: Partition,
  sides: readonly number[],
  lineWidth: number,
): Visit[][] {
  const pieceAt = islandFinder(area);
  const runs: Visit[][] = [];
  for (const side of sides) {
    const { middle, leftward } = measureSide(partition, side);
    const [from, to] = [0.55, -0.55].map((beads) =>
      pieceAt([
        middle[0] + beads * lineWidth * leftward[0],
        middle[1] + beads * lineWidth * leftward[1],
      ]),
    );
    if (from < 0 || to < 0 || from === to) continue;
    if (runs.at(-1)?.at(-1)?.piece !== from) runs.push([{ piece: from }]);
    const run = runs[runs.length - 1];
    run[run.length - 1] = { ...run[run.length - 1], exit: middle };
    run.push({ piece: to, entry: middle });
  }
  return runs;
}

/** The spirals of the longest stretch of the route that can be filled so. A path has only two ends to give. */
function longestChain(
  runs: readonly Visit[][],
  contours: readonly Track[][][],
  ends: PathEnds,
  spacing: number,
): Spiral[] {
  const chains: Spiral[][] = [];
  for (const run of runs) {
    chains.push([]);
    run.forEach(({ piece, entry, exit }) => {
      const spiral = fermatSpiral(contours[piece], entry ?? ends.entry, exit ?? ends.exit, spacing);
      if (spiral) chains[chains.length - 1].push(spiral);
      else chains.push([]);
    });
  }
  return chains.reduce((best, chain) => (chain.length > best.length ? chain : best), []);
}

/** `sides` are those of the partition that lie across the island, and `route` those that it crosses. */
function fillIsland(
  island: Region,
  partition: Partition,
  sides: readonly number[],
  route: readonly number[],
  ends: PathEnds,
  lanes: Lanes,
): Float64Array[] {
  const { lineWidth, spacing } = lanes;
  const cuts = sides.map((side) =>
    Float64Array.of(...startOfSide(partition, side), ...startOfSide(partition, side ^ 1)),
  );
  const area = cuts.length > 0 ? subtract(island, thickenLines(cuts, lineWidth / 2)) : island;
  const pieces = islandsOf(area);
  const runs =
    pieces.length > 1
      ? runsThrough(area, partition, route, lineWidth)
      : pieces.map(() => [{ piece: 0 }]);
  const contours = pieces.map((piece) => contoursOf(piece, lanes));
  const chain = longestChain(runs, contours, ends, spacing);

  const used = new Set(chain.flatMap((spiral) => spiral.used));
  const isLeft = (track: Track) =>
    !used.has(track) && (cuts.length === 0 || track.length > SHORTEST_CONTOUR * spacing);
  const left: Track[][] = [];
  for (const depths of contours)
    depths.forEach((tracks, depth) => (left[depth] ??= []).push(...tracks.filter(isLeft)));
  const lines = connectContours(
    left,
    chain.flatMap(({ line }) => line),
    offset(island, LEEWAY * lineWidth),
    lanes,
  );
  // Where cuts have parted what no corridor joins again, the island does better without them.
  return lines.length === 1 || cuts.length === 0
    ? lines
    : fillIsland(island, partition, [], [], ends, lanes);
}

/** A line for each part of the region that a bead can go through. With no cuts and no ends, each is a loop. */
export function chainSpirals(
  partition: Partition,
  lanes: Lanes,
  ends: PathEnds = {},
): Float64Array[] {
  const centers = centersOf(partition.region, lanes.lineWidth);
  const islands = islandsOf(centers);
  const islandAt = islandFinder(centers);
  const owners = range(partition.cuts.length / 2).map((cut) =>
    islandAt(measureSide(partition, 2 * cut).middle),
  );
  const door = ends.entry ?? ends.exit;
  const distances = door
    ? islands.map((island) => nearestOnBoundary(island, ...door).distance)
    : [];
  const entered = distances.indexOf(Math.min(...distances));

  return islands.flatMap((island, number) => {
    if (regionPerimeter(island) < lanes.lineWidth / 4) return [];
    const sides = owners.flatMap((owner, cut) => (owner === number ? 2 * cut : []));
    const route = [...partition.route].filter((side) => owners[side >> 1] === number);
    return fillIsland(island, partition, sides, route, number === entered ? ends : {}, lanes);
  });
}
