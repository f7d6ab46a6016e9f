// Legacy ASCII VTK unstructured grids, with their cells listed in the old way or that of version 5.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { createElements, type Elements } from '../../geometry/elements/elements';
import { cutShort, Words } from '../text';
import { cornersAmong } from './numbered';

const VOXEL = 11;
/** Linear and quadratic. Points, lines and faces are left out. */
const SOLIDS = new Set([10, VOXEL, 12, 13, 14, 24, 25, 26, 27, 29]);
const FLAT = new Set([...range(10), 21, 22, 23, 28, 34]);

export function readUnstructured(text: string): Elements {
  const header = /^.*\n.*\n\s*ASCII\s+DATASET\s+UNSTRUCTURED_GRID\s/i.exec(text);
  if (!header)
    throw new InputError(
      'it is not an ASCII unstructured grid. Import VTK reads structured points.',
    );
  const words = new Words(text, header[0].length);
  const countAfter = (keyword: string) => {
    for (let word = words.next(); word.toUpperCase() !== keyword; word = words.next())
      if (word === '') throw cutShort(`it has no ${keyword}`);
    return nextCount();
  };
  const nextCount = () => {
    const count = words.toNumber(words.next());
    return Number.isInteger(count) && count >= 0 && count < text.length
      ? count
      : words.fail('has a count that the file is too short for');
  };
  const numbers = (count: number) => range(count).map(() => words.toNumber(words.next()));

  const pointCount = countAfter('POINTS');
  words.next();
  const positions = Float64Array.from(numbers(3 * pointCount));
  const [count, size, first] = [countAfter('CELLS'), nextCount(), words.next()];
  const readNew = () => {
    const [, offsets, , , nodes] = [
      words.next(),
      numbers(count),
      words.next(),
      words.next(),
      numbers(size),
    ];
    return offsets.slice(1).map((end, cell) => nodes.slice(offsets[cell], end));
  };
  const cells =
    first.toUpperCase() === 'OFFSETS'
      ? readNew()
      : range(count).map((cell) =>
          numbers(cell === 0 ? Math.min(words.toNumber(first), size) : nextCount()),
        );
  if (countAfter('CELL_TYPES') !== cells.length)
    throw new InputError('it has more or fewer cell types than cells.');

  const solids = numbers(cells.length).flatMap((type, cell) => {
    if (FLAT.has(type)) return [];
    const corners = SOLIDS.has(type)
      ? cornersAmong(
          type === VOXEL
            ? [0, 1, 3, 2, 4, 5, 7, 6].map((corner) => cells[cell][corner])
            : cells[cell],
        )
      : undefined;
    if (!corners)
      throw new InputError(
        `cell ${cell} is of type ${type}, and no tetrahedron, pyramid, wedge or hexahedron.`,
      );
    if (!corners.every((node) => Number.isInteger(node) && node >= 0 && node < pointCount))
      throw new InputError(`cell ${cell} is on a point that is not given.`);
    return [corners];
  });
  return createElements(positions, solids);
}
