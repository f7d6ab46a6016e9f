import { describe, expect, test } from 'vitest';
import { encodeText } from '../../src/formats/text';
import { evaluate, example } from '../support/engine';
import { stepBlock } from '../support/step';

describe('STEP', () => {
  test('goes into any model input, in its own unit', async () => {
    const { results, warnings } = await evaluate(
      example('inspect', { model: encodeText(stepBlock([1, 2, 3])) }),
    );
    expect([results.get('volume'), results.get('triangles'), warnings]).toEqual([
      expect.closeTo(6000, 6),
      12,
      [],
    ]);
  });

  test.each([
    [stepBlock([1, 2, 3]).slice(0, 900), /cut short/],
    ['ISO-10303-21;\nnonsense\nEND-ISO-10303-21;', /no solid or surface/],
  ])('that is broken is one error', async (text, message) => {
    expect((await evaluate(example('inspect', { model: encodeText(text) }))).errors).toEqual([
      expect.stringMatching(message),
    ]);
  });
});
