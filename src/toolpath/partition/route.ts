// The order in which the path visits the subregions.

import { groupBy, range, sum } from '../../base/arrays';
import { DisjointSets } from '../../base/disjoint-sets';
import { length2, square } from '../../base/math';
import { createTable, type Table } from '../../base/table';
import { regionCentroid } from '../../geometry/plane/region';
import type { PlanePoint } from '../../geometry/plane/track';
import { evolveWalks, type GeneticSettings } from './genetic';
import { measureSide, outlineOf, subregionsOf, withoutCuts, type Partition } from './partition';
import type { Walk } from './walk';

export interface RouteSettings extends GeneticSettings {
  readonly lineWidth: number;
}

/** A cut, as seen from the subregion on its left. */
interface Door {
  readonly side: number;
  readonly from: number;
  readonly to: number;
  readonly length: number;
  readonly weight: number;
}

/** In beads. The route takes no shorter cut, since it needs room to turn aside. */
const NARROWEST_DOOR = 1.9;
const HEAVIEST = 1e4;

/** 1 / sin⁴ of half the angle at a cut between two centers: 1 to go straight on, and more to turn back. */
export function turnWeight(
  [x, y]: PlanePoint,
  [fromX, fromY]: PlanePoint,
  [toX, toY]: PlanePoint,
): number {
  const cosine =
    ((fromX - x) * (toX - x) + (fromY - y) * (toY - y)) /
    length2(fromX - x, fromY - y) /
    length2(toX - x, toY - y);
  return Math.min(4 / square(1 - cosine) || HEAVIEST, HEAVIEST);
}

/** By subregion, the cuts that a bead can pass, lightest first. */
function doorsOf(partition: Partition, lineWidth: number): Door[][] {
  const { subregions, leftOf } = subregionsOf(partition);
  const centers = subregions.map((subregion) => regionCentroid(outlineOf(partition, subregion)));
  const doors = subregions.map((): Door[] => []);
  leftOf.forEach((from, side) => {
    const to = leftOf[side ^ 1];
    const { length, middle } = measureSide(partition, side);
    if (to !== from && length > lineWidth)
      doors[from].push({
        side,
        from,
        to,
        length,
        weight: turnWeight(middle, centers[Math.min(from, to)], centers[Math.max(from, to)]),
      });
  });
  return doors.map((some) => some.toSorted((first, second) => first.weight - second.weight));
}

/** The cuts to take out, so that each subregion that the route misses becomes part of a neighbor. */
function mergeMissed(doors: readonly Door[][], visited: readonly number[]): number[] {
  const reached = new Set(visited);
  const sides: number[] = [];
  for (const subregion of reached) {
    for (const { to } of doors[subregion]) {
      if (reached.has(to)) continue;
      const widest = doors[to]
        .filter((door) => reached.has(door.to))
        .reduce((best, door) => (door.length > best.length ? door : best));
      sides.push(widest.side);
      reached.add(to);
    }
  }
  return sides;
}

function historyTable(histories: readonly Walk[][]): Table {
  const generations = range(Math.max(0, ...histories.map((history) => history.length)));
  const total = (measure: (walk: Walk) => number) =>
    Float64Array.from(generations, (generation) =>
      sum(histories, (history) => measure(history[Math.min(generation, history.length - 1)])),
    );
  return createTable([
    { name: 'generation', values: Float64Array.from(generations) },
    { name: 'weight', values: total(({ weight }) => weight) },
    { name: 'missed', values: total(({ order, length }) => order.length - length) },
  ]);
}

export function planRoute(
  partition: Partition,
  settings: RouteSettings,
): { partition: Partition; history: Table; missed: number } {
  const doors = doorsOf(partition, settings.lineWidth);
  const wide = doors.map((some) =>
    some.filter(({ length }) => length >= NARROWEST_DOOR * settings.lineWidth),
  );
  const islands = new DisjointSets(doors.length);
  for (const { from, to } of doors.flat()) islands.join(from, to);

  const route: number[] = [];
  const visited: number[] = [];
  const histories: Walk[][] = [];
  for (const members of groupBy(range(doors.length), (subregion) => islands.find(subregion))) {
    if (members.length === 1) continue;
    const numbers = new Map(members.map((subregion, node) => [subregion, node]));
    const graph = members.map((subregion) =>
      wide[subregion].map(({ to, weight }) => ({ node: numbers.get(to) ?? 0, weight })),
    );
    const history = evolveWalks(graph, settings);
    const { order, length } = history[history.length - 1];
    range(length).forEach((step) => {
      visited.push(members[order[step]]);
      const door =
        step + 1 < length &&
        wide[members[order[step]]].find(({ to }) => to === members[order[step + 1]]);
      if (door) route.push(door.side);
    });
    histories.push(history);
  }

  const merged = mergeMissed(doors, visited);
  return {
    partition: withoutCuts({ ...partition, route: Uint32Array.from(route) }, merged),
    history: historyTable(histories),
    missed: merged.length,
  };
}
