// The order in which to visit strokes or islands: nearest first, and then improved by 2-opt.

import { length2 } from '../../base/math';
import { PointGrid } from '../../geometry/plane/point-grid';

/** Something to visit. Its doors and its exits are numbers of points. */
export interface Stop {
  readonly doors: readonly number[];
  /** With two doors, whether it is left by the other one. Else it is left where it was entered. */
  readonly isOneWay: boolean;
}

export interface Visit {
  readonly stop: number;
  entry: number;
  exit: number;
}

export interface Place {
  readonly x: number;
  readonly y: number;
}

const MOST_PASSES = 6;
/** In mm. Smaller savings are rounding noise, and could be found again and again. */
const LEAST_GAIN = 1e-3;

function gridOf(points: Float64Array, members: readonly number[]): PointGrid {
  const places: number[] = [];
  for (const member of members) places.push(points[3 * member], points[3 * member + 1]);
  return new PointGrid(places);
}

export function nearestFirst(points: Float64Array, stops: readonly Stop[], from: Place): Visit[] {
  const doors: number[] = [];
  const owners: number[] = [];
  const firstDoors = stops.map((stop, owner) => {
    for (const door of stop.doors) owners[doors.push(door) - 1] = owner;
    return doors.length - stop.doors.length;
  });

  const grid = gridOf(points, doors);
  let { x, y } = from;
  return stops.map(() => {
    const nearest = grid.nearest(x, y);
    const stop = owners[nearest];
    const first = firstDoors[stop];
    for (let door = 0; door < stops[stop].doors.length; door++) grid.remove(first + door);
    const exit = doors[stops[stop].isOneWay ? 2 * first + 1 - nearest : nearest];
    x = points[3 * exit];
    y = points[3 * exit + 1];
    return { stop, entry: doors[nearest], exit };
  });
}

/** Gap `g` is the travel before visit `g`. The one after the last visit leads nowhere, and is free. */
class TwoOpt {
  /** By stop, its place in the tour. */
  private readonly places: number[] = [];
  private readonly stopsOfEnds: number[];
  private readonly ends: PointGrid;

  constructor(
    private readonly points: Float64Array,
    private readonly visits: Visit[],
    private readonly from: Place,
  ) {
    const ends: number[] = [];
    this.stopsOfEnds = [];
    for (let place = 0; place < visits.length; place++) this.places.push(0);
    visits.forEach(({ stop, entry, exit }, place) => {
      this.places[stop] = place;
      this.stopsOfEnds.push(stop, stop);
      ends.push(entry, exit);
    });
    this.ends = gridOf(points, ends);
  }

  /** A swap that pays makes one new gap shorter than an old one beside it, so only near ends can. */
  improve(gap: number): boolean {
    const { points, visits } = this;
    const reach = this.span(gap, visits[gap].entry);
    const before = gap > 0 ? 3 * visits[gap - 1].exit : -1;
    const entry = 3 * visits[gap].entry;
    const nearExit = this.ends.around(
      before < 0 ? this.from.x : points[before],
      before < 0 ? this.from.y : points[before + 1],
      reach,
    );
    const nearEntry = this.ends.around(points[entry], points[entry + 1], reach);
    return (
      nearExit.some((end) => this.trySwap(gap, this.places[this.stopsOfEnds[end]] + 1)) ||
      nearEntry.some((end) => this.trySwap(gap, this.places[this.stopsOfEnds[end]]))
    );
  }

  /** Turns around the visits between two gaps, if that shortens the tour. */
  private trySwap(gap: number, otherGap: number): boolean {
    const { visits } = this;
    const first = Math.min(gap, otherGap);
    const end = Math.max(gap, otherGap);
    if (first === end) return false;
    let gain = this.span(first, visits[first].entry) - this.span(first, visits[end - 1].exit);
    if (end < visits.length) {
      gain +=
        this.span(end, visits[end].entry) - this.distance(visits[first].entry, visits[end].entry);
    }
    if (gain < LEAST_GAIN) return false;

    visits.slice(first, end).forEach((visit, step) => {
      [visit.entry, visit.exit] = [visit.exit, visit.entry];
      visits[(this.places[visit.stop] = end - 1 - step)] = visit;
    });
    return true;
  }

  /** From where the nozzle is when a gap begins to a point. */
  private span(gap: number, point: number): number {
    const { points, from } = this;
    if (gap > 0) return this.distance(this.visits[gap - 1].exit, point);
    return length2(points[3 * point] - from.x, points[3 * point + 1] - from.y);
  }

  private distance(first: number, second: number): number {
    const { points } = this;
    return length2(
      points[3 * first] - points[3 * second],
      points[3 * first + 1] - points[3 * second + 1],
    );
  }
}

/** Orders stops for little travel. `points` holds x, y, z triples. */
export function planTour(points: Float64Array, stops: readonly Stop[], from: Place): Visit[] {
  const visits = nearestFirst(points, stops, from);
  if (visits.length < 3) return visits;

  const twoOpt = new TwoOpt(points, visits, from);
  for (let pass = 0, hasImproved = true; hasImproved && pass < MOST_PASSES; pass++) {
    hasImproved = false;
    for (let gap = 0; gap < visits.length; gap++) if (twoOpt.improve(gap)) hasImproved = true;
  }
  return visits;
}
