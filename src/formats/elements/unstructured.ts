// Legacy ASCII VTK unstructured grids, with their cells listed in the old way or that of version 5.

import { range } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { createElements, VOXEL_CORNERS, type Elements } from '../../geometry/elements/elements';
import { cutShort, Words } from '../text';
import { cornersAmong } from './numbered';

const VOXEL = 11;
/** Linear and quadratic. Points, lines and faces are left out. */
const SOLIDS = new Set([10, VOXEL, 12, 13, 14, 24, 25, 26, 27, 29]);
const FLAT = new Set([...range(10), 21, 22, 23, 28, 34]);

/** Reads the counts in a file, none of which can be greater than its length. */
class CountedWords extends Words {
  private readonly length: number;

  constructor(text: string, position: number) {
    super(text, position);
    this.length = text.length;
  }

  nextCount(): number {
    const count = this.nextNumber();
    return Number.isInteger(count) && count >= 0 && count < this.length
      ? count
      : this.fail('has a count that the file is too short for');
  }

  countAfter(keyword: string): number {
    for (let word = this.next(); word.toUpperCase() !== keyword; word = this.next())
      if (word === '') throw cutShort(`it has no ${keyword}`);
    return this.nextCount();
  }
}

/** The points of each cell. */
function readCells(words: CountedWords): number[][] {
  const count = words.countAfter('CELLS');
  const size = words.nextCount();
  const first = words.next();
  if (first.toUpperCase() !== 'OFFSETS')
    return range(count).map((cell) =>
      words.nextNumbers(cell === 0 ? Math.min(words.toNumber(first), size) : words.nextCount()),
    );

  words.skip(1);
  const offsets = words.nextNumbers(count);
  words.skip(2);
  const points = words.nextNumbers(size);
  return offsets.slice(1).map((end, cell) => points.slice(offsets[cell], end));
}

function cornersOfSolid(type: number, points: readonly number[]): readonly number[] | undefined {
  if (!SOLIDS.has(type)) return undefined;
  return cornersAmong(type === VOXEL ? VOXEL_CORNERS.map((corner) => points[corner]) : points);
}

export function readUnstructured(text: string): Elements {
  const header = /^.*\n.*\n\s*ASCII\s+DATASET\s+UNSTRUCTURED_GRID\s/i.exec(text);
  if (!header)
    throw new InputError(
      'it is not an ASCII unstructured grid. Import VTK reads structured points.',
    );
  const words = new CountedWords(text, header[0].length);
  const pointCount = words.countAfter('POINTS');
  words.skip(1);
  const positions = Float64Array.from(words.nextNumbers(3 * pointCount));
  const cells = readCells(words);
  if (words.countAfter('CELL_TYPES') !== cells.length)
    throw new InputError('it has more or fewer cell types than cells.');

  const solids = words.nextNumbers(cells.length).flatMap((type, cell) => {
    if (FLAT.has(type)) return [];
    const corners = cornersOfSolid(type, cells[cell]);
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
