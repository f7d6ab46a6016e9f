// A G-code reader that knows nothing of the writer.

import type { Point, Segment } from './plane';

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

/** The straight moves. Throws on a number that firmware might misread. */
export function parseMoves(text: string): GcodeMove[] {
  const moves: GcodeMove[] = [];
  let at = { X: 0, Y: 0, Z: 0, F: 0, E: 0 };
  let type = '';
  for (const line of text.split('\n')) {
    if (line.startsWith(';TYPE:')) type = line.slice(6);
    if (!/^G[123] /.test(line)) continue;
    const words = line.split(';')[0].trim().split(' ').slice(1);
    if (!words.every((word) => /^[XYZEFIJ]-?\d+(\.\d+)?$/.test(word)))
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
    if (line.startsWith('G1 '))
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

/** The G2 and G3 moves, with their sweep in radians as firmware works it out. */
export function parseArcs(text: string) {
  let from: Point = [0, 0];
  return moveLines(text).flatMap((line) => {
    const words = Object.fromEntries(
      line.split(' ').map((word) => [word[0], Number(word.slice(1))]),
    );
    const [start, to]: Point[] = [from, [words.X ?? from[0], words.Y ?? from[1]]];
    from = to;
    if (words.G < 2) return [];

    const [x, y] = [start[0] + words.I, start[1] + words.J];
    const [first, turn, startRadius] = [
      Math.atan2(-words.J, -words.I),
      words.G === 2 ? -1 : 1,
      Math.hypot(words.I, words.J),
    ];
    const sweep =
      turn * ((turn * (Math.atan2(to[1] - y, to[0] - x) - first) + 4 * Math.PI) % (2 * Math.PI));
    const at = (share: number): Point => [
      x + startRadius * Math.cos(first + share * sweep),
      y + startRadius * Math.sin(first + share * sweep),
    ];
    return {
      from: start,
      to,
      sweep,
      startRadius,
      endRadius: Math.hypot(to[0] - x, to[1] - y),
      fed: words.E,
      at,
    };
  });
}
