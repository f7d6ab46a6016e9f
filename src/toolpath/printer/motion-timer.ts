import { length3 } from '../../base/math';

/** Seconds for a move that enters and leaves at given speeds, and never exceeds `speed`. */
function trapezoidTime(length: number, entry: number, exit: number, speed: number, rate: number) {
  const peak = Math.min(speed, Math.sqrt(rate * length + (entry * entry + exit * exit) / 2));
  const ramps = (2 * peak * peak - entry * entry - exit * exit) / (2 * rate);
  return (2 * peak - entry - exit) / rate + (length - ramps) / peak;
}

/** A queued move is its length, top speed, greatest entry speed and acceleration. */
const STRIDE = 4;

/**
 * Times moves as firmware plans them: constant acceleration, with look-ahead, and corners taken at
 * the speed at which the velocity jumps by no more than `jerk`. Both limits may change between moves.
 */
export class MotionTimer {
  /** The moves since the last stop. */
  private readonly moves: number[] = [];
  private headingX = 0;
  private headingY = 0;
  private headingZ = 0;
  private lastSpeed = Infinity;
  private seconds = 0;

  constructor(
    public acceleration: number,
    public jerk: number,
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
    this.moves.push(length, speed, Math.min(speed, this.lastSpeed, corner), this.acceleration);
    this.headingX = x / length;
    this.headingY = y / length;
    this.headingZ = z / length;
    this.lastSpeed = speed;
  }

  /** Stops the head and lets time pass. Returns the seconds so far. */
  rest(seconds = 0): number {
    const { moves } = this;
    const finalSpeed = Math.min(this.jerk, this.lastSpeed);

    // Backward, each move must be able to brake in time; forward, to get up to speed.
    for (let at = moves.length - STRIDE, exit = finalSpeed; at >= 0; at -= STRIDE) {
      exit = moves[at + 2] = Math.min(
        moves[at + 2],
        Math.sqrt(exit * exit + 2 * moves[at + 3] * moves[at]),
      );
    }
    for (let at = 0, entry = moves.length > 0 ? moves[2] : 0; at < moves.length; at += STRIDE) {
      const allowed = at + STRIDE < moves.length ? moves[at + STRIDE + 2] : finalSpeed;
      const exit = Math.min(allowed, Math.sqrt(entry * entry + 2 * moves[at + 3] * moves[at]));
      this.seconds += trapezoidTime(moves[at], entry, exit, moves[at + 1], moves[at + 3]);
      entry = exit;
    }

    moves.length = 0;
    this.headingX = this.headingY = this.headingZ = 0;
    this.lastSpeed = Infinity;
    return (this.seconds += seconds);
  }
}
