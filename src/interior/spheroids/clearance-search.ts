// Finds the point that is farthest from a skin and from all hollows so far: the deepest vertex of their
// Voronoi diagram. Clearance changes by no more than the distance moved, and only falls as hollows are
// added. So one octree serves throughout, in a heap by the most clearance that each cell may hold.

import { range } from '../../base/arrays';
import { MinHeap } from '../../base/heap';
import { length3 } from '../../base/math';
import { boxCenter, boxSize, type Box } from '../../geometry/box';
import type { Sampler } from '../../geometry/field/field';

export interface Obstacle {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** All of it is this near to its center. */
  readonly reach: number;
  readonly distance: Sampler;
}

export interface Place {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The distance to the skin or the nearest hollow, less the wall there. */
  room: number;
}

interface Cell extends Place {
  readonly half: number;
  /** No more than the room to the skin alone. */
  readonly skin: number;
  /** How many obstacles `room` allows for. */
  seen: number;
}

/** The place found may have less room than the best by this share, or by `FINEST` mm if that is more. */
export const SEARCH_TOLERANCE = 0.08;
export const FINEST = 0.15;
const POLISHED = 0.004;
const MOST_POLISH_STEPS = 60;

export class ClearanceSearch {
  private readonly obstacles: Obstacle[] = [];
  private readonly cells: Cell[] = [];
  private readonly heap = new MinHeap();
  private readonly corners: number[][];
  private readonly diagonal: number;

  /** `skinRoom` is the depth under the skin's wall. A box with no height is searched in its plane. */
  constructor(
    box: Box,
    private readonly skinRoom: Sampler,
    private readonly wall: number,
  ) {
    const dimensions = boxSize(box)[2] > 0 ? 3 : 2;
    this.diagonal = Math.sqrt(dimensions);
    this.corners = range(1 << dimensions).map((corner) =>
      range(3).map((axis) => (axis < dimensions ? 2 * ((corner >> axis) & 1) - 1 : 0)),
    );
    this.addCell(...boxCenter(box), Math.max(...boxSize(box)) / 2, -Infinity, -Infinity);
  }

  add(obstacle: Obstacle): void {
    this.obstacles.push(obstacle);
  }

  /** The roomiest place, unless it has less than `least`, which may only grow from call to call. */
  next(least: number): Place | undefined {
    const { heap, cells, obstacles } = this;
    let roomiest: Place | undefined;
    while (heap.size > 0 && -heap.leastKey >= least) {
      const number = heap.pop();
      const cell = cells[number];
      const before = cell.room;
      cell.room = this.roomAmong(cell.seen, cell, before);
      cell.seen = obstacles.length;

      if (!roomiest || cell.room > roomiest.room) roomiest = cell;
      const reach = this.diagonal * cell.half;
      if (cell.room < before) heap.push(number, -cell.room - reach);
      else if (reach > Math.max(SEARCH_TOLERANCE * cell.room, FINEST)) this.split(cell, least);
      else {
        const best = this.polish(roomiest, reach);
        roomiest = undefined;
        if (best.room < least) continue;
        heap.push(number, -cell.room - reach);
        return best;
      }
    }
    return undefined;
  }

  /** The lesser of `room` and the room beside the obstacles from `first` on. */
  private roomAmong(first: number, { x, y, z }: Omit<Place, 'room'>, room: number): number {
    const { obstacles } = this;
    let least = room + this.wall;
    for (let index = first; index < obstacles.length; index++) {
      const other = obstacles[index];
      const limit = least + other.reach;
      if (Math.abs(x - other.x) < limit && length3(x - other.x, y - other.y, z - other.z) < limit)
        least = Math.min(least, other.distance(x, y, z));
    }
    return least < room + this.wall ? least - this.wall : room;
  }

  private split({ x, y, z, half, skin }: Cell, least: number): void {
    const step = half / 2;
    for (const [alongX, alongY, alongZ] of this.corners)
      this.addCell(
        x + step * alongX,
        y + step * alongY,
        z + step * alongZ,
        step,
        skin - this.diagonal * step,
        least,
      );
  }

  private addCell(
    x: number,
    y: number,
    z: number,
    half: number,
    leastSkin: number,
    least: number,
  ): void {
    const beside = this.roomAmong(0, { x, y, z }, Infinity);
    if (beside + this.diagonal * half < least) return;
    // The skin costs the most to measure, and matters only where it may be the nearest.
    const skin = leastSkin >= beside ? leastSkin : this.skinRoom(x, y, z);
    const room = Math.min(skin, beside);
    if (room + this.diagonal * half < least) return;
    this.heap.push(
      this.cells.push({ x, y, z, half, skin, room, seen: this.obstacles.length }) - 1,
      -room - this.diagonal * half,
    );
  }

  /** Climbs toward the point that is equally far from what is around it. */
  private polish(start: Place, reach: number): Place {
    let best = { x: start.x, y: start.y, z: start.z, room: start.room };
    let step = reach / 2;
    for (let count = 0; step > POLISHED * start.room && count < MOST_POLISH_STEPS; count++) {
      const from = best;
      for (const [alongX, alongY, alongZ] of this.corners) {
        const place = {
          x: from.x + step * alongX,
          y: from.y + step * alongY,
          z: from.z + step * alongZ,
        };
        const beside = this.roomAmong(0, place, from.room + 2 * step);
        const room =
          beside > best.room ? Math.min(beside, this.skinRoom(place.x, place.y, place.z)) : beside;
        if (room > best.room) best = { ...place, room };
      }
      if (best === from) step /= 2;
    }
    return best;
  }
}
