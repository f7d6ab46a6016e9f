import { countUpTo } from '../../base/arrays';
import { clamp, length2 } from '../../base/math';
import { distanceBetween } from '../../geometry/mesh/mesh';
import { MoveSquares } from '../move-squares';
import type { Moves, Stroke } from '../moves';

/** A place on a loop, by the distance along it. */
export interface Spot {
  readonly loop: number;
  readonly along: number;
}

/** Closed strokes, measured along their length and indexed by place. */
export class LoopSet {
  /** By loop, the distance from its start to each of its points. */
  private readonly marks: number[][];
  /** Each move by its loop and the point that it starts from. */
  private readonly squares: MoveSquares<{ loop: number; point: number }>;

  /** `reach` is the farthest that `nearestOther` will be asked to look. */
  constructor(
    readonly moves: Moves,
    readonly strokes: readonly Stroke[],
    private readonly reach: number,
  ) {
    this.squares = new MoveSquares(reach);
    this.marks = strokes.map(({ first, last }, loop) => {
      const marks = [0];
      for (let point = first; point < last; point++) {
        marks.push(marks[point - first] + distanceBetween(moves.points, point, point + 1));
        this.squares.add(moves.points, point + 1, { loop, point });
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
    let nearest: (Spot & { distance: number }) | undefined;

    for (const { loop, point } of this.squares.around(x, y)) {
      if (loop === own) continue;
      const at = 3 * point;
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
        along: this.marks[loop][point - this.strokes[loop].first] + ahead,
        distance,
      };
    }
    return nearest;
  }
}
