import { expect, test } from 'vitest';
import { formatNumber } from '../../src/base/wording';

test('messages group thousands and never round a small number to zero', () => {
  const shown = [1234567.891, -0.000123456, 0, 0.2].map((value) => formatNumber(value));
  expect(shown).toEqual(['1,234,567.89', '-0.000123', '0', '0.2']);
});
