import { angleOf, length2, length3 } from '../../base/math';
import type { Triple } from '../../geometry/box';
import { MotionTimer } from '../../toolpath/printer/motion-timer';
import { filamentSection, type Printer } from '../../toolpath/printer/printer';
import type { Arc } from './arcs';
import { GcodeBuffer } from './buffer';

/** Positions are written in micrometers and filament in tens of nanometers. */
const POSITION_STEPS = 1e3;
const POSITION_DECIMALS = 3;
const FILAMENT_STEPS = 1e5;
const FILAMENT_DECIMALS = 5;

export interface GcodePiece {
  readonly bytes: Uint8Array;
  readonly seconds: number;
  /** Millimeters of filament. */
  readonly filament: number;
}

function toSteps(millimeters: number): number {
  return Math.round(millimeters * POSITION_STEPS);
}

/** Turns moves into commands. It keeps the nozzle's position on the bed as written, in whole steps. */
export class MoveWriter {
  readonly buffer = new GcodeBuffer();
  private readonly timer: MotionTimer;
  private readonly stepsPerVolume: number;
  private readonly origin: readonly number[];
  private x: number;
  private y: number;
  private z: number;
  private feed = 0;
  private fedSteps = 0;
  private owedSteps = 0;

  constructor(
    private readonly printer: Printer,
    from: Triple,
  ) {
    this.timer = new MotionTimer(printer.acceleration, printer.jerk);
    this.stepsPerVolume = (FILAMENT_STEPS * printer.flow) / 100 / filamentSection(printer);
    this.origin = printer.origin.map(toSteps);
    this.x = toSteps(from[0]);
    this.y = toSteps(from[1]);
    this.z = toSteps(from[2]);
  }

  get height(): number {
    return this.z / POSITION_STEPS;
  }

  distanceTo(x: number, y: number): number {
    return length2(toSteps(x) - this.x, toSteps(y) - this.y) / POSITION_STEPS;
  }

  /** Rises before it moves sideways and sinks after, so that it never cuts through the print. */
  travel(x: number, y: number, z: number): void {
    if (toSteps(z) > this.z) this.lift(z);
    if (this.distanceTo(x, y) > 0)
      this.goTo(toSteps(x), toSteps(y), this.z, 0, this.printer.travelSpeed);
    this.lift(z);
  }

  /** After commands that may have left the head anywhere, goes to a place and says all of it. */
  restate(x: number, y: number, z: number): void {
    this.feed = 0;
    this.timer.rest();
    this.writeLift(toSteps(z));
    this.goTo(toSteps(x), toSteps(y), this.z, 0, this.printer.travelSpeed);
  }

  /** Runs commands of the user's own, which leave the head where it is, but perhaps with another feed. */
  interject(lines: readonly string[]): void {
    for (const line of lines) this.buffer.line(line);
    this.feed = 0;
    this.timer.rest();
  }

  /** Extrudes `section` mm² along the move as it is written. `addWords` may add to its command. */
  lay(
    x: number,
    y: number,
    z: number,
    section: number,
    speed: number,
    addWords?: () => void,
  ): void {
    const toX = toSteps(x);
    const toY = toSteps(y);
    const toZ = toSteps(z);
    const steps = this.stepsFor(
      (length3(toX - this.x, toY - this.y, toZ - this.z) / POSITION_STEPS) * section,
    );
    if (steps > 0) this.goTo(toX, toY, toZ, steps, speed, addWords);
  }

  /** `points` holds x, y, z of the moves that the arc stands for, which time it. */
  layArc(arc: Arc, points: Float64Array, section: number, speed: number): void {
    const chordX = toSteps(points[points.length - 3]) - this.x;
    const chordY = toSteps(points[points.length - 2]) - this.y;
    // The center goes to the bisector of the ends as they are rounded, so that both have one radius.
    const offsetX = arc.centerX * POSITION_STEPS - this.x;
    const offsetY = arc.centerY * POSITION_STEPS - this.y;
    const across = (offsetY * chordX - offsetX * chordY) / (chordX * chordX + chordY * chordY);
    const radius = length2(chordX, chordY) * length2(0.5, across);
    const sweep = (2 * angleOf(arc.isClockwise ? -across : across, 0.5) * Math.PI) / 180;

    const { buffer } = this;
    buffer.begin(arc.isClockwise ? 'G2' : 'G3');
    buffer.word('X', this.origin[0] + this.x + chordX, POSITION_DECIMALS);
    buffer.word('Y', this.origin[1] + this.y + chordY, POSITION_DECIMALS);
    buffer.word('I', Math.round(chordX / 2 - across * chordY), POSITION_DECIMALS);
    buffer.word('J', Math.round(chordY / 2 + across * chordX), POSITION_DECIMALS);
    buffer.word(
      'E',
      this.stepsFor(((radius * sweep) / POSITION_STEPS) * section),
      FILAMENT_DECIMALS,
    );
    this.endMove(speed);
    for (let at = 0; at < points.length; at += 3)
      this.advance(toSteps(points[at]), toSteps(points[at + 1]), this.z, speed);
  }

  /** Pulls filament back while the nozzle goes over some places, given as x, y pairs. */
  wipe(trail: readonly number[], retraction: number): void {
    const lengths = [this.distanceTo(trail[0], trail[1])];
    for (let at = 2; at < trail.length; at += 2)
      lengths.push(length2(trail[at] - trail[at - 2], trail[at + 1] - trail[at - 1]));
    const total = lengths.reduce((sum, length) => sum + length, 0);
    const speed = Math.min(
      this.printer.travelSpeed,
      (total * this.printer.retractionSpeed) / retraction,
    );

    let [gone, pulled] = [0, 0];
    lengths.forEach((length, index) => {
      const steps = Math.round((retraction * FILAMENT_STEPS * (gone += length)) / total) - pulled;
      pulled += steps;
      this.goTo(toSteps(trail[2 * index]), toSteps(trail[2 * index + 1]), this.z, -steps, speed);
    });
  }

  lift(z: number): void {
    if (toSteps(z) !== this.z) this.writeLift(toSteps(z));
  }

  /** Pushes filament in, or pulls it back, with the head at rest. */
  feedFilament(length: number): void {
    if (length === 0) return;
    const { retractionSpeed } = this.printer;
    this.timer.rest(Math.abs(length) / retractionSpeed);
    this.buffer.begin('G1');
    this.buffer.word(
      'E',
      Math.sign(length) * Math.round(Math.abs(length) * FILAMENT_STEPS),
      FILAMENT_DECIMALS,
    );
    this.endMove(retractionSpeed);
  }

  finish(): GcodePiece {
    const filament = this.fedSteps / FILAMENT_STEPS;
    return { bytes: this.buffer.finish(), seconds: this.timer.rest(), filament };
  }

  /** The filament for a volume. Rounding is made up on the next move. */
  private stepsFor(volume: number): number {
    const wanted = this.owedSteps + volume * this.stepsPerVolume;
    const steps = Math.round(wanted);
    if (volume === 0 || steps <= 0) return 0;
    this.owedSteps = wanted - steps;
    this.fedSteps += steps;
    return steps;
  }

  private writeLift(z: number): void {
    this.buffer.begin('G1');
    this.buffer.word('Z', this.origin[2] + z, POSITION_DECIMALS);
    this.endMove(this.printer.liftSpeed);
    this.advance(this.x, this.y, z, this.printer.liftSpeed);
  }

  private goTo(
    x: number,
    y: number,
    z: number,
    filamentSteps: number,
    speed: number,
    addWords?: () => void,
  ): void {
    const { buffer, origin } = this;
    buffer.begin('G1');
    buffer.word('X', origin[0] + x, POSITION_DECIMALS);
    buffer.word('Y', origin[1] + y, POSITION_DECIMALS);
    if (z !== this.z) buffer.word('Z', origin[2] + z, POSITION_DECIMALS);
    if (filamentSteps !== 0) buffer.word('E', filamentSteps, FILAMENT_DECIMALS);
    addWords?.();
    this.endMove(speed);
    this.advance(x, y, z, speed);
  }

  private advance(x: number, y: number, z: number, speed: number): void {
    const scale = 1 / POSITION_STEPS;
    this.timer.move((x - this.x) * scale, (y - this.y) * scale, (z - this.z) * scale, speed);
    this.x = x;
    this.y = y;
    this.z = z;
  }

  private endMove(speed: number): void {
    const feed = Math.max(Math.round(60 * speed), 1);
    if (feed !== this.feed) this.buffer.word('F', feed, 0);
    this.feed = feed;
    this.buffer.end();
  }
}
