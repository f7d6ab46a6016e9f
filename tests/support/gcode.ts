// A G-code reader that knows nothing of the writer.

import type { Segment } from './plane';

export interface GcodeMove {
  readonly segment: Segment;
  readonly z: number;
  readonly length: number;
  /** Millimeters of filament. */
  readonly fed: number;
  readonly feed: number;
  readonly type: string;
}

export const FILAMENT_SECTION = (Math.PI * 1.75 ** 2) / 4;

export function textOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString();
}

export function moveLines(text: string): string[] {
  return text.split('\n').filter((line) => /^G[0-3] /.test(line));
}

/** Throws on a number that firmware might misread. */
export function parseMoves(text: string): GcodeMove[] {
  const moves: GcodeMove[] = [];
  let at = { X: 0, Y: 0, Z: 0, F: 0, E: 0 };
  let type = '';
  for (const line of text.split('\n')) {
    if (line.startsWith(';TYPE:')) type = line.slice(6);
    if (!line.startsWith('G1 ')) continue;
    const words = line.split(';')[0].trim().split(' ').slice(1);
    if (!words.every((word) => /^[XYZEF]-?\d+(\.\d+)?$/.test(word)))
      throw new Error(`Malformed: ${line}`);

    const to = {
      ...at,
      E: 0,
      ...Object.fromEntries(words.map((word) => [word[0], Number(word.slice(1))])),
    };
    const segment: Segment = [
      [at.X, at.Y],
      [to.X, to.Y],
    ];
    moves.push({
      segment,
      z: to.Z,
      length: Math.hypot(to.X - at.X, to.Y - at.Y),
      fed: to.E,
      feed: to.F,
      type,
    });
    at = to;
  }
  return moves;
}

/** The moves that lay the part itself. */
export function partBeads(text: string): GcodeMove[] {
  return parseMoves(text).filter(
    (move) => move.fed > 0 && move.length > 0 && move.type !== 'Custom',
  );
}

export function volumeOf(beads: readonly GcodeMove[]): number {
  return beads.reduce((total, bead) => total + bead.fed * FILAMENT_SECTION, 0);
}

export function heightsOf(beads: readonly GcodeMove[]): number[] {
  return [...new Set(beads.map((bead) => bead.z))];
}
