// Columns of support, along parallel rays from the plate up. Whatever is cast at tells where each ray enters and leaves it.

import { InputError } from '../../base/errors';
import { direction, length3 } from '../../base/math';
import { byAxis, type Triple } from '../box';
import { vertexAt } from '../mesh/mesh';
import { turnToward } from '../transform';

/** In degrees. A face that was drawn at the very limit is stored with less precision than this. */
const SLACK = 0.01;

/** Two unit vectors across the build, and the one along it. */
export type Frame = readonly [Triple, Triple, Triple];

export function frameOf(build: Triple): Frame {
  if (length3(...build) === 0) throw new InputError('Direction has no length.');
  const turn = turnToward(build);
  return [vertexAt(turn, 0), vertexAt(turn, 1), vertexAt(turn, 2)];
}

/** A face needs support if its outward unit normal points down by more than this. */
export function steepestDip(overhang: number): number {
  return direction(Math.min(overhang + SLACK, 90)).sine;
}

export interface Supports {
  /** In mm³, of solid columns: all of them, and those that stand on the part. */
  readonly volume: number;
  readonly onPart: number;
  /** In mm², seen from above: where columns touch the part, at either end. */
  readonly touched: number;
}

/** Its two heights, and whether it stands on the part. */
export type VisitColumn = (bottom: number, top: number, isOnPart: boolean) => void;

export class ColumnCounter implements Supports {
  volume = 0;
  onPart = 0;
  touched = 0;
  private floor = 0;
  private isOnPart = false;
  private winding = 0;

  /** `area` is that of one ray. A gap that is no higher than `least` is contact, and needs no column. */
  constructor(
    private readonly plate: number,
    private readonly area: number,
    private readonly least: number,
  ) {}

  startRay(): void {
    this.floor = this.plate;
    this.isOnPart = false;
    this.winding = 0;
  }

  /** Shells may overlap, so only the first way in and the last way out count. */
  enter(height: number, needsSupport: boolean, visit?: VisitColumn): void {
    if (this.winding++ > 0 || !needsSupport || height - this.floor <= this.least) return;
    const volume = (height - this.floor) * this.area;
    this.volume += volume;
    if (this.isOnPart) this.onPart += volume;
    this.touched += this.isOnPart ? 2 * this.area : this.area;
    visit?.(this.floor, height, this.isOnPart);
  }

  leave(height: number): void {
    this.winding = Math.max(this.winding - 1, 0);
    this.floor = height;
    this.isOnPart = true;
  }
}

export function pointIn([across, along, up]: Frame, x: number, y: number, height: number): Triple {
  return byAxis((axis) => x * across[axis] + y * along[axis] + height * up[axis]);
}
