import { countUpTo } from '../../base/arrays';
import { length2 } from '../../base/math';
import { createTable, type Table } from '../../base/table';
import type { Motion } from './interpreter';

/** In mm: where each class of length begins. */
const CLASSES = [0, 2, 4, 20];
const KINDS = ['line', 'arc', 'travel'] as const;

/** Counts the commands that move sideways, and their lengths, by kind and by class of length. */
export class CommandTally {
  private readonly counts = KINDS.map(() => new Float64Array(CLASSES.length));
  private readonly lengths = KINDS.map(() => new Float64Array(CLASSES.length));
  private length = 0;
  private kind = 0;

  /** An arc comes as several motions. */
  follow({ from, to, fed, radius }: Motion): void {
    this.length += length2(to[0] - from[0], to[1] - from[1]);
    this.kind = KINDS.indexOf(fed > 0 ? (radius === 0 ? 'line' : 'arc') : 'travel');
  }

  endCommand(): void {
    if (this.length === 0) return;
    const row = countUpTo(CLASSES, this.length) - 1;
    this.counts[this.kind][row]++;
    this.lengths[this.kind][row] += this.length;
    this.length = 0;
  }

  finish(): Table {
    return createTable([
      { name: 'from', unit: 'mm', values: Float64Array.from(CLASSES) },
      ...KINDS.map((kind, index) => ({ name: `${kind}s`, values: this.counts[index] })),
      ...KINDS.map((kind, index) => ({
        name: `${kind}Length`,
        unit: 'mm',
        values: this.lengths[index],
      })),
    ]);
  }
}
