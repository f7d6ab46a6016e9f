import Papa from 'papaparse';
import { InputError } from '../../base/errors';
import { parseDecimal } from '../../base/wording';
import type { Elements } from '../../geometry/elements/elements';
import { readingFile, type FileData } from '../file';
import { numberReader } from '../local-numbers';
import { decodeText } from '../text';
import { readAbaqus } from './abaqus';
import { elementsOfRows, readNodes, readRow, type NumberedRow } from './numbered';
import { readUnstructured } from './unstructured';

/** Titles and headings are the lines before the first that begins with a number. */
function readTable(file: FileData): NumberedRow[] {
  return readingFile(file, () => {
    const text = decodeText(file.bytes);
    const last = text.trimEnd().slice(text.trimEnd().lastIndexOf('\n') + 1);
    const delimiter = ['\t', ';', ','].find((mark) => last.includes(mark));
    const lines = delimiter
      ? Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data
      : text.split('\n').map((line) => line.trim().split(/\s+/));
    const rows = lines.map((cells, index) => ({
      line: index + 1,
      cells: cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1),
    }));
    const first = rows.findIndex(({ cells }) => parseDecimal(cells[0] ?? '') !== undefined);
    if (first < 0) throw new InputError('no line begins with a number.');
    const headings = rows[first - 1]?.cells.map((cell) => cell.trim().toLowerCase()) ?? [];
    if (
      ['x', 'y', 'z'].some((axis, place) => headings.includes(axis) && headings[place + 1] !== axis)
    )
      throw new InputError("its columns must be a node's number, X, Y and Z, in that order.");
    const body = rows.slice(first).filter(({ cells }) => cells.length > 0);
    const read = numberReader(
      body.flatMap(({ cells }) => cells),
      delimiter !== ';',
    );
    return body.map(({ cells, line }) => readRow(cells, line, read));
  });
}

/** With `nodes`, the file is a table of elements. */
export function importElements(file: FileData, nodes?: FileData): Elements {
  if (nodes) {
    const [rows, elements] = [readTable(nodes), readTable(file)];
    const given = readingFile(nodes, () => readNodes(rows));
    // A table of mixed elements is often filled out with zeros.
    const hasZero = given.places.has(0);
    const trimmed = elements.map((row) =>
      hasZero
        ? row
        : { ...row, numbers: row.numbers.slice(0, row.numbers.findLastIndex(Boolean) + 1) },
    );
    return readingFile(file, () => elementsOfRows(given, trimmed));
  }
  return readingFile(file, () => {
    const text = decodeText(file.bytes);
    if (/^\s*#\s*vtk/i.test(text)) return readUnstructured(text.trimStart());
    if (/^[ \t]*\*[ \t]*(node|include)/im.test(text)) return readAbaqus(text);
    throw new InputError(
      'it is neither an Abaqus input file nor a VTK file. A table of elements needs Nodes too.',
    );
  });
}
