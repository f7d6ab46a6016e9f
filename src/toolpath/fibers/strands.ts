// Infills of rows of one wave, each the mirror image of the last, so that their crests touch. The cell that is
// analyzed and the paths that are printed both come from here.

import { range } from '../../base/arrays';
import { cosineOf, direction } from '../../base/math';
import { regionBox, type Region } from '../../geometry/plane/region';
import { RegionIndex } from '../../geometry/plane/region-index';
import { Track } from '../../geometry/plane/track';
import { turnLevel } from '../fill/lines';
import type { Bead, MovesBuilder } from '../moves';

const SIDE = 2 / Math.sqrt(3);
const WIGGLE_PIECES = 16;

/** One period of each, as x, y pairs with y from 0 to 1. */
const WAVES = {
  lines: [0, 0, 1, 0],
  wiggle: range(WIGGLE_PIECES + 1).flatMap((point) => [
    (4 * point) / WIGGLE_PIECES,
    (1 - cosineOf((360 * point) / WIGGLE_PIECES)) / 2,
  ]),
  honeycomb: [0, 0, SIDE, 0, 1.5 * SIDE, 1, 2.5 * SIDE, 1, 3 * SIDE, 0],
};

export const STRAND_PATTERNS = Object.keys(WAVES) as (keyof typeof WAVES)[];

export interface Infill {
  readonly pattern: keyof typeof WAVES;
  /** The share of the area that the beads would cover with no overlap. */
  readonly fill: number;
}

export class Strands {
  readonly period: number;
  /** From one row to the next. */
  readonly pitch: number;
  private readonly wave: readonly number[];
  private readonly rise: number;

  constructor(
    { pattern, fill }: Infill,
    readonly width: number,
  ) {
    const wave = WAVES[pattern];
    const isStraight = pattern === 'lines';
    this.pitch = (width * new Track(Float64Array.from(wave)).length) / wave[wave.length - 2] / fill;
    this.rise = isStraight ? 0 : this.pitch - width;
    this.wave = wave.map((part) => part * (isStraight ? this.pitch : this.rise));
    this.period = this.wave[wave.length - 2];
  }

  /** A row's x, y pairs over some periods. */
  row(number: number, first: number, count: number): number[] {
    const { wave, period, pitch, rise } = this;
    const side = number % 2 === 0 ? 1 : -1;
    return range((count * (wave.length - 2)) / 2 + 1).flatMap((point) => {
      const lap = Math.floor((2 * point) / (wave.length - 2));
      const at = (2 * point) % (wave.length - 2);
      return [
        (first + lap) * period + wave[at],
        (number + 0.5) * pitch + side * (wave[at + 1] - rise / 2),
      ];
    });
  }

  lay(builder: MovesBuilder, centers: Region, angle: number, z: number, bead: Bead): void {
    const { cosine, sine } = direction(angle);
    const level = turnLevel(centers, angle);
    const { min, max } = regionBox(level);
    const index = new RegionIndex(level);
    const turned = (x: number, y: number) =>
      [cosine * x - sine * y, sine * x + cosine * y, z] as const;
    const first = Math.floor(min[0] / this.period);
    for (let number = Math.floor(min[1] / this.pitch); number * this.pitch < max[1]; number++) {
      const line = this.row(number, first, Math.ceil(max[0] / this.period) - first);
      let isLaying = false;
      for (let at = 2; at < line.length; at += 2) {
        const continues = isLaying;
        isLaying = false;
        index.clipSegment(
          line[at - 2],
          line[at - 1],
          line[at],
          line[at + 1],
          (fromX, fromY, toX, toY, entry, exit) => {
            if (entry >= 0 || !continues) builder.travelTo(...turned(fromX, fromY));
            builder.layTo(...turned(toX, toY), bead);
            isLaying = exit < 0;
          },
        );
      }
    }
  }
}
