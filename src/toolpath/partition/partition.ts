// A region cut into subregions that have no holes, as in Zhai and Chen, "Path Planning of a Type of Porous
// Structures for Additive Manufacturing".

import { groupBy, range } from '../../base/arrays';
import { angleOf, length2, modulo } from '../../base/math';
import { pointAfter, ringNumbers } from '../../geometry/plane/boundary-voronoi';
import {
  regionCentroid,
  regionFault,
  regionFromRings,
  type Region,
} from '../../geometry/plane/region';
import type { PlanePoint } from '../../geometry/plane/track';

export interface Partition {
  readonly kind: 'partition';
  readonly region: Region;
  /**
   * The two points of the region that each cut joins. A side is a place in this list: the cut as it runs
   * from that point to its other one, which is at `side ^ 1`.
   */
  readonly cuts: Uint32Array;
  /** The sides that the path crosses, in order, each from its left to its right. */
  readonly route: Uint32Array;
}

interface Corner {
  readonly point: number;
  /** The cut that leaves it; or none, if an edge of the region does. */
  readonly side?: number;
}

/** Counterclockwise. */
export type Subregion = readonly Corner[];

export interface Subregions {
  readonly subregions: readonly Subregion[];
  /** By side, the subregion on its left. */
  readonly leftOf: Uint32Array;
}

export function uncut(region: Region): Partition {
  return { kind: 'partition', region, cuts: new Uint32Array(0), route: new Uint32Array(0) };
}

export function startOfSide({ region: { points }, cuts }: Partition, side: number): PlanePoint {
  return [points[2 * cuts[side]], points[2 * cuts[side] + 1]];
}

export function measureSide(partition: Partition, side: number) {
  const [fromX, fromY] = startOfSide(partition, side);
  const [toX, toY] = startOfSide(partition, side ^ 1);
  const length = length2(toX - fromX, toY - fromY);
  const middle: PlanePoint = [(fromX + toX) / 2, (fromY + toY) / 2];
  const leftward: PlanePoint = [(fromY - toY) / length, (toX - fromX) / length];
  return { length, middle, leftward };
}

/** By point, the sides that leave it, counterclockwise from the edge of the region that does. */
function fansOf(
  { region, cuts }: Partition,
  following: (point: number) => number,
): Map<number, number[]> {
  const { points } = region;
  const heading = (from: number, to: number) =>
    angleOf(points[2 * to] - points[2 * from], points[2 * to + 1] - points[2 * from + 1]);
  const turnOf = (side: number) =>
    modulo(heading(cuts[side], cuts[side ^ 1]) - heading(cuts[side], following(cuts[side])), 360);
  return new Map(
    groupBy(range(cuts.length), (side) => cuts[side]).map((sides) => [
      cuts[sides[0]],
      sides.toSorted((first, second) => turnOf(first) - turnOf(second)),
    ]),
  );
}

/** Walks around each subregion, always taking the way that is farthest to the left. */
export function subregionsOf(partition: Partition): Subregions {
  const { region, cuts } = partition;
  const rings = ringNumbers(region);
  const following = (point: number) => pointAfter(region, rings[point], point, 1);
  const fans = fansOf(partition, following);
  const onward = ({ point, side }: Corner) => {
    const reached = side === undefined ? following(point) : cuts[side ^ 1];
    const fan = fans.get(reached);
    return {
      point: reached,
      side: side === undefined ? fan?.at(-1) : fan?.[fan.indexOf(side ^ 1) - 1],
    };
  };

  const subregions: Subregion[] = [];
  const leftOf = new Uint32Array(cuts.length);
  const isWalked = new Uint8Array(rings.length + cuts.length);
  const slotOf = ({ point, side }: Corner) => (side === undefined ? point : rings.length + side);
  for (let slot = 0; slot < isWalked.length; slot++) {
    if (isWalked[slot]) continue;
    const side = slot - rings.length;
    const corners: Corner[] = [];
    for (
      let corner: Corner = side < 0 ? { point: slot } : { point: cuts[side], side };
      !isWalked[slotOf(corner)];
      corner = onward(corner)
    ) {
      isWalked[slotOf(corner)] = 1;
      if (corner.side !== undefined) leftOf[corner.side] = subregions.length;
      corners.push(corner);
    }
    subregions.push(corners);
  }
  return { subregions, leftOf };
}

export function outlineOf({ region: { points } }: Partition, subregion: Subregion): Region {
  const ring = new Float64Array(2 * subregion.length);
  subregion.forEach(({ point }, corner) => {
    ring[2 * corner] = points[2 * point];
    ring[2 * corner + 1] = points[2 * point + 1];
  });
  return regionFromRings([ring]);
}

/** Each island's route as x, y pairs, through the centers of its subregions and the middles of its cuts. */
export function routeLines(partition: Partition): number[][] {
  const { subregions, leftOf } = subregionsOf(partition);
  const centerOf = (side: number) => regionCentroid(outlineOf(partition, subregions[leftOf[side]]));
  const lines: number[][] = [];
  partition.route.forEach((side, step) => {
    if (step === 0 || leftOf[partition.route[step - 1] ^ 1] !== leftOf[side])
      lines.push(centerOf(side));
    lines[lines.length - 1].push(...measureSide(partition, side).middle, ...centerOf(side ^ 1));
  });
  return lines;
}

/** Merges the subregions on the two sides of each of some cuts, which are given by either side. */
export function withoutCuts(partition: Partition, sides: readonly number[]): Partition {
  const removed = new Set(sides.map((side) => side >> 1));
  const kept = range(partition.cuts.length).filter((side) => !removed.has(side >> 1));
  const renumbered = new Map(kept.map((side, index) => [side, index]));
  return {
    ...partition,
    cuts: Uint32Array.from(kept, (side) => partition.cuts[side]),
    route: Uint32Array.from([...partition.route].flatMap((side) => renumbered.get(side) ?? [])),
  };
}

/** What is wrong with the data, if anything. */
export function partitionFault({ region, cuts, route }: Partition): string | undefined {
  if (cuts.length % 2 || cuts.some((point) => 2 * point >= region.points.length))
    return 'has a cut that ends nowhere';
  return route.some((side) => side >= cuts.length)
    ? 'has a route through no cut'
    : regionFault(region);
}
