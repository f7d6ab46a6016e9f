import { startOf } from '../../base/arrays';
import { length2 } from '../../base/math';
import type { Region } from '../../geometry/plane/region';

/** Ends of walls that are closer than about 1/8 µm are one junction. */
const WELD_STEPS = 1 << 13;

/**
 * Straight walls that meet at junctions, within a boundary along which the nozzle may travel too.
 * Link `k` has the two ends `2k` and `2k + 1`, so `end ^ 1` is the other end of the same link.
 */
export class WallNetwork {
  /** x, y of each junction. */
  readonly points: number[] = [];
  /** The junction at each end. The walls come first, then the stretches of boundary. */
  readonly junctions: number[] = [];
  wallCount = 0;
  private readonly known = new Map<number, number>();
  /** By edge of the boundary, the junctions that lie on it. */
  private readonly landings = new Map<number, number[]>();

  constructor(private readonly boundary: Region) {}

  get junctionCount(): number {
    return this.points.length / 2;
  }

  /** `entry` and `exit` are the edges of the boundary that its ends lie on, or -1. */
  addWall(
    fromX: number,
    fromY: number,
    toX: number,
    toY: number,
    entry: number,
    exit: number,
  ): void {
    const from = this.junctionAt(fromX, fromY, entry);
    const to = this.junctionAt(toX, toY, exit);
    if (from === to) return;
    this.junctions.push(from, to);
    this.wallCount++;
  }

  /** Adds the boundary as links that are only traveled. Call this once, after the last wall. */
  addBoundary(): void {
    const { points, ends } = this.boundary;
    ends.forEach((end, ring) => {
      const chain: number[] = [];
      for (let edge = startOf(ends, ring); edge < end; edge++) {
        const corner = this.points.push(points[2 * edge], points[2 * edge + 1]) / 2 - 1;
        const landed = this.landings.get(edge);
        chain.push(corner);
        if (landed)
          chain.push(
            ...landed.toSorted((a, b) => this.distance(corner, a) - this.distance(corner, b)),
          );
      }
      chain.forEach((junction, index) =>
        this.junctions.push(junction, chain[(index + 1) % chain.length]),
      );
    });
  }

  distance(from: number, to: number): number {
    const { points } = this;
    return length2(points[2 * to] - points[2 * from], points[2 * to + 1] - points[2 * from + 1]);
  }

  private junctionAt(x: number, y: number, edge: number): number {
    // Keys stay small whole numbers, which a map finds fastest. Two that collide are told apart below.
    let key =
      (Math.imul(Math.round(x * WELD_STEPS), 0x9e3779b1) + Math.round(y * WELD_STEPS)) & 0x3fffffff;
    for (let found = this.known.get(key); found !== undefined; found = this.known.get(++key)) {
      const gap = Math.abs(this.points[2 * found] - x) + Math.abs(this.points[2 * found + 1] - y);
      if (gap * WELD_STEPS <= 2) return found;
    }

    const junction = this.points.push(x, y) / 2 - 1;
    this.known.set(key, junction);
    if (edge >= 0 && !this.landings.get(edge)?.push(junction)) this.landings.set(edge, [junction]);
    return junction;
  }
}
