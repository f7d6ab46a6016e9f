import { expect, test } from 'vitest';
import { fromBase64, toBase64 } from '../../src/base/base64';

test("base64 equals Node's across the pieces that it is made in", () => {
  const bytes = Uint8Array.from({ length: 40_001 }, (_, index) => (index * 31) % 256);
  expect(toBase64(bytes)).toBe(Buffer.from(bytes).toString('base64'));
  expect(fromBase64(toBase64(bytes))).toEqual(bytes);
  expect(fromBase64('not base64!')).toBeUndefined();
});
