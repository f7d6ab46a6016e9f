import { expect, test } from 'vitest';
import { EMPTY_BOX } from '../../src/geometry/box';
import { draw } from '../../src/viewport/drawings';
import { cube } from '../support/meshes';

test('a selection tints a plain mesh, but not one whose colors say something', () => {
  expect(draw(cube(1), EMPTY_BOX).tinted).toHaveLength(1);
  expect(draw({ ...cube(1), marks: new Uint8Array(12) }, EMPTY_BOX).tinted).toEqual([]);
});
