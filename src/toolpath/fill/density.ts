import { InputError } from '../../base/errors';
import { clamp, length2 } from '../../base/math';
import type { Box } from '../../geometry/box';
import { samplerOf, type Field } from '../../geometry/field/field';
import type { Bead, MovesBuilder } from '../moves';
import { isLongerThan } from './lines';

/** In mm. A density means nothing over less than a few beads, and some fields are slow to sample. */
const SAMPLE_STEP = 1.5;
const RANK_BITS = 6;
/** In bead widths. A shorter scrap of line is not worth the travel to it. */
const SHORTEST_PIECE = 3;

/** A field of percentages over one layer, as shares from 0 to 1. */
export class DensityMap {
  readonly greatest: number = 0;
  private readonly columns: number;
  private readonly rows: number;
  private readonly shares: Float64Array;

  constructor(
    field: Field,
    private readonly box: Box,
    z: number,
  ) {
    const sample = samplerOf(field);
    this.columns = Math.floor((box.max[0] - box.min[0]) / SAMPLE_STEP) + 2;
    this.rows = Math.floor((box.max[1] - box.min[1]) / SAMPLE_STEP) + 2;
    this.shares = new Float64Array(this.columns * this.rows);
    for (let row = 0, at = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++, at++) {
        const percent = sample(
          box.min[0] + column * SAMPLE_STEP,
          box.min[1] + row * SAMPLE_STEP,
          z,
        );
        if (Number.isNaN(percent))
          throw new InputError('Density is not a number in places. Check its formula.');
        this.shares[at] = clamp(percent / 100, 0, 1);
        this.greatest = Math.max(this.greatest, this.shares[at]);
      }
    }
  }

  at(x: number, y: number): number {
    const { shares, columns, box } = this;
    const across = clamp((x - box.min[0]) / SAMPLE_STEP, 0, columns - 1.000001);
    const up = clamp((y - box.min[1]) / SAMPLE_STEP, 0, this.rows - 1.000001);
    const at = Math.floor(up) * columns + Math.floor(across);
    const front = shares[at] + (across % 1) * (shares[at + 1] - shares[at]);
    const back =
      shares[at + columns] + (across % 1) * (shares[at + columns + 1] - shares[at + columns]);
    return front + (up % 1) * (back - front);
  }

  /** Lays those stretches of a stroke, given as x, y pairs, where the density is over `threshold`. */
  layWhereOver(
    builder: MovesBuilder,
    stroke: ArrayLike<number>,
    threshold: number,
    z: number,
    bead: Bead,
  ): void {
    let piece: number[] = [];
    const endPiece = () => {
      if (isLongerThan(piece, SHORTEST_PIECE * bead.width)) builder.addStroke(piece, z, bead);
      piece = [];
    };

    let excess = this.at(stroke[0], stroke[1]) - threshold;
    if (excess > 0) piece.push(stroke[0], stroke[1]);
    for (let at = 2; at < stroke.length; at += 2) {
      const [x, y] = [stroke[at - 2], stroke[at - 1]];
      const [alongX, alongY] = [stroke[at] - x, stroke[at + 1] - y];
      const count = Math.ceil(length2(alongX, alongY) / SAMPLE_STEP);
      for (let step = 1; step <= count; step++) {
        const before = excess;
        excess = this.at(x + (step / count) * alongX, y + (step / count) * alongY) - threshold;
        if (before > 0 === excess > 0) continue;
        const share = (step - excess / (excess - before)) / count;
        piece.push(x + share * alongX, y + share * alongY);
        if (before > 0) endPiece();
      }
      if (excess > 0) piece.push(stroke[at], stroke[at + 1]);
    }
    endPiece();
  }
}

/**
 * The density from which line number `line` of a solid fill is printed. Reversing its bits (van der
 * Corput) makes each further line split one of the widest gaps, and no line ever moves.
 */
export function thresholdOf(line: number): number {
  let rank = 0;
  for (let bit = 0; bit < RANK_BITS; bit++) rank = 2 * rank + ((line >> bit) & 1);
  return (rank + 0.5) / (1 << RANK_BITS);
}
