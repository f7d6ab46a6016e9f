import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { unshared } from './file';

/** UTF-16 shows by its byte-order mark, or by a zero beside each of its first characters. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && third && second === 0 && fourth === 0) return 'utf-16le';
  if (second && fourth && first === 0 && third === 0) return 'utf-16be';
  return 'utf-8';
}

/** The one place where bytes become text. Every kind of line ending becomes a line feed. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(unshared(bytes));
  // Old Windows tools end a file with Ctrl+Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return body.includes('\r') ? body.replace(/\r+\n|\r/g, '\n') : body;
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function lineNumberAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) {
    line++;
  }
  return line;
}

/** Text that was pasted from a web page has no-break spaces. */
function isSpace(code: number): boolean {
  return code <= 32 || code === 0xa0;
}

/** Reads text word by word, and names the line when it is not what it should be. */
export class Words {
  private start = 0;

  constructor(
    private readonly text: string,
    private position = 0,
  ) {}

  /** The next word, on this line or a later one; empty at the end of the text. */
  next(): string {
    const { text } = this;
    while (this.position < text.length && isSpace(text.charCodeAt(this.position))) this.position++;
    return this.nextOnLine();
  }

  /** The next word on this line; empty at its end. */
  nextOnLine(): string {
    const { text } = this;
    let at = this.position;
    while (at < text.length && isSpace(text.charCodeAt(at)) && text.charCodeAt(at) !== 10) at++;
    this.start = at;
    while (at < text.length && !isSpace(text.charCodeAt(at))) at++;
    this.position = at;
    return text.slice(this.start, at);
  }

  /** Passes over words that say nothing that we need, such as the names of number types. */
  skip(count: number): void {
    for (let left = count; left > 0; left--) this.next();
  }

  skipLine(): void {
    const end = this.text.indexOf('\n', this.position);
    this.position = end < 0 ? this.text.length : end;
  }

  toNumber(word: string): number {
    const value = Number(word);
    if (word !== '' && Number.isFinite(value)) return value;
    const hint = /^[-+]?\d+,\d/.test(word) ? ' (export it with decimal points, not commas)' : '';
    return this.expected(`a number${hint}`, word);
  }

  nextNumber(): number {
    return this.toNumber(this.next());
  }

  /** They are gathered one by one, so that a false count runs into the end of the text and not out of memory. */
  nextNumbers(count: number): number[] {
    const numbers: number[] = [];
    while (numbers.length < count) numbers.push(this.nextNumber());
    return numbers;
  }

  /** Fails on the word that was read last. */
  expected(wanted: string, found: string): never {
    if (this.text.slice(this.position).trim() === '' && !this.text.endsWith(`${found}\n`)) {
      throw cutShort(`it ends on line ${lineNumberAt(this.text, this.start)}`);
    }
    return this.fail(`has ${found === '' ? 'nothing' : quote(found)} where ${wanted} should be`);
  }

  fail(fault: string): never {
    throw new InputError(`line ${lineNumberAt(this.text, this.start)} ${fault}.`);
  }
}

export function cutShort(evidence: string): InputError {
  return new InputError(`it is cut short: ${evidence}. Export or download it again.`);
}

/** A number for a text file, to at most three decimals and with no exponent. */
export function plainNumber(value: number): string {
  return value
    .toFixed(3)
    .replace(/\.?0+$/, '')
    .replace(/^-0$/, '0');
}
