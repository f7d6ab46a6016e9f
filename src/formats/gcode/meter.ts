// Times and measures G-code, with the limits that it sets for itself or else the printer's.

import { length2, length3 } from '../../base/math';
import { MotionTimer } from '../../toolpath/printer/motion-timer';
import type { Printer } from '../../toolpath/printer/printer';
import type { Command } from './command';
import type { Motion } from './interpreter';

export interface Measures {
  readonly seconds: number;
  /** In mm: the filament that beads take, and the sideways moves between the first bead and the last. */
  readonly filament: number;
  readonly travel: number;
  readonly retractions: number;
}

/** Anything but a positive number leaves a limit as it is. */
function limitOr(value: number | undefined, current: number): number {
  return value !== undefined && value > 0 ? value : current;
}

export class Meter {
  private readonly timer: MotionTimer;
  private printAcceleration: number;
  private travelAcceleration: number;
  private readonly most = {
    speed: Infinity,
    zSpeed: Infinity,
    acceleration: Infinity,
    zAcceleration: Infinity,
  };
  private readonly totals = { filament: 0, travel: 0, retractions: 0 };
  /** What has happened since the last bead, and counts only if another follows. */
  private pending?: { travel: number; retractions: number };
  private isRetracted = false;

  constructor(private readonly printer: Printer) {
    this.timer = new MotionTimer(printer.acceleration, printer.jerk);
    this.printAcceleration = this.travelAcceleration = printer.acceleration;
  }

  run({ command, words }: Command): void {
    const { most, timer, printer } = this;
    if (command === 'G4') timer.rest(Math.max(words.get('S') ?? (words.get('P') ?? 0) / 1000, 0));
    else if ((command === 'G10' && !words.has('P') && !words.has('L')) || command === 'G11') {
      timer.rest(printer.retraction / printer.retractionSpeed);
      this.noteFilament(command === 'G10' ? -1 : 1);
    } else if (command === 'M201') {
      most.acceleration = limitOr(words.get('X'), most.acceleration);
      most.zAcceleration = limitOr(words.get('Z'), most.zAcceleration);
    } else if (command === 'M203') {
      // RepRapFirmware gives these a minute, which then limits nothing.
      most.speed = limitOr(words.get('X'), most.speed);
      most.zSpeed = limitOr(words.get('Z'), most.zSpeed);
    } else if (command === 'M204') {
      this.printAcceleration = limitOr(words.get('P') ?? words.get('S'), this.printAcceleration);
      // Beside S, the T of older firmware is that of retraction.
      this.travelAcceleration = limitOr(words.get('S') ?? words.get('T'), this.travelAcceleration);
    } else if (command === 'M205') timer.jerk = limitOr(words.get('X'), timer.jerk);
  }

  /** Only beads of the print itself, and no purge line, bound the travel and the retractions that count. */
  follow({ from, to, fed, speed }: Motion, isOfPrint: boolean): void {
    const [x, y, z] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
    const sideways = length2(x, y);
    const length = length3(x, y, z);
    const { most, timer, totals } = this;
    const zFactor = length / Math.abs(z) || Infinity;
    timer.acceleration = Math.min(
      fed > 0 ? this.printAcceleration : this.travelAcceleration,
      most.acceleration,
      most.zAcceleration * zFactor,
    );
    if (length > 0) timer.move(x, y, z, Math.min(speed, most.speed, most.zSpeed * zFactor));
    else if (fed !== 0) timer.rest(Math.abs(fed) / speed);

    this.noteFilament(fed);
    if (fed <= 0 || sideways === 0) {
      if (this.pending) this.pending.travel += sideways;
      return;
    }
    totals.filament += fed;
    if (!isOfPrint) return;
    totals.travel += this.pending?.travel ?? 0;
    totals.retractions += this.pending?.retractions ?? 0;
    this.pending = { travel: 0, retractions: 0 };
  }

  finish(): Measures {
    return { ...this.totals, seconds: this.timer.rest() };
  }

  private noteFilament(fed: number): void {
    if (fed < 0 && !this.isRetracted && this.pending) this.pending.retractions++;
    if (fed !== 0) this.isRetracted = fed < 0;
  }
}
