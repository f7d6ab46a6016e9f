import { GrowingArray } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { encodeText } from '../text';

const LINE_FEED = 10;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LONGEST_WORD = 24;
const MOST_STEPS = 0x7fffffff;
/** The digits of one number, from the last to the first. */
const DIGITS = new Uint8Array(LONGEST_WORD);

/** The storage of the last buffer that finished, for the next one to fill. */
let spare: GrowingArray<Uint8Array> | undefined;

/** Writes G-code as bytes. Numbers are plain decimals, whatever their size and the locale. */
export class GcodeBuffer {
  private readonly bytes = spare ?? new GrowingArray(Uint8Array, 1 << 14);

  constructor() {
    spare = undefined;
  }

  line(text: string): void {
    if (/^[ -~\n]*$/.test(text)) this.begin(text);
    else this.bytes.append(encodeText(text));
    this.end();
  }

  /** Starts a line with an ASCII command. */
  begin(command: string): void {
    const { bytes } = this;
    bytes.reserve(command.length);
    for (let index = 0; index < command.length; index++)
      bytes.items[bytes.length++] = command.charCodeAt(index);
  }

  word(letter: string, steps: number, decimals: number): void {
    const { bytes } = this;
    bytes.reserve(2);
    bytes.items[bytes.length++] = SPACE;
    bytes.items[bytes.length++] = letter.charCodeAt(0);
    this.number(steps, decimals);
  }

  /** Adds the whole number `steps`, with a point before its last `decimals` digits. */
  number(steps: number, decimals: number): void {
    this.bytes.reserve(LONGEST_WORD);
    const { items } = this.bytes;
    let at = this.bytes.length;
    if (steps < 0) items[at++] = MINUS;

    // Whole-number arithmetic is several times as fast, but would wrap around without a word.
    if (Math.abs(steps) > MOST_STEPS)
      throw new InputError('A move has a value that is too large for G-code.');
    let rest = Math.abs(steps) | 0;
    let count = 0;
    for (; rest > 0 || count <= decimals; rest = (rest / 10) | 0)
      DIGITS[count++] = ZERO + (rest % 10);

    let last = 0;
    while (last < decimals && DIGITS[last] === ZERO) last++;
    while (count > last) {
      if (count === decimals) items[at++] = POINT;
      items[at++] = DIGITS[--count];
    }
    this.bytes.length = at;
  }

  end(): void {
    const { bytes } = this;
    bytes.reserve(1);
    bytes.items[bytes.length++] = LINE_FEED;
  }

  /** The buffer must not be used after this. */
  finish(): Uint8Array {
    const written = this.bytes.finish();
    this.bytes.length = 0;
    spare = this.bytes;
    return written;
  }
}
