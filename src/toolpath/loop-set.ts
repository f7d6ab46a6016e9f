import { clamp, length2 } from '../base/math';
import { countUpTo } from '../base/arrays';
import { distanceBetween } from '../geometry/mesh';
import type { Moves, Stroke } from './moves';

/** A place on a loop, by the distance along it. */
export interface Spot {
  readonly loop: number;
  readonly along: number;
}

/** Closed strokes, measured along their length and indexed by place. */
export class LoopSet {
  /** By loop, the distance from its start to each of its points. */
  private readonly marks: number[][];
  /** By square of the plane, the loop and the step of each move that comes into it. */
  private readonly squares = new Map<number, number[]>();
  private readonly squareSize: number;

  /** `reach` is the farthest that `nearestOther` will be asked to look. */
  constructor(
    readonly moves: Moves,
    readonly strokes: readonly Stroke[],
    private readonly reach: number,
  ) {
    this.squareSize = 4 * reach;
    this.marks = strokes.map(({ first, last }, loop) => {
      const marks = [0];
      for (let point = first; point < last; point++) {
        const length = distanceBetween(moves.points, point, point + 1);
        marks.push(marks[point - first] + length);
        this.addToSquares(loop, point, length);
      }
      return marks;
    });
  }

  lengthOf(loop: number): number {
    return this.marks[loop][this.marks[loop].length - 1];
  }

  /** Brings a distance along a loop into its first turn. */
  wrap(loop: number, along: number): number {
    const length = this.lengthOf(loop);
    return ((along % length) + length) % length;
  }

  /** The distance along a loop of one of its points, counted from its first. */
  markOf(loop: number, step: number): number {
    return this.marks[loop][step];
  }

  /** Which of its loop's moves a spot lies on, counted from 0. */
  stepAt({ loop, along }: Spot): number {
    return (
      Math.min(countUpTo(this.marks[loop], this.wrap(loop, along)), this.marks[loop].length - 1) - 1
    );
  }

  pointAt(spot: Spot): [number, number] {
    const { points } = this.moves;
    const marks = this.marks[spot.loop];
    const step = this.stepAt(spot);
    const share =
      (this.wrap(spot.loop, spot.along) - marks[step]) / (marks[step + 1] - marks[step] || 1);
    const at = 3 * (this.strokes[spot.loop].first + step);
    return [
      points[at] + share * (points[at + 3] - points[at]),
      points[at + 1] + share * (points[at + 4] - points[at + 1]),
    ];
  }

  /** The nearest spot within reach on any loop but `own`. */
  nearestOther([x, y]: readonly number[], own: number): (Spot & { distance: number }) | undefined {
    const { points } = this.moves;
    const entries = this.squares.get(this.keyAt(x, y)) ?? [];
    let nearest: (Spot & { distance: number }) | undefined;

    for (let entry = 0; entry < entries.length; entry += 2) {
      const loop = entries[entry];
      if (loop === own) continue;
      const at = 3 * entries[entry + 1];
      const alongX = points[at + 3] - points[at];
      const alongY = points[at + 4] - points[at + 1];
      const length = length2(alongX, alongY) || 1;
      const ahead = clamp(
        ((x - points[at]) * alongX + (y - points[at + 1]) * alongY) / length,
        0,
        length,
      );
      const distance = length2(
        points[at] + (ahead * alongX) / length - x,
        points[at + 1] + (ahead * alongY) / length - y,
      );
      if (distance >= (nearest?.distance ?? this.reach)) continue;
      nearest = {
        loop,
        along: this.marks[loop][entries[entry + 1] - this.strokes[loop].first] + ahead,
        distance,
      };
    }
    return nearest;
  }

  private keyAt(x: number, y: number): number {
    return (
      (Math.floor(x / this.squareSize) & 0x7fff) |
      ((Math.floor(y / this.squareSize) & 0x7fff) << 15)
    );
  }

  private addToSquares(loop: number, point: number, length: number): void {
    const [x, y, , nextX, nextY] = this.moves.points.subarray(3 * point, 3 * point + 5);
    const steps = Math.ceil(length / (2 * this.reach));
    // Every point within reach of the move is within two reaches of a sample, so in one of four squares.
    for (let step = 0; step <= steps; step++) {
      const share = step / (steps || 1);
      for (let corner = 0; corner < 4; corner++) {
        const key = this.keyAt(
          x + share * (nextX - x) + (corner & 1 ? 2 : -2) * this.reach,
          y + share * (nextY - y) + (corner & 2 ? 2 : -2) * this.reach,
        );
        const entries = this.squares.get(key);
        if (!entries) this.squares.set(key, [loop, point]);
        else if (entries[entries.length - 1] !== point) entries.push(loop, point);
      }
    }
  }
}
