// Travel that stays over the part: where a straight line would leave it, it goes around, taut as a string.

import { startOf } from '../../base/arrays';
import { length2 } from '../../base/math';
import { nearestOnBoundary } from '../../geometry/plane/region';
import type { RegionIndex } from '../../geometry/plane/region-index';
import type { Place } from './tour';

/** In mm, how far detours keep from the surface. The second is for passages too narrow for the first. */
const CLEARANCES = [0.5, 0.05];
/** Each leg of a detour may meet an obstacle of its own. This bounds the work where there is no way. */
const MOST_LEGS = 400;
const DEEPEST = 12;

interface Corner extends Place {
  readonly point: number;
}

function distance(from: Place, to: Place): number {
  return length2(to.x - from.x, to.y - from.y);
}

class Comb {
  private legsLeft = MOST_LEGS;

  constructor(
    private readonly part: RegionIndex,
    private readonly clearance: number,
  ) {}

  /** The places after `from`, up to and with `to`. Both are in the part. */
  route(from: Place, to: Place, depth: number): Place[] | undefined {
    const { part } = this;
    const crossings = part.crossingsOf(from.x, from.y, to.x, to.y);
    if (crossings.length === 0) return [to];
    if (depth === DEEPEST || this.legsLeft-- <= 0) return undefined;

    const exit = crossings[0].edge;
    const ring = part.ringOf(exit);
    const entry = crossings.findLast(({ edge }) => part.ringOf(edge) === ring)?.edge ?? exit;
    const ways = [1, -1]
      .map((step) => ({ step, corners: this.cornersBetween(exit, entry, step) }))
      .filter(({ corners }) => corners.length > 0)
      .map((way) => ({ ...way, length: lengthThrough(from, way.corners, to) }))
      .toSorted((first, second) => first.length - second.length);

    for (const way of ways) {
      const corners = this.tighten(from, way.corners, to, way.step);
      if (corners.length === 0) continue;
      const route = this.follow(
        from,
        [...corners.map((corner) => this.besideCorner(corner)), to],
        depth,
      );
      if (route) return route;
    }
    return undefined;
  }

  private follow(from: Place, places: readonly Place[], depth: number): Place[] | undefined {
    const route: Place[] = [];
    for (const place of places) {
      const leg = this.route(route.at(-1) ?? from, place, depth + 1);
      if (!leg) return undefined;
      route.push(...leg);
    }
    return route;
  }

  /** The corners of a ring from one of its edges to another, with its direction or against it. */
  private cornersBetween(exit: number, entry: number, step: number): Corner[] {
    const { points, region } = this.part;
    const ring = this.part.ringOf(exit);
    const start = startOf(region.ends, ring);
    const size = region.ends[ring] - start;
    const corners: Corner[] = [];
    const count = (step * (entry - exit) + size) % size;
    for (let index = 0; index < count; index++) {
      const point = start + ((exit - start + size + (step > 0 ? index + 1 : -index)) % size);
      corners.push({ x: points[2 * point], y: points[2 * point + 1], point });
    }
    return corners;
  }

  /** Keeps the corners that a string would bend around. Along a ring, what is outside is on the right. */
  private tighten(from: Place, corners: readonly Corner[], to: Place, step: number): Corner[] {
    const kept: Corner[] = [];
    const pullTo = ({ x, y }: Place) => {
      for (; kept.length > 0; kept.pop()) {
        const last = kept[kept.length - 1];
        const before = kept.length > 1 ? kept[kept.length - 2] : from;
        if (step * ((last.x - before.x) * (y - last.y) - (last.y - before.y) * (x - last.x)) < 0)
          return;
      }
    };
    for (const corner of corners) {
      pullTo(corner);
      kept.push(corner);
    }
    pullTo(to);
    return kept;
  }

  /** A place in the part beside a corner, never more than halfway to what is across from it. */
  private besideCorner({ x, y, point }: Corner): Place {
    const { points, following, region } = this.part;
    const ring = this.part.ringOf(point);
    const before = point > startOf(region.ends, ring) ? point - 1 : region.ends[ring] - 1;
    const [inX, inY] = unit(x - points[2 * before], y - points[2 * before + 1]);
    const [outX, outY] = unit(
      points[2 * following[point]] - x,
      points[2 * following[point] + 1] - y,
    );
    const [inwardX, inwardY] = unit(-inY - outY, inX + outX).map((part) => part * this.clearance);

    const across = this.part.crossingsOf(
      x + 1e-4 * inwardX,
      y + 1e-4 * inwardY,
      x + 2 * inwardX,
      y + 2 * inwardY,
    );
    const share = across[0]?.share ?? 1;
    return { x: x + share * inwardX, y: y + share * inwardY };
  }
}

function unit(x: number, y: number): [number, number] {
  const length = length2(x, y) || 1;
  return [x / length, y / length];
}

function lengthThrough(from: Place, corners: readonly Place[], to: Place): number {
  let length = distance(from, corners[0]) + distance(corners[corners.length - 1], to);
  for (let index = 1; index < corners.length; index++)
    length += distance(corners[index - 1], corners[index]);
  return length;
}

/** Detours within detours can double back. This skips each place whose neighbors see each other. */
function withoutSlack(part: RegionIndex, from: Place, route: readonly Place[]): Place[] {
  const kept: Place[] = [];
  for (const place of route) {
    for (; kept.length > 0; kept.pop()) {
      const before = kept.length > 1 ? kept[kept.length - 2] : from;
      if (part.crossingsOf(before.x, before.y, place.x, place.y).length > 0) break;
    }
    kept.push(place);
  }
  return kept;
}

/** A way between two places of one island that never leaves it: the places after `from`, with `to`. */
export function combWithin(part: RegionIndex, from: Place, to: Place): Place[] | undefined {
  for (const clearance of CLEARANCES) {
    const route = new Comb(part, clearance).route(from, to, 0);
    if (route) return withoutSlack(part, from, route);
  }
  return undefined;
}

/** The nearest place in the part, for a nozzle that is at most `reach` off it. */
export function stepOnto(
  { region, points, following }: RegionIndex,
  from: Place,
  reach: number,
): Place | undefined {
  const { x, y, edge, distance: away } = nearestOnBoundary(region, from.x, from.y);
  if (away > reach) return undefined;
  const [alongX, alongY] = unit(
    points[2 * following[edge]] - points[2 * edge],
    points[2 * following[edge] + 1] - points[2 * edge + 1],
  );
  const [beyondX, beyondY] = away > 1e-6 ? unit(x - from.x, y - from.y) : [-alongY, alongX];
  return { x: x + CLEARANCES[1] * beyondX, y: y + CLEARANCES[1] * beyondY };
}
