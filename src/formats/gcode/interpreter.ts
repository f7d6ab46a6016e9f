// Follows G-code as a machine would, and reports straight motions.

import { angleOf, direction, length2, modulo } from '../../base/math';
import type { Triple } from '../../geometry/box';
import type { Command } from './command';

export interface Motion {
  readonly from: Triple;
  readonly to: Triple;
  /** Millimeters of filament; negative when it is pulled back. */
  readonly fed: number;
  /** In mm/s. */
  readonly speed: number;
  /** As in `Moves.radii`. */
  readonly radius: number;
}

const AXES = ['X', 'Y', 'Z'];
const MILLIMETERS_PER_INCH = 25.4;
/** In mm: how far the chords of an arc may sag. */
const ARC_TOLERANCE = 0.005;
const MOST_CHORDS = 720;
/** What Marlin moves at until it is told a speed. */
const FIRST_SPEED = 25;

export class Interpreter {
  private position: Triple = [0, 0, 0];
  /** What G92 has added to the coordinates that the code uses. */
  private readonly shift = [0, 0, 0];
  private filament = 0;
  private speed = FIRST_SPEED;
  private unit = 1;
  private movesRelative = false;
  private extrudesRelative = false;

  constructor(private readonly onMotion: (motion: Motion) => void) {}

  run({ command, words }: Command): void {
    if (command === 'G0' || command === 'G1') this.move(words, 0);
    else if (command === 'G2' || command === 'G3') this.move(words, command === 'G2' ? -1 : 1);
    else if (command === 'G20' || command === 'G21')
      this.unit = command === 'G20' ? MILLIMETERS_PER_INCH : 1;
    else if (command === 'G90' || command === 'G91') this.movesRelative = command === 'G91';
    else if (command === 'M82' || command === 'M83') this.extrudesRelative = command === 'M83';
    else if (command === 'G92') this.rename(words);
  }

  private rename(words: Command['words']): void {
    this.filament = this.unit * (words.get('E') ?? this.filament / this.unit);
    AXES.forEach((axis, index) => {
      const value = words.get(axis);
      if (value !== undefined) this.shift[index] = this.position[index] - this.unit * value;
    });
  }

  private target(words: Command['words'], axis: number): number {
    const value = words.get(AXES[axis]);
    if (value === undefined) return this.position[axis];
    return this.unit * value + (this.movesRelative ? this.position[axis] : this.shift[axis]);
  }

  /** `turn` is 1 for an arc that goes counterclockwise, -1 for clockwise, and 0 for a line. */
  private move(words: Command['words'], turn: number): void {
    const from = this.position;
    const to: Triple = [this.target(words, 0), this.target(words, 1), this.target(words, 2)];
    const extruder = words.get('E');
    const isRelative = this.extrudesRelative || this.movesRelative;
    const fed =
      extruder === undefined ? 0 : this.unit * extruder - (isRelative ? 0 : this.filament);
    const feed = words.get('F') ?? 0;
    if (feed > 0) this.speed = (this.unit * feed) / 60;
    this.filament += fed;
    this.position = to;

    const motion = { from, to, fed, speed: this.speed, radius: 0 };
    if (turn === 0) this.onMotion(motion);
    else this.followArc(motion, this.centerOf(motion, words, turn), turn);
  }

  private centerOf({ from, to }: Motion, words: Command['words'], turn: number): [number, number] {
    const radius = this.unit * (words.get('R') ?? 0);
    if (radius === 0)
      return [
        from[0] + this.unit * (words.get('I') ?? 0),
        from[1] + this.unit * (words.get('J') ?? 0),
      ];
    // A negative radius asks for the longer way around.
    const [alongX, alongY] = [to[0] - from[0], to[1] - from[1]];
    const across =
      turn *
      Math.sign(radius) *
      Math.sqrt(
        Math.max((radius * radius) / (alongX * alongX + alongY * alongY || Infinity) - 0.25, 0),
      );
    return [from[0] + alongX / 2 - across * alongY, from[1] + alongY / 2 + across * alongX];
  }

  private followArc(motion: Motion, [centerX, centerY]: [number, number], turn: number): void {
    const { from, to, fed, speed } = motion;
    const radius = length2(from[0] - centerX, from[1] - centerY);
    if (radius === 0) return this.onMotion(motion);
    const start = angleOf(from[0] - centerX, from[1] - centerY);
    const sweep = modulo(turn * (angleOf(to[0] - centerX, to[1] - centerY) - start), 360) || 360;
    const count = Math.min(
      Math.ceil(((sweep * Math.PI) / 180) * Math.sqrt(Math.max(radius, 0.1) / (8 * ARC_TOLERANCE))),
      MOST_CHORDS,
    );

    for (let step = 1, last = from; step <= count; step++) {
      const { cosine, sine } = direction(start + (turn * sweep * step) / count);
      const next: Triple =
        step === count
          ? to
          : [
              centerX + radius * cosine,
              centerY + radius * sine,
              from[2] + ((to[2] - from[2]) * step) / count,
            ];
      this.onMotion({ from: last, to: next, fed: fed / count, speed, radius: turn * radius });
      last = next;
    }
  }
}
