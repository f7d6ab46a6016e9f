// Damage of the kinds that files suffer, and that finds faults in readers.

import { concatenate } from '../../src/base/arrays';

const WORDS = [
  '',
  '0',
  '-1',
  '1e308',
  '-1e308',
  '1e-320',
  'NaN',
  'Infinity',
  '4294967295',
  '2147483648',
  '99999999999999999999',
  '100000',
  '1,5',
  '0x10',
  'null',
  '[]',
  '{}',
  '""',
  'true',
  '__proto__',
  'constructor',
  'toString',
  '\0',
  '\n',
  '"',
  '<',
  '&#0;',
  '(',
  '\\',
  '…',
];

type Random = () => number;
type Mutation = (bytes: Uint8Array, below: (count: number) => number) => Uint8Array;

const splice = (bytes: Uint8Array, from: number, to: number, middle: Uint8Array) =>
  concatenate(Uint8Array, [bytes.subarray(0, from), middle, bytes.subarray(to)]);

function matching(
  pattern: RegExp,
  replacement: (found: string, all: string[], below: (count: number) => number) => string,
): Mutation {
  return (bytes, below) => {
    const found = [...Buffer.from(bytes).toString('latin1').matchAll(pattern)];
    const one = found[below(found.length)];
    if (!one) return bytes;
    return splice(
      bytes,
      one.index,
      one.index + one[0].length,
      Buffer.from(replacement(one[0], found.map(String), below)),
    );
  };
}

const NUMBER = /-?\d[\d.]*/g;
const WORD = /[\w.:-]+|"[^"\n]*"/g;
const LINE = /.*\n/g;

const MUTATIONS: Mutation[] = [
  (bytes, below) => bytes.subarray(0, below(bytes.length)),
  (bytes, below) => {
    const at = below(bytes.length);
    return splice(bytes, at, at + 1, Uint8Array.of(below(256)));
  },
  (bytes, below) => {
    const at = below(bytes.length);
    return splice(bytes, at, at + 4, Uint8Array.of(255, 255, 255 - 128 * below(2), 127));
  },
  (bytes, below) => {
    const at = below(bytes.length);
    return splice(bytes, at, at + below(40), new Uint8Array(0));
  },
  matching(NUMBER, (_, __, below) => WORDS[below(WORDS.length)]),
  matching(NUMBER, (_, all, below) => all[below(all.length)]),
  matching(WORD, (_, __, below) => WORDS[below(WORDS.length)]),
  matching(WORD, (_, all, below) => all[below(all.length)]),
  matching(/(?<=")[^"\n]*(?=")/g, (_, __, below) => WORDS[below(WORDS.length)]),
  matching(LINE, () => ''),
  matching(LINE, (line, all, below) => all[below(all.length)] + line),
  matching(/[([{<-]/g, (opening) => opening.repeat(5000)),
];

export function mutate(bytes: Uint8Array, random: Random): Uint8Array {
  const below = (count: number) => Math.floor(random() * count);
  let damaged = bytes;
  for (let left = 1 + below(3); left > 0; left--)
    damaged = MUTATIONS[below(MUTATIONS.length)](damaged, below);
  return damaged;
}
