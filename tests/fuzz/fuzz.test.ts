import { describe, expect, test } from 'vitest';
import { range } from '../../src/base/arrays';
import { createFile } from '../../src/formats/file';
import { damagedFile, faultIn, soundBytes, TARGETS } from './targets';

const SAVED_AS: Record<string, (text: string) => Uint8Array> = {
  'CR LF and a byte-order mark': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
};

describe.each(Object.keys(TARGETS))('%s', (name) => {
  const { read } = TARGETS[name];
  const sound = soundBytes(TARGETS[name]);

  test('gives a result or a clear error, however it is damaged', () => {
    expect(() => read(createFile(name, sound))).not.toThrow();
    expect(range(150).flatMap((seed) => faultIn(damagedFile(name, seed)) ?? [])).toEqual([]);
  });

  test.each(/^(binary|archive)/.test(name) ? [] : Object.keys(SAVED_AS))(
    'reads the same with %s',
    (way) => {
      expect(read(createFile(name, SAVED_AS[way](Buffer.from(sound).toString())))).toEqual(
        read(createFile(name, sound)),
      );
    },
  );
});
