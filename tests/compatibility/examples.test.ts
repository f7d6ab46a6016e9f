import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dauber } from '../support/cli';
import { createEngine, evaluate, example, EXAMPLES } from '../support/engine';
import { digestOf, openFrozen, readFrozen, RELEASES } from './frozen';

/** Where a box trims a gyroid, the sheet ends in a knife edge that no bead can follow. */
const NECKS = expect.stringContaining('under two beads wide');
const KNOWN_WARNINGS = {
  gyroid: [expect.stringContaining('too thin for')],
  porous: [NECKS],
  // Here the methods that are not chosen run too, and the quadratic constraint cannot build this beam upward.
  'self-supporting': ['quadratic/optimize.*over its limit', 'quadratic/optimize.*mid-air'].map(
    (words) => expect.stringMatching(words),
  ),
  'continuous-compare': [NECKS, NECKS],
};

test.each(EXAMPLES)(
  '%s passes its check and runs cleanly, and its frozen forms give what they gave',
  async (name) => {
    // They share an engine, so that only what differs between them is worked out again.
    const engine = createEngine();
    const { errors, warnings, files } = await evaluate(example(name), engine);
    expect([...errors, ...warnings]).toEqual(KNOWN_WARNINGS[name] ?? []);
    expect(files.length).toBeGreaterThan(0);
    expect((await dauber('.', ['check', `graphs/${name}.json`])).code).toBe(0);

    for (const release of RELEASES.filter((folder) => existsSync(`${folder}/graphs/${name}.json`)))
      for (const format of ['json', 'ont'])
        expect(
          digestOf(await evaluate(openFrozen(`${release}/graphs/${name}.${format}`), engine)),
          format,
        ).toEqual(readFrozen(`${release}/results.json`)[name]);
  },
);
