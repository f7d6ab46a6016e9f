// Legacy ASCII VTK structured points, with a number for each cell.

import { InputError } from '../base/errors';
import { oneLine } from '../base/wording';
import { byAxis, type Triple } from '../geometry/box';
import { cellCount, checkedGrid, nodeCounts, type Grid } from '../geometry/grid';
import type { GridValues } from '../geometry/grid-field';
import { readingFile, type FileData } from './file';
import { decodeText, encodeText, Words } from './text';

const SIGNIFICANT_DIGITS = 7;
/** Which cells are part of the body, if not all are. */
const INSIDE = 'inside';

function scalars(name: string, type: string, lines: readonly string[]): string[] {
  return [
    `SCALARS ${name.replace(/\W+/g, '_')} ${type} 1`,
    'LOOKUP_TABLE default',
    lines.join('\n'),
  ];
}

export function writeVtk({ grid, values, inside, name }: GridValues, title: string): Uint8Array {
  const numbers = Array.from(values, (value, cell) =>
    inside[cell] && Math.abs(value) > 1e-30
      ? String(Number(value.toPrecision(SIGNIFICANT_DIGITS)))
      : '0',
  );
  const lines = [
    '# vtk DataFile Version 3.0',
    // Readers look for keywords from the top, so a title must not pass for one.
    oneLine(title).toLowerCase().slice(0, 200),
    'ASCII',
    'DATASET STRUCTURED_POINTS',
    `DIMENSIONS ${nodeCounts(grid).join(' ')}`,
    `ORIGIN ${grid.origin.join(' ')}`,
    `SPACING ${grid.cell.join(' ')}`,
    `CELL_DATA ${values.length}`,
    ...scalars(name, 'float', numbers),
    ...(inside.includes(0) ? scalars(INSIDE, 'int', Array.from(inside, String)) : []),
  ];
  return encodeText(`${lines.join('\n')}\n`);
}

function expectWords(words: Words, ...wanted: string[]): void {
  for (const keyword of wanted) {
    const word = words.next();
    if (word.toUpperCase() !== keyword) words.expected(keyword, word);
  }
}

/** Up to and with the count of cells. */
function readGrid(words: Words): Grid {
  const header = new Map<string, Triple>([
    ['ORIGIN', [0, 0, 0]],
    ['SPACING', [1, 1, 1]],
  ]);
  for (let word = words.next(); word.toUpperCase() !== 'CELL_DATA'; word = words.next()) {
    const keyword = word.toUpperCase().replace('ASPECT_RATIO', 'SPACING');
    if (!['DIMENSIONS', 'ORIGIN', 'SPACING'].includes(keyword)) words.expected('CELL_DATA', word);
    header.set(
      keyword,
      byAxis(() => words.toNumber(words.next())),
    );
  }
  const [nodes, origin, cell] = ['DIMENSIONS', 'ORIGIN', 'SPACING'].map(
    (keyword) => header.get(keyword) ?? words.fail(`comes before any ${keyword}`),
  );
  if (
    !nodes.every((count, axis) => Number.isInteger(count) && count > Number(axis < 2)) ||
    cell.some((size) => size <= 0)
  )
    throw new InputError('its grid must have cells along X and Y, and a spacing above 0.');

  const grid = checkedGrid({
    dimensions: nodes[2] > 1 ? 3 : 2,
    counts: byAxis((axis) => Math.max(nodes[axis] - 1, 1)),
    origin,
    cell,
  });
  if (words.toNumber(words.next()) !== cellCount(grid))
    words.fail(`should count ${cellCount(grid)} cells`);
  return grid;
}

function readScalars(words: Words, count: number): { name: string; values: Float64Array } {
  const [name, , components] = [words.next(), words.next(), words.nextOnLine()];
  if (components !== '' && components !== '1') words.fail('has more than one number for each cell');
  expectWords(words, 'LOOKUP_TABLE');
  words.next();
  return { name, values: new Float64Array(count).map(() => words.toNumber(words.next())) };
}

/** The first array of scalars. */
export function readVtk(file: FileData): GridValues {
  return readingFile(file, () => {
    const text = decodeText(file.bytes);
    const header = /^\s*#\s*vtk.*\n.*\n/i.exec(text);
    if (!header) throw new InputError('it is not a legacy VTK file.');
    const words = new Words(text, header[0].length);
    expectWords(words, 'ASCII', 'DATASET', 'STRUCTURED_POINTS');
    const grid = readGrid(words);
    expectWords(words, 'SCALARS');
    const { name, values } = readScalars(words, cellCount(grid));
    const second =
      words.next().toUpperCase() === 'SCALARS' ? readScalars(words, values.length) : undefined;
    const inside = Uint8Array.from(values, (_, cell) =>
      Number(second?.name !== INSIDE || second.values[cell] !== 0),
    );
    if (!inside.includes(1)) throw new InputError('none of its cells is inside the part.');
    return { grid, values, inside, name, unit: '' };
  });
}
