// Paths that keep their distance from each other and from themselves, bend gently, and are long enough.

import { clamp, length3, square } from '../../base/math';
import type { Triple } from '../../geometry/box';
import { distanceOf } from './vectors';

export interface TowRules {
  /** In mm: between paths that lie side by side, and the least that one may come to another. */
  readonly spacing: number;
  readonly gap: number;
  /** In mm: the longest piece of a path. */
  readonly step: number;
  readonly shortest: number;
  readonly bendRadius: number;
}

/** In mm, unless the spacing is too fine for that. */
const USUAL_STEP = 0.5;

export function rulesOf(
  spacing: number,
  closest: number,
  { shortest, bendRadius }: Pick<TowRules, 'shortest' | 'bendRadius'>,
): TowRules {
  const gap = closest * spacing;
  return {
    spacing,
    gap,
    step: Math.min(Math.max(USUAL_STEP, spacing / 4), 1.4 * gap),
    shortest,
    bendRadius,
  };
}

export type Tow = readonly Triple[];

interface Piece {
  readonly from: Triple;
  readonly to: Triple;
  readonly tow: number;
  /** How far along its tow it is. */
  readonly place: number;
}

/** Paths that lie exactly at their distance must not stop each other by rounding. */
const NEARLY = 0.99;
/** In radians, at one point. Only the center of a whirl has such a turn. */
const SHARPEST = 1;
const CELLS_ACROSS = 1 << 17;

export function towLength(tow: Tow): number {
  return tow.reduce((total, point, index) => total + distanceOf(tow[index - 1] ?? point, point), 0);
}

function squaredDistance(point: Triple, from: Triple, to: Triple): number {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const z = to[2] - from[2];
  const awayX = point[0] - from[0];
  const awayY = point[1] - from[1];
  const awayZ = point[2] - from[2];
  const share = clamp((awayX * x + awayY * y + awayZ * z) / (x * x + y * y + z * z || 1), 0, 1);
  return square(awayX - share * x) + square(awayY - share * y) + square(awayZ - share * z);
}

export class Loom {
  readonly tows: Tow[] = [];
  private readonly cells = new Map<number, Piece[]>();
  private readonly cellSize: number;
  /** The cells of the pieces of the tow that is being laid. */
  private pending: Piece[][] = [];

  constructor(
    readonly rules: TowRules,
    private readonly isPlanar: boolean,
  ) {
    this.cellSize = Math.max(rules.spacing, rules.gap) + rules.step;
  }

  /** Whether a new tow may begin at a point. */
  hasRoomAt(point: Triple): boolean {
    const least = square(NEARLY * this.rules.spacing);
    return !this.someAround(point, ({ from, to }) => squaredDistance(point, from, to) < least);
  }

  mayBend(before: Triple | undefined, at: Triple, next: Triple): boolean {
    if (!before) return true;
    const [first, second] = [distanceOf(before, at), distanceOf(at, next)];
    const turnOn = (axis: number) =>
      (next[axis] - at[axis]) / second - (at[axis] - before[axis]) / first;
    return (
      length3(turnOn(0), turnOn(1), turnOn(2)) <=
      Math.min((first + second) / 2 / this.rules.bendRadius, SHARPEST)
    );
  }

  /** Adds a piece to the tow that is being laid, if there is room. On a loop, places that are a `lap` apart are the same. */
  extend(from: Triple, to: Triple, place: number, lap = Infinity): boolean {
    const { gap, step } = this.rules;
    const tow = this.tows.length;
    const [least, ownReach] = [square(NEARLY * gap), 2 * (gap + step)];
    const middle: Triple = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, (from[2] + to[2]) / 2];
    const isBlocked = this.someAround(middle, (piece) => {
      const apart = Math.abs(piece.place - place);
      if (piece.tow === tow && Math.min(apart, lap - apart) < ownReach) return false;
      return (
        squaredDistance(to, piece.from, piece.to) < least ||
        squaredDistance(from, piece.from, piece.to) < least ||
        squaredDistance(piece.from, from, to) < least ||
        squaredDistance(piece.to, from, to) < least
      );
    });
    if (isBlocked) return false;
    const key = this.keyOf(middle);
    const cell = this.cells.get(key) ?? [];
    cell.push({ from, to, tow, place });
    this.cells.set(key, cell);
    this.pending.push(cell);
    return true;
  }

  /** Keeps the tow that was being laid, unless it is too short. */
  finish(tow: Tow): boolean {
    const isKept = tow.length > 1 && towLength(tow) >= this.rules.shortest;
    if (isKept) this.tows.push(tow);
    else for (const cell of this.pending) cell.pop();
    this.pending = [];
    return isKept;
  }

  /** Visits pairs of tows that come within half a spacing more than lying side by side. */
  visitNeighbors(visit: (first: number, second: number) => void): void {
    const most = square(1.5 * this.rules.spacing);
    this.tows.forEach((points, own) => {
      for (const point of points)
        this.someAround(point, ({ from, to, tow }) => {
          if (tow < own && squaredDistance(point, from, to) < most) visit(own, tow);
          return false;
        });
    });
  }

  private keyOf([x, y, z]: Triple): number {
    const { cellSize } = this;
    return (
      Math.floor(x / cellSize) +
      CELLS_ACROSS *
        (Math.floor(y / cellSize) + (this.isPlanar ? 0 : CELLS_ACROSS * Math.floor(z / cellSize)))
    );
  }

  private someAround(point: Triple, test: (piece: Piece) => boolean): boolean {
    const [key, depth] = [this.keyOf(point), this.isPlanar ? 0 : 1];
    for (let plane = -depth; plane <= depth; plane++)
      for (let row = -1; row <= 1; row++)
        for (let column = -1; column <= 1; column++)
          if (
            this.cells.get(key + column + CELLS_ACROSS * (row + CELLS_ACROSS * plane))?.some(test)
          )
            return true;
    return false;
  }
}
