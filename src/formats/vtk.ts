// Legacy ASCII VTK structured points, with numbers and a direction for each cell.

import { InputError } from '../base/errors';
import { length3 } from '../base/math';
import { createTable, type Column, type Table } from '../base/table';
import { oneLine } from '../base/wording';
import { byAxis, type Triple } from '../geometry/box';
import type { GridValues, View } from '../geometry/field/grid-field';
import { BUILDS } from '../geometry/grid/builds';
import { cellCount, checkedGrid, nodeCounts, type Grid } from '../geometry/grid/grid';
import { vertexAt } from '../geometry/mesh/mesh';
import { readingFile, type FileData } from './file';
import { decodeText, encodeText, Words } from './text';

const SIGNIFICANT_DIGITS = 7;
/** Which cells are part of the body, if not all are. */
const INSIDE = 'inside';

const rounded = (value: number) =>
  Math.abs(value) > 1e-30 ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : 0;

/** VTK's own escapes. */
function escaped(name: string): string {
  return [...encodeText(name)]
    .map((byte) =>
      /\w/.test(String.fromCharCode(byte))
        ? String.fromCharCode(byte)
        : `%${byte.toString(16).padStart(2, '0')}`,
    )
    .join('');
}

function unescaped(word: string): string {
  return word.replace(/(%[\da-f]{2})+/gi, (run) =>
    decodeText(Uint8Array.from(run.slice(1).split('%'), (digits) => Number.parseInt(digits, 16))),
  );
}

function scalars(name: string, type: string, numbers: readonly number[]): string[] {
  return [`SCALARS ${escaped(name)} ${type} 1`, 'LOOKUP_TABLE default', numbers.join('\n')];
}

/** A column's unit follows its name after a bar. */
function tableLines({ columns }: Table): string[] {
  return [
    `FIELD FieldData ${columns.length}`,
    ...columns.flatMap(({ name, unit = '', values }) => [
      `${escaped(`${name}|${unit}`)} 1 ${values.length} double`,
      values.join(' '),
    ]),
  ];
}

export function writeVtk(
  { grid, inside, directions, others = [], build, growth, ...first }: GridValues,
  title: string,
  table?: Table,
): Uint8Array {
  const floats = ({ name, values }: View) =>
    scalars(
      name,
      'float',
      Array.from(values, (value, cell) => (inside[cell] ? rounded(value) : 0)),
    );
  const vectors = directions
    ? [
        'VECTORS direction float',
        Array.from(inside, (_, cell) => vertexAt(directions, cell).map(rounded).join(' ')).join(
          '\n',
        ),
      ]
    : [];
  const lines = [
    '# vtk DataFile Version 3.0',
    // Readers look for keywords from the top, so a title must not pass for one.
    oneLine(title).toLowerCase().slice(0, 190) +
      (growth ? `, built along ${growth.map(rounded).join(' ')}` : build ? `, built ${build}` : ''),
    'ASCII',
    'DATASET STRUCTURED_POINTS',
    ...(table ? tableLines(table) : []),
    `DIMENSIONS ${nodeCounts(grid).join(' ')}`,
    `ORIGIN ${grid.origin.join(' ')}`,
    `SPACING ${grid.cell.join(' ')}`,
    `CELL_DATA ${inside.length}`,
    ...floats(first),
    ...vectors,
    ...(inside.includes(0) ? scalars(INSIDE, 'int', [...inside]) : []),
    ...others.flatMap(floats),
  ];
  return encodeText(`${lines.join('\n')}\n`);
}

function expectWords(words: Words, ...wanted: string[]): void {
  for (const keyword of wanted) {
    const word = words.next();
    if (word.toUpperCase() !== keyword) words.expected(keyword, word);
  }
}

/** Nothing, if its columns are not all as long. */
function readTable(words: Words): Table | undefined {
  const columns: Column[] = [];
  words.skip(1);
  for (let left = words.nextNumber(); left > 0; left--) {
    const [label, count] = [unescaped(words.next()), words.nextNumber() * words.nextNumber()];
    const [, name = label, unit] = /^(.*)\|(.*)$/s.exec(label) ?? [];
    words.skip(1);
    columns.push({
      name,
      ...(unit && { unit }),
      values: Float64Array.from(words.nextNumbers(count)),
    });
  }
  return columns.every(({ values }) => values.length === columns[0].values.length)
    ? createTable(columns)
    : undefined;
}

/** From its first word, up to and with the count of cells. */
function readGrid(words: Words, first: string): Grid {
  const header = new Map<string, Triple>([
    ['ORIGIN', [0, 0, 0]],
    ['SPACING', [1, 1, 1]],
  ]);
  for (let word = first; word.toUpperCase() !== 'CELL_DATA'; word = words.next()) {
    const keyword = word.toUpperCase().replace('ASPECT_RATIO', 'SPACING');
    if (!['DIMENSIONS', 'ORIGIN', 'SPACING'].includes(keyword)) words.expected('CELL_DATA', word);
    header.set(
      keyword,
      byAxis(() => words.nextNumber()),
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
  if (words.nextNumber() !== cellCount(grid)) words.fail(`should count ${cellCount(grid)} cells`);
  return grid;
}

function readScalars(words: Words, count: number): View {
  const name = unescaped(words.next());
  words.skip(1);
  const components = words.nextOnLine();
  if (components !== '' && components !== '1') words.fail('has more than one number for each cell');
  expectWords(words, 'LOOKUP_TABLE');
  words.skip(1);
  return { name, values: Float64Array.from(words.nextNumbers(count)) };
}

function readDirections(words: Words, count: number): Float64Array {
  words.skipLine();
  const vectors = Float64Array.from(words.nextNumbers(3 * count));
  for (let cell = 0; cell < count; cell++) {
    const vector = vertexAt(vectors, cell);
    const length = length3(...vector);
    vectors.set(
      length > 0 && length < Infinity ? vector.map((part) => part / length) : [1, 0, 0],
      3 * cell,
    );
  }
  return vectors;
}

/** The scalars and the vectors of the cells, up to whatever else follows. */
function readCells(words: Words, count: number): Omit<GridValues, 'grid'> {
  const arrays: View[] = [];
  let directions: Float64Array | undefined;
  for (
    let word = words.next();
    arrays.length === 0 || /^(scalars|vectors)$/i.test(word);
    word = words.next()
  ) {
    if (/^vectors$/i.test(word)) directions = readDirections(words, count);
    else
      arrays.push(
        /^scalars$/i.test(word) ? readScalars(words, count) : words.expected('SCALARS', word),
      );
  }
  const [first, ...rest] = arrays;
  const flags = rest.find(({ name }) => name === INSIDE);
  const others = rest.filter(({ name }) => name !== INSIDE);
  const inside = Uint8Array.from(first.values, (_, cell) => Number(flags?.values[cell] !== 0));
  if (!inside.includes(1)) throw new InputError('none of its cells is inside the part.');
  return {
    ...first,
    inside,
    unit: '',
    ...(directions && { directions }),
    ...(others.length > 0 && { others }),
  };
}

export function readVtk(file: FileData): GridValues & { table?: Table } {
  return readingFile(file, () => {
    const text = decodeText(file.bytes);
    const header = /^\s*#\s*vtk.*\n.*\n/i.exec(text);
    if (!header) throw new InputError('it is not a legacy VTK file.');
    const words = new Words(text, header[0].length);
    expectWords(words, 'ASCII', 'DATASET', 'STRUCTURED_POINTS');
    const word = words.next();
    const hasTable = word.toUpperCase() === 'FIELD';
    const table = hasTable ? readTable(words) : undefined;
    const grid = readGrid(words, hasTable ? words.next() : word);
    const growth = /, built along (\S+) (\S+) (\S+)\s*$/.exec(header[0])?.slice(1).map(Number);
    const build = BUILDS.find((some) => header[0].trimEnd().endsWith(`, built ${some}`));
    return {
      grid,
      ...readCells(words, cellCount(grid)),
      ...(build && { build }),
      ...(growth?.every(Number.isFinite) && { growth: byAxis((axis) => growth[axis]) }),
      ...(table && { table }),
    };
  });
}
