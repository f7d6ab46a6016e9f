// Sorts the motions of some G-code into layers, by where its beads are and not by its comments.

import { concatenate, groupBy } from '../../base/arrays';
import { length3, roundToNanometer } from '../../base/math';
import { joinMoves, MovesBuilder, type MoveLayer, type Moves } from '../../toolpath/moves';
import { Role } from '../../toolpath/roles';
import type { Motion } from './interpreter';

/** What comments and tool changes have said about the beads that follow. */
export interface BeadState {
  role: Role;
  material: number;
  height?: number;
}

/** Consecutive moves at one height. Until the layer's height is known, their widths are sections. */
interface Run {
  readonly z: number;
  readonly material: number;
  readonly height?: number;
  readonly moves: Moves;
  readonly speeds: readonly number[];
}

/** In mm. A bead that climbs, as in a vase, starts a new layer after this, unless a height is stated. */
const SPIRAL_PITCH = 0.2;
const SAME_HEIGHT = 0.015;

export class LayerCollector {
  private readonly runs: Run[] = [];
  private builder = new MovesBuilder();
  private speeds: number[] = [];
  private current?: Pick<Run, 'z' | 'material' | 'height'>;
  /** Since the last bead. They belong to the layer of the next. */
  private travels: Motion[] = [];

  constructor(private readonly filamentSection: number) {}

  add(motion: Motion, state: BeadState): void {
    const { from, to, fed, speed, radius } = motion;
    if (fed <= 0 || (from[0] === to[0] && from[1] === to[1])) {
      this.travels.push(motion);
      return;
    }

    if (state.role !== Role.purge) this.enterLayer(motion, state);
    this.addTravels();
    if (this.builder.isEmpty) this.travelTo({ ...motion, to: from }, Role.travel);
    const width =
      (fed * this.filamentSection) / length3(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    this.builder.layTo(to[0], to[1], to[2], {
      role: state.role,
      material: state.material,
      width,
      radius,
    });
    this.speeds.push(speed);
  }

  finish(): MoveLayer[] {
    this.closeRun();
    let below = 0;
    return groupBy(this.runs, (run) => run.z).flatMap((level) => {
      const [{ z }] = level;
      const rise = z > below ? z - below : SPIRAL_PITCH;
      below = z;
      return groupBy(level, (run) => run.material).map((runs) => {
        const height = runs[0].height ?? roundToNanometer(rise);
        const moves = joinMoves(runs.map((run) => run.moves));
        const speeds = concatenate(
          Float32Array,
          runs.map((run) => run.speeds),
        );
        return {
          z,
          height,
          speeds,
          moves: { ...moves, widths: moves.widths.map((section) => section / height) },
        };
      });
    });
  }

  private enterLayer({ from, to }: Motion, { material, height }: BeadState): void {
    const { current } = this;
    const climbs = to[2] > from[2];
    const isSame =
      current &&
      (climbs
        ? to[2] <= current.z + SAME_HEIGHT && to[2] > current.z - 2 * (height ?? SPIRAL_PITCH)
        : Math.abs(to[2] - current.z) < SAME_HEIGHT);
    if (isSame && current.material === material) return;
    if (current) this.closeRun();
    const z =
      climbs && current && to[2] > current.z
        ? Math.max(current.z + (height ?? SPIRAL_PITCH), to[2])
        : to[2];
    this.current = { z: Math.round(z * 1e4) / 1e4, material, height };
  }

  private addTravels(): void {
    if (this.travels.length === 0) return;
    const role = this.travels.some(({ fed }) => fed < 0) ? Role.crossing : Role.travel;
    for (const travel of this.travels) {
      if (
        travel.to.some((part, axis) => part !== travel.from[axis]) &&
        (this.current || !this.builder.isEmpty)
      )
        this.travelTo(travel, role);
    }
    this.travels = [];
  }

  private travelTo({ to, speed }: Motion, role: Role): void {
    this.builder.travelTo(to[0], to[1], to[2], role);
    this.speeds.push(speed);
  }

  private closeRun(): void {
    if (!this.current) return;
    this.runs.push({ ...this.current, moves: this.builder.finish(), speeds: this.speeds });
    this.builder = new MovesBuilder();
    this.speeds = [];
  }
}
