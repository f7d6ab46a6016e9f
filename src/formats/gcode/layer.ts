import { length2, length3, square } from '../../base/math';
import type { Triple } from '../../geometry/box';
import { MotionTimer } from '../../toolpath/motion-timer';
import type { MoveLayer } from '../../toolpath/moves';
import { speedOf, type Printer } from '../../toolpath/printer';
import { laysBead, Role, ROLE_TRAITS } from '../../toolpath/roles';
import { GcodeBuffer, plainNumber } from './buffer';

/** Positions are written in micrometers and filament in tens of nanometers. */
const POSITION_STEPS = 1e3;
const POSITION_DECIMALS = 3;
const FILAMENT_STEPS = 1e5;
const FILAMENT_DECIMALS = 5;

/** A layer with all that it needs to know of the ones before it, so that any worker can write it. */
export interface LayerJob {
  readonly layer: MoveLayer;
  readonly from: Triple;
  /** Its place among the printed layers, from 0; the purge line has none. */
  readonly index?: number;
}

export interface GcodePiece {
  readonly bytes: Uint8Array;
  readonly seconds: number;
  /** Millimeters of filament. */
  readonly filament: number;
}

/** Turns moves into commands. It keeps the nozzle's position as written, in whole steps. */
export class MoveWriter {
  readonly buffer = new GcodeBuffer();
  private readonly timer: MotionTimer;
  private readonly stepsPerVolume: number;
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
    const section = Math.PI * square(printer.filament / 2);
    this.stepsPerVolume = (FILAMENT_STEPS * printer.flow) / 100 / section;
    [this.x, this.y, this.z] = from.map(toSteps);
  }

  /** Rises before it moves sideways and sinks after, so that it never cuts through the print. */
  travel(x: number, y: number, z: number, leavesPart: boolean): void {
    const { retraction, retractionTravel, travelSpeed } = this.printer;
    const distance = length2(toSteps(x) - this.x, toSteps(y) - this.y) / POSITION_STEPS;
    const retracts = leavesPart && distance > retractionTravel;

    if (retracts) this.feedFilament(-retraction);
    if (toSteps(z) > this.z) this.lift(z);
    if (distance > 0) this.goTo(toSteps(x), toSteps(y), this.z, 0, travelSpeed);
    this.lift(z);
    if (retracts) this.feedFilament(retraction);
  }

  /** Extrudes `section` mm² along the move as it is written. Rounding is made up on the next one. */
  lay(x: number, y: number, z: number, section: number, speed: number): void {
    const toX = toSteps(x);
    const toY = toSteps(y);
    const toZ = toSteps(z);
    const length = length3(toX - this.x, toY - this.y, toZ - this.z) / POSITION_STEPS;
    const wanted = this.owedSteps + length * section * this.stepsPerVolume;
    const steps = Math.round(wanted);
    if (length === 0 || steps <= 0) return;

    this.owedSteps = wanted - steps;
    this.fedSteps += steps;
    this.goTo(toX, toY, toZ, steps, speed);
  }

  lift(z: number): void {
    const to = toSteps(z);
    if (to === this.z) return;
    this.timer.move(0, 0, (to - this.z) / POSITION_STEPS, this.printer.liftSpeed);
    this.z = to;
    this.buffer.begin('G1');
    this.buffer.word('Z', to, POSITION_DECIMALS);
    this.endMove(this.printer.liftSpeed);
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

  private goTo(x: number, y: number, z: number, filamentSteps: number, speed: number): void {
    const { buffer } = this;
    buffer.begin('G1');
    buffer.word('X', x, POSITION_DECIMALS);
    buffer.word('Y', y, POSITION_DECIMALS);
    if (z !== this.z) buffer.word('Z', z, POSITION_DECIMALS);
    if (filamentSteps > 0) buffer.word('E', filamentSteps, FILAMENT_DECIMALS);
    this.endMove(speed);

    const scale = 1 / POSITION_STEPS;
    this.timer.move((x - this.x) * scale, (y - this.y) * scale, (z - this.z) * scale, speed);
    this.x = x;
    this.y = y;
    this.z = z;
  }

  private endMove(speed: number): void {
    const feed = Math.round(60 * speed);
    if (feed !== this.feed) this.buffer.word('F', feed, 0);
    this.feed = feed;
    this.buffer.end();
  }
}

function toSteps(millimeters: number): number {
  return Math.round(millimeters * POSITION_STEPS);
}

export function writeLayer({ layer, from, index }: LayerJob, printer: Printer): GcodePiece {
  const { points, roles, widths } = layer.moves;
  const writer = new MoveWriter(printer, from);
  const { buffer } = writer;

  if (index !== undefined) {
    buffer.line(`;LAYER_CHANGE\n;Z:${plainNumber(layer.z)}\n;HEIGHT:${plainNumber(layer.height)}`);
  }
  // The first layer sticks better when it cools slowly.
  if (index === 1 && printer.fan > 0) buffer.line(`M106 S${Math.round((255 * printer.fan) / 100)}`);

  let statedRole = -1;
  let statedWidth = 0;
  for (let move = 0; move < roles.length; move++) {
    const x = points[3 * move];
    const y = points[3 * move + 1];
    const z = points[3 * move + 2];
    const role = roles[move];
    if (!laysBead(role)) {
      writer.travel(x, y, z, role === Role.crossing);
      continue;
    }

    if (role !== statedRole) buffer.line(`;TYPE:${ROLE_TRAITS[role].comment}`);
    if (widths[move] !== statedWidth) buffer.line(`;WIDTH:${plainNumber(widths[move])}`);
    statedRole = role;
    statedWidth = widths[move];
    writer.lay(x, y, z, widths[move] * layer.height, speedOf(role, !index, printer));
  }
  return writer.finish();
}
