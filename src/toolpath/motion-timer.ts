import { length3 } from '../base/math';

/** Seconds for a move that enters and leaves at given speeds, and never exceeds `speed`. */
function trapezoidTime(length: number, entry: number, exit: number, speed: number, rate: number) {
  const peak = Math.min(speed, Math.sqrt(rate * length + (entry * entry + exit * exit) / 2));
  const ramps = (2 * peak * peak - entry * entry - exit * exit) / (2 * rate);
  return (2 * peak - entry - exit) / rate + (length - ramps) / peak;
}

/**
 * Times moves as firmware plans them: constant acceleration, with look-ahead, and corners taken at
 * the speed at which the velocity jumps by no more than `jerk`.
 */
export class MotionTimer {
  /** Length, top speed and greatest entry speed of each move since the last stop. */
  private readonly moves: number[] = [];
  private headingX = 0;
  private headingY = 0;
  private headingZ = 0;
  private lastSpeed = Infinity;
  private seconds = 0;

  constructor(
    private readonly acceleration: number,
    private readonly jerk: number,
  ) {}

  move(x: number, y: number, z: number, speed: number): void {
    const length = length3(x, y, z);
    if (length === 0) return;
    const turn = length3(
      x / length - this.headingX,
      y / length - this.headingY,
      z / length - this.headingZ,
    );
    const corner = turn > 0 ? this.jerk / turn : Infinity;
    this.moves.push(length, speed, Math.min(speed, this.lastSpeed, corner));
    this.headingX = x / length;
    this.headingY = y / length;
    this.headingZ = z / length;
    this.lastSpeed = speed;
  }

  /** Stops the head and lets time pass. Returns the seconds so far. */
  rest(seconds = 0): number {
    const items = this.moves;
    const { length } = items;
    const reach = (from: number, distance: number) =>
      Math.sqrt(from * from + 2 * this.acceleration * distance);
    const finalSpeed = Math.min(this.jerk, this.lastSpeed);

    // Backward, each move must be able to brake in time; forward, to get up to speed.
    for (let move = length - 3, exit = finalSpeed; move >= 0; move -= 3) {
      exit = items[move + 2] = Math.min(items[move + 2], reach(exit, items[move]));
    }
    for (let move = 0, entry = length > 0 ? items[2] : 0; move < length; move += 3) {
      const allowed = move + 3 < length ? items[move + 5] : finalSpeed;
      const exit = Math.min(allowed, reach(entry, items[move]));
      this.seconds += trapezoidTime(items[move], entry, exit, items[move + 1], this.acceleration);
      entry = exit;
    }

    this.moves.length = this.headingX = this.headingY = this.headingZ = 0;
    this.lastSpeed = Infinity;
    return (this.seconds += seconds);
  }
}
