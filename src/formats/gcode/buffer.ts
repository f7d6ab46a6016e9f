import { GrowingArray } from '../../base/arrays';
import { encodeText } from '../text';

const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LINE_FEED = 10;
const LONGEST_WORD = 24;

/** Writes G-code as bytes. Numbers are plain decimals, whatever their size and the locale. */
export class GcodeBuffer {
  private readonly bytes = new GrowingArray(Uint8Array, 1 << 14);

  line(text: string): void {
    this.bytes.append(encodeText(`${text}\n`));
  }

  /** Starts a line with an ASCII command. */
  begin(command: string): void {
    for (let index = 0; index < command.length; index++) this.bytes.push(command.charCodeAt(index));
  }

  /** Adds a letter and the value `steps / stepsPerUnit`, the latter a power of ten. */
  word(letter: string, steps: number, stepsPerUnit: number): void {
    this.bytes.reserve(LONGEST_WORD);
    const { items } = this.bytes;
    let at = this.bytes.length;
    items[at++] = SPACE;
    items[at++] = letter.charCodeAt(0);
    if (steps < 0) items[at++] = MINUS;

    let rest = Math.abs(steps);
    let place = stepsPerUnit;
    while (place * 10 <= rest) place *= 10;
    for (; place >= stepsPerUnit || rest > 0; place /= 10) {
      if (place * 10 === stepsPerUnit) items[at++] = POINT;
      const digit = Math.floor(rest / place);
      items[at++] = ZERO + digit;
      rest -= digit * place;
    }
    this.bytes.length = at;
  }

  end(): void {
    this.bytes.push(LINE_FEED);
  }

  finish(): Uint8Array {
    return this.bytes.finish();
  }
}

/** A number for a comment or a line of custom code, to at most three decimals. */
export function plainNumber(value: number): string {
  return value
    .toFixed(3)
    .replace(/\.?0+$/, '')
    .replace(/^-0$/, '0');
}
